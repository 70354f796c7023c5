import { ColumnValues } from '../values/column-values.js';
import { checkColumns, columnsOfRows, type AggregateName, type DataColumn } from '../values/data-column.js';
import { DataProvider } from '../data-provider.js';
import { usableLocale } from '../values/locale.js';
import { describe } from '../problems.js';
import { checkedFilters, checkedSort, sameJson, type Filters, type Sort } from './query.js';
import type { Wording } from './quick-filter.js';
import { sameValue, type FilterValue } from '../values/values.js';

export interface QueryOptions<Row> {
  /** Left out, there is a column for each property of the first rows. A table adds its own columns. */
  readonly columns?: readonly DataColumn<Row>[];
  readonly sort?: Sort;
  readonly filters?: Filters;
  readonly quickFilter?: string;
  /** Left out, it is that of the table that shows the provider, or else the default one. */
  readonly locale?: string;
}

/** One distinct value of a column. */
export interface Facet<Row = unknown> {
  readonly value: FilterValue;
  /** How many rows have it, of those that pass the other columns' filters. */
  readonly count: number;
  /** One of those rows, if one is at hand. */
  readonly row?: Row;
}

/** `reading` is how the columns in use, or text in the locale, are read: it bears on both sort and filters. */
export type QueryPart = 'sort' | 'filters' | 'reading';

/** @internal A parent that renders again may give new Cells that mean the same, which is no reason to sort again. */
export function readsDifferently<Row>(a?: ColumnValues<Row>, b?: ColumnValues<Row>): boolean {
  if (!a || !b) return a !== b;
  if (b.source.hasFewRows && isRecomputed(a, b)) return true;
  const meaning = ({ type, timeZone, format }: ColumnValues<Row>): unknown[] => [
    type,
    timeZone,
    ...[...(format.labels ?? [])].flat(),
  ];
  const parts = ['field', 'path', 'value', 'type', 'compare', 'searchable'] as const;
  return parts.some((part) => a.column[part] !== b.column[part]) || !sameValue(meaning(a), meaning(b));
}

/** @internal A function may read more than its row, and a column that is given again is the sign of a change there. */
export function isRecomputed<Row>({ column }: ColumnValues<Row>, now: ColumnValues<Row>): boolean {
  return column !== now.column && !!column.value;
}

/** A provider that owns a sort and filters. It checks them; a subclass applies them. */
export abstract class QueryProvider<Row = unknown> extends DataProvider<Row> {
  /** @internal How the table that shows the rows words their cells, by which `quickFilter` finds them too. */
  wording?: Wording<Row>;
  private declaredColumns?: readonly DataColumn<Row>[];
  private inferredColumns: readonly DataColumn<Row>[] = [];
  private columnReaders = new Map<string, ColumnValues<Row>>();
  private currentSort: Sort = checkedSort([]);
  private currentFilters: Filters = checkedFilters({});
  private searchText = '';
  private unsearched: readonly string[] = [];
  private chosenLocale?: string;
  private displayLocale?: string;
  /** A sort or filters came before any column was known, so their column names are yet to be checked. */
  private unchecked = false;

  get columns(): readonly DataColumn<Row>[] {
    return this.declaredColumns ?? this.inferredColumns;
  }

  /** A sort or filter on a column that is no longer there is dropped. */
  set columns(columns: readonly DataColumn<Row>[] | undefined) {
    if (columns != null) checkColumns(columns);
    this.declaredColumns = columns ?? undefined;
    this.refreshColumns();
  }

  /** @internal */
  get hasDeclaredColumns(): boolean {
    return this.declaredColumns !== undefined;
  }

  get sort(): Sort {
    return this.currentSort;
  }

  set sort(sort: Sort) {
    const checked = checkedSort(sort ?? []);
    this.checkNames(
      'sort',
      checked.map(({ column }) => column),
    );
    if (sameJson(checked, this.currentSort)) return;
    this.currentSort = checked;
    this.queryChanged('sort');
  }

  get filters(): Filters {
    return this.currentFilters;
  }

  set filters(filters: Filters) {
    const checked = checkedFilters(filters ?? {});
    this.checkNames('filters', Object.keys(checked));
    if (sameJson(checked, this.currentFilters)) return;
    this.currentFilters = checked;
    this.queryChanged('filters');
  }

  /** Words that must each occur in some column of a row. */
  get quickFilter(): string {
    return this.searchText;
  }

  set quickFilter(text: string) {
    if (typeof (text ??= '') !== 'string') throw new TypeError(`quickFilter must be a string, not ${describe(text)}.`);
    if (text === this.searchText) return;
    this.searchText = text;
    this.queryChanged('filters');
  }

  /** @internal Spaces alone are no search in memory, but a server is sent them and may take them for one. */
  get isFiltered(): boolean {
    return (this.slotSet ? this.searchText.trim() : this.searchText) !== '' || Object.keys(this.filters).length > 0;
  }

  /** The locale by which text is ordered and matched. */
  get locale(): string {
    return this.chosenLocale ?? (this.displayLocale ??= usableLocale());
  }

  set locale(locale: string | undefined) {
    const before = this.locale;
    this.chosenLocale = locale ? usableLocale(locale) : undefined;
    if (this.locale !== before) this.queryChanged('reading');
  }

  /** Whether `facets()` can answer. */
  get hasFacets(): boolean {
    return true;
  }

  /**
   * The distinct values of a column with their counts, in the column's order with blank last, from the rows that pass
   * every other column's filter.
   */
  abstract facets(column: string, signal?: AbortSignal): Promise<Facet<Row>[]>;

  /** @internal A total of all rows that pass the filters, if groups or a server have worked it out. */
  knownTotal?(column: string, name: AggregateName): unknown;

  /** @internal */
  followLocale(locale: string): void {
    const before = this.chosenLocale ?? this.displayLocale;
    this.displayLocale = locale;
    if (before !== undefined && this.locale !== before) this.queryChanged('reading');
  }

  /** @internal */
  followWording(wording: Wording<Row>): void {
    const changed = wording !== this.wording;
    this.wording = wording;
    if (changed && this.searchText) this.queryChanged('filters');
  }

  /** @internal Keeps `quickFilter` out of the columns that a table hides, where no user could see the match. */
  leaveUnsearched(ids: readonly string[]): void {
    const changed = !sameJson(ids, this.unsearched);
    this.unsearched = ids;
    if (changed && this.searchText) this.queryChanged('filters');
  }

  /** @internal */
  get readers(): ReadonlyMap<string, ColumnValues<Row>> {
    return this.columnReaders;
  }

  /** @internal Some rows, in no particular order, from which to infer columns, types and widths. */
  abstract sample(): readonly Row[];

  protected abstract queryChanged(part: QueryPart): void;

  /** Call last in the constructor. */
  protected configure({ columns, sort = [], filters = {}, quickFilter = '', locale }: QueryOptions<Row>): void {
    if (locale) this.locale = locale;
    Object.assign(this, { columns, sort, filters, quickFilter });
  }

  /** Call when the rows from which columns and types were inferred have been replaced. */
  protected refreshColumns(): void {
    const sample = this.declaredColumns ? [] : this.sample();
    if (sample.length > 0) this.inferredColumns = this.columnsOf(sample);
    const before = this.columnReaders;
    const readers = this.columns.map((column) => new ColumnValues(column, this));
    this.columnReaders = new Map(readers.map((reader) => [reader.id, reader]));
    this.notify();
    if (readers.length > 0) this.dropUnknownColumns();

    const inUse = this.searchText ? [...before.keys(), ...this.readers.keys()] : this.queriedColumns();
    if (inUse.some((id) => readsDifferently(before.get(id), this.readers.get(id)))) this.queryChanged('reading');
    else if (this.searchText && readers.some(({ id, column }) => before.get(id)?.column.cell !== column.cell))
      this.queryChanged('filters');
  }

  /** @internal */
  protected columnsOf(sample: readonly Row[]): DataColumn<Row>[] {
    return columnsOfRows(sample);
  }

  /** @internal The ids that the sort and filters name. */
  queriedColumns(): string[] {
    return [...this.sort.map(({ column }) => column), ...Object.keys(this.filters)];
  }

  /** @internal The columns that `quickFilter` looks in. */
  protected searchedReaders(): ColumnValues<Row>[] {
    return [...this.readers.values()].filter(
      ({ id, column, format }) => (column.searchable ?? !format.actsOnly) && !this.unsearched.includes(id),
    );
  }

  /** @internal */
  protected knownReader(id: string, use: string): ColumnValues<Row> {
    const reader = this.readers.get(id);
    if (reader) return reader;
    const known = [...this.readers.keys()].slice(0, 20).map(describe).join(', ');
    throw new Error(`Unknown column ${describe(id)} in ${use}. The columns are ${known}.`);
  }

  private checkNames(use: string, ids: readonly string[]): void {
    if (this.readers.size > 0) for (const id of ids) this.knownReader(id, use);
    else this.unchecked ||= ids.length > 0;
  }

  private dropUnknownColumns(): void {
    const unknown = this.queriedColumns().filter((id) => !this.readers.has(id));
    if (this.unchecked)
      for (const id of unknown) this.problems.report(`Unknown column ${describe(id)} in sort or filters`);
    this.unchecked = false;
    if (unknown.length === 0) return;
    this.sort = this.sort.filter(({ column }) => this.readers.has(column));
    this.filters = Object.fromEntries(Object.entries(this.filters).filter(([id]) => this.readers.has(id)));
  }
}
