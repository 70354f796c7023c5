import type { ProviderStatus, SliceOptions } from '../data-provider.js';
import { FilterSortDataProvider, type FilterSortOptions } from '../memory/filter-sort-data-provider.js';
import type { ListDataProvider } from '../memory/list-data-provider.js';
import { SlotSet } from '../memory/slot-set.js';
import type { QueryPart } from '../query/query-provider.js';
import type { Aggregates } from '../query/query.js';
import type { Hierarchy } from '../row-shape.js';
import type { Aggregate, AggregateName } from '../values/data-column.js';
import { GroupHierarchy } from './group-hierarchy.js';
import { isGroupKey, pathOf } from './group-key.js';
import type { GroupLines } from './group-lines.js';
import { GroupQuery, type GroupOptions } from './group-query.js';
import type { Group } from './group-tree.js';
import type { Grouping, OutlineLine, PlacedGroup, RowGroup } from './grouping.js';
import { MemoryGroups } from './memory-groups.js';

export interface GroupedOptions<Row> extends FilterSortOptions<Row>, GroupOptions {}

/**
 * Sorts, filters and groups rows in memory. Its positions are those of the lines on show: the groups, which start
 * closed, and the rows of those that are open. A group's line has no row. With nothing to group by, it is a
 * `FilterSortDataProvider`.
 */
export class GroupedDataProvider<Row = unknown> extends FilterSortDataProvider<Row> {
  /** @internal */
  override readonly grouping: Grouping<Row> = this;
  private readonly query = new GroupQuery(this, () => this.notify());
  // The base class tells of changes while it is being made, before there is one.
  private readonly kept?: MemoryGroups<Row> = new MemoryGroups(this, this.query, () => this.notify());
  private readonly shapes = new GroupHierarchy<Row>(this, () => this.kept!.lines);
  /** Rows that were on show without groups stay so until there are some. */
  private wasFlat = false;

  /** Given a `ListDataProvider`, it is a view of that list, with groups, a sort and filters of its own. */
  constructor(rows: readonly Row[] | ListDataProvider<Row> = [], options: GroupedOptions<Row> = {}) {
    super(rows, options);
    this.groupBy = options.groupBy ?? [];
    this.aggregates = options.aggregates ?? {};
  }

  /** Column ids, outermost first. A date's may end in `:year`, `:quarter` or `:month`. */
  get groupBy(): readonly string[] {
    return this.query.groupBy;
  }

  set groupBy(groupBy: readonly string[]) {
    this.query.groupBy = groupBy;
  }

  /** By column id, the aggregates that take the place of the columns' own. */
  get aggregates(): Aggregates {
    return this.query.aggregates;
  }

  set aggregates(aggregates: Aggregates) {
    this.query.aggregates = aggregates;
  }

  /** @internal */
  override get hierarchy(): Hierarchy<Row> | undefined {
    return this.isFlat && this.groupBy.length === 0 ? undefined : this.shapes;
  }

  override get size(): number {
    return this.isFlat ? super.size : (this.lines?.size ?? 0);
  }

  override get exact(): boolean {
    return !this.isFlat || super.exact;
  }

  override get status(): ProviderStatus {
    if (this.isFlat) return this.kept?.work ? 'busy' : super.status;
    return !this.lines ? 'loading' : this.kept!.work ? 'busy' : 'ready';
  }

  /** `undefined` for the line of a group. */
  override rowAt(index: number): Row | undefined {
    if (this.isFlat) return super.rowAt(index);
    const { lines } = this;
    return lines?.tally.store.rows[lines.slotAt(index) ?? -1];
  }

  /** The group at a position, if that line is one's. */
  groupAt(index: number): RowGroup | undefined {
    const { lines } = this;
    const group = lines?.groupAt(index);
    return group && this.kept!.figures.describe(lines!.tally, group);
  }

  /** The groups directly within one, or with no key the outermost, in their order and whether or not they are on show. */
  groupsOf(key?: string): RowGroup[] {
    const { lines } = this;
    const parent = lines?.tally.tree.find(pathOf(key) ?? []);
    return parent
      ? lines!.order.childrenOf(parent).map((group) => this.kept!.figures.describe(lines!.tally, group))
      : [];
  }

  /** The rows of a group, or with no key all that pass the filters, in their order and whether or not they are on show. */
  async rowsOf(key?: string): Promise<Row[]> {
    while (this.status !== 'ready') await this.settled();
    const { lines } = this;
    if (!lines) return key === undefined ? super.slice() : [];
    const group = lines.tally.tree.find(pathOf(key) ?? []);
    return group ? lines.tally.store.rowsIn(lines.slotsBelow(group)) : [];
  }

  /** The position of a row or a group, or -1 if it is not on show. */
  override indexOf(key: unknown): number {
    const { lines } = this;
    if (isGroupKey(key)) return lines?.lineOfGroup(lines.tally.tree.find(pathOf(key)!)) ?? -1;
    return this.isFlat ? super.indexOf(key) : (lines?.lineOfSlot(lines.tally.store.slotOf(key)) ?? -1);
  }

  isOpen(key: unknown): boolean {
    return isGroupKey(key) && this.query.openKeys.has(key);
  }

  /** Opens or closes a group, which need not be there yet. Those above it stay as they are. */
  setOpen(key: unknown, open: boolean): void {
    this.query.setOpen(key, open);
    this.reopen();
  }

  setAllOpen(open: boolean): void {
    this.query.openKeys.setAll(open);
    this.reopen();
  }

  override async settled(): Promise<void> {
    while (this.status !== 'ready') await (this.kept!.work ?? this.flatWork);
  }

  /** The rows between two positions. The lines of groups give none. */
  override async slice(start = 0, end = Infinity, options: SliceOptions = {}): Promise<Row[]> {
    const { wholeGroups } = options;
    const seen = this.lines;
    if (seen && wholeGroups && end < Infinity)
      return this.stillPassing(seen.tally.store.rowsIn(seen.slotsBetween(start, end, true)));
    while (this.status !== 'ready') await this.settled();
    const { lines } = this;
    return lines ? lines.tally.store.rowsIn(lines.slotsBetween(start, end, wholeGroups)) : super.slice(start, end);
  }

  /** @internal A group's line stands for its rows if it is closed, or if it is the only line. */
  override slotSet(start: number, end: number): SlotSet<Row> | undefined {
    const { lines } = this;
    if (!lines) return this.isFlat ? super.slotSet(start, end) : undefined;
    if (!this.kept!.isTallied) return undefined;
    return SlotSet.of(lines.tally.store, lines.slotsBetween(start, end, true));
  }

  /** @internal */
  get rowCount(): number | undefined {
    return this.lines?.tally.tree.root.count;
  }

  /** @internal */
  groupsAbove(position: number): PlacedGroup[] {
    const { lines } = this;
    return (lines?.groupsAbove(position) ?? []).map((group) => ({
      group: this.kept!.figures.describe(lines!.tally, group),
      position: lines!.lineOfGroup(group),
    }));
  }

  /** @internal */
  heirOf(key: unknown): unknown {
    const { former } = this.kept!;
    const group = isGroupKey(key) ? former?.tally.tree.find(pathOf(key)!) : undefined;
    const row = group && former!.tally.store.rows[former!.slotsBelow(group)[0] ?? -1];
    return row === undefined ? undefined : this.keyOf(row);
  }

  /** @internal */
  aggregateOf(column: string): Aggregate<Row> | undefined {
    return this.query.aggregateOf(column);
  }

  /** @internal */
  restore(groupBy: readonly string[] | undefined, aggregates: Aggregates | undefined): void {
    this.query.restore(groupBy, aggregates);
  }

  /** @internal */
  override knownTotal(column: string, name: AggregateName): unknown {
    const tally = this.lines?.tally;
    return tally && this.kept!.isTallied ? tally.figureOf(tally.tree.root, column, name) : undefined;
  }

  /** @internal */
  rowsAtHand(): Row[] | undefined {
    const { lines } = this;
    return this.kept!.isTallied ? lines?.tally.store.rowsIn(lines.slotsBelow(lines.tally.tree.root)) : undefined;
  }

  /** @internal */
  async outline(): Promise<Iterable<OutlineLine<Row>>> {
    while (this.status !== 'ready') await this.settled();
    const { lines } = this;
    if (!lines) return (await super.slice()).map((row) => ({ level: 1, row }));
    const { tally, order } = lines;
    const aggregated = [...this.readers.keys()].filter((id) => this.aggregateOf(id));
    const groups: { group: RowGroup; slots?: Uint32Array }[] = [];
    const list = (one: Group<Row>): void => {
      const group = this.kept!.figures.describe(tally, one);
      const totals = new Map(aggregated.map((id) => [id, group.total(id)]));
      const slots = one.children ? undefined : lines.buckets().ofLeaf(one);
      groups.push({ group: { ...group, total: (id) => totals.get(id) }, slots });
      order.childrenOf(one).forEach(list);
    };
    order.childrenOf(tally.tree.root).forEach(list);
    return outlineOf(groups, tally.store.snapshot());
  }

  /** @internal */
  override queriedColumns(): string[] {
    // It is asked while the base class is being made, before there is a query.
    return [...super.queriedColumns(), ...(this.kept ? this.query.levels.map(({ id }) => id) : [])];
  }

  /** @internal */
  protected override slotsChanged(slots?: readonly number[]): void {
    super.slotsChanged(slots);
    this.kept?.sorted.note(slots);
  }

  protected override queryChanged(part: QueryPart): void {
    if (part !== 'filters') this.kept?.sorted.outdate('sort');
    super.queryChanged(part);
  }

  protected override beforeNotifying(): void {
    this.query.reportMistakes();
    if (this.isFlat) super.beforeNotifying();
  }

  private get lines(): GroupLines<Row> | undefined {
    return this.kept?.lines;
  }

  private get isFlat(): boolean {
    if (this.lines) return (this.wasFlat = false);
    if (!this.kept?.work) this.wasFlat = this.list.size > 0 && this.ranges.size > 0;
    return this.wasFlat || !this.kept?.work;
  }

  /** Lines stay on show while new groups are worked out, and so may stand for rows that a filter has taken away. */
  private async stillPassing(rows: readonly Row[]): Promise<Row[]> {
    const keys = new Set(rows.map((row) => this.keyOf(row)));
    return (await this.rowsOf()).filter((row) => keys.has(this.keyOf(row)));
  }

  private reopen(): void {
    this.kept!.openings++;
    this.notify();
  }
}

function* outlineOf<Row>(
  groups: readonly { group: RowGroup; slots?: Uint32Array }[],
  rows: readonly Row[],
): Iterable<OutlineLine<Row>> {
  for (const { group, slots = [] } of groups) {
    yield { level: group.path.length, group };
    for (const slot of slots) yield { level: group.path.length + 1, row: rows[slot]! };
  }
}
