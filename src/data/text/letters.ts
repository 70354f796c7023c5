import { perLocale } from '../values/locale.js';
import { folderFor } from './fold.js';
import { spellsOutRing } from './match.js';

/** In place of a folded character, for one that must be folded with its neighbours, or does not become just one. */
export const COMPLEX = -1;
/** Stands in a text for a value that cannot be judged by its letters. */
export const OPAQUE = '\0';
/** Marks and Korean jamo join what is before them, and a sigma's lower case depends on its place in the word. */
const JOINING = /[\p{M}\p{Cs}\u1100-\u11ffΣ]/u;
export const LATIN_1 = 256;

/** Folds text a code unit at a time, with no new string, where that gives what folding the whole would. */
export class Letters {
  /** By code unit: the folded one, `COMPLEX`, or 0 until `learn` has been called. */
  readonly folded = new Int32Array(2 ** 16);
  /** What each code unit that has been learnt folds to: nothing, if it is ignored or that depends on its neighbours. */
  readonly spellings = new Map<number, string>();
  readonly fold: (text: string) => string;

  constructor(private readonly locale: string) {
    this.fold = folderFor(locale);
    // Engines keep text of these alone in bytes, and see at once that a pattern for any other cannot match it.
    for (let code = 0; code < LATIN_1; code++) this.learn(code);
  }

  learn(code: number): number {
    const character = String.fromCharCode(code);
    const spelling = character === OPAQUE || JOINING.test(character) ? '' : this.fold(character);
    this.spellings.set(code, spelling);
    return (this.folded[code] = spelling.length === 1 ? spelling.charCodeAt(0) : COMPLEX);
  }

  /** Pieces that the folded form of any text must have, if the matcher is to find `sought` in it. */
  certainPieces(sought: string): string[] {
    const needle = this.fold(sought).trim();
    return spellsOutRing(this.locale) ? needle.split(new RegExp(`a|${this.fold('å')}`)) : [needle];
  }
}

export const lettersFor = perLocale((locale) => new Letters(locale));
