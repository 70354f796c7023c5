import type { RowTest } from '../query/filter.js';
import { inChunks, type Steps } from '../slices.js';
import { FEW_ROWS } from './list-data-provider.js';

const FEW_CELLS = 2e5;

/** Whether work on these rows, of which it reads so many cells each, is worth the shortcuts. */
export const isMuch = (rows: number, cells = 1): boolean => rows > FEW_ROWS || rows * cells > FEW_CELLS;

/** Those of `slots` whose rows pass, in the same order. */
export function* filterSlots<Row>(
  rows: readonly Row[],
  slots: Uint32Array,
  test: RowTest<Row>,
  isLong = isMuch(slots.length, test.cells),
): Steps<Uint32Array> {
  // A short job ends before a loop would be compiled, and the engine's own needs no warming up.
  if (!isLong) return slots.filter((slot) => test(rows[slot]!));
  const plain = testedInChunks(rows, slots, test);
  return yield* test.hasten?.(plain, rows, slots) ?? plain;
}

function* testedInChunks<Row>(rows: readonly Row[], slots: Uint32Array, test: RowTest<Row>): Steps<Uint32Array> {
  const passing: number[] = [];
  const judge = (start: number, end: number): void => {
    for (const slot of slots.subarray(start, end)) if (test(rows[slot]!)) passing.push(slot);
  };
  yield* inChunks(slots.length, judge, test.cells);
  return Uint32Array.from(passing);
}
