import type { RowRange } from '../data-provider.js';
import { filterSlots, isMuch } from './filter-slots.js';
import { FEW_ROWS } from './list-data-provider.js';
import { RowOrder, type Edges, type Plan } from './row-order.js';
import type { RowStore } from './row-store.js';
import { hastened, loadShortcuts, shortcuts } from './shortcut-loader.js';
import { runAtOnce, runInSlices, type Steps } from '../slices.js';
import { sortSlots } from '../sorting/sort.js';

/** Past this many changed rows, placing each at once would hold up the page. */
const MOST_PATCHED = 5000;
/** Until there are new rows to show, a frame between two slices draws only the old ones, and can double the wait. */
const FILTER_LEAD_MS = 60;
const SORT_LEAD_MS = 30;

interface Job {
  readonly abort: AbortController;
  /** The job works on a snapshot, so what it finds must be patched for these slots. */
  changed: Set<number>;
  done?: Promise<void>;
}

/** Keeps a store's rows in the order of a plan: builds that order in slices, and patches it as rows change. */
export class OrderKeeper<Row> {
  /** While a job runs, this is the last order until the new one has rows to show. */
  order?: RowOrder<Row>;
  /** All rows in the current sort, from which any filter's order follows without sorting. */
  private sorted?: RowOrder<Row>;
  /** The slots changed since `sorted` was made. It is patched only when a filter needs it. */
  private readonly sinceSorted = new Set<number>();
  private job?: Job;
  private changedSlots = new Set<number>();
  private stale = false;

  constructor(
    private readonly ranges: ReadonlyMap<object, RowRange>,
    private readonly onProgress: () => void,
  ) {}

  /** Resolves when the running job ends or is replaced. */
  get work(): Promise<void> | undefined {
    return this.job?.done;
  }

  /** The rows in some slots have changed, or with none given, the store is a new one. */
  note(slots?: readonly number[]): void {
    for (const slot of slots ?? []) this.changedSlots.add(slot);
    if (slots) return;
    this.changedSlots.clear();
    this.outdate('sort');
  }

  /** The plan has changed. A sort outlasts a change of the filters. */
  outdate(part: 'sort' | 'filters'): void {
    if (part === 'sort') this.forgetSort();
    this.stale = true;
  }

  /** Takes in what has changed since it was last asked. */
  catchUp(store: RowStore<Row>, planOf: () => Plan<Row>): void {
    if (this.changedSlots.size > 0) {
      const changed = this.changedSlots;
      this.changedSlots = new Set();
      if (changed.size <= MOST_PATCHED) this.patch(store, changed);
      else if (shortcuts && isMuch(store.size) && !this.stale) this.patchInSlices(changed);
      else this.outdate('sort');
    }
    if (!this.stale) return;
    this.stale = false;
    const plan = planOf();
    if (!plan.test && plan.keys.length === 0) return this.clear();
    if (isMuch(store.size, plan.test?.cells)) void loadShortcuts();
    // Callers rely on few rows being up to date at every read, however wide they are.
    const isLong = store.size > FEW_ROWS;
    this.start(new Set(), (job) => this.build(store, plan, job), isLong, plan.test ? FILTER_LEAD_MS : SORT_LEAD_MS);
  }

  private forgetSort(): void {
    this.sorted = undefined;
    this.sinceSorted.clear();
  }

  private clear(): void {
    this.job?.abort.abort();
    this.job = this.order = undefined;
  }

  private start(changed: Set<number>, stepsOf: (job: Job) => Steps, isLong = true, leadMs?: number): void {
    this.job?.abort.abort();
    const job: Job = (this.job = { abort: new AbortController(), changed });
    const { signal } = job.abort;
    const steps = stepsOf(job);
    if (!isLong) runAtOnce(steps);
    else {
      job.done = runInSlices(steps, signal, undefined, leadMs).catch((error: unknown) => {
        if (signal.aborted) return;
        this.job = undefined;
        throw error;
      });
    }
  }

  private patch(store: RowStore<Row>, changed: ReadonlySet<number>): void {
    const { order, sorted } = this;
    if (order?.store === store) this.order = order.patched(changed);
    if (sorted === order) this.sorted = this.order;
    else if (sorted) for (const slot of changed) this.sinceSorted.add(slot);
    if (this.sinceSorted.size > MOST_PATCHED) this.forgetSort();
    for (const slot of changed) this.job?.changed.add(slot);
  }

  /** A job that runs is never begun again for changed rows, or under a feed it would not end. */
  private patchInSlices(changed: Set<number>): void {
    const { job, order } = this;
    this.forgetSort();
    if (job) for (const slot of changed) job.changed.add(slot);
    else if (order) this.start(changed, (started) => this.finish(order, started));
  }

  /** Brings a job's order up to date, in rounds for as long as many rows change during each. */
  private *finish(order: RowOrder<Row>, job: Job): Steps {
    while (shortcuts && job.changed.size > MOST_PATCHED) {
      const { changed } = job;
      job.changed = new Set();
      this.show(order);
      order = yield* shortcuts.massPatched(order, changed);
    }
    this.show(order.patched(job.changed));
    if (!order.plan.test) {
      this.forgetSort();
      this.sorted = this.order;
    }
    this.job = undefined;
  }

  private show(order: RowOrder<Row>): void {
    this.order = order;
    this.onProgress();
  }

  private *build(store: RowStore<Row>, plan: Plan<Row>, job: Job): Steps {
    const rows = store.snapshot();
    const publish = (slots: Uint32Array, edges: Edges): void => {
      const order = new RowOrder(store, plan, slots, edges);
      this.show(job.changed.size > MOST_PATCHED ? order : order.patched(job.changed));
    };

    const sorted = (this.sorted = this.sorted?.store === store ? this.sorted.patched(this.sinceSorted) : undefined);
    this.sinceSorted.clear();
    const live = store.liveSlots();
    let slots = sorted?.slots ?? live;
    const isSorting = !sorted && plan.keys.length > 0;
    /** Where there is much to do, the displays get their rows ahead of the rest. */
    const serving = (steps: Steps<Uint32Array>, part: 'filterHeadFirst' | 'sortEdgesFirst'): Steps<Uint32Array> =>
      isMuch(slots.length)
        ? hastened(steps, (loaded) => loaded[part](steps, { rows, slots, live, plan, ranges: this.ranges, publish }))
        : steps;
    if (plan.test) {
      const filtering = filterSlots(rows, slots, plan.test);
      slots = yield* isSorting ? filtering : serving(filtering, 'filterHeadFirst');
    }
    if (isSorting) slots = yield* serving(sortSlots(rows, slots, plan.keys), 'sortEdgesFirst');
    yield* this.finish(new RowOrder(store, plan, slots), job);
  }
}
