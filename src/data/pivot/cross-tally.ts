import type { RowRange } from '../data-provider.js';
import { Buckets } from '../groups/buckets.js';
import { GroupTree, type Group } from '../groups/group-tree.js';
import type { Level } from '../groups/level.js';
import type { RowStore } from '../memory/row-store.js';
import type { Problems } from '../problems.js';
import type { RowTest } from '../query/filter.js';
import { inChunks, type Steps } from '../slices.js';
import { reaching, type Aggregator } from '../totals/aggregator.js';
import { enterLeaves } from '../totals/enter-leaves.js';
import type { Summary } from '../totals/follower.js';
import { aggregatorOf } from '../totals/measure.js';
import type { ColumnValues } from '../values/column-values.js';
import type { Aggregate } from '../values/data-column.js';
import { Crossings, type Crossing } from './crossings.js';

/** The most columns and lines that a pivot generates, those of totals included. */
export const PIVOT_LIMITS = { columns: 1000, lines: 100_000 } as const;

export interface PivotMeasure<Row> {
  readonly column: ColumnValues<Row>;
  readonly aggregate: Aggregate<Row>;
}

export interface CrossPlan<Row> {
  readonly rowLevels: readonly Level<Row>[];
  readonly columnLevels: readonly Level<Row>[];
  /** With none, the one figure is the number of rows. */
  readonly measures: readonly PivotMeasure<Row>[];
  readonly test: RowTest<Row> | undefined;
  readonly locale: string;
  readonly problems: Problems;
}

/** The rows that pass a test, grouped in two ways, with the figures of those that each pair of groups shares. */
export class CrossTally<Row> implements Summary<Row> {
  readonly rowTree: GroupTree<Row>;
  readonly columnTree: GroupTree<Row>;
  /** Goes up with each change. */
  revision = 0;
  /** Which limit it has passed. It then reads no more rows, and its figures mean nothing. */
  exceeds?: keyof typeof PIVOT_LIMITS;
  /** It passed a limit, but rows have changed since it was made, so that a new one might not. */
  deservesRetry = false;
  private readonly crossings = new Crossings<Row>();
  /** By slot, the id of its innermost crossing, or 0 if it is in none. */
  private leafIds: Int32Array;
  /** By measure. A function has none. */
  private readonly aggregators: readonly (Aggregator<Row> | undefined)[];
  private buckets?: Buckets<Row>;

  constructor(
    readonly store: RowStore<Row>,
    readonly plan: CrossPlan<Row>,
  ) {
    this.rowTree = new GroupTree(plan.rowLevels);
    this.columnTree = new GroupTree(plan.columnLevels);
    this.leafIds = new Int32Array(store.slotCount);
    this.aggregators = plan.measures.map(({ column, aggregate }) =>
      typeof aggregate === 'string' ? aggregatorOf({ column, name: aggregate }, store, plan.locale) : undefined,
    );
  }

  update(slot: number): void {
    if (!this.exceeds) this.takeIn(slot);
    this.deservesRetry = this.exceeds !== undefined;
  }

  load(passing: Uint32Array, range: RowRange): void {
    const { rowTree, columnTree, crossings, leafIds } = this;
    const { rows } = this.store;
    for (let index = 0; index < passing.length && !this.exceeds; index++) {
      const slot = passing[index]!;
      const row = rows[slot]!;
      const leaf = crossings.leafFor(rowTree.leafFor(row), columnTree.leafFor(row));
      leafIds[slot] = leaf.id;
      if (leaf.count++ === 0) this.checkLimits();
    }
    if (this.exceeds) return;
    for (const aggregator of this.aggregators) if (aggregator) enterLeaves(aggregator, rows, leafIds, range);
  }

  *finish(): Steps {
    if (this.exceeds) return;
    const leaves = this.crossings.leaves();
    yield* inChunks(leaves.length, (start, end) => leaves.slice(start, end).forEach((leaf) => this.passUp(leaf)));
    for (const tree of [this.rowTree, this.columnTree]) yield* tree.putInOrder();
  }

  /** `null` where two groups share no row, and an `Error` where the measure's function threw. */
  figureOf(row: Group<Row>, column: Group<Row>, measure: number): unknown {
    const crossing = this.crossings.find(row, column);
    if (!crossing) return null;
    if (this.plan.measures.length === 0) return crossing.count;
    const figures = (crossing.figures ??= []);
    return (figures[measure] ??= this.workOut(crossing, measure) ?? null);
  }

  /** The rows that two groups share, in the order of the list. */
  rowsOf(row: Group<Row>, column: Group<Row>): Row[] {
    const crossing = this.crossings.find(row, column);
    return crossing ? this.store.rowsIn(this.slotsOf(crossing)) : [];
  }

  private takeIn(slot: number): void {
    const { store, rowTree, columnTree, crossings, aggregators } = this;
    const row = store.rows[slot]!;
    const before = crossings.byId[this.leafIds[slot] ?? 0];
    const passes = !store.removed.has(slot) && (this.plan.test?.(row) ?? true);
    const after = passes ? crossings.leafFor(rowTree.leafFor(row), columnTree.leafFor(row)) : undefined;
    this.revision++;
    if (before) {
      this.touch(before);
      for (const aggregator of aggregators) aggregator?.leave(slot, before.sets);
    }
    if (after) {
      this.touch(after);
      for (const aggregator of aggregators) aggregator?.enter(slot, row, after.sets);
    }
    if (before === after) return;
    this.buckets = undefined;
    (this.leafIds = reaching(this.leafIds, slot))[slot] = after?.id ?? 0;
    // In this order, a group that the row stays in is never empty.
    if (after) this.count(after, 1);
    if (before) this.count(before, -1);
    this.checkLimits();
  }

  /** Gives a leaf's first rows to all that it lies within. */
  private passUp(leaf: Crossing<Row>): void {
    const [{ id, count }, outer] = [leaf, leaf.sets.slice(1)];
    leaf.count = 0;
    this.count(leaf, count);
    for (const aggregator of this.aggregators) aggregator?.include(id, outer);
  }

  private checkLimits(): void {
    if (this.columnTree.size * (this.plan.measures.length || 1) > PIVOT_LIMITS.columns) this.exceeds = 'columns';
    else if (this.rowTree.size > PIVOT_LIMITS.lines) this.exceeds = 'lines';
  }

  private touch(leaf: Crossing<Row>): void {
    for (const crossing of leaf.within) {
      crossing.figures = undefined;
      crossing.row.revision = this.revision;
    }
  }

  private count(leaf: Crossing<Row>, change: number): void {
    this.crossings.count(leaf, change);
    this.rowTree.count(leaf.row, change);
    this.columnTree.count(leaf.column, change);
  }

  private workOut(crossing: Crossing<Row>, measure: number): unknown {
    const [{ column, aggregate }, { store }] = [this.plan.measures[measure]!, this];
    if (typeof aggregate === 'string')
      return this.aggregators[measure]!.figureOf(crossing.id, () => ({
        rows: store.rows,
        slots: this.slotsOf(crossing),
      }));
    try {
      return aggregate(store.rowsIn(this.slotsOf(crossing)));
    } catch (error) {
      this.plan.problems.report(`The aggregate of column "${column.id}" failed`, error);
      return error instanceof Error ? error : new Error(String(error));
    }
  }

  /** Ascending. */
  private slotsOf(crossing: Crossing<Row>): Uint32Array {
    const buckets = (this.buckets ??= new Buckets(this.crossings, this.leafIds));
    const slots = new Uint32Array(crossing.count);
    let filled = 0;
    for (const leaf of this.crossings.leavesIn(crossing)) {
      slots.set(buckets.ofLeaf(leaf), filled);
      filled += leaf.count;
    }
    return slots.sort();
  }
}
