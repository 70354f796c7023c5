import { expect, it } from 'vitest';
import { Letters } from '../../../src/data/text/letters.js';
import { matcherFor } from '../../../src/data/text/match.js';
import { TextSieve } from '../../../src/data/text/text-sieve.js';
import { LOCALES, SCRIPTS, wordMaker } from './scripts.js';

function joinedOf(texts: string[]) {
  let end = 0;
  return { joined: texts.join(''), ends: Int32Array.from(texts, ({ length }) => (end += length)) };
}

it.each(Object.entries(SCRIPTS))(
  'lets through all that the matcher finds in %s words, as it learns them',
  (_, pieces) => {
    let found = 0;
    for (const [seed, locale] of LOCALES.entries()) {
      const { word } = wordMaker(pieces, seed + 1);
      for (const sought of [word(1), word(2), word(2), word(3)]) {
        const [sieve, isIn] = [TextSieve.of(sought, new Letters(locale)), matcherFor(sought, locale)];
        for (let chunk = 0; sieve && chunk < 3; chunk++) {
          const texts = Array.from({ length: 300 }, () => word(5));
          const places = new Set(sieve.placesIn(joinedOf(texts)));
          expect(
            texts.filter((text, place) => isIn(text) && ++found && !places.has(place)),
            `${locale} ${sought}`,
          ).toEqual([]);
        }
      }
    }
    expect(found).toBeGreaterThan(500);
  },
);

it.each([
  ['de', [...'abcdeäöüßéÅæ '], 'müller'],
  ['ru', [...'абвгдеёЕЁийЙяЯ '], 'ёжик'],
  ['zh', Array.from({ length: 300 }, (_, index) => String.fromCodePoint(0x4e00 + index)), '中文'],
])('soon lets next to nothing else through in %s', (locale, pieces, sought) => {
  const [{ word }, sieve] = [wordMaker(pieces, 1), TextSieve.of(sought, new Letters(locale))];
  const sift = () => sieve.placesIn(joinedOf([...Array.from({ length: 2000 }, () => word(12)), sought.toUpperCase()]));
  for (let chunk = 0; chunk < 4; chunk++) sift();
  expect(sift().at(-1)).toBe(2000);
  expect(sift().length).toBeLessThan(100);
});
