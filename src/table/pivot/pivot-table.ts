import { html, nothing, render, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { Announcer } from '../../core/announcer.js';
import { controlStyles } from '../../core/control.styles.js';
import { CellworkElement } from '../../core/element.js';
import { tableMessages } from '../../core/messages/table.js';
import { isList, ListDataProvider } from '../../data/memory/list-data-provider.js';
import {
  checkedPivotState,
  type PivotLayout,
  type PivotState,
  type PivotValue,
} from '../../data/pivot/pivot-layout.js';
import { PivotModel } from '../../data/pivot/pivot-model.js';
import { describe } from '../../data/problems.js';
import type { Filters } from '../../data/query/query.js';
import type { RowCell } from '../../data/row-cell.js';
import { ProblemEvent } from '../../rows/row-viewport.js';
import type { CellTable } from '../cell-table.js';
import type { ExportOptions } from '../clipboard/export-job.js';
import type { CsvOptions } from '../clipboard/export.js';
import { checkTableColumns, type Column } from '../columns/column.js';
import { StateChangeEvent } from '../events.js';
import { DrillDown, DrillDownEvent } from './drill-down.js';
import { FieldChooser } from './field-chooser.js';
import type { PivotLine } from './pivot-lines.js';
import { PivotSheet } from './pivot-sheet.js';
import { chipStyles } from '../groups/chip.styles.js';
import { pivotTableStyles } from './pivot-table.styles.js';
import { joined, PivotWords } from './pivot-words.js';

/**
 * Sums up rows by the fields that the user chooses for its rows and columns, with subtotals and grand totals. It is
 * read-only. A double click or Enter on a figure shows the rows behind it.
 *
 * @tagname cw-pivot-table
 * @slot empty - Shown when there are no rows.
 * @fires {StateChangeEvent} cw-state-change - The user changed something that `state` holds.
 * @fires {DrillDownEvent} cw-drill-down - The user asked for the rows behind a figure. Cancel it to show them yourself.
 * @fires {ProblemEvent} cw-error - An aggregate or accessor threw, or a field names no column.
 * @csspart chooser - The field chooser.
 * @csspart area - Its rows, columns, values or filters.
 * @csspart field - A field in an area.
 * @csspart aggregate-list - The list of a value's aggregates.
 * @csspart remove-button - The button that takes a field away.
 * @csspart add-list - The list from which to add a field.
 * @csspart filter-popup - A field's filter.
 * @csspart table - The table of figures.
 * @csspart header-cell - A column's header.
 * @csspart group-cell - A header that spans columns.
 * @csspart row - A row. Also `subtotal`, or `total` for the grand total.
 * @csspart cell - A cell. Also `total` in a column of totals.
 * @csspart refusal - The message that there would be too many columns or rows.
 * @csspart drill-down - The dialog with the rows behind a figure.
 * @csspart drill-down-table - The table in that dialog.
 */
export class PivotTable<Row = unknown> extends CellworkElement {
  static override styles = [controlStyles, chipStyles, pivotTableStyles];

  /** The table's accessible name. */
  @property() label?: string;

  /** Leaves out the field chooser. */
  @property({ type: Boolean, attribute: 'hide-chooser' }) hideChooser = false;

  private givenRows?: readonly Row[];
  private givenColumns?: readonly Column<Row>[];
  private readonly ownList = new ListDataProvider<Row>();
  private model = new PivotModel(this.ownList, undefined, () => this.requestUpdate());
  private madeSheet?: PivotSheet<Row>;
  private stopListening: (() => void)[] = [];
  /** How many exports are under way. */
  private holds = 0;
  private readonly announcer = new Announcer(this);
  private readonly drillDown = new DrillDown<Row>(this);
  private readonly chooser = new FieldChooser<Row>({
    host: this,
    announcer: this.announcer,
    model: () => this.model,
    words: () => this.words,
    change: (parts) => this.changeAsUser(parts),
  });

  /** The fields to choose from, as a table's columns. Left unset, there is one for each of the rows' properties. */
  @property({ attribute: false })
  get columns(): readonly Column<Row>[] {
    return this.model.source.columns;
  }
  set columns(columns: readonly Column<Row>[] | undefined) {
    if (columns === this.givenColumns) return;
    if (columns != null) checkTableColumns(columns);
    this.model.source.columns = this.givenColumns = columns;
  }

  /** The rows to sum up. The array and its objects are never changed. */
  @property({ attribute: false })
  get rows(): readonly Row[] | undefined {
    return this.givenRows;
  }
  set rows(rows: readonly Row[] | undefined) {
    if (rows !== this.givenRows) this.ownList.set(rows ?? []);
    this.givenRows = rows ?? undefined;
    if (rows) this.provider = this.ownList;
  }

  /** A list to follow as its rows change, in place of `rows`. */
  @property({ attribute: false })
  get provider(): ListDataProvider<Row> {
    return this.model.source.list;
  }
  set provider(provider: ListDataProvider<Row> | undefined) {
    const list = provider ?? this.ownList;
    if (!isList<Row>(list)) throw new TypeError(`provider must be a ListDataProvider, not ${describe(list)}.`);
    if (list === this.provider) return;
    const before = this.model;
    this.model = new PivotModel(list, this.givenColumns, () => this.requestUpdate());
    this.model.takeOver(before);
    this.listen();
  }

  /** The column ids that make the rows, outermost first. A date's may end in `:year`, `:quarter` or `:month`. */
  @property({ attribute: false })
  get rowFields(): readonly string[] {
    return this.model.layout.rowFields;
  }
  set rowFields(rowFields: readonly string[]) {
    this.model.change({ rowFields });
  }

  /** The column ids that make the columns, as in `rowFields`. */
  @property({ attribute: false })
  get columnFields(): readonly string[] {
    return this.model.layout.columnFields;
  }
  set columnFields(columnFields: readonly string[]) {
    this.model.change({ columnFields });
  }

  /** The figures to show. With none, it counts the rows. */
  @property({ attribute: false })
  get values(): readonly PivotValue[] {
    return this.model.layout.values;
  }
  set values(values: readonly PivotValue[]) {
    this.model.change({ values });
  }

  /** Which rows count: a filter for each of some columns, by id. */
  @property({ attribute: false })
  get filters(): Filters {
    return this.model.layout.filters;
  }
  set filters(filters: Filters) {
    this.model.change({ filters });
  }

  /** The fields, values, filters and sort, as JSON to store. Null changes nothing. */
  @property({ attribute: false, noAccessor: true })
  get state(): PivotState {
    return structuredClone({ version: 1, ...this.model.layout, sort: this.sheet.sort });
  }
  set state(state: PivotState | null | undefined) {
    if (state == null) return;
    const { sort, ...layout } = checkedPivotState(state);
    this.model.restore(layout);
    this.sheet.sort = sort;
    this.requestUpdate();
  }

  /** @internal The table that shows the figures. Export it within `whileStill`. */
  get table(): CellTable {
    return this.sheet.table as CellTable;
  }

  /** Opens or closes all subtotals. */
  setAllOpen(open: boolean): void {
    this.sheet.followFields(this.model);
    this.sheet.setAllOpen(open);
  }

  /** Focuses the cell that has the cursor. */
  override focus(): void {
    this.table.focus();
  }

  /** All rows, open or not, under one line of column names. Rejects if there would be too many to show. */
  toCsv(options?: CsvOptions): Promise<string> {
    return this.whileStill((table) => table.toCsv(options));
  }

  /** Saves `toCsv()` as a file, in the form that a spreadsheet in the table's locale expects. */
  async downloadCsv(fileName = `${this.label || 'pivot'}.csv`, options?: CsvOptions & ExportOptions): Promise<void> {
    await this.whileStill((table) => table.downloadCsv(fileName, options));
  }

  /** @internal Waits for the figures, and keeps them as they are while they are read, so that parts and totals agree. */
  async whileStill<Result>(read: (table: CellTable) => Promise<Result>): Promise<Result> {
    const { sheet } = this;
    this.show();
    const last = sheet.tally;
    // Under a feed, each refusal is followed by another try.
    while (this.model.work && this.holds === 0 && !(sheet.tally !== last && sheet.tally?.exceeds)) {
      await this.model.work;
      this.show();
    }
    if (sheet.tally?.exceeds) throw new RangeError(this.words.refusal(sheet.tally.exceeds));
    this.holds++;
    try {
      return await read(this.table);
    } finally {
      this.holds--;
      this.requestUpdate();
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.listen();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listen();
  }

  protected override willUpdate(): void {
    this.show();
    const { model, sheet, label } = this;
    const isWaiting = this.provider === this.ownList && !this.givenRows && this.ownList.size === 0;
    Object.assign(sheet.table, { label, loading: isWaiting || model.work !== undefined });
    render(this.emptyView(), sheet.table);
  }

  protected override render(): TemplateResult {
    return html`${this.hideChooser ? nothing : this.chooser.render()}${this.table}${this.drillDown.render()}${this.announcer.region()}`;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    if (this.table.isConnected) await this.table.updateComplete;
    return true;
  }

  private get words(): PivotWords<Row> {
    return new PivotWords(this.model.source, this.locale);
  }

  private get sheet(): PivotSheet<Row> {
    return (this.madeSheet ??= new PivotSheet({
      onResize: () => this.requestUpdate(),
      onSort: () => this.dispatchEvent(new StateChangeEvent()),
      onActivate: (cell) => this.drill(cell),
    }));
  }

  private show(): void {
    if (this.holds === 0) this.sheet.show(this.model, this.locale);
  }

  private emptyView(): TemplateResult {
    const limit = this.sheet.tally?.exceeds;
    if (limit)
      return html`<span slot="empty" class="refusal" part="refusal" role="alert">${this.words.refusal(limit)}</span>`;
    const { noMatch, noRows } = tableMessages(this.locale);
    return this.provider.size > 0
      ? html`<span slot="empty">${noMatch}</span>`
      : html`<slot slot="empty" name="empty">${noRows}</slot>`;
  }

  private listen(): void {
    const { source } = this.model;
    for (const stop of this.stopListening.splice(0)) stop();
    if (!this.isConnected) return;
    const report = (error: Error): boolean => this.dispatchEvent(new ProblemEvent(error));
    this.stopListening = [source.subscribe(() => this.requestUpdate()), source.problems.listen(report)];
  }

  private changeAsUser(parts: Partial<PivotLayout>): void {
    this.model.change(parts);
    this.requestUpdate();
    this.dispatchEvent(new StateChangeEvent());
  }

  private drill({ row: line, column: id }: RowCell<PivotLine<Row>>): void {
    const [{ tally }, { words }] = [this.sheet, this];
    if (!tally) return;
    const column = this.sheet.columnOf(id)?.group ?? tally.columnTree.root;
    const rows = tally.rowsOf(line.group, column);
    if (rows.length === 0 || !this.dispatchEvent(new DrillDownEvent(rows, line.group.path, column.path))) return;
    const caption = joined([...words.path(tally.rowTree, line.group), ...words.path(tally.columnTree, column)]);
    this.drillDown.open({ caption: caption || words.total, rows, columns: this.columns });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cw-pivot-table': PivotTable;
  }
}
