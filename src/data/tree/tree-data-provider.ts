import { checkArray } from '../check-array.js';
import type { ProviderStatus } from '../data-provider.js';
import { checkPosition, ListDataProvider } from '../memory/list-data-provider.js';
import { MemoryProvider } from '../memory/memory-provider.js';
import { OrderKeeper } from '../memory/order-keeper.js';
import { SlotSet } from '../memory/slot-set.js';
import { describe, isRecord } from '../problems.js';
import type { Facet, QueryPart } from '../query/query-provider.js';
import type { Hierarchy, RowShape } from '../row-shape.js';
import type { DataColumn } from '../values/data-column.js';
import { ChildLoader } from './child-loader.js';
import { NONE } from './links.js';
import { TreeLines } from './tree-lines.js';
import { checkTreeOptions, lineageOf, nestingField, type TreeOptions } from './tree-options.js';
import { TreeStore } from './tree-store.js';
import { TreeTicks } from './tree-ticks.js';
import type { TreeView } from './tree-view.js';

/**
 * Rows that lie under one another, for a table. Its positions are those of the rows on show: the ones whose ancestors
 * are all open. A sort orders siblings, and a filter keeps the ancestors of its matches and opens the way to them.
 */
export class TreeDataProvider<Row = unknown> extends MemoryProvider<Row> {
  /** @internal */
  readonly ticks: TreeTicks<Row>;
  private readonly tree: TreeStore<Row>;
  private readonly lines: TreeLines<Row>;
  private readonly loader?: ChildLoader<Row>;
  // No display's range is told to them: the first rows of a flat order are not the first lines of a tree.
  private readonly sorted = new OrderKeeper<Row>(new Map(), () => this.notify());
  private readonly matching = new OrderKeeper<Row>(new Map(), () => this.notify());
  private gone: unknown[] = [];

  constructor(
    rows: readonly Row[] = [],
    private readonly options: TreeOptions<Row> = {},
  ) {
    super(new ListDataProvider<Row>([], options));
    checkTreeOptions(options);
    const { children, isLeaf } = options;
    const tree = (this.tree = new TreeStore(this.list, lineageOf(options, this.problems), () => this.notify()));
    if (typeof children === 'function') this.loader = new ChildLoader(tree, { children, isLeaf }, () => this.notify());
    this.lines = new TreeLines({
      tree,
      loader: this.loader,
      ranges: this.ranges,
      orders: () => {
        const [{ store }, { sorted, matching }] = [this.list, this];
        sorted.catchUp(store, () => ({ keys: this.sortKeys() }));
        matching.catchUp(store, () => ({ keys: [], test: this.rowTest() }));
        return { store, sorted, matching };
      },
      plan: () => ({ keys: this.sortKeys(), test: this.rowTest() }),
      onProgress: () => this.notify(),
      filter: () => (this.isFiltered ? JSON.stringify([this.filters, this.quickFilter]) : undefined),
    });
    this.ticks = new TreeTicks(tree, this.lines, () => (this.isFiltered ? this.rowTest() : undefined));
    this.set(rows);
    this.configure(options);
  }

  /** @internal */
  override get hierarchy(): Hierarchy<Row> {
    return this;
  }

  get size(): number {
    return this.lines.size;
  }

  /** False while a long filter has found its first rows, but not yet all. */
  override get exact(): boolean {
    return this.lines.isCounted;
  }

  override get status(): ProviderStatus {
    if (!this.lines.view) return 'loading';
    if (this.loader?.failed) return 'failed';
    return this.lines.isBusy || this.loader?.isLoading ? 'busy' : 'ready';
  }

  override get error(): unknown {
    return this.loader?.failed?.error;
  }

  rowAt(index: number): Row | undefined {
    return this.lines.view?.store.rows[this.lines.slotAt(index)];
  }

  indexOf(key: unknown): number {
    return this.lines.positionOf(key);
  }

  get(key: unknown): Row | undefined {
    return this.tree.rowOf(key);
  }

  /** The key of the row above one, or `undefined` at the top. */
  parentOf(key: unknown): unknown {
    const slot = this.tree.store.slotOf(key);
    return this.tree.keyAt(this.tree.parents[slot] ?? NONE);
  }

  /** The rows directly below one, or with no key the top level: as they now are, unsorted and unfiltered. */
  childrenOf(key?: unknown): Row[] {
    return this.tree.rowsUnder(key);
  }

  isOpen(key: unknown): boolean {
    return this.shapeOf(key)?.open ?? false;
  }

  /** Opens or closes a row, which need not have come yet. Its ancestors stay as they are. */
  setOpen(key: unknown, open: boolean): void {
    this.lines.openKeys.singles.set(key, open);
    if (!open) this.loader?.shut([key]);
    this.reopen();
  }

  /** Rows whose children have yet to be loaded stay closed. */
  setAllOpen(open: boolean): void {
    this.lines.openKeys.setAll(open);
    this.loader?.shut();
    this.reopen();
  }

  /** Loads a row's children again, at once if it is open and else when it is opened. */
  refresh(key: unknown): void {
    this.loader?.outdate(key);
    this.reopen();
  }

  override retry(): void {
    this.loader?.retry();
    this.reopen();
  }

  /** Replaces all rows, and keeps the sort, the filters and what is open. */
  set(rows: readonly Row[]): void {
    if (!Array.isArray(rows)) throw new TypeError(`rows must be an array, not ${describe(rows)}.`);
    this.loader?.forget();
    this.tree.set(rows, !this.lines.hasShownRows);
    this.notify();
  }

  /** Adds rows, with their nested children, at the top or under the parent that they name. Throws if a key is taken. */
  add(...rows: Row[]): void {
    this.addAll(rows);
  }

  /** As `add`, for any number of rows, and under the row with `parentKey` if that is given. */
  addAll(rows: readonly Row[], parentKey?: unknown): void {
    checkArray('addAll', rows);
    this.tree.add(rows, this.slotOrTop(parentKey));
  }

  /** Adds rows as the siblings before the one that is now at a position, or past the last at the end of the top level. */
  insert(index: number, ...rows: Row[]): void {
    checkPosition('insert', index, this.size);
    const before = index < this.size ? this.keyOf(this.rowAt(index)!) : undefined;
    const parent = this.parentOf(before);
    this.addAll(rows, parent);
    for (const row of rows) this.moveUnder(this.keyOf(row), parent, before);
  }

  /** Replaces the rows that have the same keys. A row with another parent moves, and another array of children is read. */
  update(...rows: Row[]): void {
    this.updateAll(rows);
  }

  /** As `update`, for any number of rows. */
  updateAll(rows: readonly Row[]): void {
    checkArray('updateAll', rows);
    const before = rows.map((row) => this.get(this.keyOf(row))!);
    this.list.updateAll(rows);
    this.tree.followChanges(before);
  }

  replace(key: unknown, row: Row): void {
    const before = this.get(key)!;
    this.list.replace(key, row);
    this.tree.followChanges([before]);
  }

  /** Removes the rows with these keys, and all below them. */
  remove(...keys: unknown[]): void {
    this.removeAll(keys);
  }

  /** As `remove`, for any number of keys. */
  removeAll(keys: readonly unknown[]): void {
    checkArray('removeAll', keys);
    this.tree.remove(keys);
  }

  /** Makes a row the sibling of the one that is now at a position: after it if that is further down, else before. */
  move(key: unknown, index: number): void {
    checkPosition('move', index, this.size - 1);
    const [other, from] = [this.keyOf(this.rowAt(index)!), this.indexOf(key)];
    const parent = this.parentOf(other);
    const siblings = this.childrenOf(parent).map((row) => this.keyOf(row));
    this.moveUnder(key, parent, siblings[siblings.indexOf(other) + Number(from >= 0 && from < index)]);
  }

  /**
   * Moves a row, with all below it, under another or with `undefined` to the top: before the child with `beforeKey`, or
   * else last. Where `parentKey` is a field, the provider keeps a copy of the row that names its new parent.
   */
  moveUnder(key: unknown, parentKey: unknown, beforeKey?: unknown): void {
    const [{ tree }, field, parentBefore] = [this, this.options.parentKey, this.parentOf(key)];
    const [parent, before] = [this.slotOrTop(parentKey), this.slotOrTop(beforeKey)];
    if (before !== NONE && tree.parents[before] !== parent)
      throw new RangeError(`The row with the key ${describe(beforeKey)} is not directly below ${describe(parentKey)}.`);
    tree.move(tree.knownSlot(key), parent, before);
    const row = this.get(key);
    if (typeof field === 'string' && isRecord(row) && this.parentOf(key) !== parentBefore)
      this.list.replace(
        key,
        Object.assign(Object.create(Object.getPrototypeOf(row) as object) as object, row, {
          [field]: parentKey ?? null,
        }),
      );
  }

  override async settled(): Promise<void> {
    while (this.status === 'loading' || this.lines.isBusy || this.loader?.isLoading) await this.nextChange();
  }

  async slice(start?: number, end?: number): Promise<Row[]> {
    const { store, lines } = await this.finishedView();
    return store.rowsIn(lines.subarray(start, end));
  }

  override async facets(column: string, signal?: AbortSignal): Promise<Facet<Row>[]> {
    await this.finishedView();
    return super.facets(column, signal);
  }

  /** @internal */
  async allPassing(withAncestors: boolean): Promise<Row[]> {
    const view = await this.finishedView();
    return view.store.rowsIn(view.passing(withAncestors));
  }

  /** @internal Whether a row's children are yet to come, and will then replace those that it has. */
  awaitsChildren(key: unknown): boolean {
    const { loader } = this;
    const row = loader && key !== undefined ? this.get(key) : undefined;
    if (!loader || row === undefined) return false;
    return loader.awaitedOf(key) !== undefined || loader.isDue(key, row, this.childrenOf(key).length > 0);
  }

  /** @internal */
  shapeOf(key: unknown, position?: number): RowShape | undefined {
    return this.lines.shapeOf(key, position);
  }

  /** @internal A range of rows is selected with all that is below them. */
  override slotSet(start: number, end: number): SlotSet<Row> | undefined {
    const { view, isBusy } = this.lines;
    return view && !isBusy ? SlotSet.of(view.store, view.withAllBelow(view.lines.subarray(start, end))) : undefined;
  }

  /** @internal A row that is replaced along with its siblings has not gone, which shows by the end of the turn. */
  override storeChanged(slots?: readonly number[], removedKeys: readonly unknown[] = []): void {
    this.loader?.forget(removedKeys);
    for (const key of removedKeys) this.gone.push(key);
    super.storeChanged(slots);
  }

  /** @internal */
  protected override columnsOf(sample: readonly Row[]): DataColumn<Row>[] {
    return super.columnsOf(sample).filter(({ field }) => field === undefined || field !== nestingField(this.options));
  }

  /** @internal */
  protected slotsChanged(slots?: readonly number[]): void {
    for (const keeper of [this.sorted, this.matching]) keeper.note(slots);
    this.lines.forgetHead();
  }

  protected override queryChanged(part: QueryPart): void {
    if (part !== 'filters') this.sorted.outdate('sort');
    if (part !== 'sort') this.matching.outdate('sort');
    this.lines.requery();
    super.queryChanged(part);
  }

  protected override beforeNotifying(): void {
    void this.lines.view;
    this.ticks.justLoaded = this.loader?.takeLoaded() ?? [];
    this.notify(this.gone.splice(0).filter((key) => this.get(key) === undefined));
  }

  private slotOrTop(key: unknown): number {
    return key == null ? NONE : this.tree.knownSlot(key);
  }

  private reopen(): void {
    this.lines.reopen();
    this.notify();
  }

  private async finishedView(): Promise<TreeView<Row>> {
    while (!this.lines.view || this.lines.isBusy) await this.nextChange();
    return this.lines.view;
  }

  private nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.subscribe(() => resolve(void stop()));
    });
  }
}
