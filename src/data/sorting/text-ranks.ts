import { inChunks, type Steps } from '../slices.js';
import { sortedPositions } from './merge-sort.js';
import { comparisonsFor, type Compare } from './quick-compare.js';
import { radixSort, sequence } from './radix-sort.js';
import { ranksByComparing } from './sort.js';
import { TextKeys } from './text-keys.js';

/** Up to this many texts are put in order in one step, and more take as many steps as they need. */
const MOST_AT_ONCE = 2 ** 11;
const MOST_INSERTED = 48;
const WORK_PER_STEP = 2048;

/** A stretch of the order whose texts agree in their keys before `depth`, or in all of them. */
interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly depth: number | 'all';
}

/**
 * What `ranksByComparing` gives for text, with about one comparison a value in place of twenty. Keys put the texts in
 * order, and the collator then compares all neighbours, so the result is the collator's whatever the keys got wrong.
 */
export function* textRanks(values: readonly unknown[], compare: Compare): Steps<Uint32Array | undefined> {
  const keys = yield* TextKeys.of(values, compare);
  return keys && (yield* new TextRanking(values as readonly string[], keys, compare).run());
}

class TextRanking {
  private readonly order: Uint32Array;
  /** By place in the order: at first the key by which it was last sorted, and once it is confirmed, its rank. */
  private readonly marks: Uint32Array;
  /** By position. They are found along with the first keys, as the texts lie in memory in that order. */
  private readonly secondKeys: Uint32Array;
  private readonly packed = new Float64Array(MOST_AT_ONCE);
  private readonly held = new Uint32Array(MOST_AT_ONCE);
  private readonly comparisonWith: (pivot: unknown) => Compare;
  private confirmed = 0;
  private isInOrder = true;
  private work = 0;

  constructor(
    private readonly texts: readonly string[],
    private readonly keys: TextKeys,
    private readonly compare: Compare,
  ) {
    this.comparisonWith = comparisonsFor(compare);
    this.order = sequence(texts.length);
    this.marks = new Uint32Array(texts.length);
    this.secondKeys = new Uint32Array(texts.length);
  }

  *run(): Steps<Uint32Array> {
    const { order, texts, marks } = this;
    yield* this.sortLong({ start: 0, end: order.length, depth: 0 });
    yield* this.confirmInSteps(order.length);
    // The engine's sort and the merges make use of all that is in order already.
    const ranks = this.isInOrder ? marks : yield* ranksByComparing(yield* this.textsIn(order), this.compare);
    const rankOf = new Uint32Array(texts.length);
    yield* inChunks(order.length, (start, end) => {
      for (let place = start; place < end; place++) rankOf[order[place]!] = ranks[place]!;
    });
    return rankOf;
  }

  private *sortLong({ start, end, depth }: Stretch): Steps {
    const part = this.order.subarray(start, end);
    if (depth === 'all') return yield* permute(part, yield* sortedPositions(yield* this.textsIn(part), this.compare));
    const { marks } = this;
    const partKeys = new Uint32Array(part.length);
    yield* inChunks(part.length, (from, to) => {
      for (let index = from; index < to; index++) partKeys[index] = this.keyOf(part[index]!, depth);
    });
    const [positions, sortedKeys] = yield* radixSort(sequence(part.length), partKeys);
    marks.set(sortedKeys, start);
    yield* permute(part, positions);

    for (let place = start; place < end;) {
      const tie = this.tieAt(place, end, depth);
      if (tie.end - place > MOST_AT_ONCE) yield* this.sortLong(tie);
      else this.sortShort(tie);
      place = tie.end;
      if (this.work < WORK_PER_STEP && place - this.confirmed < WORK_PER_STEP) continue;
      this.work = 0;
      yield* this.confirmInSteps(place);
    }
  }

  private sortShort({ start, end, depth }: Stretch): void {
    const { order, texts, marks, compare } = this;
    this.work += end - start;
    if (end - start < 2) return;
    if (depth === 'all') {
      const positions = Array.from({ length: end - start }, (_, index) => order[start + index]!);
      return order.set(
        positions.sort((a, b) => compare(texts[a], texts[b])),
        start,
      );
    }
    for (let place = start; place < end; place++) marks[place] = this.keyOf(order[place]!, depth);
    if (end - start <= MOST_INSERTED) this.insertByMarks(start, end);
    else this.sortByMarks(start, end);
    for (let place = start; place < end - 1; place++) {
      if (marks[place] !== marks[place + 1]) continue;
      const tie = this.tieAt(place, end, depth);
      this.sortShort(tie);
      place = tie.end - 1;
    }
  }

  private insertByMarks(start: number, end: number): void {
    const { order, marks } = this;
    for (let next = start + 1; next < end; next++) {
      const position = order[next]!;
      const key = marks[next]!;
      let place = next;
      for (; place > start && marks[place - 1]! > key; place--) {
        marks[place] = marks[place - 1]!;
        order[place] = order[place - 1]!;
      }
      marks[place] = key;
      order[place] = position;
    }
  }

  /** A key and a place fit in one number, which the engine sorts without calling back. */
  private sortByMarks(start: number, end: number): void {
    const { order, marks, packed, held } = this;
    const count = end - start;
    held.set(order.subarray(start, end));
    for (let index = 0; index < count; index++) packed[index] = marks[start + index]! * MOST_AT_ONCE + index;
    packed.subarray(0, count).sort();
    for (let index = 0; index < count; index++) {
      const key = Math.floor(packed[index]! / MOST_AT_ONCE);
      marks[start + index] = key;
      order[start + index] = held[packed[index]! - key * MOST_AT_ONCE]!;
    }
  }

  private keyOf(position: number, depth: number): number {
    const { keys, secondKeys } = this;
    if (depth === 1) return secondKeys[position]!;
    keys.read(this.texts[position]!, Math.max(1, depth));
    if (depth === 0) secondKeys[position] = keys.keyAt(1);
    return keys.keyAt(depth);
  }

  /** The texts from a place on that have the same key at a depth. */
  private tieAt(start: number, limit: number, depth: number): Stretch {
    const { marks } = this;
    let end = start + 1;
    while (end < limit && marks[end] === marks[start]) end++;
    return { start, end, depth: this.keys.isLast(marks[start]!) ? 'all' : depth + 1 };
  }

  private *confirmInSteps(upTo: number): Steps {
    do {
      this.confirm(Math.min(upTo, this.confirmed + 2 * WORK_PER_STEP));
      yield;
    } while (this.confirmed < upTo);
  }

  private confirm(upTo: number): void {
    const { order, texts, marks, comparisonWith, confirmed } = this;
    // In a loop of their own the texts are fetched from memory side by side. Between comparisons it would be one by one.
    for (let place = confirmed; place < upTo; place++) marks[place] = texts[order[place]!]!.length;
    if (confirmed === 0) marks[0] = 0;
    const first = Math.max(1, confirmed);
    for (let place = first, { compare } = this; place < upTo && this.isInOrder; place++) {
      const text = texts[order[place]!];
      // A text is in two pairs, so every other one is a pivot.
      if ((place - first) % 2 === 0) compare = comparisonWith(text);
      const step = compare(texts[order[place - 1]!], text);
      marks[place] = marks[place - 1]! + Number(step < 0);
      if (step > 0) this.isInOrder = false;
    }
    this.confirmed = upTo;
  }

  private *textsIn(positions: Uint32Array): Steps<string[]> {
    const texts: string[] = [];
    yield* inChunks(positions.length, (start, end) => {
      for (let index = start; index < end; index++) texts.push(this.texts[positions[index]!]!);
    });
    return texts;
  }
}

/** Puts items in the order of `positions`, which it uses up. */
function* permute(items: Uint32Array, positions: Uint32Array): Steps {
  yield* inChunks(items.length, (start, end) => {
    for (let index = start; index < end; index++) positions[index] = items[positions[index]!]!;
  });
  items.set(positions);
}
