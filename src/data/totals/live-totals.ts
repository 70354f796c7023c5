import type { MemoryProvider } from '../memory/memory-provider.js';
import type { RowStore } from '../memory/row-store.js';
import type { RowTest } from '../query/filter.js';
import { isRecomputed, readsDifferently } from '../query/query-provider.js';
import { reaching, THE_SET, type Aggregator, type Members } from './aggregator.js';
import { Follower, type Summary } from './follower.js';
import { aggregatorOf, type Measure } from './measure.js';

export function sameMeasures<Row>(a: readonly Measure<Row>[], b: readonly Measure<Row>[]): boolean {
  const isSame = ({ column, name }: Measure<Row>, place: number): boolean =>
    name === b[place]!.name && column.id === b[place]!.column.id && !readsDifferently(column, b[place]!.column);
  return a.length === b.length && a.every(isSame);
}

class GrandTotals<Row> implements Summary<Row> {
  private passes: Uint8Array;
  private readonly aggregators: readonly Aggregator<Row>[];

  constructor(
    readonly store: RowStore<Row>,
    readonly measures: readonly Measure<Row>[],
    readonly plan: { readonly test: RowTest<Row> | undefined },
    locale: string,
  ) {
    this.passes = new Uint8Array(store.slotCount);
    this.aggregators = measures.map((measure) => aggregatorOf(measure, store, locale));
  }

  update(slot: number): void {
    const row = this.store.rows[slot]!;
    const passed = this.passes[slot] === 1;
    const passes = !this.store.removed.has(slot) && (this.plan.test?.(row) ?? true);
    (this.passes = reaching(this.passes, slot))[slot] = Number(passes);
    for (const aggregator of this.aggregators) {
      if (passed) aggregator.leave(slot, THE_SET);
      if (passes) aggregator.enter(slot, row, THE_SET);
    }
  }

  load(passing: Uint32Array): void {
    for (const slot of passing) {
      this.passes[slot] = 1;
      for (const aggregator of this.aggregators) aggregator.enter(slot, this.store.rows[slot]!, THE_SET);
    }
  }

  figures(): unknown[] {
    const { store, passes } = this;
    const members = (): Members<Row> => ({
      rows: store.rows,
      slots: store.liveSlots().filter((slot) => passes[slot] === 1),
    });
    return this.aggregators.map((aggregator) => aggregator.figureOf(0, members));
  }
}

/** Figures of all the rows that pass a provider's filters. A changed row costs the same however many there are. */
export class LiveTotals<Row> {
  private readonly follower: Follower<Row, GrandTotals<Row>>;
  private measures: readonly Measure<Row>[] = [];
  private filterRevision?: number;
  private isDoubted = false;

  constructor(
    readonly provider: MemoryProvider<Row>,
    onDone: () => void,
  ) {
    const start = (store: RowStore<Row>): GrandTotals<Row> | undefined =>
      this.measures.length > 0
        ? new GrandTotals(store, this.measures, { test: provider.rowTest() }, provider.locale)
        : undefined;
    this.follower = new Follower(provider.list, start, onDone);
  }

  /** One for each measure, or `undefined` until they are known. */
  figuresOf(measures: readonly Measure<Row>[]): unknown[] | undefined {
    const { follower, provider, measures: before } = this;
    if (this.filterRevision !== provider.filterRevision || !sameMeasures(measures, before)) this.outdate();
    else this.isDoubted ||= measures.some(({ column }, place) => isRecomputed(before[place]!.column, column));
    this.filterRevision = provider.filterRevision;
    this.measures = measures;
    const totals = follower.catchUp();
    if (follower.work) return undefined;
    const figures = totals?.figures() ?? [];
    // Only once the last is done, or under a parent that keeps rendering none would be.
    if (!this.isDoubted) return figures;
    this.outdate();
    return this.figuresOf(measures) ?? figures;
  }

  private outdate(): void {
    this.isDoubted = false;
    this.follower.outdate();
  }
}
