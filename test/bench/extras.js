// Runs in the page: Cellwork's other large cases, which have no peer here. Each gives its milliseconds.
import '../../src/define/cell-table.ts';
import '../../src/define/cell-tree.ts';
import '../../src/define/list-box.ts';
import { MultiWordSuggestOracle } from '../../src/define/suggest-box.ts';
import { makeRows } from './rows.js';
import { Stage } from './stage.js';
import { frame, pause, until } from './timing.js';

async function mount(tag, properties) {
  const element = Object.assign(document.createElement(tag), properties);
  element.style.maxHeight = '100%';
  document.querySelector('#grid').append(element);
  await pause(1000);
  return [element, (selector) => element.shadowRoot.querySelector(selector)];
}

function time(act, isDone) {
  if (isDone()) throw new Error('It was done before it began.');
  const start = performance.now();
  act();
  return until(isDone, start);
}

async function blockOfWideSearch(count) {
  const names = makeRows(5000).map(({ name }) => name);
  const cellOf = (row, column) => (column % 3 === 1 ? row * 31 + column : names[(row * 13 + column) % names.length]);
  const columns = Array.from({ length: 500 }, (_, column) => ({ field: `c${column}`, width: 120 }));
  const rows = Array.from({ length: count }, (_, row) =>
    Object.fromEntries(columns.map(({ field }, column) => [field, cellOf(row, column)])),
  );
  rows.at(-1).c0 = 'Quixote';
  const [table] = await mount('cw-cell-table', { columns, rows });
  const stage = Object.assign(new Stage(), { grid: { root: () => table.shadowRoot } });
  const { block } = await stage.step(
    () => (table.quickFilter = 'quixote'),
    () => stage.shows('Quixote'),
  );
  return block;
}

export const cases = {
  async 'Select all of 1,000,000 rows'() {
    const [, find] = await mount('cw-cell-table', { rows: makeRows(1e6), rowKey: 'id', selectionMode: 'multi' });
    return time(
      () => find('[aria-label="Select all"]').click(),
      () => find('[role=row][aria-selected=true]'),
    );
  },
  async 'Open a filter list of 100,000 names'() {
    const [, find] = await mount('cw-cell-table', { rows: makeRows(1e5) });
    return time(
      () => find('[aria-label="Filter Name"]').click(),
      () => find('cw-filter-menu')?.shadowRoot.querySelector('[role=option]'),
    );
  },
  'Longest block of a search in 500 columns, of 20,000 rows': () => blockOfWideSearch(20_000),
  'The same, of 25,000 rows': () => blockOfWideSearch(25_000),
  async 'Open a tree node as its 100,000 children arrive'() {
    const children = makeRows(1e5);
    const model = { children: () => Promise.resolve(children) };
    const [tree, find] = await mount('cw-cell-tree', { rows: [{ id: 'all', name: 'All' }], rowKey: 'id', model });
    return time(
      () => (tree.openKeys = ['all']),
      () => find('[aria-level="2"][aria-setsize="100000"]'),
    );
  },
  async 'Fill an open list box with 10,000 items'() {
    const items = makeRows(1e4).map(({ name }) => name);
    const [box, find] = await mount('cw-list-box', { label: 'Name', visibleItemCount: 10 });
    return time(
      () => (box.items = items),
      () => find('select').length >= items.length,
    );
  },
  async 'Suggest from 100,000 entries, slowest key of 20 typed names'() {
    const names = makeRows(1e5).map(({ name }) => name);
    const oracle = new MultiWordSuggestOracle(names);
    const queries = names.slice(0, 20).flatMap((name) => [...name].map((_, index) => name.slice(0, index + 1)));
    await pause(1000);
    let slowest = 0;
    for (const query of queries) {
      await frame();
      const start = performance.now();
      if (oracle.suggest({ query }).length === 0) throw new Error(`Nothing matches "${query}".`);
      slowest = Math.max(slowest, performance.now() - start);
    }
    return slowest;
  },
};
