import { inChunks, type Steps } from '../slices.js';

/** `0, 1, 2, …` */
export function sequence(length: number): Uint32Array {
  const items = new Uint32Array(length);
  for (let index = 0; index < length; index++) items[index] = index;
  return items;
}

/** With more, the places being written to would not all stay in the processor's cache. */
const DIGIT_BITS = 11;
const DIGITS = 2 ** DIGIT_BITS;

/** Sorts `items`, stably, by the unsigned `keys[item]`, and gives them with their keys. Uses both as scratch space. */
export function* radixSort(items: Uint32Array, keys: Uint32Array): Steps<[items: Uint32Array, keys: Uint32Array]> {
  const { length } = items;
  const counts = new Uint32Array(DIGITS);
  // Each key goes along with its item, so that only this first reading of them is out of order.
  let from = { items, keys: new Uint32Array(length) as Uint32Array };
  let to = { items: new Uint32Array(length) as Uint32Array, keys };
  yield* inChunks(length, (start, end) => {
    for (let index = start; index < end; index++) from.keys[index] = keys[items[index]!]!;
  });
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    const [{ items, keys }, { items: placedItems, keys: placedKeys }] = [from, to];
    counts.fill(0);
    yield* inChunks(length, (start, end) => {
      for (let index = start; index < end; index++) counts[(keys[index]! >>> shift) & (DIGITS - 1)]!++;
    });
    if (counts.includes(length)) continue;
    for (let digit = 0, total = 0; digit < DIGITS; digit++) {
      const count = counts[digit]!;
      counts[digit] = total;
      total += count;
    }
    yield* inChunks(length, (start, end) => {
      for (let index = start; index < end; index++) {
        const place = counts[(keys[index]! >>> shift) & (DIGITS - 1)]!++;
        placedItems[place] = items[index]!;
        placedKeys[place] = keys[index]!;
      }
    });
    [from, to] = [to, from];
  }
  return [from.items, from.keys];
}
