import { expect, it } from 'vitest';
import { matchedRuns } from '../../src/inputs/text/suggest-match.js';
import { MultiWordSuggestOracle } from '../../src/inputs/text/suggest-oracle.js';

const entries = [
  'San José',
  'Jose\u0301 Field',
  'Saint-Denis',
  'Großer Garten',
  "O'Neil",
  'a.b(',
  '*',
  '__proto__',
  '東京都',
  'Gate 10',
  'Gate 2',
];

it.each([
  ['jose', ['Jose\u0301 Field', 'San José']],
  ['  JO   sa ', ['San José']],
  ['denis, saint', ['Saint-Denis']],
  ['ose', []],
  ['san jose x', []],
  ['gross', ['Großer Garten']],
  ['o’n', ["O'Neil"]],
  ['a.b(', ['a.b(']],
  ['*', ['*']],
  ['__proto__', ['__proto__']],
  ['京', ['東京都']],
  ['gate', ['Gate 2', 'Gate 10']],
  [' ', []],
])('answers %j', (query, expected) => {
  expect(new MultiWordSuggestOracle(entries).suggest({ query })).toEqual(expected);
});

it('keeps its order as entries are added, holds each once, and stops at the limit', () => {
  const oracle = new MultiWordSuggestOracle(['ad', 'ab', 'ab']);
  for (const entry of ['ac', 'aa', 'ac']) oracle.add(entry);
  expect(oracle.suggest({ query: 'a', limit: 3 })).toEqual(['aa', 'ab', 'ac']);
  expect(oracle.suggest({ query: 'ac' })).toEqual(['ac']);
  oracle.clear();
  expect(oracle.suggest({ query: 'a' })).toEqual([]);
});

it('gives back whole objects in the order asked for, and names an entry without text', () => {
  const towns = [
    { text: 'Paris', size: 1 },
    { text: 'Paris', size: 9 },
  ];
  const oracle = new MultiWordSuggestOracle(towns, { compare: (a, b) => b.size - a.size });
  expect(oracle.suggest({ query: 'p' })).toEqual(towns.toReversed());
  expect(() => oracle.add({ name: 'Rome' })).toThrow('{"name":"Rome"}');
});

it('finds the last of 100,000 entries', () => {
  const oracle = new MultiWordSuggestOracle(Array.from({ length: 100_000 }, (_, index) => `Part ${index}`));
  expect(oracle.suggest({ query: '99999 pa' })).toEqual(['Part 99999']);
});

it.each([
  ['Großer Garten', 'gar gross', '[Groß]er [Gar]ten'],
  ['Jose\u0301 Sajo', 'jose jo', '[Jose\u0301] Sajo'],
  ['😀 smile', 'sm', '😀 [sm]ile'],
])('marks the matches in %j', (text, query, marked) => {
  expect(
    matchedRuns(text, query, 'en')
      .map((run) => (run.matched ? `[${run.text}]` : run.text))
      .join(''),
  ).toBe(marked);
});

it.each([
  ['Sudan', ['South Sudan', 'Sudanese Republic', 'Sudan'], ['Sudan', 'Sudanese Republic', 'South Sudan']],
  ['saint denis ', ['Denis, Saint', 'Saint-Denis'], ['Saint-Denis', 'Denis, Saint']],
  ['José', ['jose', 'José'], ['José', 'jose']],
  ['gu', ['Equatorial Guinea', 'Guinea', 'Guam'], ['Guam', 'Guinea', 'Equatorial Guinea']],
])('puts first what %j is, then what starts with it', (query, given, expected) => {
  const oracle = new MultiWordSuggestOracle(given);
  expect(oracle.suggest({ query })).toEqual(expected);
  expect(oracle.suggest({ query, limit: 1 })).toEqual([expected[0]]);
});

it('leaves the order to `compare`, but for an exact match', () => {
  const bySize = ['New York', 'Yorkton', 'York'];
  const oracle = new MultiWordSuggestOracle(bySize, { compare: (a, b) => bySize.indexOf(a) - bySize.indexOf(b) });
  expect(oracle.suggest({ query: 'yor', limit: 2 })).toEqual(['New York', 'Yorkton']);
  expect(oracle.suggest({ query: 'york' })).toEqual(['York', 'New York', 'Yorkton']);
});

it('finds the exact entry behind more matches than the limit, in any order', () => {
  const oracle = new MultiWordSuggestOracle(['a', 'aa', 'aaa', 'aaaa'], { compare: (a, b) => b.length - a.length });
  expect(oracle.suggest({ query: 'a', limit: 2 })).toEqual(['a', 'aaaa']);
});

it('answers a blank query with its default suggestions, as they were given', () => {
  const oracle = new MultiWordSuggestOracle(['a'], { defaultSuggestions: ['z', 'y', 'x'] });
  expect([' ', 'z', '-'].map((query) => oracle.suggest({ query, limit: 2 }))).toEqual([['z', 'y'], [], []]);
});

it('takes entries in batches, or one by one, for little more than all at once, and keeps them in order', () => {
  const texts = Array.from({ length: 5000 }, (_, index) => `item ${(index * 7919) % 5000}`);
  let work = 0;
  const entries = texts.map((text) => ({
    get text() {
      return (work++, text);
    },
  }));
  const workFor = (batch: number): number => {
    work = 0;
    const oracle = new MultiWordSuggestOracle([], { locale: 'en' });
    for (let start = 0; start < entries.length; start += batch) oracle.addAll(entries.slice(start, start + batch));
    oracle.add(entries[0]);
    const [found, done] = [oracle.suggest({ query: 'item', limit: 6000 }), work];
    expect(found.map(({ text }) => text)).toEqual(texts.map((_, index) => `item ${index}`));
    return done;
  };
  expect(Math.max(workFor(1), workFor(50))).toBeLessThan(2 * workFor(5000));
});

it('reaches for no entry that lacks the initials of the query', () => {
  const oracle = new MultiWordSuggestOracle(Array.from({ length: 5000 }, (_, index) => `item ${index}`));
  oracle.add('zebra crossing');
  oracle.suggest({ query: 'item' });
  let visits = 0;
  oracle.sorted = new Proxy(oracle.sorted, { get: (entries, name) => (visits++, entries[name]) });
  expect(oracle.suggest({ query: 'cro z' })).toEqual(['zebra crossing']);
  expect(visits).toBeLessThan(5);
});
