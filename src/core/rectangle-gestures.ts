import type { ReactiveControllerHost } from 'lit';
import { samePosition, type CellPosition, type CellRange } from '../data/selection/cell-range.js';
import { DragController } from './drag-controller.js';

/** The user finished selecting a rectangle of cells. */
export class RangeSelectEvent extends Event {
  constructor(
    /** The cell where the user began. */
    readonly start: CellPosition,
    /** The cell where they ended. */
    readonly end: CellPosition,
  ) {
    super('cw-range-select');
  }
}

export interface RectangleOptions {
  /** The cell at a point of the viewport, or the nearest one if the point is outside. */
  cellAt(x: number, y: number): CellPosition | undefined;
  /** Scrolls while a drag is at its edge. */
  scroller?(): Element | undefined;
  /** The user has changed the range, and it has yet to be reported. */
  onChange?(): void;
  /** The range to report, where the application counts otherwise than the gestures. */
  reported?(): CellRange | undefined;
}

/** Selects a rectangle of cells by drag, Shift and click, or keys, and reports it with `cw-range-select`. */
export class RectangleGestures {
  /** Set it from code; the methods are for what the user does. */
  range?: CellRange;
  private readonly drag: DragController;

  constructor(
    private readonly host: ReactiveControllerHost & EventTarget,
    private readonly options: RectangleOptions,
  ) {
    this.drag = new DragController(host);
  }

  /** Moves the range's end to a cell, and unless `extend` is set its start too. */
  select(cell: CellPosition, extend: boolean): void {
    if (this.reach(cell, extend)) this.report();
  }

  /** Call from a `pointerdown` listener on the element that holds the cells. */
  pointerDown(event: PointerEvent, cell: CellPosition): void {
    if (event.button !== 0) return;
    // A finger may be about to scroll, so it selects nothing until it lifts or drags.
    const waits = event.pointerType === 'touch';
    const begin = (): void => this.select(cell, event.shiftKey);
    if (!waits) begin();
    const before = this.range;
    this.drag.start(event, {
      threshold: 4,
      scroller: this.options.scroller?.(),
      tap: waits ? begin : undefined,
      move: ({ x, y }) => {
        if (waits && this.range === before) this.reach(cell, false);
        const reached = this.options.cellAt(x, y);
        if (reached) this.reach(reached, true);
      },
      end: () => {
        if (this.range !== before) this.report();
      },
      cancel: () => {
        this.range = before;
        this.host.requestUpdate();
      },
    });
  }

  private reach(end: CellPosition, extend: boolean): boolean {
    const start = (extend && this.range?.start) || end;
    if (samePosition(start, this.range?.start) && samePosition(end, this.range?.end)) return false;
    this.range = { start, end };
    this.options.onChange?.();
    this.host.requestUpdate();
    return true;
  }

  private report(): void {
    const range = this.options.reported ? this.options.reported() : this.range;
    if (range) this.host.dispatchEvent(new RangeSelectEvent(range.start, range.end));
  }
}

declare global {
  interface HTMLElementEventMap {
    'cw-range-select': RangeSelectEvent;
  }
}
