import type { ViewportPoint } from '../overlays/placement.js';

type Box = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

/** A hand does not aim exactly, so a path that misses by this many pixels still counts. */
const SLACK = 12;

/** Whether a pointer that went from one point to another would reach a box if it kept straight on. */
export function isHeadingFor(box: Box, from: ViewportPoint, to: ViewportPoint): boolean {
  const isBeside = to.x <= box.left || to.x >= box.right;
  // Along the axis that leads to the box there is no slack, or a path beside it would count.
  const [along, across] = isBeside ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const [near, far, low, high] = isBeside
    ? [box.left, box.right, box.top, box.bottom]
    : [box.top, box.bottom, box.left, box.right];
  const steps = ((to[along] <= near ? near : far) - to[along]) / (to[along] - from[along]);
  const arrival = to[across] + (to[across] - from[across]) * steps;
  return Number.isFinite(steps) && steps >= 0 && arrival >= low - SLACK && arrival <= high + SLACK;
}
