import { groupMessages } from '../../core/messages/groups.js';
import type { SliceOptions } from '../../data/data-provider.js';
import type { RowGroup } from '../../data/groups/grouping.js';
import type { RangeBounds } from '../../data/selection/cell-range.js';
import { delimitedLine, guardFormula } from '../../data/text/delimited.js';
import { numberField, spreadsheetPoint } from '../../data/values/number-text.js';
import { withoutLoneBreak } from '../clipboard/clipboard.js';
import { landingLength } from '../clipboard/paste.js';
import { RowsMoved } from '../clipboard/targets.js';
import { isExportable, type ShownColumn } from '../columns/column.js';
import type { Grid } from '../grid.js';
import type { GroupCells } from './group-cells.js';
import type { TargetRows } from './groups.js';

export type GroupTargetsScope<Row> = Pick<
  Grid<Row>,
  'provider' | 'rows' | 'selection' | 'notices' | 'locale' | 'words' | 'count' | 'dataColumns' | 'treeColumn'
>;

/** The records that a gesture among groups is about. It passes over the groups' own lines, and the rows that they hide. */
export class GroupTargets<Row> {
  constructor(
    private readonly grid: GroupTargetsScope<Row>,
    private readonly cells: Pick<GroupCells<Row>, 'exportedLabel'>,
  ) {}

  between(first: number, last: number): TargetRows<Row> {
    const lines = this.linesBetween(first, last);
    const rows = lines.map((line) => this.grid.rows.rowAt(line));
    const lineOf = (offset: number): number =>
      lines[offset] ?? Math.min(last + 1, this.grid.rows.size) + offset - lines.length;
    const isAtHand = rows.every((row) => row !== undefined);
    return { height: lines.length, rows: isAtHand ? rows : this.reader(first, last, lines), lineOf };
  }

  selected(): TargetRows<Row> {
    const { provider, selection, rows: shown } = this.grid;
    const model = selection.model!;
    const lines = new Map<unknown, number>();
    for (let line = 0; line < shown.size; line++) {
      const row = shown.rowAt(line);
      if (row !== undefined && model.isSelected(row)) lines.set(provider.keyOf(row), line);
    }
    // Of a server's rows, one that is not on show has no known place, and goes last.
    const lineOfRow = (row: Row | undefined): number =>
      row === undefined ? -1 : (lines.get(provider.keyOf(row)) ?? -1);
    const placed = (): Row[] => model.rows.toSorted((a, b) => (lineOfRow(a) >>> 0) - (lineOfRow(b) >>> 0));
    const isKnown = !provider.isFiltered || lines.size === model.size;
    let rows =
      provider.grouping!.rowsAtHand()?.filter((row) => model.isSelected(row)) ?? (isKnown ? placed() : undefined);
    const keys = rows ? undefined : new Set(model.keys);
    const read = async (options: SliceOptions): Promise<Row[]> =>
      (rows = (await provider.hierarchy!.allPassing(false, options)).filter((row) => keys!.has(model.keyOf(row))));
    return { height: rows?.length ?? Infinity, rows: rows ?? read, lineOf: (offset) => lineOfRow(rows?.[offset]) };
  }

  lastLanding({ firstRow, lastRow }: RangeBounds, height: number): number {
    const { rows } = this.grid;
    let line = firstRow - 1;
    for (let left = landingLength(height, this.linesBetween(firstRow, lastRow).length); left > 0;)
      if (!rows.groupAt(++line)) left--;
    return line;
  }

  refuses(area: RangeBounds): boolean {
    const { notices, locale } = this.grid;
    const hasNoRows = this.groupsAlone(area) !== undefined;
    if (hasNoRows) notices.warn(groupMessages(locale).notEditable);
    return hasNoRows;
  }

  copyFigures(area: RangeBounds | undefined, data: DataTransfer): boolean {
    const { grid } = this;
    const groups = area && !grid.selection.model?.size ? this.groupsAlone(area) : undefined;
    if (!groups) return false;
    const columns = grid.dataColumns.filter(
      (column) => isExportable(column) && column.index >= area!.firstColumn && column.index <= area!.lastColumn,
    );
    const lines = groups.map((group) => delimitedLine(this.fieldsOf(group, columns), '\t'));
    data.setData('text/plain', withoutLoneBreak(lines.join(''), lines.length));
    grid.notices.succeeded('copy');
    grid.notices.announce(grid.words.cellsCopied(grid.count(groups.length * columns.length)));
    return true;
  }

  private fieldsOf(group: RowGroup, columns: readonly ShownColumn<Row>[]): string[] {
    const textOf = (column: ShownColumn<Row>): string => this.figureOf(group, column);
    const label = columns[0] === this.grid.treeColumn ? this.cells.exportedLabel(group, columns, textOf) : undefined;
    return columns.map((column, place) => (place === label?.place ? guardFormula(label.text) : textOf(column)));
  }

  private figureOf(group: RowGroup, column: ShownColumn<Row>): string {
    const { provider, locale } = this.grid;
    const [figure, aggregate] = [group.total(column.id), provider.grouping!.aggregateOf(column.id)];
    if (figure == null || figure instanceof Error) return '';
    const decimalSeparator = spreadsheetPoint(locale);
    const isStored = aggregate === 'min' || aggregate === 'max';
    const isWorkedOut = !isStored && (typeof aggregate === 'string' || typeof figure === 'number');
    return isWorkedOut
      ? numberField(figure, decimalSeparator, false)
      : column.values.field(figure, { decimalSeparator, labels: isStored });
  }

  /** Those that are not known to be of groups. */
  private linesBetween(first: number, last: number): number[] {
    const { rows } = this.grid;
    const lines: number[] = [];
    for (let line = first, end = Math.min(last + 1, rows.size); line < end; line++)
      if (rows.rowAt(line) !== undefined || !rows.groupAt(line)) lines.push(line);
    return lines;
  }

  private groupsAlone({ firstRow, lastRow }: RangeBounds): RowGroup[] | undefined {
    const { rows } = this.grid;
    const groups: RowGroup[] = [];
    for (let line = firstRow; line <= lastRow && line < rows.size; line++) {
      const group = rows.groupAt(line);
      if (!group) return undefined;
      groups.push(group);
    }
    return groups;
  }

  /** Reads a server's lines by position, so it checks them against those that the user has seen. It corrects `lines`. */
  private reader(first: number, last: number, lines: number[]): (options: SliceOptions) => Promise<Row[]> {
    const { provider, rows: shown } = this.grid;
    return async (options) => {
      const seen = Array.from({ length: Math.min(last + 1, shown.size) - first }, (_, offset) =>
        shown.keyAt(first + offset),
      );
      if (shown.outOfPlace || !provider.grouping!.readLines) throw new RowsMoved();
      const read = await provider.grouping!.readLines(first, first + seen.length, options);
      const keys = read.map((line) => (line.group ? line.group.key : provider.keyOf(line.row)));
      if (read.length < seen.length || seen.some((key, offset) => key !== undefined && key !== keys[offset]))
        throw new RowsMoved();
      lines.length = 0;
      return read.flatMap((line, offset) => (line.group ? [] : (lines.push(first + offset), [line.row])));
    };
  }
}
