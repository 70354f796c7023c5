import { firstPast } from '../../data/sorting/merge-sort.js';
import { usableLocale } from '../../data/values/locale.js';
import { comparable, initialsOf, prefixFinder, queryWords } from './suggest-match.js';

/** Something to suggest. An object may carry more, such as an id, and comes back whole when it is chosen. */
export type Suggestion =
  | string
  | {
      /** What is shown, matched and put into the box. */
      readonly text: string;
      /** Shown after the text, more quietly. */
      readonly detail?: string;
    };

/** What a suggest box asks of its oracle. */
export interface SuggestRequest {
  /** The text in the box. It is blank only after Down or `showSuggestions()` in an empty box. */
  readonly query: string;
  /** How many suggestions will be shown. */
  readonly limit: number;
  /** Aborted once the answer is of no more use. */
  readonly signal: AbortSignal;
}

/** The source of a suggest box's suggestions. */
export interface SuggestOracle {
  suggest(request: SuggestRequest): readonly Suggestion[] | PromiseLike<readonly Suggestion[]>;
}

interface Indexed<Entry> {
  readonly entry: Entry;
  readonly folded: string;
  readonly initials: number;
}

const UNSORTED_SHARE = 1 / 16;

export function textOf(suggestion: Suggestion): string {
  const text = typeof suggestion === 'string' ? suggestion : suggestion?.text;
  if (typeof text === 'string') return text;
  throw new TypeError(`A suggestion must be a string or have a text, but got ${JSON.stringify(suggestion)}.`);
}

/**
 * Suggests the entries in which each word of the query starts some word, in any order, ignoring case and accents. An
 * entry that is the query comes first. Unless `compare` is given, those that start with it come before the rest.
 */
export class MultiWordSuggestOracle<Entry extends Suggestion = string> implements SuggestOracle {
  /** What an empty box offers, in this order. They need not be among the entries. */
  defaultSuggestions: readonly Entry[];

  private readonly locale: string;
  private readonly compare: (a: Entry, b: Entry) => number;
  private readonly favoursStart: boolean;
  /** Sorted, so that a search need not sort what it finds. */
  private sorted: Entry[] = [];
  /** In step with `sorted`. A search runs through plain arrays much faster than through objects all over the heap. */
  private folded: string[] = [];
  private initials: number[] = [];
  /** They join the rest when there are enough of them, or at the next search. */
  private unsorted: Indexed<Entry>[] = [];
  private readonly known = new Set<Entry>();

  /** The locale is by default the page's, and the order alphabetical. */
  constructor(
    entries: Iterable<Entry> = [],
    options: { locale?: string; compare?: (a: Entry, b: Entry) => number; defaultSuggestions?: readonly Entry[] } = {},
  ) {
    this.defaultSuggestions = options.defaultSuggestions ?? [];
    this.locale = usableLocale(options.locale ?? globalThis.document?.documentElement.lang);
    const collator = new Intl.Collator(this.locale, { numeric: true });
    this.compare = options.compare ?? ((a, b) => collator.compare(textOf(a), textOf(b)));
    this.favoursStart = !options.compare;
    this.addAll(entries);
  }

  /** Adds an entry, unless it is there already. */
  add(entry: Entry): void {
    this.addAll([entry]);
  }

  /** Adds many entries at once. */
  addAll(entries: Iterable<Entry>): void {
    const fresh = [...new Set(entries)].filter((entry) => !this.known.has(entry));
    for (const indexed of fresh.map((entry) => this.indexed(entry))) {
      this.known.add(indexed.entry);
      this.unsorted.push(indexed);
    }
    if (this.unsorted.length > UNSORTED_SHARE * this.sorted.length) this.sortIn();
  }

  /** Removes all entries. */
  clear(): void {
    this.sorted = [];
    this.folded = [];
    this.initials = [];
    this.unsorted = [];
    this.known.clear();
  }

  /** The best matches, or the default suggestions for a blank query. */
  suggest({ query, limit = 20 }: { query: string; limit?: number }): Entry[] {
    if (!query.trim()) return this.defaultSuggestions.slice(0, limit);
    const whole = comparable(query, this.locale);
    if (!whole) return [];
    // The longest word rules out the most entries.
    const words = queryWords(query, this.locale).sort((a, b) => b.length - a.length);
    const finders = words.map(prefixFinder);
    const initials = initialsOf(whole);
    const [asTyped, equal, starting, others]: [Entry[], Entry[], Entry[], Entry[]] = [[], [], [], []];
    if (this.unsorted.length > 0) this.sortIn();
    for (let index = 0; index < this.initials.length; index++) {
      if ((this.initials[index]! & initials) !== initials) continue;
      const entry = this.sorted[index]!;
      const folded = this.folded[index]!;
      if (folded === whole) (textOf(entry) === query.trim() ? asTyped : equal).push(entry);
      else if (starting.length >= limit) continue;
      else if (this.favoursStart && folded.startsWith(whole)) starting.push(entry);
      else if (others.length < limit && finders.every((find) => find(folded) >= 0)) others.push(entry);
    }
    return [...asTyped, ...equal, ...starting, ...others].slice(0, limit);
  }

  private indexed(entry: Entry): Indexed<Entry> {
    const folded = comparable(textOf(entry), this.locale);
    return { entry, folded, initials: initialsOf(folded) };
  }

  /** Merges in place, from the end. */
  private sortIn(): void {
    const { sorted, folded, initials, compare } = this;
    const added = this.unsorted.sort((a, b) => compare(a.entry, b.entry));
    let [place, end] = [0, sorted.length];
    const places = added.map(({ entry }) => (place = firstPast(place, end, (at) => compare(sorted[at]!, entry) > 0)));
    const put = (at: number, indexed: Indexed<Entry>): void => {
      sorted[at] = indexed.entry;
      folded[at] = indexed.folded;
      initials[at] = indexed.initials;
    };
    // Growing them in order leaves no holes, which would make the arrays slow.
    for (const indexed of added) put(sorted.length, indexed);
    for (let index = added.length - 1; index >= 0; index--) {
      for (; end > places[index]!; end--) {
        sorted[end + index] = sorted[end - 1]!;
        folded[end + index] = folded[end - 1]!;
        initials[end + index] = initials[end - 1]!;
      }
      put(end + index, added[index]!);
    }
    this.unsorted = [];
  }
}
