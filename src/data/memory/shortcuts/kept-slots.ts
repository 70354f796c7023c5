import type { RowTest } from '../../query/filter.js';
import { inChunks, type Steps } from '../../slices.js';

/** Writes some slots of a chunk to the start of `kept`, and says how many. */
type Keep = (chunk: Uint32Array, kept: Uint32Array) => number;

/** Gives some of `slots`, in the same order, a chunk at a time. */
export function* keptSlots(slots: Uint32Array, keep: Keep, cells?: number): Steps<Uint32Array> {
  let [kept, count] = [new Uint32Array(), 0];
  const keepChunk = (start: number, end: number): void => {
    // Mostly few are kept, and room for all would set off a collection of the whole heap.
    const [before, room] = [kept, count + end - start];
    if (room > kept.length) (kept = new Uint32Array(Math.min(slots.length, 4 * room))).set(before);
    count += keep(slots.subarray(start, end), kept.subarray(count));
  };
  yield* inChunks(slots.length, keepChunk, cells);
  return kept.subarray(0, count);
}

export function testedSlots<Row>(
  rows: readonly Row[],
  slots: Uint32Array,
  test: RowTest<Row>,
  cells?: number,
): Steps<Uint32Array> {
  const keep: Keep = (chunk, kept) => {
    let count = 0;
    for (let index = 0; index < chunk.length; index++) if (test(rows[chunk[index]!]!)) kept[count++] = chunk[index]!;
    return count;
  };
  return keptSlots(slots, keep, cells);
}
