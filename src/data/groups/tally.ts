import type { RowRange } from '../data-provider.js';
import type { RowStore } from '../memory/row-store.js';
import type { RowTest } from '../query/filter.js';
import { inChunks, type Steps } from '../slices.js';
import { reaching, type Aggregator } from '../totals/aggregator.js';
import { enterLeaves, type Reading } from '../totals/enter-leaves.js';
import type { Summary } from '../totals/follower.js';
import { sameMeasures } from '../totals/live-totals.js';
import { aggregatorOf, type Measure } from '../totals/measure.js';
import type { AggregateName } from '../values/data-column.js';
import { Buckets } from './buckets.js';
import { GroupTree, type Group } from './group-tree.js';
import type { Level } from './level.js';

export interface TallyPlan<Row> {
  /** At least one. */
  readonly levels: readonly Level<Row>[];
  readonly measures: readonly Measure<Row>[];
  readonly test: RowTest<Row> | undefined;
  readonly locale: string;
}

/** The groups of the rows that pass a test, with their counts and named aggregates. It knows no sort. */
export class Tally<Row> implements Summary<Row> {
  readonly tree: GroupTree<Row>;
  /** By slot, the id of its innermost group, or 0 if it is in none. */
  leafIds: Int32Array;
  /** Goes up with each change. */
  revision = 0;
  /** Goes up when a row comes to a group or leaves one. */
  membership = 0;
  private readonly aggregators: readonly Aggregator<Row>[];
  /** The ids of one leaf and the groups above it. It is used again for each row. */
  private readonly lineage: number[];
  /** By measure, until it is made. Slots that change meanwhile are taken in again, so these need not follow. */
  private readings: (Reading | undefined)[];
  private knownBuckets?: { readonly membership: number; readonly buckets: Buckets<Row> };

  constructor(
    readonly store: RowStore<Row>,
    readonly plan: TallyPlan<Row>,
    /** One of the same rows, whose numbers need not be read again. */
    earlier?: Tally<Row>,
  ) {
    this.readings = plan.measures.map((measure) => earlier?.readingOf(measure));
    this.tree = new GroupTree(plan.levels);
    this.leafIds = new Int32Array(store.slotCount);
    this.aggregators = plan.measures.map((measure) => aggregatorOf(measure, store, plan.locale));
    this.lineage = [0, ...plan.levels.map(() => 0)];
  }

  /** The slots of each leaf, ascending. */
  get buckets(): Buckets<Row> {
    const { membership } = this;
    if (this.knownBuckets?.membership !== membership)
      this.knownBuckets = { membership, buckets: new Buckets(this.tree, this.leafIds) };
    return this.knownBuckets.buckets;
  }

  leafOf(slot: number): Group<Row> | undefined {
    const id = this.leafIds[slot];
    return id ? this.tree.groups[id] : undefined;
  }

  update(slot: number): void {
    const { store, tree, aggregators, lineage } = this;
    const row = store.rows[slot]!;
    const before = this.leafOf(slot);
    const after = !store.removed.has(slot) && (this.plan.test?.(row) ?? true) ? tree.leafFor(row) : undefined;
    this.revision++;
    if (before) {
      this.touch(before);
      for (const aggregator of aggregators) aggregator.leave(slot, lineage);
    }
    if (after) {
      this.touch(after);
      for (const aggregator of aggregators) aggregator.enter(slot, row, lineage);
    }
    if (before === after) return;
    this.membership++;
    if (slot >= this.leafIds.length) this.leafIds = reaching(this.leafIds, slot);
    this.leafIds[slot] = after?.id ?? 0;
    // In this order, a group that the row stays in is never empty.
    if (after) tree.count(after, 1);
    if (before) tree.count(before, -1);
  }

  load(passing: Uint32Array, range: RowRange): void {
    const { tree, leafIds } = this;
    const { rows } = this.store;
    for (let index = 0; index < passing.length; index++) {
      const slot = passing[index]!;
      const leaf = tree.leafFor(rows[slot]!);
      leaf.count++;
      leafIds[slot] = leaf.id;
    }
    this.aggregators.forEach((aggregator, place) =>
      enterLeaves(aggregator, rows, leafIds, range, this.readings[place]),
    );
  }

  *finish(): Steps {
    const { groups } = this.tree;
    this.readings = [];
    // No group has gone yet, so each comes after its parent, and has all its rows by the time that its turn comes.
    const passUp = ({ id, count, parent }: Group<Row>): void => {
      parent!.count += count;
      for (const aggregator of this.aggregators) aggregator.include(id, [parent!.id]);
    };
    yield* inChunks(groups.length - 1, (start, end) => {
      for (let done = start; done < end; done++) passUp(groups[groups.length - 1 - done]!);
    });
    yield* this.tree.putInOrder();
  }

  /** Ascending. */
  slotsOf(group: Group<Row>): Uint32Array {
    if (!group.children) return this.buckets.ofLeaf(group);
    return this.buckets.below(group, ({ children }) => children?.values()).sort();
  }

  /** `undefined` if it is not among the measures. */
  figureOf(group: Group<Row>, id: string, name: AggregateName): unknown {
    const place = this.plan.measures.findIndex((measure) => measure.column.id === id && measure.name === name);
    return this.aggregators[place]?.figureOf(group.id, () => ({ rows: this.store.rows, slots: this.slotsOf(group) }));
  }

  private readingOf(measure: Measure<Row>): Reading | undefined {
    const place = this.plan.measures.findIndex((own) => sameMeasures([own], [measure]));
    const numbers = this.aggregators[place]?.bulk?.numbers();
    // What a function gives may hang on more than the row.
    return numbers && !measure.column.column.value ? { numbers, leafIds: this.leafIds } : undefined;
  }

  private touch(leaf: Group<Row>): void {
    for (let group: Group<Row> | undefined = leaf; group; group = group.parent) {
      group.revision = this.revision;
      this.lineage[group.depth] = group.id;
    }
  }
}
