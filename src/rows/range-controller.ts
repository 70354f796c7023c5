import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { RectangleGestures, type RectangleOptions } from '../core/rectangle-gestures.js';
import { isRecord } from '../data/problems.js';
import {
  boundsContain,
  boundsOf,
  type CellPosition,
  type CellRange,
  type RangeBounds,
} from '../data/selection/cell-range.js';
import type { RowViewport } from './row-viewport.js';

export interface RangeScope<Row> {
  readonly host: ReactiveControllerHost & HTMLElement;
  readonly viewport: Pick<RowViewport<Row>, 'rows' | 'provider' | 'page' | 'pageSize' | 'start' | 'end'>;
}

export interface RangeOptions extends Omit<RectangleOptions, 'onChange' | 'reported'> {
  /** The ids of the visible columns, in order. */
  columns(): readonly string[];
  /** The cell that has the cursor, if it is on a row. */
  cursor(): CellPosition | undefined;
}

/** What a range was of when it was last drawn. */
interface Records {
  readonly range: CellRange;
  /** By distance from the first row, the keys of those rows that have been at hand. */
  readonly keys: Map<number, unknown>;
  readonly columns: readonly string[];
  readonly page: number;
  readonly provider: object;
}

/** Of a larger range, which is too large to write to, only the first and last rows are followed. */
const MOST_FOLLOWED = 100_000;

function withRows({ start, end }: CellRange, rowFor: (row: number) => number): CellRange {
  return { start: { ...start, row: rowFor(start.row) }, end: { ...end, row: rowFor(end.row) } };
}

/** A rectangle of selected cells, which is its records and columns. If those part, it collapses to the cursor. */
export class RangeController<Row> implements ReactiveController {
  enabled = false;
  /** The user selected all, of rows whose end is not known yet. */
  isOpenEnded = false;
  readonly gestures: RectangleGestures;
  private noted?: Records;
  private readonly corners = [{}, {}] as const;
  private holder?: Pick<RowViewport<Row>['provider'], 'setRange'>;

  constructor(
    private readonly scope: RangeScope<Row>,
    private readonly options: RangeOptions,
  ) {
    scope.host.addController(this);
    this.gestures = new RectangleGestures(scope.host, {
      ...options,
      onChange: () => this.noteAnew(),
      reported: () => this.inProvider,
    });
  }

  get range(): CellRange | undefined {
    return this.enabled ? this.gestures.range : undefined;
  }

  set range(range: CellRange | undefined) {
    this.gestures.range = range;
    this.isOpenEnded = false;
    this.noted = undefined;
    this.scope.host.requestUpdate();
  }

  /** By the provider's positions, as the application reads it. It never holds a record that the user did not select. */
  get inProvider(): CellRange | undefined {
    const { range } = this;
    const { rows } = this.scope.viewport;
    if (!range || !rows.outOfPlace) return range;
    const { firstRow, lastRow } = boundsOf(range);
    const { start, end } = rows.spanOf(firstRow, lastRow);
    if (firstRow < lastRow && end - start <= lastRow - firstRow + 1)
      return withRows(range, (line) => (line === firstRow ? start : end - 1));
    const position = rows.positionAt(range.end.row);
    return position < 0 ? undefined : withRows(range, () => position);
  }

  set inProvider(range: CellRange | undefined) {
    const { rows } = this.scope.viewport;
    const isCell = (cell: unknown): boolean =>
      isRecord(cell) && [cell.row, cell.column].every((n) => Number.isInteger(n) && Number(n) >= 0);
    if (range != null && !(isCell(range.start) && isCell(range.end))) {
      throw new TypeError('range needs a start and an end, each with a row and a column counted from 0.');
    }
    this.range = range && rows.outOfPlace ? withRows(range, (position) => rows.lineAt(position)) : (range ?? undefined);
  }

  get bounds(): RangeBounds | undefined {
    return this.range && boundsOf(this.range);
  }

  selectAll(): void {
    const { rows, provider } = this.scope.viewport;
    const origin = { row: 0, column: 0 };
    this.range = { start: origin, end: origin };
    this.gestures.select({ row: rows.size - 1, column: this.options.columns().length - 1 }, true);
    this.isOpenEnded = !provider.exact;
  }

  collapse(): void {
    const cursor = this.options.cursor();
    if (this.range) this.range = cursor && { start: cursor, end: cursor };
  }

  /** Call when the cursor has been put on a cell other than by selecting, so that the two never point different ways. */
  collapseUnlessAt({ row, column }: CellPosition): void {
    if (this.bounds && !boundsContain(this.bounds, row, column)) this.collapse();
  }

  /** Moves the range with its records. Call when lines have changed between updates. */
  catchUp(): void {
    const { noted, range } = this;
    const moved = noted && noted.range === range ? this.followed(noted) : range;
    if (moved) this.gestures.range = moved;
    else this.collapse();
    this.note(moved && noted?.range === range ? noted?.keys : undefined);
  }

  hostUpdate(): void {
    this.catchUp();
    this.holdCorners(this.scope.host.isConnected ? this.noted : undefined);
  }

  hostDisconnected(): void {
    this.holdCorners(undefined);
  }

  private noteAnew(): void {
    this.isOpenEnded = false;
    this.note();
  }

  private note(keys = new Map<number, unknown>()): void {
    const { range, bounds } = this;
    const { rows, page, provider } = this.scope.viewport;
    if (!range || !bounds) return void (this.noted = undefined);
    const { firstRow, lastRow, firstColumn, lastColumn } = bounds;
    const height = lastRow - firstRow + 1;
    for (let offset = 0; keys.size < height && offset < height; offset += height > MOST_FOLLOWED ? height - 1 : 1) {
      const key = rows.keyAt(firstRow + offset);
      if (key !== undefined) keys.set(offset, key);
    }
    this.noted = { range, keys, page, provider, columns: this.options.columns().slice(firstColumn, lastColumn + 1) };
  }

  /** The range that holds the same cells now, if any does and the user can see it. */
  private followed(noted: Records): CellRange | undefined {
    const { rows, provider, page, pageSize, start: pageStart, end: pageEnd } = this.scope.viewport;
    const { start, end } = noted.range;
    const { firstRow, lastRow, firstColumn } = boundsOf(noted.range);
    // A range that code set before there were any rows is of those that come.
    if (noted.keys.size === 0) return noted.range;
    if (provider !== noted.provider || (pageSize && page !== noted.page)) return undefined;

    const [down, across] = [this.rowShift(noted, firstRow), this.columnShift(noted, firstColumn)];
    if (down === undefined || across === undefined) return undefined;
    if (this.isOpenEnded) {
      this.isOpenEnded = !provider.exact;
      return down === 0 ? { start, end: { ...end, row: rows.size - 1 } } : undefined;
    }
    if (pageSize && down !== 0 && (firstRow + down >= pageEnd || lastRow + down < pageStart)) return undefined;
    const move = ({ row, column }: CellPosition): CellPosition => ({ row: row + down, column: column + across });
    return down === 0 && across === 0 ? noted.range : { start: move(start), end: move(end) };
  }

  /** How far its rows have moved, if they are still together. Of a server's, those that are not at hand are trusted. */
  private rowShift({ keys, range }: Records, firstRow: number): number | undefined {
    const { rows } = this.scope.viewport;
    const [firstOffset, firstKey] = keys.entries().next().value!;
    const was = firstRow + firstOffset;
    const line = rows.keyAt(was) === firstKey ? was : rows.indexOf(firstKey);
    if (line < 0) return undefined;
    const lastOffset = Math.abs(range.end.row - range.start.row);
    for (const [offset, key] of keys) {
      const found = rows.keyAt(firstRow + offset + line - was);
      if (found !== key && (found !== undefined || offset === lastOffset)) return undefined;
    }
    return line - was;
  }

  private columnShift({ columns }: Records, firstColumn: number): number | undefined {
    const shown = this.options.columns();
    const first = shown.indexOf(columns[0]!);
    return first >= 0 && columns.every((id, offset) => shown[first + offset] === id) ? first - firstColumn : undefined;
  }

  /** A server's rows at the corners stay in its cache, to show whether those between them have changed in number. */
  private holdCorners(noted: Records | undefined): void {
    const { provider } = this.scope.viewport;
    if (this.holder !== provider) for (const corner of this.corners) this.holder?.setRange(corner);
    this.holder = provider;
    const lines = noted && !provider.slotSet ? [noted.range.start.row, noted.range.end.row] : [];
    this.corners.forEach((corner, index) => {
      const line = lines[index];
      const isAtHand = line !== undefined && this.scope.viewport.rows.keyAt(line) !== undefined;
      provider.setRange(corner, isAtHand ? { start: line, end: line + 1 } : undefined);
    });
  }
}
