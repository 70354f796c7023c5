import { compileFilter, passingAny } from '../../query/filter.js';
import { numberWords, typedNumber } from '../../query/number-finder.js';
import type { Filter } from '../../query/query.js';
import { columnTest, wordsOf, type Wording } from '../../query/quick-filter.js';
import type { Steps } from '../../slices.js';
import { folderFor } from '../../text/fold.js';
import { lettersFor } from '../../text/letters.js';
import { TextSieve } from '../../text/text-sieve.js';
import type { ColumnValues } from '../../values/column-values.js';
import { plainText } from '../../values/values.js';
import { FEW_ROWS, type ListDataProvider } from '../list-data-provider.js';
import { keptSlots, testedSlots } from './kept-slots.js';
import type { RowStore } from '../row-store.js';
import { RowTexts, type SiftedColumns } from './row-texts.js';
import { SearchIndex } from './search-index.js';

/** Keeps a chunk of one column short enough for its rows to stay in the processor's cache. */
const LEAST_CELLS = 4;

/** All that a test of rows is made from. */
export interface RowQuery<Row> {
  readonly list: ListDataProvider<Row>;
  /** That of the rows to be tested, which the list may have replaced since. */
  readonly store: RowStore<Row>;
  readonly filters: readonly (readonly [Filter, ColumnValues<Row>])[];
  readonly text: string;
  readonly searched: readonly ColumnValues<Row>[];
  readonly locale: string;
  readonly wording: Wording<Row> | undefined;
}

/** Gives some of `slots`, in the same order. */
export type Sifter<Row> = (rows: readonly Row[], slots: Uint32Array) => Steps<Uint32Array>;

/** Passes the same rows as the plain test. It rules most out in bulk, and leaves the verdict on the rest to the matcher. */
export function sifterFor<Row>(query: RowQuery<Row>): Sifter<Row> {
  const filters = query.filters.map(([filter, values]) => filterSifter(filter, values, query.locale));
  return inTurn(wordsOf(query.text).length > 0 ? [...filters, searchSifter(query)] : filters);
}

function inTurn<Row>(sifters: readonly Sifter<Row>[]): Sifter<Row> {
  return function* (rows, slots) {
    for (const sift of sifters) slots = yield* sift(rows, slots);
    return slots;
  };
}

export function isPlainText<Row>({ type, storedType, format }: ColumnValues<Row>): boolean {
  return type === 'text' && storedType === 'text' && !format.labels;
}

export function filterSifter<Row>(filter: Filter, values: ColumnValues<Row>, locale: string): Sifter<Row> {
  const test = compileFilter(filter, values, locale);
  const verdict: Sifter<Row> = (rows, slots) => testedSlots(rows, slots, test);
  const isSought = filter.op === 'contains' || filter.op === 'startsWith' || filter.op === 'endsWith';
  if (!isSought || !isPlainText(values)) return verdict;
  return inTurn([textSifter(plainText(filter.value), { texts: [values], numbers: [] }, locale), verdict]);
}

/** Keeps the rows whose text may hold what is sought. */
function textSifter<Row>(sought: string, columns: SiftedColumns<Row>, locale: string): Sifter<Row> {
  const sieve = TextSieve.of(sought, lettersFor(locale));
  if (!sieve) return inTurn([]);
  const texts = new RowTexts(columns);
  return (rows, slots) =>
    keptSlots(
      slots,
      (chunk, kept) => {
        texts.read(rows, chunk);
        const places = sieve.placesIn(texts);
        places.forEach((place, index) => (kept[index] = chunk[place]!));
        return places.length;
      },
      Math.max(LEAST_CELLS, texts.cells),
    );
}

function searchSifter<Row>(query: RowQuery<Row>): Sifter<Row> {
  const { text, searched, locale, wording } = query;
  // What a function or a Cell makes of a row may change while the row does not.
  const stable = searched.filter((values) => !values.column.value && !wording?.(values, locale));
  const numbers = stable.filter(({ type, isWritten }) => type === 'number' && !isWritten);
  const columns = { texts: stable.filter(isPlainText), numbers };
  const index = SearchIndex.of(query, columns);
  const sift = inTurn(wordsOf(text).map((word) => wordSifter(word, query, columns, index)));
  return function* (rows, slots) {
    index.pause();
    const passing = yield* sift(rows, slots);
    // Few rows are always read afresh.
    if (query.store.size > FEW_ROWS) index.fillSoon();
    return passing;
  };
}

function wordSifter<Row>(
  word: string,
  { searched, locale, wording }: RowQuery<Row>,
  columns: SiftedColumns<Row>,
  index: SearchIndex<Row>,
): Sifter<Row> {
  const sifterOf = (some: readonly ColumnValues<Row>[]): Sifter<Row> => {
    const test = passingAny(some.map((values) => columnTest(word, values, locale, wording)));
    return (rows, slots) => testedSlots(rows, slots, test, some.length);
  };
  if (columns.texts.length === 0) return sifterOf(searched);
  const numbers = columns.numbers.filter((values) => !mayBeInNumbers(word, values, locale));
  const sifted = [...columns.texts, ...numbers];
  const others = searched.filter((values) => !sifted.includes(values));
  const inSifted = inTurn<Row>([
    (_, slots) => index.mayHold(word, slots),
    textSifter(word, { ...columns, numbers }, locale),
    sifterOf(sifted),
  ]);
  return others.length > 0 ? either(inSifted, sifterOf(others)) : inSifted;
}

/** The second is asked only about the rows that the first does not pass. */
function either<Row>(first: Sifter<Row>, second: Sifter<Row>): Sifter<Row> {
  return function* (rows, slots) {
    const rest = yield* slotsBut(slots, yield* first(rows, slots));
    return yield* slotsBut(slots, yield* slotsBut(rest, yield* second(rows, rest)));
  };
}

/** `unwanted` are some of `slots`, in the same order. */
function slotsBut(slots: Uint32Array, unwanted: Uint32Array): Steps<Uint32Array> {
  let next = 0;
  return keptSlots(slots, (chunk, kept) => {
    let count = 0;
    for (let index = 0; index < chunk.length; index++) {
      if (next < unwanted.length && chunk[index] === unwanted[next]) next++;
      else kept[count++] = chunk[index]!;
    }
    return count;
  });
}

/** False only if `numberFinder` finds the word in no ordinary number of a column. */
function mayBeInNumbers<Row>(word: string, { numberOptions }: ColumnValues<Row>, locale: string): boolean {
  const needle = folderFor(locale)(word);
  if (/^[\d.-]*$/.test(needle) || typedNumber(needle, locale) !== undefined) return true;
  if (!numberOptions) return false;
  const pieces = needle.match(/\D+/g) ?? [];
  const hasPieces = (words: string): boolean => pieces.every((piece) => words.includes(piece));
  return numberOptions.numberingSystem !== undefined || numberWords(numberOptions, locale).some(hasPieces);
}
