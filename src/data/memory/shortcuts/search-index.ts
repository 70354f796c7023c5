import { inChunks, runInSlices, type Steps } from '../../slices.js';
import { codeAt } from '../../text/code-at.js';
import { COMPLEX, lettersFor, OPAQUE, type Letters } from '../../text/letters.js';
import type { ColumnValues } from '../../values/column-values.js';
import type { ListDataProvider } from '../list-data-provider.js';
import { keptSlots } from './kept-slots.js';
import type { RowStore } from '../row-store.js';
import { RowTexts, type SiftedColumns } from './row-texts.js';

/** Pairs of letters are hashed to so many kinds. */
const KINDS = 128;
/** A block of rows has an integer for each kind, with a bit for each row. */
const BLOCK = 32;
const ALL_ROWS = -1;
/** Time for a search's result to be drawn. */
const FILL_DELAY_MS = 20;
/** Looking a row up costs a fraction of reading a cell. */
const LOOKUP_CELLS = 1 / 8;

interface Searched<Row> {
  readonly list: ListDataProvider<Row>;
  readonly store: RowStore<Row>;
  readonly locale: string;
}

const indexes = new WeakMap<object, SearchIndex<unknown>>();

const kindOf = (first: number, second: number): number => Math.imul((first << 16) | second, 0x9e3779b1) >>> 25;

function kindsIn(folded: string): number[] {
  const kinds: number[] = [];
  for (let index = 1; index < folded.length; index++)
    kinds.push(kindOf(codeAt(folded, index - 1), codeAt(folded, index)));
  return kinds;
}

/** Remembers which pairs of letters each row has, so that a search can pass over most rows unread. */
export class SearchIndex<Row> {
  private bits = new Int32Array();
  /** By block, the rows that it cannot speak for: those not read since they last changed. */
  private unread = new Int32Array();
  private readonly texts: RowTexts<Row>;
  private timer?: ReturnType<typeof setTimeout>;
  private filling?: AbortController;

  private constructor(
    private readonly list: ListDataProvider<Row>,
    private readonly store: RowStore<Row>,
    columns: SiftedColumns<Row>,
    private readonly letters: Letters,
    private readonly purpose: string,
  ) {
    this.texts = new RowTexts(columns);
    list.observe(this);
  }

  /** The one that the last search of these rows left, if it looked in the same columns. */
  static of<Row>({ list, store, locale }: Searched<Row>, columns: SiftedColumns<Row>): SearchIndex<Row> {
    const addresses = (some: readonly ColumnValues<Row>[]): unknown =>
      some.map(({ column }) => [column.field, column.path]);
    const purpose = JSON.stringify([locale, addresses(columns.texts), addresses(columns.numbers)]);
    const last = indexes.get(store) as SearchIndex<Row> | undefined;
    if (last?.purpose === purpose) return last;
    last?.pause();
    const index = new SearchIndex(list, store, columns, lettersFor(locale), purpose);
    indexes.set(store, index as SearchIndex<unknown>);
    return index;
  }

  storeChanged(slots: readonly number[] = []): void {
    if (this.list.store !== this.store) return this.pause();
    for (const slot of slots) this.unread[slot >>> 5]! |= 1 << slot;
  }

  /** Those of `slots` whose rows have all the pairs of a word, or have not been read. */
  *mayHold(word: string, slots: Uint32Array): Steps<Uint32Array> {
    if (this.bits.length === 0) return slots;
    const sought = Uint8Array.from(new Set(this.letters.certainPieces(word).flatMap(kindsIn)));
    return yield* keptSlots(slots, (chunk, kept) => this.lookUp(sought, chunk, kept), LOOKUP_CELLS);
  }

  /** Reads in the background the rows that it has not, unless it is paused first. */
  fillSoon(): void {
    this.pause();
    this.timer = setTimeout(() => {
      const { signal } = (this.filling = new AbortController());
      runInSlices(this.fill(), signal).catch(() => signal.aborted);
    }, FILL_DELAY_MS);
  }

  pause(): void {
    clearTimeout(this.timer);
    this.filling?.abort();
  }

  private *fill(): Steps {
    const blocks = Math.ceil(this.store.slotCount / BLOCK);
    if (blocks > this.unread.length) this.grow(blocks);
    yield* inChunks(blocks, (start, end) => this.fillBlocks(start, end), BLOCK * this.texts.cells);
  }

  private fillBlocks(start: number, end: number): void {
    const { store, bits, unread } = this;
    const slots = new Uint32Array((end - start) * BLOCK);
    let count = 0;
    for (let block = start; block < end; block++) {
      if (unread[block] === 0) continue;
      bits.fill(0, block * KINDS, (block + 1) * KINDS);
      unread[block] = 0;
      const last = Math.min(store.slotCount, (block + 1) * BLOCK);
      for (let slot = block * BLOCK; slot < last; slot++) slots[count++] = slot;
    }
    if (count === 0) return;
    this.texts.read(store.rows, slots.subarray(0, count));
    this.noteRows(slots.subarray(0, count));
  }

  private lookUp(sought: Uint8Array, slots: Uint32Array, kept: Uint32Array): number {
    let count = 0;
    for (let index = 0, block = -1, holders = 0; index < slots.length; index++) {
      const slot = slots[index]!;
      if (slot >>> 5 !== block) holders = this.holdersIn((block = slot >>> 5), sought);
      if ((holders & (1 << slot)) !== 0) kept[count++] = slot;
    }
    return count;
  }

  private holdersIn(block: number, sought: Uint8Array): number {
    const { bits, unread } = this;
    if (block >= unread.length) return ALL_ROWS;
    let holders = ALL_ROWS;
    for (let index = 0; index < sought.length && holders !== 0; index++)
      holders &= bits[block * KINDS + sought[index]!]!;
    return holders | unread[block]!;
  }

  /** For the rows that `texts` has read. */
  private noteRows(slots: Uint32Array): void {
    const { bits, letters } = this;
    const { joined, ends } = this.texts;
    const { folded } = letters;
    for (let place = 0, index = 0; place < slots.length; place++) {
      const at = (slots[place]! >>> 5) * KINDS;
      const bit = 1 << slots[place]!;
      const end = ends[place]!;
      let letter = 0;
      for (; index < end && letter !== COMPLEX; index++) {
        const last = letter;
        letter = folded[joined.charCodeAt(index)]! || COMPLEX;
        bits[at + kindOf(last, letter)]! |= bit;
      }
      if (letter !== COMPLEX) continue;
      if (folded[joined.charCodeAt(index - 1)] === 0) letters.learn(joined.charCodeAt(index - 1));
      this.noteFolded(place, at, bit);
      index = end;
    }
  }

  private noteFolded(place: number, at: number, bit: number): void {
    const texts = this.texts.textsAt(place);
    const kinds = texts.includes(OPAQUE)
      ? Array(KINDS).keys()
      : texts.flatMap((text) => kindsIn(this.letters.fold(text)));
    for (const kind of kinds) this.bits[at + kind]! |= bit;
  }

  private grow(blocks: number): void {
    const { unread, bits } = this;
    const length = Math.max(blocks, Math.ceil(1.25 * unread.length));
    (this.unread = new Int32Array(length).fill(ALL_ROWS)).set(unread);
    (this.bits = new Int32Array(length * KINDS)).set(bits);
  }
}
