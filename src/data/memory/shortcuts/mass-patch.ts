import { inChunks, runAtOnce, type Steps } from '../../slices.js';
import { firstPast } from '../../sorting/merge-sort.js';
import { slotComparison, sortSlots, type SlotComparison } from '../../sorting/sort.js';
import { RowOrder } from '../row-order.js';

/** Up to this many changed rows are checked without a pause, so that a feed cannot add to them meanwhile. */
const MOST_CHECKED_AT_ONCE = 25_000;
/** A row that moves costs about this many comparisons to place, which a sort afresh does without. */
const PLACING_COST = 20;

const UNCHANGED = 0;
const LEAVING = 1;
const PASSING = 2;

/** What `patched` gives, for any number of slots and in slices. A row that still fits between its neighbours stays there. */
export function* massPatched<Row>(order: RowOrder<Row>, changed: ReadonlySet<number>): Steps<RowOrder<Row>> {
  const { store, plan } = order;
  const rows = store.snapshot();
  const compare = slotComparison(rows, plan.keys);
  const fates = new Uint8Array(store.slotCount);
  const list = [...changed];
  function* check(): Steps<[Uint32Array, Uint32Array]> {
    const judge = (start: number, end: number): void => {
      for (const slot of list.slice(start, end))
        fates[slot] = !store.removed.has(slot) && (plan.test?.(rows[slot]!) ?? true) ? PASSING : LEAVING;
    };
    yield* inChunks(list.length, judge, plan.test?.cells);
    const staying = yield* stayingSlots(order.slots, fates, compare);
    return [staying, new Uint32Array(list.filter((slot) => fates[slot] === PASSING)).sort()];
  }
  const isShort = list.length * Math.ceil((plan.test?.cells ?? 1) / 10) <= MOST_CHECKED_AT_ONCE;
  const [staying, moving] = isShort ? runAtOnce(check()) : yield* check();
  if (moving.length === 0) return new RowOrder(store, plan, staying);
  const slots =
    moving.length * PLACING_COST > staying.length
      ? yield* sortSlots(rows, yield* ascending([staying, moving], fates.length), plan.keys)
      : yield* merged(staying, yield* sortSlots(rows, moving, plan.keys), compare);
  return new RowOrder(store, plan, slots);
}

/** The slots that keep their places, which are marked as unchanged from then on. */
function* stayingSlots(slots: Uint32Array, fates: Uint8Array, compare: SlotComparison): Steps<Uint32Array> {
  const staying = new Uint32Array(slots.length);
  let [count, nextUnchanged] = [0, 0];
  const fits = (place: number): boolean => {
    const slot = slots[place]!;
    while (nextUnchanged < slots.length && (nextUnchanged <= place || fates[slots[nextUnchanged]!] !== UNCHANGED))
      nextUnchanged++;
    return (
      (count === 0 || compare(staying[count - 1]!, slot) < 0) &&
      (nextUnchanged === slots.length || compare(slot, slots[nextUnchanged]!) < 0)
    );
  };
  yield* inChunks(slots.length, (start, end) => {
    for (let place = start; place < end; place++) {
      const slot = slots[place]!;
      if (fates[slot] === PASSING && fits(place)) fates[slot] = UNCHANGED;
      if (fates[slot] === UNCHANGED) staying[count++] = slot;
    }
  });
  return staying.subarray(0, count);
}

function* ascending(lists: readonly Uint32Array[], slotCount: number): Steps<Uint32Array> {
  const marks = new Uint8Array(slotCount);
  const slots = new Uint32Array(lists.reduce((sum, { length }) => sum + length, 0));
  for (const list of lists)
    yield* inChunks(list.length, (start, end) => {
      for (let index = start; index < end; index++) marks[list[index]!] = 1;
    });
  let count = 0;
  yield* inChunks(slotCount, (start, end) => {
    for (let slot = start; slot < end; slot++) if (marks[slot] === 1) slots[count++] = slot;
  });
  return slots;
}

function* merged(many: Uint32Array, few: Uint32Array, compare: SlotComparison): Steps<Uint32Array> {
  const slots = new Uint32Array(many.length + few.length);
  let read = 0;
  const place = (start: number, end: number): void => {
    for (let index = start; index < end; index++) {
      const upTo = firstPast(read, many.length, (position) => compare(many[position]!, few[index]!) > 0);
      slots.set(many.subarray(read, upTo), read + index);
      slots[upTo + index] = few[index]!;
      read = upTo;
    }
  };
  yield* inChunks(few.length, place, PLACING_COST);
  slots.set(many.subarray(read), read + few.length);
  return slots;
}
