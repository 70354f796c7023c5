const CONTROL = 'a[href], button, input, select, textarea, label, summary, [contenteditable], [tabindex]';

/** Whether an event began on a control inside `container`, which then has a better claim to it than a drag has. */
export function startsOnControl(event: Event, container: EventTarget): boolean {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(container)).some((step) => step instanceof Element && step.matches(CONTROL));
}
