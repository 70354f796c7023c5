import { checkedFacets, figureIn, type FetchFacets, type FetchRows, type Totals } from './async-request.js';
import { checkCount, checkOptions, type AsyncOptions } from './async-options.js';
import { BlockCache } from './block-cache.js';
import { BlockLoader } from './block-loader.js';
import { checkArray } from '../check-array.js';
import { keyFunction, type ProviderStatus, type RowRange, type SliceOptions } from '../data-provider.js';
import type { RowGroup } from '../groups/grouping.js';
import { GroupLine } from './groups/group-line.js';
import type { ServerGroups } from './groups/server-groups.js';
import type { Hierarchy } from '../row-shape.js';
import type { AggregateName } from '../values/data-column.js';
import { describe } from '../problems.js';
import { QueryProvider, type Facet } from '../query/query-provider.js';
import { withFilter, type Aggregates } from '../query/query.js';
import { NoticeIntake } from './notice-intake.js';
import { QueryWiring } from './query-wiring.js';
import { ServerLink } from './server-link.js';

const unlessGroup = <Row>(line: Row | undefined): Row | undefined => (line instanceof GroupLine ? undefined : line);

/** Rows that a server sorts, filters and groups. It fetches those that displays show, in blocks, and keeps a bounded number. */
export class AsyncDataProvider<Row = unknown> extends QueryProvider<Row> {
  /** @internal */
  readonly scanLimit: number;
  /** @internal */
  override readonly grouping?: ServerGroups<Row>;
  private readonly link: ServerLink<Row>;
  private readonly cache: BlockCache<Row>;
  private readonly loader: BlockLoader<Row>;
  private readonly intake: NoticeIntake<Row>;
  private readonly wiring: QueryWiring<Row>;
  private readonly fetchFacets?: FetchFacets<Row>;
  private readonly readKey: (row: Row) => unknown;
  /** The keys of changed copies that would by themselves have another. */
  private readonly inheritedKeys = new WeakMap<object, unknown>();
  private firstRows: readonly Row[] = [];
  private totals?: Totals;

  constructor(fetchRows: FetchRows<Row>, options: AsyncOptions<Row> = {}) {
    super();
    const { rowKey, fetchFacets, fetchGroups, blockSize = 100, cacheSize = 2000, scanLimit = 1_000_000 } = options;
    checkOptions(fetchRows, options);
    this.scanLimit = scanLimit;
    this.fetchFacets = fetchFacets;
    this.readKey = keyFunction(rowKey);
    this.link = new ServerLink(
      fetchRows,
      (row) => (row instanceof GroupLine ? row.group.key : this.keyOf(row)),
      blockSize,
    );
    this.cache = new BlockCache(this.link.keyOf, blockSize, cacheSize);
    this.loader = new BlockLoader(this.link, this.cache, {
      // A display that shows nothing yet needs a first reply to learn that there is something.
      ranges: () => Array.from(this.ranges.values(), ({ start, end }) => ({ start, end: Math.max(end, start + 1) })),
      received: (rows, totals) => {
        this.totals = totals ?? this.totals;
        this.inferFrom(rows);
      },
      changed: () => this.notify(),
    });
    const parts = { provider: this, link: this.link, cache: this.cache, loader: this.loader };
    this.intake = new NoticeIntake(parts, (key) => this.notifyUpdated([key]));
    this.wiring = new QueryWiring(parts, fetchGroups, {
      received: (rows) => this.inferFrom(rows),
      shownRanges: () => [...this.ranges.values()],
      dropTotals: () => (this.totals = undefined),
      changed: () => this.notify(),
    });
    this.grouping = this.wiring.groups;
    this.configure(options);
    this.groupBy = options.groupBy ?? [];
    this.aggregates = options.aggregates ?? {};
  }

  /** Column ids, outermost first. A date's may end in `:year`, `:quarter` or `:month`. It needs `fetchGroups`. */
  get groupBy(): readonly string[] {
    return this.grouping?.groupBy ?? [];
  }

  set groupBy(groupBy: readonly string[]) {
    if (this.grouping) this.grouping.groupBy = groupBy;
    else if (groupBy?.length) throw new Error("To group a server's rows, give the provider a fetchGroups.");
  }

  /** By column id, the aggregates that take the place of the columns' own. */
  get aggregates(): Aggregates {
    return this.grouping?.aggregates ?? {};
  }

  set aggregates(aggregates: Aggregates) {
    if (this.grouping) this.grouping.aggregates = aggregates;
  }

  /** @internal */
  override get hierarchy(): Hierarchy<Row> | undefined {
    return this.groupBy.length > 0 ? this.grouping : undefined;
  }

  get size(): number {
    return this.loader.size;
  }

  override get exact(): boolean {
    return this.loader.exact;
  }

  override get status(): ProviderStatus {
    const { failures, answered, working, size } = this.loader;
    if (failures.size > 0) return 'failed';
    if (size === 0 && !answered) return 'loading';
    return working ? 'busy' : 'ready';
  }

  override get error(): unknown {
    return this.loader.failures.values().next().value;
  }

  override get hasFacets(): boolean {
    return this.fetchFacets !== undefined;
  }

  keyOf(row: Row): unknown {
    return this.inheritedKeys.get(row as object) ?? this.readKey(row);
  }

  /** `undefined` for the line of a group, too. */
  rowAt(index: number): Row | undefined {
    return unlessGroup(this.cache.rowAt(index));
  }

  /** The group at a position, if that line is one's and is at hand. */
  groupAt(index: number): RowGroup | undefined {
    return this.grouping?.groupAt(index);
  }

  /** Opens or closes a group, which need not have been fetched. */
  setOpen(key: unknown, open: boolean): void {
    this.grouping?.setOpen(key, open);
  }

  setAllOpen(open: boolean): void {
    this.grouping?.setAllOpen(open);
  }

  indexOf(key: unknown): number {
    return this.cache.indexOf(key);
  }

  get(key: unknown): Row | undefined {
    return this.link.edits.get(key) ?? unlessGroup(this.cache.get(key));
  }

  /** Takes notice that the server has created rows. One that is at hand already is updated. */
  add(...rows: Row[]): void {
    this.addAll(rows);
  }

  /** As `add`, for any number of rows. */
  addAll(rows: readonly Row[]): void {
    checkArray('addAll', rows);
    this.intake.add(rows);
    this.noticed();
  }

  /** Takes notice that the server has changed rows, whether or not they are at hand. */
  update(...rows: Row[]): void {
    this.updateAll(rows);
  }

  /** As `update`, for any number of rows. */
  updateAll(rows: readonly Row[]): void {
    checkArray('updateAll', rows);
    this.intake.update(rows);
    this.noticed();
  }

  /** Takes notice that the server has deleted the rows with these keys, whether or not they are at hand. */
  remove(...keys: unknown[]): void {
    this.removeAll(keys);
  }

  /** As `remove`, for any number of keys. */
  removeAll(keys: readonly unknown[]): void {
    checkArray('removeAll', keys);
    this.intake.remove(keys);
    this.noticed(keys);
  }

  /** Shows a changed copy in place of the server's row, until a notice about that row or `refresh()`. */
  replace(key: unknown, row: Row): void {
    if (this.get(key) === undefined) throw new Error(`There is no row with the key ${describe(key)} at hand.`);
    if (typeof row === 'object' && row !== null && this.keyOf(row) !== key) this.inheritedKeys.set(row, key);
    this.link.edits.set(key, row);
    this.cache.replace(key, row);
    if (this.hasFigures) this.noticed();
    else this.notify();
  }

  /** Fetches the rows again. Those on show stay until the new ones are in. */
  refresh(): void {
    this.link.noteRefresh();
    this.grouping?.forget();
    this.loader.reload();
  }

  override retry(): void {
    this.loader.retry();
  }

  override setRange(display: object, range?: RowRange): void {
    const before = this.ranges.get(display);
    super.setRange(display, range);
    if (before?.start !== range?.start || before?.end !== range?.end) this.loader.rangesChanged();
  }

  /** Resolves when the rows on show, or with no display the first ones, have come or failed. */
  override async settled(): Promise<void> {
    const standIn = {};
    if (this.ranges.size === 0) this.setRange(standIn, { start: 0, end: 0 });
    while (this.loader.working) {
      await new Promise((resolve) => {
        const stop = this.subscribe(() => resolve(stop()));
      });
    }
    if (this.loader.failures.size > 0) this.ranges.delete(standIn);
    else this.setRange(standIn);
  }

  /** Fetches what is not at hand, a block at a time, and adds none of it to the cache. Rejects if a request fails. */
  async slice(start = 0, end = Infinity, options: SliceOptions = {}): Promise<Row[]> {
    checkCount('start', start, 0);
    if (end !== Infinity) checkCount('end', end, 0);
    return this.grouping?.plan
      ? this.grouping.rowsBetween(start, end, options)
      : this.wiring.read({ start, end }, options);
  }

  async facets(column: string, signal = new AbortController().signal): Promise<Facet<Row>[]> {
    const { fetchFacets, quickFilter } = this;
    if (!fetchFacets) throw new Error(`To list the values of column "${column}", give the provider a fetchFacets.`);
    if (this.readers.size > 0) this.knownReader(column, 'facets');
    const filters = withFilter(this.filters, column, undefined);
    const reply = await fetchFacets({ column, filters, quickFilter, signal });
    signal.throwIfAborted();
    return checkedFacets(reply, column);
  }

  /** @internal */
  override keepAtHand(rows: Map<unknown, Row>): void {
    this.cache.keepAtHand(rows);
  }

  /** @internal */
  sample(): readonly Row[] {
    return this.firstRows;
  }

  /** @internal */
  override knownTotal(column: string, name: AggregateName): unknown {
    return figureIn(this.totals, column, name);
  }

  /** @internal */
  override queriedColumns(): string[] {
    return [...super.queriedColumns(), ...(this.grouping?.query.levels.map(({ id }) => id) ?? [])];
  }

  protected queryChanged(): void {
    this.wiring.follow();
  }

  protected override refreshColumns(): void {
    super.refreshColumns();
    if (this.grouping) this.wiring.follow();
  }

  protected override beforeNotifying(): void {
    this.grouping?.query.reportMistakes();
  }

  /** Whether any change of a row may change a figure that is on show. */
  private get hasFigures(): boolean {
    return this.totals !== undefined || this.grouping?.plan !== undefined;
  }

  private inferFrom(lines: readonly Row[]): void {
    const rows = this.firstRows.length > 0 ? [] : lines.filter((line) => !(line instanceof GroupLine));
    if (rows.length === 0) return;
    this.firstRows = rows.slice(0, this.link.blockSize);
    this.refreshColumns();
  }

  private noticed(removedKeys?: readonly unknown[]): void {
    this.grouping?.forget();
    if (this.hasFigures) this.loader.doubt();
    this.loader.catchUp();
    this.notify(removedKeys);
  }
}
