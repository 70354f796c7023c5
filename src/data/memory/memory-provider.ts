import { compileFilter, passingAll, type RowTest } from '../query/filter.js';
import { QueryProvider, type Facet, type QueryPart } from '../query/query-provider.js';
import { compileQuickFilter } from '../query/quick-filter.js';
import { runInSlices } from '../slices.js';
import type { SortKey } from '../sorting/sort.js';
import { FEW_ROWS, type ListDataProvider } from './list-data-provider.js';
import { filterSlots, isMuch } from './filter-slots.js';
import { hastened, loadShortcuts } from './shortcut-loader.js';
import type { Sifter } from './shortcuts/sifting.js';

const SAMPLE_SIZE = 500;
/** Columns and types that were inferred from fewer rows than this are inferred again as more are added. */
const ENOUGH_ROWS = 100;

const hasten: SortKey<unknown>['hasten'] = (plain, values, compare) =>
  hastened(plain, (loaded) => loaded.textRanks(values, compare));

/** What the providers that sort and filter a list in memory share. A subclass puts the rows in order. */
export abstract class MemoryProvider<Row> extends QueryProvider<Row> {
  /** @internal */
  readonly list: ListDataProvider<Row>;
  /** @internal Goes up whenever other rows may pass the filters, or text is ordered otherwise. */
  filterRevision = 0;
  private sampled?: readonly Row[];

  /** @internal */
  constructor(list: ListDataProvider<Row>) {
    super();
    this.list = list;
    this.problems = list.problems;
    list.observe(this);
    this.rehearseIfMuch();
  }

  /** @internal */
  get hasFewRows(): boolean {
    return this.list.size <= FEW_ROWS;
  }

  keyOf(row: Row): unknown {
    return this.list.keyOf(row);
  }

  async facets(column: string, signal?: AbortSignal): Promise<Facet<Row>[]> {
    const reader = this.knownReader(column, 'facets');
    const [rows, all, test] = [this.list.store.snapshot(), this.list.store.liveSlots(), this.rowTest(column)];
    const slots = test ? await runInSlices(filterSlots(rows, all, test), signal) : all;
    const { countFacets } = await import('./facets.js');
    return runInSlices(countFacets(rows, slots, reader, this.locale), signal);
  }

  /** @internal The first rows, and as many again from all over the rest. */
  sample(): readonly Row[] {
    const { size } = this.list;
    const step = Math.max(1, Math.floor(size / SAMPLE_SIZE) - 1);
    const rowAt = (_: unknown, n: number): Row =>
      this.list.rowAt(Math.min(n, SAMPLE_SIZE) + Math.max(0, n - SAMPLE_SIZE) * step)!;
    return (this.sampled ??= Array.from({ length: Math.min(size, 2 * SAMPLE_SIZE) }, rowAt));
  }

  /** @internal */
  storeChanged(slots?: readonly number[], removedKeys?: readonly unknown[]): void {
    this.slotsChanged(slots);
    if (!slots) this.rehearseIfMuch();
    if (!slots || (this.sampled && this.sampled.length < Math.min(ENOUGH_ROWS, this.list.size))) {
      this.sampled = undefined;
      this.refreshColumns();
    }
    this.notify(removedKeys);
  }

  /** @internal */
  rowsUpdated(keys: readonly unknown[]): void {
    this.notifyUpdated(keys);
  }

  protected queryChanged(part: QueryPart): void {
    if (part !== 'sort') this.filterRevision++;
    this.notify();
  }

  /** @internal The rows in some slots have changed, or with none given, the store is a new one. */
  protected abstract slotsChanged(slots?: readonly number[]): void;

  /** @internal */
  override isShared(key: unknown): boolean {
    return this.list.isShared(key);
  }

  /** @internal */
  sortKeys(): SortKey<Row>[] {
    return this.sort.flatMap(({ column, direction }): SortKey<Row>[] => {
      const order = this.readers.get(column)?.order(this.locale);
      return order ? [{ ...order, sign: direction === 'asc' ? 1 : -1, hasten }] : [];
    });
  }

  /** @internal */
  rowTest(exceptColumn?: string): RowTest<Row> | undefined {
    const { list, locale, wording, quickFilter: text } = this;
    const filters = Object.entries(this.filters).flatMap(([id, filter]) => {
      const reader = this.readers.get(id);
      return reader && id !== exceptColumn ? [[filter, reader] as const] : [];
    });
    const searched = text ? this.searchedReaders() : [];
    const tests = filters.map(([filter, reader]) => compileFilter(filter, reader, locale));
    const search = compileQuickFilter(text, searched, locale, wording);
    if (search) tests.push(search);
    if (tests.length === 0) return undefined;
    let sifter: Sifter<Row> | undefined;
    const query = { list, store: list.store, filters, text, searched, locale, wording };
    const hasten: RowTest<Row>['hasten'] = (plain, rows, slots) =>
      hastened(plain, (loaded) => (sifter ??= loaded.sifterFor(query))(rows, slots));
    return Object.assign(passingAll(tests), { cells: filters.length + searched.length, hasten });
  }

  private rehearseIfMuch(): void {
    if (isMuch(this.list.size)) void loadShortcuts().then((loaded) => loaded?.rehearseWhenIdle(this));
  }
}
