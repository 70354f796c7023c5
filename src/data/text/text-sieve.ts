import { codeAt } from './code-at.js';
import { LATIN_1, type Letters } from './letters.js';

/** A few letters rule out as much as many. */
const LONGEST_PIECE = 16;
const FIRST_AFTER_CONTROLS = 0xa0;

/** Texts written end to end, so that one run of a pattern, which needs no warming up, looks through them all. */
export interface JoinedTexts {
  readonly joined: string;
  /** Where each ends. It is read only if something is found. */
  readonly ends: Int32Array;
}

/** Picks, from very many texts, all in which the matcher would find something, and few others. It folds none of them. */
export class TextSieve {
  /** The piece, spelt in characters that each fold to one of its letters. */
  private spelt!: RegExp;
  /** For the characters that are not yet known, or that may be part of the piece in some other way. */
  private doubtful: RegExp[] = [];
  private strangers = 0;
  private knownCount = 0;

  private constructor(
    private readonly piece: string,
    private readonly letters: Letters,
  ) {
    this.compile();
  }

  /** There is none for what has no letter that is certain. */
  static of(sought: string, letters: Letters): TextSieve | undefined {
    const longest = letters.certainPieces(sought).reduce((best, piece) => (piece.length > best.length ? piece : best));
    return longest ? new TextSieve(longest.slice(0, LONGEST_PIECE), letters) : undefined;
  }

  /** Those of the texts that may hold it, ascending. */
  placesIn(texts: JoinedTexts): number[] {
    // New patterns cost about as much as one false alarm for each known character.
    if (this.strangers > this.knownCount && this.letters.spellings.size > this.knownCount) this.compile();
    const spelt = placesOfMatches(this.spelt, this.piece.length, texts);
    const meet = (at: number): void => this.meet(codeAt(texts.joined, at));
    const doubtful = this.doubtful.flatMap((pattern) => placesOfMatches(pattern, 1, texts, meet));
    return doubtful.length === 0 ? spelt : [...new Set([...spelt, ...doubtful])].sort((a, b) => a - b);
  }

  private meet(code: number): void {
    this.strangers++;
    if (this.letters.folded[code] === 0) this.letters.learn(code);
  }

  private compile(): void {
    const { piece } = this;
    const { spellings } = this.letters;
    const codesOf = new Map(piece.split('').map((letter): [string, number[]] => [letter, []]));
    const [controls, latin, harmless]: [number[], number[], number[]] = [[], [], []];
    spellings.forEach((spelling, code) => {
      codesOf.get(spelling)?.push(code);
      if (spelling.length === 1 || !mayOverlap(spelling, piece)) harmless.push(code);
      else if (code < LATIN_1) (code < FIRST_AFTER_CONTROLS ? controls : latin).push(code);
    });
    this.spelt = new RegExp(
      piece.replace(/./gs, (letter) => `[${rangesOf(codesOf.get(letter)!)}]`),
      'g',
    );
    // Apart, each is twenty times as quick: engines skip ahead to a small class, and past Latin-1 text for the last.
    const classes = [rangesOf(controls), rangesOf(latin), `^\\0-\\xff${rangesOf(harmless)}`];
    this.doubtful = classes.map((characters) => new RegExp(`[${characters}]`, 'g'));
    [this.strangers, this.knownCount] = [0, spellings.size];
  }
}

/** Those of the texts in which a match of `length` code units begins. */
function placesOfMatches(
  pattern: RegExp,
  length: number,
  texts: JoinedTexts,
  onMatch?: (at: number) => void,
): number[] {
  const places: number[] = [];
  let place = 0;
  for (pattern.lastIndex = 0; pattern.test(texts.joined); pattern.lastIndex = texts.ends[place]!) {
    const [{ ends }, at] = [texts, pattern.lastIndex - length];
    while (ends[place]! <= at) place++;
    places.push(place);
    onMatch?.(at);
  }
  return places;
}

/** Whether some of a character's spelling can be some of the piece, or an empty one lie within it. */
function mayOverlap(spelling: string, piece: string): boolean {
  for (let cut = 1; cut < spelling.length; cut++)
    if (piece.startsWith(spelling.slice(cut)) || piece.endsWith(spelling.slice(0, cut))) return true;
  return piece.includes(spelling) || spelling.includes(piece);
}

/** As they are written between a pattern's square brackets. */
function rangesOf(codes: readonly number[]): string {
  const sorted = Uint16Array.from(codes).sort();
  const escaped = (index: number): string => `\\u${sorted[index]!.toString(16).padStart(4, '0')}`;
  let ranges = '';
  for (let first = 0, last = 0; first < sorted.length; first = ++last) {
    while (sorted[last + 1] === sorted[last]! + 1) last++;
    ranges += `${escaped(first)}-${escaped(last)}`;
  }
  return ranges;
}
