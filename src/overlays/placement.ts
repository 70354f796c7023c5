import { autoUpdate, computePosition, flip, offset, shift, size, type Placement } from '@floating-ui/dom';

/** A point in the viewport, as `clientX` and `clientY` give it. */
export interface ViewportPoint {
  readonly x: number;
  readonly y: number;
}

const ANCHOR_GAP = 4;
const VIEWPORT_MARGIN = 8;

export function isPlacement(value: string): value is Placement {
  return /^(top|right|bottom|left)(-start|-end)?$/.test(value);
}

/** Keeps a popup beside its anchor and inside the viewport, until the function that it returns is called. */
export function follow(
  popup: HTMLElement,
  anchor: Element | ViewportPoint,
  placement: Placement,
  matchWidth: boolean,
): () => void {
  const isElement = anchor instanceof Element;
  const reference = isElement ? anchor : { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y) };
  let following = true;
  let frame = 0;
  const set = (name: string, value: string): void => {
    if (following) popup.style.setProperty(name, value);
  };
  const middleware = [
    offset(isElement ? ANCHOR_GAP : 0),
    // With the wider margin, a popup that was shrunk to fit still overflows here, and so moves to a roomier side.
    flip({
      padding: VIEWPORT_MARGIN + 1,
      crossAxis: 'alignment',
      fallbackAxisSideDirection: /^(left|right)/.test(placement) ? 'end' : 'none',
    }),
    shift({ padding: VIEWPORT_MARGIN, crossAxis: !isElement }),
    size({
      padding: VIEWPORT_MARGIN,
      apply({ availableWidth, availableHeight, rects }) {
        set('--_room-width', `${Math.max(0, availableWidth)}px`);
        set('--_room-height', `${Math.max(0, availableHeight)}px`);
        set('--_anchor-width', `${matchWidth ? rects.reference.width : 0}px`);
      },
    }),
  ];
  const place = (): void => {
    // An anchor that is hidden or gone measures as the viewport's corner, where the popup should not jump.
    if (isElement && anchor.getClientRects().length === 0) return;
    void computePosition(reference, popup, { strategy: 'fixed', placement, middleware }).then(({ x, y }) =>
      set('inset', `${Math.round(y)}px auto auto ${Math.round(x)}px`),
    );
  };
  // Resizing the popup from inside its own resize notice would raise a "ResizeObserver loop" error on the page.
  const resizes = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(place);
  });
  resizes.observe(popup);
  if (isElement) resizes.observe(anchor);
  const stopUpdates = autoUpdate(reference, popup, place, { elementResize: false });
  return () => {
    following = false;
    stopUpdates();
    resizes.disconnect();
    cancelAnimationFrame(frame);
  };
}

/** Forgets an earlier placement, which leaves the popup centred. */
export function clearPlacement(popup: HTMLElement): void {
  for (const name of ['inset', '--_room-width', '--_room-height', '--_anchor-width']) popup.style.removeProperty(name);
}
