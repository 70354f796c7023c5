import type { RowGroup } from '../../data/groups/grouping.js';
import type { Steps } from '../../data/slices.js';
import { rowReader } from '../../data/values/row-reader.js';
import { exportedColumns, wholeRowText } from '../../table/clipboard/export.js';
import { pendingValues, type ValueInPlaceOf } from '../../table/clipboard/pending-values.js';
import { headingOf, type ShownColumn } from '../../table/columns/column.js';
import type { Grid } from '../../table/grid.js';
import { GroupCells } from '../../table/groups/group-cells.js';
import { figureText } from '../../table/groups/group-text.js';
import { FOOTER_LINE, GROUP_LINE, type Headings, type Span } from '../../table/header/headings.js';
import { CellWriter } from './cell-writer.js';
import { totalOf } from './lines.js';
import type { RowWriter } from './row-writer.js';
import { Styles, type Look } from './styles.js';

/** A line above or below the rows. */
export interface HeadingLine {
  readonly cells: readonly string[];
  /** The first and last column of each cell that spans several. */
  readonly merges: readonly (readonly [number, number])[];
}

/** A table's lines as a sheet's cells, in the form that `CellWriter` gives. */
export class TableCells<Row> {
  readonly styles = new Styles();
  readonly texts: string[] = [];
  readonly columns: readonly ShownColumn<Row>[];
  private readonly headings: Headings<Row>;
  private readonly saved: ValueInPlaceOf<Row>;
  private readonly read: (row: Row) => unknown[];
  private readonly locale: string;
  /** By depth, and then by column. */
  private readonly forRows: CellWriter<Row>[][] = [];
  private readonly forGroups: CellWriter<Row>[][] = [];

  constructor(private readonly grid: Grid<Row>) {
    this.columns = exportedColumns(grid);
    this.headings = grid.headings;
    this.saved = pendingValues(grid, 'saved');
    this.read = rowReader(this.columns.map(({ values }) => values));
    this.locale = grid.locale;
  }

  writeRow(row: Row, depth: number, out: RowWriter): void {
    const writers = (this.forRows[depth] ??= this.writersAt(depth));
    const stored = this.read(row);
    for (let place = 0; place < writers.length; place++) {
      const column = this.columns[place]!;
      const writer = writers[place]!;
      const value = this.saved(stored[place], row, column);
      const text = wholeRowText(this.grid, column, row, value);
      if (text === undefined) writer.write(value, out);
      else out.cell(writer.text(text));
    }
  }

  ofGroup(group: RowGroup, depth: number): string[] {
    const { grouping } = this.grid.provider;
    const label = new GroupCells(this.grid).exportedLabel(group, this.columns, ({ id, values }) =>
      figureText(values, grouping?.aggregateOf(id), group.total(id), this.locale),
    );
    const writers = (this.forGroups[depth] ??= this.writersAt(depth, 'group', label?.place));
    return this.columns.map(({ id }, place) =>
      place === label?.place
        ? writers[place]!.text(label.text)
        : writers[place]!.figure(group.total(id), grouping?.aggregateOf(id)),
    );
  }

  *header(rows: readonly Row[]): Steps<HeadingLine[]> {
    const names = this.columns.map((column) => {
      const align = column.values.type === 'number' || column.values.type === 'date' ? 'right' : undefined;
      return this.writer(column, { role: 'header', align }).text(column.label);
    });
    return [...(yield* this.spanning(GROUP_LINE, rows)), { cells: names, merges: [] }];
  }

  footer(rows: readonly Row[]): Steps<HeadingLine[]> {
    return this.spanning(FOOTER_LINE, rows);
  }

  /** None if the exported columns have nothing on that line. */
  private *spanning(line: number, rows: readonly Row[]): Steps<HeadingLine[]> {
    const spans = this.columns.map(({ index }) => this.headings.spanAt(line, index));
    if (!spans.some((span) => span?.content !== undefined)) return [];
    const [cells, merges] = [[] as string[], [] as [number, number][]];
    for (const [place, span] of (spans as Span<Row>[]).entries()) {
      const [isFirst, last] = [span !== spans[place - 1], spans.lastIndexOf(span)];
      const { text = '', total } = isFirst ? headingOf(span.content) : {};
      const look: Look = line === FOOTER_LINE ? { role: 'footer' } : { role: 'header', align: 'center' };
      const writer = this.writer(span.first, look, text);
      cells.push(total ? writer.figure(yield* totalOf(total, rows, span.first, this.locale), total) : writer.text(''));
      if (isFirst && last > place) merges.push([place, last]);
    }
    return [{ cells, merges }];
  }

  private writersAt(depth: number, role?: 'group', indented = 0): CellWriter<Row>[] {
    return this.columns.map((column, place) =>
      this.writer(column, { role, indent: place === indented ? depth : 0, wraps: column.column.wrap }),
    );
  }

  private writer(column: ShownColumn<Row>, look: Look, caption?: string): CellWriter<Row> {
    return new CellWriter({ column, look, caption, styles: this.styles, texts: this.texts, locale: this.locale });
  }
}
