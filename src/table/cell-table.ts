import type { PropertyValues, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { cellStyles } from '../cells/cell.styles.js';
import { controlStyles } from '../core/control.styles.js';
import { CellworkElement } from '../core/element.js';
import { checkRowIndex, type Pageable, type RowViewport } from '../rows/row-viewport.js';
import type { CellLocator } from '../rows/row-events.js';
import type { RowCell } from '../data/row-cell.js';
import { rowsStyles } from '../rows/rows.styles.js';
import type { SaveEdits } from '../rows/edits/saver.js';
import { virtualWindowStyles } from '../core/virtual-window.js';
import type { CellRange } from '../data/selection/cell-range.js';
import type { RowKey } from '../data/data-provider.js';
import { describe } from '../data/problems.js';
import type { Filters, Sort } from '../data/query/query.js';
import type { SelectionModel } from '../data/selection/selection-model.js';
import type { RowPart } from './body/body-view.js';
import { outlineStyles } from './body/outline.styles.js';
import { cellTableStyles } from './cell-table.styles.js';
import type { Column } from './columns/column.js';
import { csvOf, type CsvOptions } from './clipboard/export.js';
import type { ExportOptions } from './clipboard/export-job.js';
import { extras, loadExtras } from './extras-loader.js';
import { Grid } from './grid.js';
import { headingStyles } from './header/heading.styles.js';
import { PrintController } from '../rows/print-controller.js';
import { QueryWatcher } from './query-watcher.js';
import type { Cell } from '../cells/cell.js';
import type { LoadDetail } from './shape/openings.js';
import type { TableProvider } from './table-source.js';
import type { TableState } from './table-state.js';
import { TableView } from './table-view.js';

export type SelectionMode = 'none' | 'single' | 'multi' | 'range';

const NO_GROUPS: readonly string[] = Object.freeze([]);
const SELECTION_MODES: readonly string[] = ['none', 'single', 'multi', 'range'];

/**
 * A table that sorts, filters, edits and scrolls like a spreadsheet, over millions of rows.
 *
 * @tagname cw-cell-table
 * @slot loading - Shown until there are rows or a provider, and while `loading` is set and there are no rows.
 * @slot empty - Shown when there are no rows.
 * @slot no-match - Shown when the filters leave no rows.
 * @slot error - Shown when the first rows could not be loaded.
 * @fires {SortEvent} cw-sort - The user changed the sort.
 * @fires {FilterEvent} cw-filter - The user changed the filters.
 * @fires {GroupEvent} cw-group - The user changed what the rows are grouped by.
 * @fires {StateChangeEvent} cw-state-change - The user changed something that `state` holds.
 * @fires {PageEvent} cw-page - The user turned the page or chose another page size.
 * @fires {SelectionChangeEvent} cw-selection-change - The user changed which rows are selected.
 * @fires {RangeSelectEvent} cw-range-select - The user selected a rectangle of cells.
 * @fires {RowEvent} cw-row-click - The user clicked a row, and no Cell took the click.
 * @fires {RowEvent} cw-row-activate - The user double-clicked a row or pressed Enter on it, and no Cell took that.
 * @fires {RowToggleEvent} cw-row-toggle - The user opened or closed a row's detail, the rows below it, or a group.
 * @fires {RowMoveEvent} cw-row-move - The user is moving a row. Unless this is cancelled, rows in memory then move.
 * @fires {EditEvent} cw-edit - The user changed a value, and it has been saved.
 * @fires {PasteEvent} cw-paste - The user pasted; it lists the cells that were refused.
 * @fires {ProblemEvent} cw-error - A Cell or accessor threw, or a row key is a duplicate.
 * @csspart header - The lines above the rows.
 * @csspart header-cell - A column's header. Also `header-column-<id>`, `sorted` and `filtered`.
 * @csspart group-cell - A header that spans columns. Also `group-column-<id>`.
 * @csspart sort-indicator - The arrow and rank in a header.
 * @csspart filter-button - The button in a header that opens its filter.
 * @csspart filter-popup - A column's filter.
 * @csspart filter-field - The search box of a filter, and the drop-downs and boxes of its conditions.
 * @csspart filter-value - A line of a filter's tick list.
 * @csspart filter-actions - The bar of a filter's buttons.
 * @csspart filter-apply - The button that applies a filter.
 * @csspart filter-cancel - The button that leaves a filter as it was.
 * @csspart filter-clear - The button that takes a filter away.
 * @csspart columns-button - The button that opens the menu of columns.
 * @csspart columns-popup - The menu of columns, and of one column.
 * @csspart menu-item - An action or a column in that menu.
 * @csspart row - A row. Also `even` or `odd`, `selected`, `placeholder`, `group-row`, and what `rowPart` gives.
 * @csspart cell - A cell. Also `column-<id>`, `in-range`, `copied`, and what the column's `cellPart` gives.
 * @csspart group-label - The value that a group's rows share.
 * @csspart group-count - How many rows a group has.
 * @csspart aggregate - A column's figure in a group's row.
 * @csspart toggle - The arrow that opens and closes a row.
 * @csspart detail - What holds a row's detail.
 * @csspart detail-status - What stands in a detail that is loading, or has failed to.
 * @csspart move-handle - The grip by which a row is dragged.
 * @csspart drop-line - The line, or the frame around a parent, that shows where a dragged row will land.
 * @csspart footer - The line below the rows.
 * @csspart footer-cell - A column's footer. Also `footer-column-<id>`.
 * @csspart status - What stands in place of the rows.
 * @csspart busy - The bar that shows while a long sort or a request runs.
 * @csspart notice - The bar that says what went wrong.
 * @csspart progress - The bar that says how far many saves, or the reading of many rows, have come.
 * @csspart hidden-filters - The bar that names the hidden columns by which the rows are filtered.
 * @csspart range-summary - The bar with the count, sum and average of the selected cells.
 * @csspart pager - The built-in pager.
 * @cssprop --cw-row-height - The least height of a row.
 * @cssprop --cw-tree-indent - How far each level of tree rows is set in.
 */
export class CellTable<Row = unknown> extends CellworkElement implements Pageable {
  static override styles = [
    controlStyles,
    virtualWindowStyles,
    cellStyles,
    rowsStyles,
    cellTableStyles,
    outlineStyles,
    headingStyles,
  ];

  /** The table's accessible name. */
  @property() label?: string;

  /** Shows that the application is fetching rows. */
  @property({ type: Boolean }) loading = false;

  /** Leaves out the column of tick boxes that `selection-mode="multi"` adds. */
  @property({ type: Boolean, attribute: 'hide-checkboxes' }) hideCheckboxes = false;

  /** Lets the user move rows while they are not sorted: by a handle, or by Alt and the arrow keys. */
  @property({ type: Boolean, attribute: 'movable-rows' }) movableRows = false;

  /** In the mode `range`, shows the count, sum and average of the selected cells under the rows. */
  @property({ type: Boolean, attribute: 'range-summary' }) rangeSummary = false;

  /** Gives more part names for a row, by which the page can style it. */
  @property({ attribute: false }) rowPart?: RowPart<Row>;

  /** Saves all the values that one gesture changed in one call, in place of the columns' `update`. */
  @property({ attribute: false }) saveEdits?: SaveEdits<Row>;

  /** Draws a row's detail under it, across the full width, while the row is open. Its value is the row. */
  @property({ attribute: false }) detail?: Cell<unknown, Row>;

  /** Is called when a detail is to be shown. What it gives, or promises, is then the value of `detail`. */
  @property({ attribute: false }) loadDetail?: LoadDetail<Row>;

  private readonly printing = new PrintController(this, () => this.performUpdate());
  /** @internal */
  readonly grid: Grid<Row> = new Grid<Row>(this, () => this.locale);
  private readonly queries = new QueryWatcher(this.grid);
  private readonly view = new TableView(this.grid, this);

  /** What to show of each row. Left unset, there is a column for each of the rows' properties. */
  @property({ attribute: false })
  get columns(): readonly Column<Row>[] {
    return this.grid.source.columns;
  }
  set columns(columns: readonly Column<Row>[] | undefined) {
    this.grid.source.setColumns(columns ?? undefined);
  }

  /** The rows, as shorthand for a `FilterSortDataProvider`. The array and its objects are never changed. */
  @property({ attribute: false })
  get rows(): readonly Row[] | undefined {
    return this.grid.source.rows;
  }
  set rows(rows: readonly Row[] | undefined) {
    this.grid.source.setRows(rows ?? undefined);
  }

  /** What identifies one of `rows`: a field name or a function. Without it a row is its own key. */
  @property({ attribute: 'row-key' })
  get rowKey(): RowKey<Row> | undefined {
    return this.grid.source.rowKey;
  }
  set rowKey(rowKey: RowKey<Row> | undefined) {
    this.grid.setRowKey(rowKey ?? undefined);
  }

  /** Where the rows come from. With `rows`, it is the `FilterSortDataProvider` that the table made for them. */
  @property({ attribute: false })
  get provider(): TableProvider<Row> {
    return this.grid.owner as TableProvider<Row>;
  }
  set provider(provider: TableProvider<Row> | undefined) {
    this.grid.source.setProvider(provider ?? undefined);
  }

  /** The columns to sort by, most significant first. */
  @property({ attribute: false })
  get sort(): Sort {
    return this.grid.source.query.get('sort');
  }
  set sort(sort: Sort) {
    this.grid.source.query.setSort(sort);
  }

  /** The filter of each filtered column, by its id. */
  @property({ attribute: false })
  get filters(): Filters {
    return this.grid.source.query.get('filters');
  }
  set filters(filters: Filters) {
    this.grid.source.query.setFilters(filters);
  }

  /** The ids of the columns to group by, outermost first. A date's may end in `:year`, `:quarter` or `:month`. */
  @property({ attribute: false })
  get groupBy(): readonly string[] {
    return this.grid.source.groups.state.groupBy ?? NO_GROUPS;
  }
  set groupBy(groupBy: readonly string[]) {
    this.grid.source.groups.set(groupBy);
  }

  /** Words that must each occur in some visible column of a row. */
  @property({ attribute: 'quick-filter' })
  get quickFilter(): string {
    return this.grid.provider.quickFilter;
  }
  set quickFilter(text: string) {
    this.grid.source.query.setQuickFilter(text);
  }

  /** The sort, the filters, the groups, and the columns' order, widths, visibility and freezing, as JSON to store. Null changes nothing. */
  @property({ attribute: false, noAccessor: true })
  get state(): TableState {
    return this.grid.source.state;
  }
  set state(state: TableState | null | undefined) {
    if (state != null) this.grid.source.state = state;
  }

  /** Set, the table shows pages of this many rows. Unset, it scrolls. */
  @property({ type: Number, attribute: 'page-size' })
  get pageSize(): number | undefined {
    return this.viewport.pageSize;
  }
  set pageSize(size: number | undefined) {
    this.viewport.pageSize = size;
  }

  /** The page on show, from 0. */
  @property({ type: Number })
  get page(): number {
    return this.viewport.page;
  }
  set page(page: number) {
    this.queries.turnTo(page ?? 0);
  }

  /** What the user can select. */
  @property({ attribute: 'selection-mode' })
  get selectionMode(): SelectionMode {
    return this.view.ranges.enabled ? 'range' : this.grid.selection.mode;
  }
  set selectionMode(mode: SelectionMode) {
    if (!SELECTION_MODES.includes((mode ||= 'none'))) {
      throw new RangeError(`selection-mode must be none, single, multi or range, not ${describe(mode)}.`);
    }
    this.view.ranges.enabled = mode === 'range';
    this.grid.selection.mode = mode === 'range' ? 'none' : mode;
  }

  /** The model of the selected rows, in the modes `single` and `multi`. Setting one also sets the mode. */
  @property({ attribute: false })
  get selection(): SelectionModel<Row> | undefined {
    return this.grid.selection.model;
  }
  set selection(model: SelectionModel<Row> | undefined) {
    this.grid.selection.model = model;
    this.view.ranges.enabled &&= !model;
  }

  /** The selected cells in the mode `range`, by position among the rows and visible columns. */
  @property({ attribute: false })
  get range(): CellRange | undefined {
    return this.view.ranges.inProvider;
  }
  set range(range: CellRange | undefined) {
    this.view.ranges.inProvider = range;
  }

  /** Whether anything is typed and not yet committed, is being saved, or has failed to be. */
  get hasUnsavedEdits(): boolean {
    return this.grid.unsaved.any;
  }

  /** @internal */
  get viewport(): RowViewport<Row> {
    return this.grid.viewport;
  }

  /** Scrolls or turns to the row at a position of the current order: as little as needed, or to make it the first. */
  scrollToRow(index: number, align: 'nearest' | 'start' = 'nearest'): void {
    checkRowIndex(index);
    this.queries.catchUp();
    this.grid.revealRow(index, align);
  }

  /** Whether the row or group with a key shows its detail, or the rows below it. */
  isOpen(key: unknown): boolean {
    return this.grid.openings.isOpen(key);
  }

  /** Opens or closes the row or group with a key. */
  setOpen(key: unknown, open: boolean): void {
    this.grid.openings.set(key, open);
  }

  /** Opens or closes all rows: the groups or tree rows if it shows those, and otherwise the details. */
  setAllOpen(open: boolean): void {
    this.grid.openings.setAll(open);
  }

  /** Focuses the cell that has the cursor. */
  override focus(): void {
    const { cursor, cells } = this.grid;
    if (cursor.element) cells.focus(cursor.element);
    else cursor.focus();
  }

  /** The row and column in which an event happened or an element is drawn, if any. */
  cellAt(eventOrElement: CellLocator): RowCell<Row> | undefined {
    return this.grid.rowEvents.cellAt(eventOrElement);
  }

  /** Takes back the last edit or paste. Says whether there was one. */
  undo(): boolean {
    return this.grid.edits.replay('undo').length > 0;
  }

  /** Makes the last edit that was taken back again. Says whether there was one. */
  redo(): boolean {
    return this.grid.edits.replay('redo').length > 0;
  }

  /** The visible columns of all rows that pass the filters, in the current order, under a line of column names. */
  toCsv(options: CsvOptions = {}): Promise<string> {
    return csvOf(this.grid, options);
  }

  /** Saves what `toCsv()` gives as a file of any size, in the form that a spreadsheet in the table's locale expects. */
  async downloadCsv(fileName = `${this.label || 'table'}.csv`, options?: CsvOptions & ExportOptions): Promise<void> {
    await (extras ?? (await loadExtras())).downloadCsv(this.grid, fileName, options);
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const update = (): void | Promise<unknown> => super.scheduleUpdate();
    return this.view.shapeLoader.prepare()?.then(update) ?? update();
  }

  protected override willUpdate(): void {
    this.grid.layout.drawsAll = this.printing.isPrintingPage;
    this.grid.provider.followLocale(this.locale);
    this.queries.catchUp();
    this.view.prepareRangeTools();
  }

  protected override update(changed: PropertyValues): void {
    this.view.drawRows();
    super.update(changed);
    this.view.headings.fill();
  }

  protected override render(): TemplateResult {
    return this.view.render();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cw-cell-table': CellTable;
  }
}
