import type { ReactiveController } from 'lit';
import { isComposing, setAttribute, shortcutLetter } from '../../core/dom.js';
import { DragController, type DragPoint } from '../../core/drag-controller.js';
import { rangeMessages } from '../../core/messages/ranges.js';
import { RangeSelectEvent } from '../../core/rectangle-gestures.js';
import type { CellPosition, CellRange, RangeBounds } from '../../data/selection/cell-range.js';
import type { RangeController } from '../../rows/range-controller.js';
import { cellAtPoint } from '../body/cell-at-point.js';
import { isBodyLine } from '../body/cursor.js';
import type { Targets } from '../clipboard/targets.js';
import { editorOf } from '../columns/column.js';
import type { Grid } from '../grid.js';
import type { Filler } from './filler.js';

export type FillInputScope<Row> = Pick<
  Grid<Row>,
  | 'host'
  | 'scroller'
  | 'cursor'
  | 'cells'
  | 'aim'
  | 'layout'
  | 'rows'
  | 'viewport'
  | 'headings'
  | 'heightOf'
  | 'dataColumns'
  | 'notices'
  | 'locale'
>;

const CORNER = "[data-fills] .cell[data-range~='bottom'][data-range~='end']";

/**
 * The fill handle, and the keys that fill. The handle is drawn by the range's last cell, which so takes it along as it
 * scrolls or stays frozen. A drag stretches the range itself, which follows its records if they move meanwhile.
 */
export class FillInput<Row> implements ReactiveController {
  private readonly drag: DragController;
  /** Present during a drag. */
  private sourceNow?: () => RangeBounds | undefined;

  constructor(
    private readonly grid: FillInputScope<Row>,
    private readonly ranges: RangeController<Row>,
    private readonly targets: Pick<Targets<Row>, 'area'>,
    private readonly filler: Filler<Row>,
  ) {
    this.drag = new DragController(grid.host);
    grid.host.addController(this);
  }

  hostUpdated(): void {
    const { scroller } = this.grid;
    if (!scroller) return;
    // Adding the same listener again does nothing.
    scroller.addEventListener('pointerdown', this.onPointerDown, true);
    scroller.addEventListener('keydown', this.onKeyDown);
    setAttribute(scroller, 'data-fills', this.isOn ? (this.sourceNow ? 'now' : '') : undefined);
  }

  /** The range, without the cells that a drag has yet to fill. */
  get selected(): RangeBounds | undefined {
    return this.sourceNow?.() ?? this.ranges.bounds;
  }

  private get isOn(): boolean {
    return this.ranges.enabled && this.grid.dataColumns.some(editorOf);
  }

  /** Copies the first row down or the first column along. With only one, it copies the one before into it. */
  private readonly onKeyDown = (event: KeyboardEvent): void => {
    const { cursor, cells, aim, rows, dataColumns, viewport, notices, locale } = this.grid;
    const letter = event.shiftKey || event.defaultPrevented || isComposing(event) ? undefined : shortcutLetter(event);
    const cell = (letter === 'd' || letter === 'r') && this.isOn ? cursor.locate(event) : undefined;
    const { area } = this.targets;
    if (!cell || !area || !isBodyLine(cell.row)) return;
    // Also in an editor, whose text would be lost if the page reloaded.
    event.preventDefault();
    if (cells.wasEditing(event) || !aim.confirm()) return;
    if (letter === 'r') {
      const before = dataColumns.findLast(({ index }) => index < area.firstColumn)?.index;
      const firstColumn = area.lastColumn > area.firstColumn ? area.firstColumn : before;
      if (firstColumn === undefined) return;
      return this.filler.fill({ ...area, firstColumn, lastColumn: firstColumn }, { ...area, firstColumn }, 'copy');
    }
    const step = area.lastRow > area.firstRow ? 1 : -1;
    let firstRow = area.firstRow + Math.min(step, 0);
    while (firstRow >= 0 && rows.groupAt(firstRow)) firstRow += step;
    if (firstRow < 0 || firstRow >= area.lastRow) return;
    if (step < 0 && viewport.pageSize && firstRow < viewport.start)
      return notices.warn(rangeMessages(locale).otherPage);
    this.filler.fill({ ...area, firstRow, lastRow: firstRow }, { ...area, firstRow }, 'copy');
  };

  private readonly onPointerDown = (event: PointerEvent): void => {
    const { bounds, range } = this.ranges;
    if (event.button !== 0 || !bounds || !range || !this.isOnHandle(event)) return;
    // Or the press would begin a new range.
    event.stopPropagation();
    this.follow(event, bounds, range);
  };

  private isOnHandle({ target, clientX, clientY }: PointerEvent): boolean {
    const cell = (target as Element).closest(CORNER);
    if (!cell) return false;
    const { width, direction } = getComputedStyle(cell, '::before');
    const [box, size] = [cell.getBoundingClientRect(), parseFloat(width) * this.grid.layout.scale];
    return box.bottom - clientY <= size && (direction === 'rtl' ? clientX - box.left : box.right - clientX) <= size;
  }

  private follow(event: PointerEvent, bounds: RangeBounds, range: CellRange): void {
    const { grid, ranges } = this;
    let [source, whole] = [bounds, bounds];
    let [isLost, lastEvent] = [false, event];
    const seen = this.filler.seenIn(source);
    // The keys count as they are at the release, of which this hears before the drag does.
    window.addEventListener('pointerup', (release) => (lastEvent = release), { capture: true, once: true });
    const catchUp = (): boolean => {
      ranges.catchUp();
      const now = ranges.bounds;
      if (!now || isLost) return !(isLost = true);
      const by = { row: now.firstRow - whole.firstRow, column: now.firstColumn - whole.firstColumn };
      [source, whole] = [moved(source, by), moved(whole, by)];
      isLost = !sameBounds(whole, now);
      return !isLost;
    };
    const show = (next: RangeBounds): void => {
      if (sameBounds(next, whole)) return;
      ranges.range = rangeOf((whole = next), range);
      ranges.catchUp();
    };
    const setDragging = (isDragging: boolean): void => {
      if (isDragging !== Boolean(this.sourceNow)) grid.host.requestUpdate();
      this.sourceNow = isDragging ? () => (catchUp() ? source : undefined) : undefined;
    };
    this.drag.start(event, {
      scroller: grid.scroller!,
      move: (point) => {
        setDragging(true);
        const cell = catchUp() && cellAtPoint(grid, point.x, point.y);
        if (cell) show(stretched(source, cell, point));
      },
      end: () => {
        setDragging(false);
        if (!catchUp()) return grid.notices.warn(rangeMessages(grid.locale).overtaken);
        if (sameBounds(source, whole)) return;
        const range = ranges.inProvider;
        this.filler.fill(source, whole, lastEvent.ctrlKey || lastEvent.altKey ? 'other' : 'usual', seen);
        if (range) grid.host.dispatchEvent(new RangeSelectEvent(range.start, range.end));
      },
      cancel: () => {
        setDragging(false);
        if (catchUp()) show(source);
      },
    });
  }
}

/** As far as a cell, along the one axis on which the pointer has left it, or else has gone further. */
function stretched(source: RangeBounds, { row, column }: CellPosition, { dx, dy }: DragPoint): RangeBounds {
  const down = { ...source, firstRow: Math.min(source.firstRow, row), lastRow: Math.max(source.lastRow, row) };
  const [firstColumn, lastColumn] = [Math.min(source.firstColumn, column), Math.max(source.lastColumn, column)];
  const across = { ...source, firstColumn, lastColumn };
  if (sameBounds(down, source)) return across;
  return sameBounds(across, source) || Math.abs(dy) >= Math.abs(dx) ? down : across;
}

function moved(
  { firstRow, lastRow, firstColumn, lastColumn }: RangeBounds,
  { row, column }: CellPosition,
): RangeBounds {
  return {
    firstRow: firstRow + row,
    lastRow: lastRow + row,
    firstColumn: firstColumn + column,
    lastColumn: lastColumn + column,
  };
}

function sameBounds(a: RangeBounds, b: RangeBounds): boolean {
  return (
    a.firstRow === b.firstRow &&
    a.lastRow === b.lastRow &&
    a.firstColumn === b.firstColumn &&
    a.lastColumn === b.lastColumn
  );
}

/** It starts at the same corner as `like`. */
function rangeOf({ firstRow, lastRow, firstColumn, lastColumn }: RangeBounds, like: CellRange): CellRange {
  const rows = like.start.row > like.end.row ? [lastRow, firstRow] : [firstRow, lastRow];
  const columns = like.start.column > like.end.column ? [lastColumn, firstColumn] : [firstColumn, lastColumn];
  return { start: { row: rows[0]!, column: columns[0]! }, end: { row: rows[1]!, column: columns[1]! } };
}
