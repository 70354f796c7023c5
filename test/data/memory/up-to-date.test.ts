import { expect, it } from 'vitest';
import { FilterSortDataProvider, GroupedDataProvider, TreeDataProvider } from '../../../src/data/index.js';
import { loadShortcuts } from '../../../src/data/memory/shortcut-loader.js';
import { countSlicesInSteps } from '../../support/clock.js';

const columns = [{ field: 'team' }, ...Array.from({ length: 60 }, (_, id) => ({ id: `c${id}`, field: 'name' }))];

async function wideProvider(Provider, options = {}) {
  await loadShortcuts();
  const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, team: 'red', name: id === 19_000 ? 'Ada' : 'Eve' }));
  const provider = new Provider(rows, { rowKey: 'id', columns, ...options });
  await provider.settled();
  provider.setAllOpen?.(true);
  const search = (quickFilter) => {
    provider.quickFilter = quickFilter;
    return [provider.status, provider.rowAt(provider.size - 1)?.id];
  };
  return { rows, search };
}

it.each([
  ['flat', FilterSortDataProvider, {}],
  ['tree', TreeDataProvider, {}],
  ['grouped', GroupedDataProvider, { groupBy: ['team'] }],
])('a search of 20,000 %s rows is done when it is read, however wide they are', async (_, Provider, options) => {
  countSlicesInSteps();
  const { search } = await wideProvider(Provider, options);
  expect(search('ada')).toEqual(['ready', 19_000]);
});

it('a search of 20,000 rows reads them afresh, however wide they are', async () => {
  const { rows, search } = await wideProvider(FilterSortDataProvider);
  search('ada');
  // By now, the indexing of more rows would have begun with the first.
  await new Promise((resolve) => setTimeout(resolve, 100));
  rows[7].name = 'Zoë';
  expect(search('zoe')).toEqual(['ready', 7]);
});
