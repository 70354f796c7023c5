import type { SliceOptions } from '../../data/data-provider.js';
import { boundsOf, type RangeBounds } from '../../data/selection/cell-range.js';
import type { RangeController } from '../../rows/range-controller.js';
import { isBodyLine } from '../body/cursor.js';
import { isExportable, type ShownColumn } from '../columns/column.js';
import type { Grid } from '../grid.js';

type TargetsScope<Row> = Pick<
  Grid<Row>,
  'selection' | 'layout' | 'cursor' | 'provider' | 'rows' | 'dataColumns' | 'grouped'
>;

/** The cells that a gesture is about. It is fixed when the gesture is made, and means the same whatever moves after. */
export interface Target<Row> {
  /** `undefined` beyond the table's edge. */
  readonly columns: readonly (ShownColumn<Row> | undefined)[];
  /** How many rows it asks for, which may be more than there are. */
  readonly height: number;
  /** The rows, or if not all are at hand, the way to read them. */
  readonly rows: readonly Row[] | ((options: SliceOptions) => Promise<readonly Row[]>);
  /** The id of the range's first column, if a copy leaves that out. */
  readonly leftOutFirst?: string;
  /** The line on which one of its rows stood, or -1. */
  lineOf(offset: number): number;
}

/** The rows that were read are not those that the user chose. */
export class RowsMoved extends Error {}

/** Turns the range, the cursor and the selected rows into records and columns. The tick boxes are never among those. */
export class Targets<Row> {
  constructor(
    private readonly grid: TargetsScope<Row>,
    private readonly ranges: Pick<RangeController<Row>, 'bounds' | 'isOpenEnded'>,
  ) {}

  /** The range, or else the cursor's cell. */
  get area(): RangeBounds | undefined {
    const { position } = this.grid.cursor;
    const { bounds, isOpenEnded } = this.ranges;
    if (bounds) return isOpenEnded ? { ...bounds, lastRow: Infinity } : bounds;
    return isBodyLine(position.row) ? boundsOf({ start: position, end: position }) : undefined;
  }

  /** What a copy or cut takes. */
  get forCopying(): Target<Row> | undefined {
    const { area } = this;
    return this.grid.selection.model?.size ? this.selectedRows() : area && copiedPartOf(this.within(area));
  }

  within({ firstRow, lastRow, firstColumn, lastColumn }: RangeBounds): Target<Row> {
    const { layout, dataColumns } = this.grid;
    const columns = Array.from(
      { length: lastColumn - firstColumn + 1 },
      (_, offset) => layout.shown[firstColumn + offset],
    );
    const rows = this.grid.grouped?.targets.between(firstRow, lastRow) ?? {
      height: lastRow - firstRow + 1,
      rows: this.rowsAtHand(firstRow, lastRow) ?? this.reader(firstRow, lastRow),
      lineOf: (offset: number) => firstRow + offset,
    };
    return { ...rows, columns: columns.filter((column) => !column || dataColumns.includes(column)) };
  }

  /** In the order shown. Rows that the filters hide are left out, as in a spreadsheet. */
  selectedRows(): Target<Row> {
    const { provider, selection, rows: shown, dataColumns } = this.grid;
    const columns = dataColumns.filter(isExportable);
    if (this.grid.grouped) return { ...this.grid.grouped.targets.selected(), columns };
    const model = selection.model!;
    const lines: number[] = [];
    const lineOf = (offset: number): number => lines[offset] ?? -1;
    const atHand = (rows: Row[]): Target<Row> => ({ columns, height: rows.length, rows, lineOf });

    if (provider.slotSet && provider.status === 'ready') {
      for (let line = 0, wanted = model.size; line < shown.size && lines.length < wanted; line++)
        if (model.isSelected(shown.rowAt(line)!)) lines.push(line);
      return atHand(lines.map((line) => shown.rowAt(line)!));
    }
    if (!provider.slotSet) {
      // Of a server's rows, one that has left the cache has no known place, and goes last.
      const placed = model.rows.map((row) => ({ row, line: shown.indexOf(provider.keyOf(row)) }));
      if (!provider.isFiltered || placed.every(({ line }) => line >= 0)) {
        for (const { line } of placed.sort((a, b) => (a.line >>> 0) - (b.line >>> 0))) lines.push(line);
        return atHand(placed.map(({ row }) => row));
      }
    }
    // Only all the rows can tell the order of a long sort, or which of a server's pass its filters.
    const keys = new Set(model.keys);
    const read = async (options: SliceOptions): Promise<Row[]> =>
      (await provider.slice(0, Infinity, options)).filter(
        (row, line) => keys.has(model.keyOf(row)) && lines.push(line),
      );
    return { columns, height: Infinity, rows: read, lineOf };
  }

  private rowsAtHand(firstRow: number, lastRow: number): Row[] | undefined {
    const { provider, rows } = this.grid;
    const found: Row[] = [];
    for (let line = firstRow; line <= lastRow && (line < rows.size || !provider.exact); line++) {
      const row = rows.rowAt(line);
      if (row === undefined) return undefined;
      found.push(row);
    }
    return found;
  }

  /** Reads rows by position, so it checks them against those that the user has seen. Call what it gives at once. */
  private reader(firstRow: number, lastRow: number): (options: SliceOptions) => Promise<Row[]> {
    const { provider, rows: shown } = this.grid;
    const query = (): unknown[] => [provider.sort, provider.filters, provider.quickFilter];
    return async (options) => {
      const [before, known] = [query(), Math.min(lastRow + 1, shown.size) - firstRow];
      const seen = new Map<number, unknown>();
      for (let offset = 0; offset < known; offset++) {
        const key = shown.keyAt(firstRow + offset);
        if (key !== undefined) seen.set(offset, key);
      }
      const rows = await shown.slice(firstRow, lastRow, options);
      // A server's provider keeps to the query that it began with, and one in memory does not.
      const isRequeried = provider.slotSet !== undefined && query().some((part, index) => part !== before[index]);
      const hasMoved = ([offset, key]: [number, unknown]): boolean => provider.keyOf(rows[offset]!) !== key;
      if (isRequeried || rows.length < known || [...seen].some(hasMoved)) throw new RowsMoved();
      return rows;
    };
  }
}

function copiedPartOf<Row>(target: Target<Row>): Target<Row> | undefined {
  const columns = target.columns.filter((column) => column && isExportable(column));
  const [first] = target.columns;
  return columns.length > 0
    ? { ...target, columns, leftOutFirst: first === columns[0] ? undefined : first?.id }
    : undefined;
}
