import type { RowRange } from '../data-provider.js';
import { FEW_ROWS, type ListDataProvider } from '../memory/list-data-provider.js';
import { filterSlots, isMuch } from '../memory/filter-slots.js';
import type { RowStore } from '../memory/row-store.js';
import type { RowTest } from '../query/filter.js';
import { inChunks, nextTask, runAtOnce, runInSlices, type Steps } from '../slices.js';

/** Something worked out from a store's rows, one slot at a time. */
export interface Summary<Row> {
  readonly store: RowStore<Row>;
  /** It is of the rows that pass. */
  readonly plan: { readonly test: RowTest<Row> | undefined };
  /** Takes in what a slot now holds in place of what it did, if anything. */
  update(slot: number): void;
  /** Takes in, for the first time, the slots of a range whose rows pass. It need not show until `finish`. */
  load(passing: Uint32Array, range: RowRange): void;
  /** What is left to do once every slot has been taken in. */
  finish?(): Steps;
}

interface Job<Kept> {
  readonly summary: Kept;
  readonly abort: AbortController;
  /** When the summary was begun. Later slots are among the changed. */
  readonly slotCount: number;
  changed: Set<number>;
  done?: Promise<void>;
}

/** Nothing can be shown until it is done, so it takes longer turns than work that goes on behind a first screen. */
const SLICE_MS = 30;

/** Keeps a summary in step with a list: makes it in slices, and then takes in only the rows that change. */
export class Follower<Row, Kept extends Summary<Row>> {
  /** While a new one is being made, this is the last. */
  current?: Kept;
  private job?: Job<Kept>;
  private changed = new Set<number>();
  private isStale = true;
  /** `current` has been left without some changes. */
  private isBehind = false;

  /**
   * `start` gives an empty summary, or nothing if none is wanted. It gets the last one if that is of the rows as they
   * are. `onDone` hears of one that was made in slices.
   */
  constructor(
    private readonly list: ListDataProvider<Row>,
    private readonly start: (store: RowStore<Row>, last?: Kept) => Kept | undefined,
    private readonly onDone: () => void,
  ) {
    list.observe(this);
  }

  /** Resolves when the running job ends or is replaced. */
  get work(): Promise<void> | undefined {
    return this.job?.done;
  }

  storeChanged(slots?: readonly number[]): void {
    if (!slots) this.outdate();
    else if (this.current ?? this.job) for (const slot of slots) this.changed.add(slot);
  }

  /** Call when `start` would give another summary than it did. */
  outdate(): void {
    this.isStale = true;
  }

  /** Takes in what has changed since it was last asked. */
  catchUp(): Kept | undefined {
    if (this.changed.size > 0) this.takeInChanges();
    if (this.isStale) this.rebuild();
    return this.current;
  }

  private takeInChanges(): void {
    const { changed, current, job } = this;
    this.changed = new Set();
    if (job) for (const slot of changed) job.changed.add(slot);
    // So many would hold the page up. The last summary stays as it is until there is a new one.
    if (changed.size > 5 * FEW_ROWS) {
      this.isStale ||= !job;
      this.isBehind = true;
    } else if (current?.store === this.list.store) for (const slot of changed) current.update(slot);
  }

  private rebuild(): void {
    const { store } = this.list;
    this.isStale = false;
    this.job?.abort.abort();
    const summary = this.start(store, this.current?.store === store && !this.isBehind ? this.current : undefined);
    this.job = summary && { summary, slotCount: store.slotCount, abort: new AbortController(), changed: new Set() };
    const { job } = this;
    if (!job) this.current = undefined;
    else if (store.size <= FEW_ROWS) runAtOnce(this.build(job));
    else {
      const { signal } = job.abort;
      // Not in the turn that asked, which has its own work to do, and may yet ask for another.
      const built = nextTask().then(() => runInSlices(this.build(job), signal, SLICE_MS));
      job.done = built.then(this.onDone, (error: unknown) => {
        if (signal.aborted) return;
        this.job = undefined;
        throw error;
      });
    }
  }

  private *build(job: Job<Kept>): Steps {
    const { summary } = job;
    const [{ store }, { test }] = [summary, summary.plan];
    const load = (start: number, end: number): void => {
      const live = liveSlotsIn(store, start, end);
      const isLong = isMuch(store.size, test?.cells);
      summary.load(test ? runAtOnce(filterSlots(store.rows, live, test, isLong)) : live, { start, end });
    };
    yield* inChunks(job.slotCount, load, test?.cells);
    if (summary.finish) yield* summary.finish();
    // What is drawn from it must not be added to a whole slice of this.
    yield 'alone';
    const missed = [...job.changed];
    job.changed = new Set();
    const update = (start: number, end: number): void =>
      missed.slice(start, end).forEach((slot) => summary.update(slot));
    yield* inChunks(missed.length, update, test?.cells);
    for (const slot of job.changed) summary.update(slot);
    this.current = summary;
    this.isBehind = false;
    this.job = undefined;
  }
}

function liveSlotsIn<Row>({ removed }: RowStore<Row>, start: number, end: number): Uint32Array {
  const slots = new Uint32Array(end - start);
  let count = 0;
  for (let slot = start; slot < end; slot++) if (removed.size === 0 || !removed.has(slot)) slots[count++] = slot;
  return slots.subarray(0, count);
}
