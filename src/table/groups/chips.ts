// What the group bar and a pivot's field chooser share: a line of chips that the user reorders and removes.
import { html, type TemplateResult } from 'lit';
import { isRightToLeft } from '../../core/dom.js';
import { closeIcon } from '../../core/icons.js';

export type DragMark = 'dragged' | 'before' | 'after';

/** How far the pointer goes before a press on a chip is a drag. */
export const CHIP_THRESHOLD = 6;

/** The chip's name, by which it is dragged and moved with keys. */
export function chipHandle(
  name: string,
  hint: string,
  onPointerDown: (event: PointerEvent) => void,
  onKeyDown: (event: KeyboardEvent) => void,
): TemplateResult {
  return html`<button class="name" type="button" title=${hint} @pointerdown=${onPointerDown} @keydown=${onKeyDown}>
    <bdi>${name}</bdi>
  </button>`;
}

export function removeButton(label: string, remove: () => void): TemplateResult {
  return html`<button class="icon-button" part="remove-button" type="button" aria-label=${label} @click=${remove}>
    ${closeIcon()}
  </button>`;
}

/**
 * The place that a point means among the chips in a box, which may wrap, or `undefined` if it is outside the box.
 * `from` is the place of the dragged chip, which does not count, or -1 if it comes from elsewhere.
 */
export function placeAt(box: Element, x: number, y: number, from: number): number | undefined {
  const bounds = box.getBoundingClientRect();
  if (x < bounds.left || x > bounds.right || y < bounds.top || y > bounds.bottom) return undefined;
  const isPassed = (chip: Element): boolean => {
    const { left, width, top, bottom, height } = chip.getBoundingClientRect();
    const isBeyond = x > left + width / 2 !== isRightToLeft(box);
    return y > bottom + height / 4 || (y > top - height / 4 && isBeyond);
  };
  return [...box.querySelectorAll('.chip')].filter((chip, place) => place !== from && isPassed(chip)).length;
}

/** Whether the chip at a place is being dragged, or on which side of it the one that is would land. */
export function dragMark(place: number, count: number, from: number, to: number | undefined): DragMark | undefined {
  if (place === from) return 'dragged';
  const placeAmongOthers = place - Number(from >= 0 && from < place);
  const others = count - Number(from >= 0);
  if (placeAmongOthers === to) return 'before';
  return to === others && placeAmongOthers === others - 1 ? 'after' : undefined;
}
