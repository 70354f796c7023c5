import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { FilterSortDataProvider, ListDataProvider } from '../../../src/data/index.js';
import { filterSlots } from '../../../src/data/memory/filter-slots.js';
import { loadShortcuts } from '../../../src/data/memory/shortcut-loader.js';
import { SearchIndex } from '../../../src/data/memory/shortcuts/search-index.js';
import { runAtOnce } from '../../../src/data/slices.js';
import { ranksByComparing } from '../../../src/data/sorting/sort.js';
import { textRanks } from '../../../src/data/sorting/text-ranks.js';
import { delimitedLine } from '../../../src/data/text/delimited.js';
import { lineWriter } from '../../../src/data/values/line-writer.js';
import { comparisonFor } from '../../../src/data/values/values.js';
import { LOCALES, SCRIPTS, wordMaker } from './scripts.js';

beforeAll(loadShortcuts);

describe('ranks of text', () => {
  /** Gives the number of comparisons for each text. */
  function expectCollated(texts: string[], locale: string): number {
    const compare = comparisonFor(locale);
    let count = 0;
    const ranks = runAtOnce(textRanks(texts, (a, b) => (count++, compare(a, b))));
    expect(ranks.join() === runAtOnce(ranksByComparing(texts, compare)).join(), locale).toBe(true);
    // With its locale known, it may take a quicker comparison.
    expect(runAtOnce(textRanks(texts, compare)).join() === ranks.join(), locale).toBe(true);
    return count / texts.length;
  }

  it.each(Object.entries(SCRIPTS))("are the collator's for %s words in every locale", (_, pieces) => {
    for (const [seed, locale] of LOCALES.entries()) {
      const { word } = wordMaker(pieces, seed + 1);
      const texts = Array.from({ length: 500 }, () => word(9));
      // The collator itself gives no consistent order to numbers that have several digits, not all of them ASCII.
      expectCollated(
        texts.filter((text) => !/\p{Nd}[^\P{Nd}\d]|[^\P{Nd}\d]\p{Nd}/u.test(text)),
        locale,
      );
    }
  });

  const { word, pick, below } = wordMaker(SCRIPTS.plain, 7);
  it.each([
    ['names', 'en', () => `${word(8)}${pick(['é', 'Ö', '', '', '\u00ad'])}${word(4)}`],
    ['Cyrillic', 'ru', wordMaker([...'абвгдеёЕЁийЙяЯ '], 1).word.bind(null, 14)],
    ['Chinese', 'zh', () => String.fromCodePoint(0x4e00 + below(300), 0x4e00 + below(300), 0x4e00 + below(300))],
    ['codes', 'de', () => `${pick(['K', 'k-', 'Item '])}${pick(['', '00'])}${below(10 ** below(9))}${word(2)}`],
    ['a long common start', 'en', () => `https://example.org/orders/archive/${word(10)}`],
    ['one text among others', 'en', () => pick(['not known', word(12)])],
  ])('take about one comparison a row for %s', (_, locale, make) => {
    expect(expectCollated(Array.from({ length: 12_000 }, make), locale)).toBeLessThan(2.5);
  });

  it('are left to the collator past what the keys read, and where a pair is one letter', () => {
    expectCollated(
      Array.from({ length: 2500 }, () => `${'x'.repeat(130)}${word(4)}`),
      'en',
    );
    expectCollated(
      Array.from({ length: 12_000 }, () => `${pick(['ch', 'c', 'h', 'i'])}${word(6)}`),
      'cs',
    );
  });

  it('are not given for values that are not all text', () => {
    expect(runAtOnce(textRanks(['a', 1, 'b'], comparisonFor('en')))).toBeUndefined();
  });

  it.each(['asc', 'desc'])('order a provider %s, with blanks last and ties by the next column', async (direction) => {
    const rows = Array.from({ length: 30_000 }, (_, id) => ({
      id,
      name: pick([null, word(2), ...Array(8).fill(word(9))]),
      n: below(5),
    }));
    const sort = [
      { column: 'name', direction },
      { column: 'n', direction: 'asc' },
    ];
    const [collate, sign] = [comparisonFor('en'), direction === 'asc' ? 1 : -1];
    const isBlank = ({ name }) => Number(!name?.trim());
    const byName = (a, b) => isBlank(a) - isBlank(b) || (isBlank(a) ? 0 : sign * collate(a.name, b.name));
    const sorted = await new FilterSortDataProvider(rows, { sort, locale: 'en' }).slice();
    const ids = (some) => some.map(({ id }) => id).join();
    expect(ids(sorted) === ids(rows.toSorted((a, b) => byName(a, b) || a.n - b.n))).toBe(true);
  });
});

const cell = (valueFormat) => ({ valueFormat });
const COLUMNS = [
  { field: 'a' },
  { field: 'b', type: 'text' },
  { path: 'deep.c' },
  { field: 'n', type: 'number' },
  { field: 'price', cell: cell({ number: { style: 'currency', currency: 'EUR', currencyDisplay: 'name' } }) },
  { field: 'share', cell: cell({ number: { style: 'percent' } }) },
];
const UNINDEXED_COLUMNS = [
  { id: 'computed', value: (row) => `${row.b}!` },
  { field: 'day', type: 'date' },
  {
    field: 'kind',
    cell: cell({
      labels: new Map([
        [1, 'first'],
        ['x', '=second'],
      ]),
    }),
  },
  { field: 'done', type: 'boolean' },
];

function rowMaker({ word, pick, below, random }: ReturnType<typeof wordMaker>) {
  const odd = [
    null,
    undefined,
    '',
    ' ',
    'n/a',
    '12',
    '-1,5',
    '=A1',
    NaN,
    -0,
    Infinity,
    1e21,
    1e-7,
    2 ** 31,
    0.1 + 0.2,
    10n,
    true,
    ['x', 'y'],
    new Date(2020, 1, 3),
    'a"b',
    'a;b\n',
    'a|b',
  ];
  const mostly = (value: unknown) => (random() < 0.04 ? pick(odd) : value);
  const number = () => mostly((below(10 ** below(11)) * pick([1, -1])) / 10 ** below(6));
  return (id: number) => {
    const row = {
      id,
      a: id < 60 ? `a${word(8)}` : mostly(word(8)),
      b: mostly(word(4)),
      deep: { c: word(3) },
      n: number(),
      price: number(),
      share: number(),
      day: mostly('2021-03-04'),
      kind: pick([1, 'x', 3]),
      done: pick([true, 0, 'no']),
    };
    return random() < 0.1 ? Object.fromEntries(Object.entries(row).reverse().slice(below(3))) : row;
  };
}

/** Gives a function that fills the last search's index, which so few rows would not get. */
function indexFiller() {
  const found = vi.spyOn(SearchIndex, 'of');
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => {
    found.mockRestore();
    vi.useRealTimers();
  });
  return () => {
    found.mock.results.at(-1)?.value.fillSoon();
    vi.runOnlyPendingTimers();
  };
}

describe('sifting', () => {
  it.each(Object.entries(SCRIPTS))(
    'passes the rows that the matcher does, for %s words in every locale',
    (_, pieces) => {
      const fillIndex = indexFiller();
      let passed = 0;
      for (const [seed, locale] of LOCALES.entries()) {
        const maker = wordMaker(pieces, seed + 1);
        const [{ word, pick, below }, makeRow] = [maker, rowMaker(maker)];
        const columns = seed % 4 === 3 ? [...COLUMNS, ...UNINDEXED_COLUMNS] : COLUMNS;
        const provider = new FilterSortDataProvider(
          Array.from({ length: 120 }, (_, id) => makeRow(id)),
          { columns, locale, rowKey: 'id' },
        );
        const { list } = provider;
        const partOfRow = () => String(pick(list.store.rows).a).slice(below(2), 2 + below(6));
        for (let round = 0; round < 16; round++) {
          const sought = pick([
            partOfRow,
            partOfRow,
            () => word(3),
            () => partOfRow().toUpperCase(),
            () => pick(['euro', '12', '1,5', '5%', 'e+2', 'n/a', '∞', '-', 'first', '03']),
          ])();
          const filter = {
            op: pick(['contains', 'startsWith', 'endsWith', 'notContains']),
            value: `${sought}${pick(['', '', ' '])}`,
          };
          const [column, isSearch] = [pick(['a', 'b', 'n']), round % 3 > 0 && sought.trim() !== ''];
          provider.quickFilter = isSearch ? `${sought} ${pick(['', '', word(1)])}` : '';
          provider.filters = isSearch && round % 5 > 0 ? {} : { [column]: filter };
          const test = provider.rowTest();
          if (!test) continue;
          const { rows } = list.store;
          const slots = round % 2 ? list.store.liveSlots().toReversed() : list.store.liveSlots();
          const expected = slots.filter((slot) => test(rows[slot]));
          const sifted = () => runAtOnce(filterSlots(rows, slots, test, true));
          // First with no index, or one that lacks the last changes, and then with a full one.
          expect(sifted(), `${locale} ${sought}`).toEqual(expected);
          if (round > 3) fillIndex();
          expect(sifted(), `${locale} ${sought}`).toEqual(expected);
          passed += expected.length;
          provider.replace(list.keyOf(rows[round]), makeRow(round));
          provider.add({ ...makeRow(0), id: 1000 + round });
        }
      }
      expect(passed).toBeGreaterThan(500);
    },
  );

  it('reads next to no row for a second search, and finds what was changed since, in place too', async () => {
    let reads = 0;
    const rowNamed = (id: number, name: string) => ({
      id,
      rename: (to) => (name = to),
      get name() {
        return (reads++, name);
      },
    });
    const rows = Array.from({ length: 25_000 }, (_, id) => rowNamed(id, id === 7 ? 'Zoë Quist' : `Name ${id}`));
    const provider = new FilterSortDataProvider(rows, { rowKey: 'id', columns: [{ field: 'id' }, { field: 'name' }] });
    const found = async (text: string) => ((provider.quickFilter = text), (await provider.slice()).map(({ id }) => id));
    expect(await found('zoe')).toEqual([7]);
    reads = 0;
    await vi.waitFor(() => expect(reads).toBeGreaterThanOrEqual(rows.length), { timeout: 20_000 });
    reads = 0;
    expect(await found('quist')).toEqual([7]);
    expect(reads).toBeLessThan(100);
    rows[9].rename('Quixote');
    provider.update(rows[9]);
    provider.add(rowNamed(-1, 'Quinn'));
    provider.remove(7);
    expect(await found('qui')).toEqual([9, -1]);
    rows[11].rename('Quill');
    provider.set(rows);
    expect(await found('quil')).toEqual([11]);
  });

  it('finds rows that change, come and go while the index is being filled', async () => {
    const { below } = wordMaker([], 5);
    const rowOf = (id: number) => ({ id, name: below(400) === 0 ? 'Zoë Quist' : `Name ${id}` });
    const list = new ListDataProvider(
      Array.from({ length: 40_000 }, (_, id) => rowOf(id)),
      { rowKey: 'id' },
    );
    const provider = new FilterSortDataProvider(list, { columns: [{ field: 'id' }, { field: 'name' }] });
    for (let round = 0; round < 12; round++) {
      provider.quickFilter = round % 2 ? 'zoe' : 'quist';
      const expected = (await list.slice()).filter(({ name }) => name === 'Zoë Quist');
      expect(await provider.slice()).toEqual(expected);
      await new Promise((resolve) => setTimeout(resolve, 45 + 2 * round));
      list.update({ ...list.rowAt(below(list.size)), name: 'Zoë Quist' }, { ...expected[0], name: 'Gone' });
      list.add({ id: -1 - round, name: 'Zoë Quist' });
      list.remove(expected[1].id);
    }
  });

  it('finds a word in text that is too long to be joined with the rest', async () => {
    const [long, last] = ['x'.repeat(200_000), `${'x'.repeat(200_000)} Zoë`];
    const rows = Array.from({ length: 21_000 }, (_, id) => ({ id, name: id === 2999 ? last : id < 2999 ? long : '' }));
    const provider = new FilterSortDataProvider(rows, { filters: { name: { op: 'contains', value: 'zoe' } } });
    expect((await provider.slice()).map(({ id }) => id)).toEqual([2999]);
  });
});

it.each(Object.entries(SCRIPTS))('writes %s lines as the columns write each field', (_, pieces) => {
  const makeRow = rowMaker(wordMaker(pieces, 3));
  const rows = Array.from({ length: 1500 }, (_, id) => makeRow(id));
  Object.assign(rows[70], { a: 'long'.repeat(40_000), b: '\ufeffmarked' });
  const columns = [
    ...new FilterSortDataProvider(rows, { columns: [...COLUMNS, ...UNINDEXED_COLUMNS] }).readers.values(),
  ];
  const valueOf = (stored, row, column) => (row.id === 5 && column === 0 ? 'pending' : stored);
  for (const [separator, options] of [
    [',', { decimalSeparator: '.' }],
    [';', { decimalSeparator: ',', labels: true }],
    ['\t', { decimalSeparator: ',', pastedIn: 'de' }],
    ['|', { decimalSeparator: '.' }],
  ]) {
    const writers = columns.map(
      (values, column) => (row) => values.field(valueOf(values.raw(row), row, column), options),
    );
    const expected = rows
      .map((row) =>
        delimitedLine(
          writers.map((write) => write(row)),
          separator,
        ),
      )
      .join('');
    expect(lineWriter({ columns, separator, options, writers, valueOf })(rows).split('\r\n')).toEqual(
      expected.split('\r\n'),
    );
  }
  expect(
    lineWriter({ columns, separator: ',', options: { decimalSeparator: ',' }, writers: [], valueOf }),
  ).toBeUndefined();
});
