import type { ColumnOrder } from '../values/column-values.js';
import { sortedPositions } from './merge-sort.js';
import type { Compare } from './quick-compare.js';
import { radixSort, sequence } from './radix-sort.js';
import { inChunks, type Steps } from '../slices.js';

/** One column of a sort; `sign` is -1 for descending. */
export interface SortKey<Row> extends ColumnOrder<Row> {
  readonly sign: 1 | -1;
  /** Ranks very many values as the `plain` steps do, but sooner if it can. */
  readonly hasten?: (plain: Steps<Uint32Array>, values: readonly unknown[], compare: Compare) => Steps<Uint32Array>;
}

/** Compares two rows by their slots: their places in the store. */
export type SlotComparison = (a: number, b: number) => number;

const BLANK_KEY = 0xffffffff;
/** Past this many distinct values the column is near enough to unique that looking for repeats costs more than it saves. */
const MOST_SHARED_VALUES = 2 ** 16;
const MOST_SORTED_AT_ONCE = 2 ** 14;

/** Blanks come last in both directions. */
export function compareByKey<Row>(key: SortKey<Row>, a: unknown, b: unknown): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return key.sign * key.compare(a, b);
}

/** The order that `sortSlots` gives, one pair at a time. */
export function slotComparison<Row>(rows: readonly Row[], keys: readonly SortKey<Row>[]): SlotComparison {
  return (a, b) => {
    for (const key of keys) {
      const order = compareByKey(key, key.valueOf(rows[a]!), key.valueOf(rows[b]!));
      if (order !== 0) return order;
    }
    return a - b;
  };
}

/** Sorts ascending `slots` by their rows: each column becomes unsigned integers, which a radix sort puts in order. */
export function* sortSlots<Row>(
  rows: readonly Row[],
  slots: Uint32Array,
  keys: readonly SortKey<Row>[],
): Steps<Uint32Array> {
  let order = sequence(slots.length);
  // Each pass is stable, so the most significant column goes last.
  for (const key of keys.toReversed()) {
    const valueAt = (position: number): unknown => key.valueOf(rows[slots[position]!]!);
    const words = key.natural ? yield* numericWords(slots.length, valueAt, key.sign) : undefined;
    for (const word of words ?? [yield* ranks(slots.length, valueAt, key)]) [order] = yield* radixSort(order, word);
  }
  yield* inChunks(order.length, (start, end) => {
    for (let index = start; index < end; index++) order[index] = slots[order[index]!]!;
  });
  return order;
}

/** The low and high halves of each value's bits, arranged to sort as integers. Only for all numbers, or all dates. */
function* numericWords(
  count: number,
  valueAt: (position: number) => unknown,
  sign: number,
): Steps<Uint32Array[] | undefined> {
  const [low, high] = [new Uint32Array(count), new Uint32Array(count)];
  const bits = new DataView(new ArrayBuffer(8));
  let kind: string | undefined;
  let uniform = true;
  const chunks = inChunks(count, (start, end) => {
    for (let position = start; position < end && uniform; position++) {
      const value = valueAt(position);
      if (value === null) {
        high[position] = BLANK_KEY;
        continue;
      }
      uniform = (kind ??= typeof value) === typeof value && (kind === 'number' || value instanceof Date);
      // Adding zero turns -0 into 0.
      bits.setFloat64(0, sign * (typeof value === 'number' ? value : Number(value)) + 0);
      const flip = bits.getInt32(0) >> 31;
      high[position] = bits.getInt32(0) ^ (flip | 0x80000000);
      low[position] = bits.getInt32(4) ^ flip;
    }
  });
  while (uniform && !chunks.next().done) yield;
  return uniform ? [low, high] : undefined;
}

/** Each value's rank in the key's order. Comparing is the dear part, so only distinct values are compared. */
function* ranks<Row>(count: number, valueAt: (position: number) => unknown, key: SortKey<Row>): Steps<Uint32Array> {
  const ids = new Uint32Array(count);
  const idOf = new Map<unknown, number>();
  const values: unknown[] = [];
  yield* inChunks(count, (start, end) => {
    for (let position = start; position < end; position++) {
      const value = valueAt(position);
      const sharing = idOf.size < MOST_SHARED_VALUES;
      let id = value === null ? BLANK_KEY : sharing ? idOf.get(value) : undefined;
      if (id === undefined) {
        id = values.push(value) - 1;
        if (sharing) idOf.set(value, id);
      }
      ids[position] = id;
    }
  });

  const { natural, compare, sign, hasten } = key;
  const isFew = values.length <= MOST_SORTED_AT_ONCE;
  // Text in code-unit order is nearly in the locale's too, and the engine's sort then has little left to collate.
  const sorted = natural && isFew && typeof values[0] === 'string' ? values.toSorted().sort(compare) : undefined;
  const plain = ranksByComparing(
    values,
    compare,
    sorted?.map((value) => idOf.get(value)!),
  );
  const rankOf = yield* natural && !isFew && hasten ? hasten(plain, values, compare) : plain;
  const first = sign > 0 ? 0 : values.length;
  yield* inChunks(count, (start, end) => {
    for (let position = start; position < end; position++) {
      ids[position] = ids[position] === BLANK_KEY ? values.length + 1 : first + sign * rankOf[ids[position]!]!;
    }
  });
  return ids;
}

/** Each value's place among the unequal ones, ascending. `known` are their positions in that order. */
export function* ranksByComparing(values: readonly unknown[], compare: Compare, known?: number[]): Steps<Uint32Array> {
  const sorted = known ?? (yield* sortedPositions(values, compare));
  const rankOf = new Uint32Array(values.length);
  let rank = 0;
  yield* inChunks(sorted.length, (start, end) => {
    for (let index = start; index < end; index++) {
      if (index > 0 && compare(values[sorted[index - 1]!], values[sorted[index]!]) !== 0) rank++;
      rankOf[sorted[index]!] = rank;
    }
  });
  return rankOf;
}
