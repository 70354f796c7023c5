import { groupMessages } from '../../core/messages/groups.js';
import { pivotMessages } from '../../core/messages/pivot.js';
import type { CrossTally } from '../../data/pivot/cross-tally.js';
import type { PivotModel } from '../../data/pivot/pivot-model.js';
import type { Sort } from '../../data/query/query.js';
import type { RowCell } from '../../data/row-cell.js';
import type { CellTable } from '../cell-table.js';
import { pivotColumns, type PivotColumn } from './pivot-columns.js';
import { lineKey, LineProvider, pivotLines, type PivotLine } from './pivot-lines.js';
import { PivotWords } from './pivot-words.js';

interface SheetListeners<Row> {
  readonly onResize: () => void;
  readonly onSort: () => void;
  readonly onActivate: (cell: RowCell<PivotLine<Row>>) => void;
}

/** Below this many pixels, the lines' names would leave no room for a figure. */
const NARROW = 480;

const differ = (a: readonly unknown[], b: readonly unknown[]): boolean => a.some((item, place) => item !== b[place]);

/** Shows a pivot's tally in a table, and changes no more of that than it must. */
export class PivotSheet<Row> {
  readonly table = document.createElement('cw-cell-table') as CellTable<PivotLine<Row>>;
  tally?: CrossTally<Row>;
  /** It outlasts columns that are not there for a while, as under a filter. */
  sort: Sort = [];
  private readonly provider = new LineProvider<Row>();
  private lines: PivotLine<Row>[] = [];
  private columns: readonly PivotColumn<Row>[] = [];
  private madeFrom: Record<'lines' | 'columns', readonly unknown[]> = { lines: [], columns: [] };
  private rowFields?: string;
  private isNarrow = false;

  constructor({ onResize, onSort, onActivate }: SheetListeners<Row>) {
    const { table, provider } = this;
    Object.assign(table, { columns: [], provider, selectionMode: 'range' });
    table.rowPart = ({ group }) => (!group.parent ? 'total' : group.children ? 'subtotal' : undefined);
    const followWidth = (): void => {
      const [{ room }, before] = [table.grid.layout, this.isNarrow];
      this.isNarrow = room > 0 && room < NARROW;
      table.classList.toggle('narrow', this.isNarrow);
      if (this.isNarrow !== before) onResize();
    };
    table.addController({ hostUpdated: followWidth });
    table.className = 'sheet';
    table.setAttribute('part', 'table');
    table.setAttribute('exportparts', 'header-cell, group-cell, row, cell, total, subtotal');
    table.addEventListener('cw-row-activate', (event) => onActivate(event as RowCell<PivotLine<Row>> & Event));
    table.addEventListener('cw-sort', ({ sort }) => {
      this.sort = sort;
      onSort();
    });
  }

  columnOf(id: string): PivotColumn<Row> | undefined {
    return this.columns.find((column) => column.id === id);
  }

  /** The grand total stays open, or there would be nothing else to see. */
  setAllOpen(open: boolean): void {
    this.provider.setAllOpen(open);
    this.provider.setOpen(lineKey([]), true);
  }

  /** All lines start open, and do so again with other row fields. */
  followFields({ layout }: PivotModel<Row>): void {
    const rowFields = JSON.stringify(layout.rowFields);
    if (rowFields !== this.rowFields) this.setAllOpen(true);
    this.rowFields = rowFields;
  }

  show(model: PivotModel<Row>, locale: string): void {
    const { table, provider, madeFrom } = this;
    model.source.followLocale(locale);
    const before = this.tally;
    this.tally = model.catchUp();
    // Under other filters, the same columns have figures of other lengths.
    if (this.tally !== before) table.grid.layout.measureAgain();
    this.followFields(model);
    const tally = this.tally?.exceeds ? undefined : this.tally;
    const words = new PivotWords(model.source, locale);
    const isEmpty = !tally?.rowTree.root.count;
    const shared = [tally, isEmpty, model.source.readers, locale, pivotMessages(locale), groupMessages(locale)];
    this.madeFrom = {
      lines: [...shared, tally?.rowTree.shape],
      columns: [...shared, tally?.columnTree.shape, this.isNarrow],
    };

    // The lines go first, as new columns learn their types and widths from them.
    if (differ(this.madeFrom.lines, madeFrom.lines))
      provider.set((this.lines = tally ? pivotLines(tally, words) : []).slice());
    else this.renewChangedLines();
    if (differ(this.madeFrom.columns, madeFrom.columns))
      table.columns =
        provider.columns =
        this.columns =
          isEmpty ? [] : pivotColumns(tally, words, this.isNarrow, provider.compareNames);
    provider.sort = this.sort.filter(({ column }) => provider.readers.has(column));
  }

  private renewChangedLines(): void {
    const changed: PivotLine<Row>[] = [];
    this.lines.forEach((line, place) => {
      const { revision } = line.group;
      if (revision !== line.revision) changed.push((this.lines[place] = { ...line, revision }));
    });
    if (changed.length > 0) this.provider.updateAll(changed);
  }
}
