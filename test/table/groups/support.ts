import { EditTextCell, NumberCell } from '../../../src/cells/index.js';
import { AsyncDataProvider, GroupedDataProvider, ListDataProvider } from '../../../src/data/index.js';
import { settle } from '../../support/browser.js';
import { mount } from '../harness.js';

export const sales = () =>
  [
    ['Pear', 'Spain', 2.5, '2024-01-05'],
    ['Apple', 'Italy', 1200, '2024-05-20'],
    ['Fig', 'Spain', 0.1, '2023-12-31'],
    ['Cherry', 'Chile', 0.25, '2024-01-30'],
    ['Lemon', 'Italy', 3, null],
  ].map(([name, origin, price, sold], id) => ({ id, name, origin, price, sold }));

export const columns = () => [
  { field: 'name', cell: new EditTextCell() },
  { field: 'origin', cell: new EditTextCell() },
  {
    field: 'price',
    cell: new NumberCell({ style: 'currency', currency: 'EUR' }),
    aggregate: 'sum',
    footer: { total: 'sum' },
  },
  { field: 'sold' },
];

export const rowsIn = (list) => Array.from({ length: list.size }, (_, index) => list.rowAt(index));

/** A server that answers from memory, and takes edits. */
function serverOf(list, options) {
  const requests = [];
  // As in SQL, a sum of nothing is null.
  const totalsOf = (rows) => ({
    price: { sum: rows.reduce((sum, { price }) => (price === null ? sum : sum + price), null) },
  });
  const fetchRows = async (request) => {
    requests.push(request);
    const rows = await new GroupedDataProvider(rowsIn(list), request).rowsOf();
    return {
      rows: rows.slice(request.start, request.start + request.count),
      total: rows.length,
      totals: totalsOf(rows),
    };
  };
  const fetchGroups = async (request) => {
    requests.push(request);
    const { column, period, start, count, aggregates } = request;
    const view = new GroupedDataProvider(rowsIn(list), {
      ...request,
      groupBy: [period ? `${column}:${period}` : column],
    });
    const groups = view.groupsOf().map(({ value, count, total }) => {
      const totals = Object.entries(aggregates).map(([id, name]) => [id, { [name]: total(id) }]);
      return { value, count, totals: Object.fromEntries(totals) };
    });
    return { groups: groups.slice(start, start + count), total: groups.length, totals: totalsOf(await view.rowsOf()) };
  };
  const provider = new AsyncDataProvider(fetchRows, { ...options, fetchGroups });
  const saveEdits = (edits) => {
    for (const { key, column, newValue } of edits) list.update({ ...list.get(key), [column]: newValue });
    provider.updateAll(edits.map(({ key }) => list.get(key)));
  };
  return { provider, requests, saveEdits };
}

export async function mountGrouped(source, properties = {}, rows = sales(), options = {}) {
  const list = new ListDataProvider(rows, { rowKey: 'id' });
  const all = { rowKey: 'id', groupBy: ['origin'], ...options };
  const { requests, ...data } =
    source === 'server' ? serverOf(list, all) : { provider: new GroupedDataProvider(list, all) };
  const view = await mount({ columns: columns(), ...data, ...properties });
  const ready = async () => {
    for (let round = 0; round < 2; round++) {
      await view.table.updateComplete;
      await data.provider.settled();
      await settle();
    }
  };
  await ready();
  const first = Number(properties.selectionMode === 'multi');
  return {
    ...view,
    list,
    requests,
    ready,
    provider: data.provider,
    rows: () => view.rows().filter((row) => row.ariaRowIndex),
    lines: () =>
      view.all('.body > .row:not([data-offstage])').map((row) =>
        row
          .querySelector(`[aria-colindex="${first + 1}"]`)
          .textContent.replace(/\s+/g, ' ')
          .trim(),
      ),
    stuck: () =>
      view
        .all('.stuck-groups [part=group-label]')
        .map((label) => label.textContent)
        .reverse(),
    footer: () => view.all('[part~=footer-column-price]')[0].textContent.trim(),
    after: async (change) => (await change(), ready()),
  };
}
