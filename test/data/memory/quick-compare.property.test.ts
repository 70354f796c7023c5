import { expect, it } from 'vitest';
import { comparisonsFor } from '../../../src/data/sorting/quick-compare.js';
import { comparisonFor } from '../../../src/data/values/values.js';
import { LOCALES, SCRIPTS, wordMaker } from './scripts.js';

const own = new Intl.Collator().resolvedOptions().locale;
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

it.each(Object.entries(SCRIPTS))("gives the collator's order of a pivot and %s words in every locale", (_, pieces) => {
  for (const [seed, locale] of [own, `${own}-u-kf-upper`, ...LOCALES].entries()) {
    const { word, pick } = wordMaker([...pieces, ...pieces, ...'aAchy-1209'], seed + 1);
    const compare = comparisonFor(locale);
    const comparisonWith = comparisonsFor(compare);
    const wrong = Array.from({ length: 1500 }, () => {
      const start = pick(['', 'a', word(2)]);
      return [start + pick([word(2), word(3), pick(ASCII)]), pick([start + word(3), start + pick(ASCII), 5])];
    }).filter(([pivot, other]) => {
      const quick = comparisonWith(pivot);
      return quick(pivot, other) !== compare(pivot, other) || quick(other, pivot) !== compare(other, pivot);
    });
    expect(wrong, locale).toEqual([]);
  }
});

it("leaves the collator only for plain letters in the engine's own locale", () => {
  const isQuick = (locale: string, pivot: string) =>
    comparisonsFor(comparisonFor(locale))(pivot) !== comparisonFor(locale);
  expect(isQuick(own, "O'Neil, Ann")).toBe(true);
  expect([isQuick(own, 'Item 2'), isQuick(own, 'Zoë'), isQuick(`${own}-u-co-emoji`, 'Ann')]).toEqual([
    false,
    false,
    false,
  ]);
});
