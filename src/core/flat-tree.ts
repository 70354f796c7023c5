import { deepActiveElement, parentAcrossRoots } from './dom.js';

/** An element and all that it is drawn inside, innermost first, through slots and shadow roots. */
export function ancestry(element: Element | null | undefined): Element[] {
  const path: Element[] = [];
  for (let step = element; step; step = step.assignedSlot ?? parentAcrossRoots(step)) path.push(step);
  return path;
}

/** All that is drawn inside an element, in order, through slots and shadow roots. */
export function descendants(element: Element): HTMLElement[] {
  const children =
    element instanceof HTMLSlotElement && element.assignedNodes().length > 0
      ? element.assignedElements()
      : [...(element.shadowRoot ?? element).children];
  return children.flatMap((child) => [child as HTMLElement, ...descendants(child)]);
}

export function hasFocusWithin(element: Element): boolean {
  return ancestry(deepActiveElement()).includes(element);
}

/** Focuses the first candidate that can take focus, and says whether any could. */
export function focusFirst(candidates: readonly HTMLElement[]): boolean {
  return candidates.some((candidate) => {
    candidate.focus();
    return hasFocusWithin(candidate);
  });
}
