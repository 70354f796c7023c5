import type { ProviderStatus } from '../data-provider.js';
import type { QueryOptions, QueryPart } from '../query/query-provider.js';
import { checkPosition, isList, ListDataProvider, type ListOptions } from './list-data-provider.js';
import { MemoryProvider } from './memory-provider.js';
import { OrderKeeper } from './order-keeper.js';
import type { Plan, RowOrder } from './row-order.js';
import type { RowStore } from './row-store.js';
import { SlotSet } from './slot-set.js';

export interface FilterSortOptions<Row> extends ListOptions<Row>, QueryOptions<Row> {}

/**
 * Sorts and filters rows in memory. Up to 20,000 rows it is up to date whenever it is read. With more it works in
 * slices and is `busy` meanwhile: await `settled()` or `slice()`.
 */
export class FilterSortDataProvider<Row = unknown> extends MemoryProvider<Row> {
  private readonly keeper = new OrderKeeper<Row>(this.ranges, () => this.notify());
  /** The store whose rows were last on show with no sort or filter, and can stay so until an order is ready. */
  private shownAsIs?: RowStore<Row>;

  /** Given a `ListDataProvider`, it is a view of that list, with a sort and filters of its own. */
  constructor(rows: readonly Row[] | ListDataProvider<Row> = [], options: FilterSortOptions<Row> = {}) {
    super(isList<Row>(rows) ? rows : new ListDataProvider(rows, options));
    this.configure(options);
  }

  get size(): number {
    return this.current()?.size ?? 0;
  }

  /** False while a long filter has found its first rows, but not yet all. */
  override get exact(): boolean {
    this.current();
    return !this.keeper.order?.edges?.more;
  }

  override get status(): ProviderStatus {
    return !this.current() ? 'loading' : this.keeper.work ? 'busy' : 'ready';
  }

  rowAt(index: number): Row | undefined {
    const order = this.current();
    const slot = order?.slotAt(index);
    return order && slot !== undefined ? storeOf(order).rows[slot] : undefined;
  }

  indexOf(key: unknown): number {
    const order = this.current();
    return order?.positionOf(storeOf(order).slotOf(key)) ?? -1;
  }

  get(key: unknown): Row | undefined {
    return this.list.get(key);
  }

  /** Replaces all rows, and keeps the sort and filters. */
  set(rows: readonly Row[]): void {
    this.list.set(rows);
  }

  /** Adds rows. Throws, and adds none, if a key is taken. */
  add(...rows: Row[]): void {
    this.list.add(...rows);
  }

  /** As `add`, for any number of rows. */
  addAll(rows: readonly Row[]): void {
    this.list.addAll(rows);
  }

  /** Adds rows before the one that is now at a position. A sort and filters still decide where they show. */
  insert(index: number, ...rows: Row[]): void {
    checkPosition('insert', index, this.size);
    this.list.insert(this.listPosition(index) ?? this.list.size, ...rows);
  }

  /** Moves the row with a key to the place of the one that is now at a position. It shows there unless they are sorted. */
  move(key: unknown, index: number): void {
    checkPosition('move', index, this.size - 1);
    this.list.move(key, this.listPosition(index) ?? this.list.size - 1);
  }

  /** Replaces the rows that have the same keys. Throws, and changes none, if a key is unknown. */
  update(...rows: Row[]): void {
    this.list.update(...rows);
  }

  /** As `update`, for any number of rows. */
  updateAll(rows: readonly Row[]): void {
    this.list.updateAll(rows);
  }

  replace(key: unknown, row: Row): void {
    this.list.replace(key, row);
  }

  /** Removes the rows with these keys. */
  remove(...keys: unknown[]): void {
    this.list.remove(...keys);
  }

  /** As `remove`, for any number of keys. */
  removeAll(keys: readonly unknown[]): void {
    this.list.removeAll(keys);
  }

  override async settled(): Promise<void> {
    while (this.status !== 'ready') await this.keeper.work;
  }

  async slice(start?: number, end?: number): Promise<Row[]> {
    while (this.status !== 'ready') await this.settled();
    const { order } = this.keeper;
    return order ? order.store.rowsIn(order.slots.subarray(start, end)) : this.list.slice(start, end);
  }

  /** @internal */
  override slotSet(start: number, end: number): SlotSet<Row> | undefined {
    const ready = this.status === 'ready';
    const { order } = this.keeper;
    if (!order) return ready ? this.list.slotSet(start, end) : undefined;
    // A sort that is under way already knows which rows it has, if not in what order.
    const whole = order.edges !== undefined && !order.edges.more && start === 0 && end >= order.size;
    return ready || whole ? SlotSet.of(order.store, order.slots.subarray(start, end)) : undefined;
  }

  /** @internal All rows as they now stand, unsorted and unfiltered. */
  get allRows(): readonly Row[] {
    const { store } = this.list;
    return store.removed.size > 0 ? store.rowsIn(store.liveSlots()) : store.snapshot();
  }

  /** @internal */
  protected get flatWork(): Promise<void> | undefined {
    return this.keeper.work;
  }

  /** @internal */
  protected slotsChanged(slots?: readonly number[]): void {
    this.keeper.note(slots);
  }

  /** Where the list has the row that is at a position here, if that is known. */
  private listPosition(index: number): number | undefined {
    const row = this.rowAt(index);
    const position = row === undefined ? -1 : this.list.indexOf(this.keyOf(row));
    return position < 0 ? undefined : position;
  }

  protected override queryChanged(part: QueryPart): void {
    this.keeper.outdate(part === 'filters' ? part : 'sort');
    super.queryChanged(part);
  }

  protected override beforeNotifying(): void {
    this.current();
  }

  /** Catches up with the changes made since the last read, and gives the rows to show. */
  private current(): RowOrder<Row> | RowStore<Row> | undefined {
    const { store } = this.list;
    this.keeper.catchUp(store, this.plan);
    if (!this.keeper.order && !this.keeper.work) this.shownAsIs = store;
    else if (this.keeper.order || this.shownAsIs !== store) this.shownAsIs = undefined;
    return this.keeper.order ?? this.shownAsIs;
  }

  private readonly plan = (): Plan<Row> => ({ keys: this.sortKeys(), test: this.rowTest() });
}

function storeOf<Row>(order: RowOrder<Row> | RowStore<Row>): RowStore<Row> {
  return 'store' in order ? order.store : order;
}
