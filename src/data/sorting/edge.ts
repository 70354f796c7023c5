import { firstPast } from './merge-sort.js';
import type { Steps } from '../slices.js';
import { comparisonsFor } from './quick-compare.js';
import { compareByKey, slotComparison, type SortKey } from './sort.js';
import { codeAt } from '../text/code-at.js';

const BLOCK = 1024;
/** A prime greater than any number of blocks, so that stepping by it visits each block once. */
const BLOCK_STEP = 2_654_435_761;
const REMEMBERED = 8192;
const WORTH_OF_REPEAT = 3;

/** A hash of a few characters: a `Set` would read all of each of a million strings, which takes as long as collating. */
function bucketOf(text: string): number {
  const last = text.length - 1;
  const ends = codeAt(text, 0) * 29_791 + codeAt(text, last >> 1) * 961 + codeAt(text, last) * 31;
  return (ends + last + 181 * codeAt(text, Math.max(0, last - 1))) % REMEMBERED;
}

/**
 * The first `count` slots of the sorted order, or with `side` -1 the last ones, last first. It takes one pass with
 * about one comparison a row, where sorting text takes twenty, so a screen can be shown long before the sort is done.
 */
export function* pickEdge<Row>(
  rows: readonly Row[],
  slots: Uint32Array,
  keys: readonly SortKey<Row>[],
  side: 1 | -1,
  count: number,
): Steps<Uint32Array> {
  const compare = slotComparison(rows, keys);
  const leading = keys[0]!;
  const best: number[] = [];
  /** The leading value of the last slot in a full `best`. It only ever moves towards the edge. */
  let limit: unknown;
  const comparisonWith = comparisonsFor(leading.compare);
  const toLimit = { ...leading };
  const beyondLimit = new Array<string>(REMEMBERED).fill('');

  /** Where texts seldom repeat, remembering them costs more than it saves. */
  let patience = 4 * REMEMBERED;

  const isBeyondLimit = (value: unknown): boolean => {
    const bucket = typeof value === 'string' && patience-- > 0 ? bucketOf(value) : -1;
    if (bucket >= 0 && beyondLimit[bucket] === value) {
      patience += WORTH_OF_REPEAT;
      return true;
    }
    const beyond = side * compareByKey(toLimit, value, limit) > 0;
    if (beyond && bucket >= 0) beyondLimit[bucket] = value as string;
    return beyond;
  };
  const scan = (block: Uint32Array): void => {
    for (let index = 0; index < block.length; index++) {
      const slot = block[index]!;
      if (best.length === count) {
        if (isBeyondLimit(leading.valueOf(rows[slot]!)) || side * compare(slot, best[count - 1]!) > 0) continue;
        best.pop();
      }
      const place = firstPast(0, best.length, (position) => side * compare(best[position]!, slot) > 0);
      best.splice(place, 0, slot);
      limit = leading.valueOf(rows[best.at(-1)!]!);
      toLimit.compare = comparisonWith(limit);
    }
  };

  // In rows that come in the opposite order each one would beat all before it, so the blocks are taken out of turn.
  const blocks = Math.ceil(slots.length / BLOCK);
  for (let turn = 0; turn < blocks; turn++) {
    const start = ((turn * BLOCK_STEP) % blocks) * BLOCK;
    scan(slots.subarray(start, start + BLOCK));
    yield;
  }
  return Uint32Array.from(best);
}
