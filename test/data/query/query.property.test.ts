import fc from 'fast-check';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { FilterSortDataProvider } from '../../../src/data/index.js';
import { loadShortcuts } from '../../../src/data/memory/shortcut-loader.js';
import { countSlicesInSteps } from '../../support/clock.js';
import { seededRandom } from '../../support/random.js';
import * as any from './arbitraries.js';
import * as reference from './reference.js';

const runs = { seed: 20240301, numRuns: 300 };
const ids = (rows) => rows.map((row) => row?.id);
const shown = (provider, start = 0, end = provider.size) =>
  Array.from({ length: end - start }, (_, offset) => provider.rowAt(start + offset));
const make = (rows, options = {}) =>
  new FilterSortDataProvider(rows, { rowKey: 'id', columns: any.columns, locale: 'en', ...options });

test('sort and filters agree with the naive reference', () => {
  fc.assert(
    fc.property(any.rows, any.sort, any.filters, (rows, sort, filters) => {
      expect(ids(shown(make(rows, { sort })))).toEqual(ids(reference.query(rows, sort)));
      expect(ids(shown(make(rows, { sort, filters })))).toEqual(ids(reference.query(rows, sort, filters)));
    }),
    runs,
  );
});

test('distinct values and their counts agree with the naive reference', async () => {
  await fc.assert(
    fc.asyncProperty(
      any.rows,
      any.filters,
      fc.constantFrom('text', 'number', 'date'),
      async (rows, filters, column) => {
        const facets = await make(rows, { filters }).facets(column);
        expect(facets.map(({ value, count }) => [value, count])).toEqual(reference.facets(rows, column, filters));
      },
    ),
    runs,
  );
});

test('any run of changes leaves the order that a fresh query would give', () => {
  const step = fc.oneof(
    fc.record({ add: any.fields }),
    fc.record({ update: any.fields, at: fc.nat() }),
    fc.record({ remove: fc.nat() }),
    fc.record({ sort: any.sort }),
    fc.record({ filters: any.filters }),
  );
  fc.assert(
    fc.property(any.rows, fc.array(fc.array(step, { maxLength: 4 }), { maxLength: 10 }), (initial, turns) => {
      const provider = make(Object.freeze(initial));
      const rows = [...initial];
      let nextId = rows.length;
      for (const turn of turns) {
        for (const change of turn) {
          if ('add' in change) provider.add((rows[rows.length] = { id: nextId++, ...change.add }));
          else if ('sort' in change || 'filters' in change) Object.assign(provider, change);
          else if (rows.length === 0) continue;
          else if ('remove' in change) provider.remove(rows.splice(change.remove % rows.length, 1)[0].id);
          else
            provider.update((rows[change.at % rows.length] = { ...rows[change.at % rows.length], ...change.update }));
        }
        const expected = reference.query(rows, provider.sort, provider.filters);
        expect(shown(provider)).toEqual(expected);
        for (const row of rows) expect(provider.indexOf(row.id)).toBe(expected.indexOf(row));
      }
    }),
    runs,
  );
});

describe('with enough rows to work in slices', () => {
  // Without them a sort has no early first screen.
  beforeAll(loadShortcuts);
  beforeEach(countSlicesInSteps);
  const random = seededRandom(7);
  const rows = Array.from({ length: 80_000 }, (_, id) => ({
    id,
    text: id % 97 === 0 ? null : `Item ${Math.floor(random() * 1e6).toString(36)}`,
    number: id % 89 === 0 ? NaN : Math.round(random() * 2e4 - 1e4) / 8,
    mixed: `group ${Math.floor(random() * 30)}`,
  }));
  const byText = [{ column: 'text', direction: 'desc' }];
  const nextChange = (provider) => new Promise((resolve) => provider.subscribe(resolve));

  test.each([
    [byText],
    [[{ column: 'number', direction: 'asc' }]],
    [
      [
        { column: 'mixed', direction: 'desc' },
        { column: 'number', direction: 'desc' },
      ],
    ],
  ])('%j gives the true first and last screens early, then the whole order', async (sort) => {
    const expected = reference.query(rows, sort);
    const provider = make(rows, { sort });
    provider.setRange({}, { start: 0, end: 30 });
    provider.setRange({}, { start: rows.length - 30, end: rows.length });
    while (provider.rowAt(rows.length - 1) === undefined) await nextChange(provider);
    expect(shown(provider, 0, 30)).toEqual(expected.slice(0, 30));
    expect(shown(provider, rows.length - 30)).toEqual(expected.slice(-30));
    expect(ids(await provider.slice())).toEqual(ids(expected));
  });

  test('changes made while a sort runs show in its first screen and in its result', async () => {
    const provider = make(rows, { sort: byText });
    provider.setRange({}, { start: 0, end: 30 });
    while (provider.status === 'loading') await nextChange(provider);
    expect(provider.status).toBe('busy');
    const gone = provider.rowAt(3).id;
    provider.remove(gone);
    provider.update({ id: 5, text: 'zzz' });
    provider.add({ id: -1, text: 'Item a' });
    const changed = [...rows.with(5, provider.get(5)).filter(({ id }) => id !== gone), provider.get(-1)];
    const expected = reference.query(changed, byText);
    expect(shown(provider, 0, 30)).toEqual(expected.slice(0, 30));
    expect(ids(await provider.slice())).toEqual(ids(expected));
  });

  test.each([[[]], [byText]])(
    'a filter over the sort %j gives its true first rows before it has counted all',
    async (sort) => {
      const provider = make(rows, { sort });
      await provider.settled();
      provider.setRange({}, { start: 0, end: 30 });
      provider.columns = [...any.columns, { id: 'worked', value: (row) => row.number }];
      provider.update({ id: 5, text: 'zzz', number: 1 });
      provider.filters = { worked: { op: 'gt', value: 0 } };
      while (provider.exact) await nextChange(provider);
      const expected = reference.query(rows.with(5, provider.get(5)), sort, { number: provider.filters.worked });
      expect([shown(provider, 0, 30), provider.size < expected.length]).toEqual([expected.slice(0, 30), true]);
      expect([ids(await provider.slice()), provider.exact]).toEqual([ids(expected), true]);
    },
  );

  test('a filter does not bring back removed rows', async () => {
    const provider = make(rows);
    provider.remove(...ids(rows.slice(0, 50)));
    provider.filters = { number: { op: 'gt', value: 0 } };
    expect(ids(await provider.slice())).toEqual(ids(reference.query(rows.slice(50), [], provider.filters)));
  });

  test('a newer query cancels the older', async () => {
    let reads = 0;
    const columns = [{ id: 'text', value: (row) => (reads++, row.text) }, { field: 'number' }];
    const provider = make(rows, { columns, sort: byText });
    expect(provider.status).toBe('loading');
    provider.sort = [{ column: 'number', direction: 'desc' }];
    provider.filters = { number: { op: 'gt', value: -900 } };
    const readsAtCancel = reads;
    expect(ids(await provider.slice())).toEqual(ids(reference.query(rows, provider.sort, provider.filters)));
    expect(reads).toBe(readsAtCancel);
  });

  test('the first screen needs no pass over all rows, and an update no new sort', async () => {
    let reads = 0;
    const counted = new Proxy(rows, { get: (target, name) => (reads++, target[name]) });
    expect(shown(new FilterSortDataProvider(counted, { rowKey: 'id' }), 0, 30)).toEqual(rows.slice(0, 30));
    expect(reads).toBeLessThan(2000);

    let valueReads = 0;
    const provider = make(rows, { columns: [{ id: 'text', value: (row) => (valueReads++, row.text) }], sort: byText });
    await provider.settled();
    valueReads = 0;
    provider.update({ id: 9, text: 'zzz' });
    expect(provider.rowAt(0).id).toBe(9);
    expect(valueReads).toBeLessThan(100);
  });
});
