import { vi } from 'vitest';

/** An element's `[x, y, width, height]` inside a panel, in whole pixels. */
export function boxIn(panel: Element, element: Element) {
  const [outer, inner] = [panel.getBoundingClientRect(), element.getBoundingClientRect()];
  return [inner.x - outer.x, inner.y - outer.y, inner.width, inner.height].map((value) => Math.round(value) + 0);
}

export const childBoxes = (panel: Element) => [...panel.children].map((child) => boxIn(panel, child));

export const inner = (panel: Element, selector: string) => [
  ...panel.shadowRoot!.querySelectorAll<HTMLElement>(selector),
];

/** Silences warnings, and gives a function that reads them as one text. */
export function captureWarnings() {
  const spy = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => spy.mock.calls.map(([text]) => text).join('\n');
}

export function element(tag: string, attributes: Record<string, string> = {}, text = '') {
  const made = Object.assign(document.createElement(tag), { textContent: text });
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}
