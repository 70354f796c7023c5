// Counts work, and not time.
import { expect, it, vi } from 'vitest';
import { FilterSortDataProvider, MultiSelectionModel } from '../../../src/data/index.js';
import { delimitedLines } from '../../../src/data/memory/delimited-lines.js';
import { filterSlots } from '../../../src/data/memory/filter-slots.js';
import * as loader from '../../../src/data/memory/shortcut-loader.js';
import { nextTask, runAtOnce, type Steps } from '../../../src/data/slices.js';
import { countSlicesInSteps } from '../../support/clock.js';
import { seededRandom } from '../../support/random.js';

const random = seededRandom(1);
const below = (limit: number) => Math.floor(random() * limit);
const rowsOf = (count: number) => Array.from({ length: count }, (_, id) => ({ id, n: below(1e4), note: 0 }));
const sort = [{ column: 'n', direction: 'asc' }];
let reads = 0;
const columns = [{ id: 'n', type: 'number', value: ({ n }) => (reads++, n) }];
const isSame = (rows, others) => rows.length === others.length && rows.every((row, index) => row === others[index]);

// It must be the first.
it('fetches no shortcuts for small data, and gives the same results before they have come', async () => {
  await new FilterSortDataProvider(rowsOf(2000), { sort, quickFilter: '1' }).slice();
  await vi.dynamicImportSettled();
  expect(loader.shortcuts).toBeUndefined();
  const rows = rowsOf(25_000).map((row) => ({ ...row, name: `No ${below(1e4)}` }));
  const test = new FilterSortDataProvider(rows, { quickFilter: '123' }).rowTest();
  const passing = () => runAtOnce(filterSlots(rows, Uint32Array.from(rows.keys()), test));
  const before = passing();
  await loader.loadShortcuts();
  expect(before.length).toBeGreaterThan(0);
  expect(passing()).toEqual(before);
});

it('keeps up with a feed of 8,000 updates a turn to an unsorted field', async () => {
  const rows = rowsOf(100_000);
  const provider = new FilterSortDataProvider(rows, { rowKey: 'id', columns, sort });
  await provider.settled();
  for (let turn = 1; turn <= 4; turn++) {
    reads = 0;
    provider.updateAll(
      Array.from({ length: 8000 }, () => below(rows.length)).map((id) => (rows[id] = { ...rows[id], note: turn })),
    );
    expect(provider.status).toBe('ready');
    expect(reads).toBeLessThan(5 * 8000);
    await nextTask();
  }
  expect(
    isSame(
      await provider.slice(),
      rows.toSorted((a, b) => a.n - b.n),
    ),
  ).toBe(true);
});

it.each([
  ['few', 0.1],
  ['all', 1],
])('ends a sort under a feed that moves %s of its rows, and leaves none blank', async (_, share) => {
  countSlicesInSteps();
  const rows = new Map(rowsOf(60_000).map((row) => [row.id, row]));
  const filters = { n: { op: 'gte', value: 100 } };
  const provider = new FilterSortDataProvider([...rows.values()], { rowKey: 'id', columns, sort, filters });
  provider.setRange(provider, { start: 20_000, end: 20_030 });
  let [lastId, turnsShown] = [rows.size, 0];
  for (let turn = 0; turnsShown < 5; turn++) {
    const ids = [...rows.keys()].filter(() => random() < (turn === 3 ? 0.6 : 0.11));
    const changed = ids.slice(50).map((id) => ({ id, n: random() < share ? below(1e4) : rows.get(id).n, note: turn }));
    const added = Array.from({ length: 50 }, () => ({ id: lastId++, n: below(1e4), note: turn }));
    for (const row of [...changed, ...added]) rows.set(row.id, row);
    for (const id of ids.slice(0, 50)) rows.delete(id);
    provider.updateAll(changed);
    provider.addAll(added);
    provider.removeAll(ids.slice(0, 50));
    if (turnsShown > 0 || provider.rowAt(20_000)) turnsShown++;
    if (turnsShown > 0) expect(provider.rowAt(20_000)).toBeDefined();
    expect(turn).toBeLessThan(200);
    await nextTask();
  }
  const passing = (least) => [...rows.values()].filter(({ n }) => n >= least).sort((a, b) => a.n - b.n);
  expect(isSame(await provider.slice(), passing(100))).toBe(true);
  provider.filters = {};
  expect(isSame(await provider.slice(), passing(0))).toBe(true);
});

it('places rows that are added one by one without going through the order, or copying it for each', () => {
  const rows = rowsOf(11_000);
  const provider = new FilterSortDataProvider(rows.slice(0, 10_000), { rowKey: 'id', columns, sort });
  void provider.size;
  let allocated = 0;
  const construct = (type, given) => ((allocated += typeof given[0] === 'number' ? given[0] : 0), new type(...given));
  vi.stubGlobal('Uint32Array', new Proxy(Uint32Array, { construct }));
  reads = 0;
  const found = rows.slice(10_000).map((row) => (provider.add(row), provider.rowAt(provider.indexOf(row.id))));
  vi.unstubAllGlobals();
  expect(isSame(found, rows.slice(10_000))).toBe(true);
  expect(reads).toBeLessThan(50 * 1000);
  expect(allocated).toBeLessThan(200 * 1000);
});

it('has every row in its place after each of many adds, among updates, removals and other filters', async () => {
  const rows = new Map();
  const provider = new FilterSortDataProvider([], { rowKey: 'id', columns, sort });
  let least = 0;
  for (let id = 0; id < 500; id++) {
    for (const key of random() < 0.2 ? [id, -1 - id] : [id]) {
      rows.set(key, { id: key, n: below(40), note: 0 });
      provider.add(rows.get(key));
    }
    if (id % 190 === 30) provider.update(rows.set(id - 1, { id: id - 1, n: below(40), note: 1 }).get(id - 1));
    if (id % 190 === 40 && rows.delete(id - 2)) provider.remove(id - 2);
    if (id % 190 === 50) {
      least = 10 - least;
      provider.filters = least ? { n: { op: 'gte', value: least } } : {};
    }
    const expected = [...rows.values()].filter(({ n }) => n >= least).sort((a, b) => a.n - b.n);
    expect([provider.size, provider.rowAt(-1), provider.rowAt(expected.length)]).toEqual([
      expected.length,
      undefined,
      undefined,
    ]);
    expect(expected.every((row, at) => provider.rowAt(at) === row && provider.indexOf(row.id) === at)).toBe(true);
    expect(provider.indexOf('none')).toBe(-1);
    if (id % 190 === 20) expect(isSame(await provider.slice(), expected)).toBe(true);
  }
});

it('looks up the keys of a large selection once after new rows, and not at each update', async () => {
  const rowKey = ({ id }) => (reads++, id);
  const provider = new FilterSortDataProvider(rowsOf(10_000), { rowKey });
  const model = new MultiSelectionModel();
  await model.setRangeSelected(provider, true);
  provider.set(rowsOf(9000).reverse());
  const coverageAfter = (change: () => void): string => {
    reads = 0;
    change();
    const coverage = model.coverage(provider);
    expect(reads).toBeLessThan(50);
    return coverage;
  };
  expect([model.coverage(provider), provider.indexOf(0)]).toEqual(['all', 8999]);
  expect(coverageAfter(() => provider.update({ id: 5 }))).toBe('all');
  expect(coverageAfter(() => provider.add({ id: 9500 }))).toBe('all');
  expect(coverageAfter(() => provider.add({ id: -1 }))).toBe('some');
  expect(coverageAfter(() => provider.remove(-1))).toBe('all');
  expect(coverageAfter(() => model.delete(7))).toBe('some');
  await model.setRangeSelected(provider, false, 0, 10);
  expect([model.size, model.has(9999), model.has(8999), model.has(7)]).toEqual([9989, true, false, false]);
});

it('bounds the steps of a search and an export by cells, with 500 columns', async () => {
  const wide = Array.from({ length: 500 }, (_, id) => ({ id: `c${id}`, type: 'text', value: () => (reads++, 'text') }));
  const rows = rowsOf(2100);
  const provider = new FilterSortDataProvider(rows, { columns: wide, quickFilter: 'nowhere' });
  const mostReads = (steps: Steps<unknown>): number =>
    Math.max(...Array.from({ length: 5 }, () => ((reads = 0), steps.next(), reads)));
  expect(mostReads(filterSlots(rows, provider.list.store.liveSlots(), provider.rowTest()))).toBeLessThan(5000);
  const readers = [...provider.readers.values()];
  const writers = readers.map((values) => (row) => values.raw(row));
  const plan = {
    columns: readers,
    separator: ',',
    options: { decimalSeparator: '.' },
    writers,
    valueOf: (stored) => stored,
  };
  expect(mostReads(delimitedLines(rows, plan))).toBeLessThan(5000);
  expect(await provider.slice()).toEqual([]);
});
