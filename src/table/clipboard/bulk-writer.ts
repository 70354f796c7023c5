import { editMessages } from '../../core/messages/edits.js';
import type { SliceOptions } from '../../data/data-provider.js';
import type { RangeBounds } from '../../data/selection/cell-range.js';
import { parseTsv } from '../../data/text/delimited.js';
import { MOST_LISTED } from '../../rows/feedback/notices.js';
import { editorOf, isExportable } from '../columns/column.js';
import { PasteEvent, type RefusedCell } from '../events.js';
import type { Grid } from '../grid.js';
import { extras, loadExtras } from '../extras-loader.js';
import { fill, landingColumns, landingLength, widthOf, type Block } from './paste.js';
import { RowsMoved, type Target, type Targets } from './targets.js';

type BulkWriterScope<Row> = Pick<
  Grid<Row>,
  | 'selection'
  | 'aim'
  | 'edits'
  | 'scans'
  | 'notices'
  | 'host'
  | 'provider'
  | 'rows'
  | 'grouped'
  | 'locale'
  | 'words'
  | 'dataColumns'
  | 'count'
  | 'placeOf'
  | 'reportScanFailure'
>;

export const MOST_CELLS = 100_000;
const MOST_CHARACTERS = 20_000_000;

/** Pastes into and clears many cells at once, and tells the user which of them did not change. */
export class BulkWriter<Row> {
  constructor(
    private readonly grid: BulkWriterScope<Row>,
    private readonly targets: Targets<Row>,
  ) {}

  /** Says whether there was anything to paste, and anywhere to paste it. It steps over the column `leftOut`. */
  paste(copied: { readonly text: string; readonly html: string }, leftOut?: string): boolean {
    const { grid } = this;
    const { area } = this.targets;
    if (!area || copied.text === '' || !hasEditable(grid.dataColumns)) return false;
    if (!grid.aim.confirm()) return true;
    // Without the reader of a spreadsheet's HTML, its plain text might be cut in the wrong places.
    if (!extras && /<t[dh]\b/i.test(copied.html)) {
      loadExtras().catch(() => {});
      grid.notices.warn(editMessages(grid.locale).notReady);
      return true;
    }
    grid.notices.warn();
    if (grid.grouped?.targets.refuses(area)) return true;
    if (copied.text.length > MOST_CHARACTERS) return this.refuseSize();
    const block = extras ? extras.readClipboardTable(copied, MOST_CELLS) : parseTsv(copied.text, MOST_CELLS);
    if (!block) return this.refuseSize();

    const target = this.landingOf(block, area, leftOut);
    void this.withRows(target, (rows) => {
      if (target.isSelection && rows.length % block.length !== 0) {
        const { rowsMismatch } = editMessages(grid.locale);
        return grid.notices.warn(rowsMismatch(grid.count(block.length), grid.count(rows.length)));
      }
      const { accepted, refused } = fill(grid, target, rows, block);
      this.listRefusals(refused);
      grid.host.dispatchEvent(new PasteEvent(accepted, refused));
    });
    return true;
  }

  /** Blanks the editable cells of the range or the cursor. Says whether there were any. */
  clear(): boolean {
    const { area } = this.targets;
    const target = area && this.withinLimit(area);
    if (!target || !hasEditable(target.columns)) return false;
    if (this.grid.aim.confirm()) void this.withRows(target, (rows) => this.blank(target, rows));
    return true;
  }

  blank(target: Target<Row>, rows: readonly Row[]): void {
    if (!hasEditable(target.columns) || rows.length === 0) return;
    if (rows.length * target.columns.length > MOST_CELLS) return void this.refuseSize();
    this.keep(target.rows === rows ? rows : []);
    const { refused } = fill(this.grid, target, rows, [['']]);
    this.listRefusals(refused.filter(({ reason }) => reason !== this.grid.words.readOnly));
  }

  /** Gives a target's rows. Those that are to be written to are kept at hand from then on. */
  async read({ rows: source }: Target<Row>, options: SliceOptions, forWriting: boolean): Promise<readonly Row[]> {
    const rows = typeof source === 'function' ? await source(options) : source;
    options.signal?.throwIfAborted();
    if (forWriting && rows.length <= MOST_CELLS) this.keep(rows);
    return rows;
  }

  /** Whole rows go onto whole rows, wherever in a selected row the cursor is. */
  private landingOf(
    block: Block,
    area: RangeBounds,
    leftOut?: string,
  ): Target<Row> & { readonly isSelection?: boolean } {
    const { selection, dataColumns, rows } = this.grid;
    const [row, { model }, copied] = [rows.rowAt(area.firstRow), selection, dataColumns.filter(isExportable)];
    const isWholeRows = row !== undefined && model?.isSelected(row) && widthOf(block) === copied.length;
    if (isWholeRows && model!.size > 1) {
      const selected = this.targets.selectedRows();
      if (selected.height > 1) return { ...selected, isSelection: true };
    }
    const columns = isWholeRows
      ? copied
      : landingColumns(
          block,
          area,
          dataColumns.filter(({ id }) => id !== leftOut),
        );
    const lastRow =
      this.grid.grouped?.targets.lastLanding(area, block.length) ??
      area.firstRow + landingLength(block.length, area.lastRow - area.firstRow + 1) - 1;
    return { ...this.withinLimit({ ...area, lastRow }, columns.length), columns };
  }

  /** Cuts an area off one row past the limit, which is enough to refuse it. Among groups, lines do not count rows. */
  withinLimit(area: RangeBounds, width = area.lastColumn - area.firstColumn + 1): Target<Row> {
    const mostRows = this.grid.grouped ? Infinity : Math.floor(MOST_CELLS / width);
    return this.targets.within({ ...area, lastRow: Math.min(area.lastRow, area.firstRow + mostRows) });
  }

  /** At once if the rows are at hand. */
  async withRows(target: Target<Row>, write: (rows: readonly Row[]) => void): Promise<void> {
    const { grid } = this;
    const isTooLarge = (height: number): boolean => height * target.columns.length > MOST_CELLS;
    let rows = target.rows;
    try {
      if (grid.scans.stop('write')) grid.notices.warn(editMessages(grid.locale).overtaken);
      if (typeof rows !== 'function') this.keep(rows);
      else if (target.height < Infinity && isTooLarge(Math.min(target.height, grid.rows.size - target.lineOf(0))))
        return void this.refuseSize();
      else
        rows = await grid.scans.run('write', grid.provider, target.height, (options) =>
          this.read(target, options, true),
        );
    } catch (error) {
      return grid.reportScanFailure(
        error,
        undefined,
        error instanceof RowsMoved ? editMessages(grid.locale).overtaken : undefined,
      );
    }
    if (isTooLarge(rows.length)) this.refuseSize();
    else write(rows);
  }

  private keep(rows: readonly Row[]): void {
    const { edits, provider } = this.grid;
    if (provider.keepAtHand) for (const row of rows) edits.records.keep(provider.keyOf(row), row);
  }

  private refuseSize(): true {
    const { notices, words } = this.grid;
    notices.warn(words.tooManyCells(this.grid.count(MOST_CELLS)));
    return true;
  }

  listRefusals(refused: readonly RefusedCell[]): void {
    const { grid } = this;
    const { words, notices, dataColumns } = grid;
    if (refused.length === 0) return;
    const describe = ({ row, column, text, reason }: RefusedCell): string =>
      words.refusedAt(grid.count(row + 1), dataColumns.find(({ id }) => id === column)?.label ?? text, reason);
    notices.warn(words.cellsRefused(grid.count(refused.length)), ...refused.slice(0, MOST_LISTED).map(describe));
  }
}

function hasEditable<Row>(columns: Target<Row>['columns']): boolean {
  return columns.some((column) => column && editorOf(column));
}
