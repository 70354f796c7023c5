import { FilterSortDataProvider } from '../../../src/data/index.ts';
import '../../../src/define/cell-table.ts';
import { seededRandom } from '../../support/random.ts';
import { all, check, drawn, mount, nextTask, numbers, time } from './support.js';

const sort = [{ column: 'amount', direction: 'asc' }];
const columns = ['id', 'amount', 'note'].map((field) => ({ field, type: 'number' }));
const isInOrder = (rows) => rows.every((row, index) => index === 0 || rows[index - 1].amount <= row.amount);

function rowsOf(count) {
  const random = seededRandom(count);
  return numbers(count).map((id) => ({ id, amount: Math.floor(random() * 1e6), note: 0 }));
}

export async function feed(updates) {
  const rows = rowsOf(100_000);
  const provider = new FilterSortDataProvider(rows, { rowKey: 'id', columns, sort });
  const table = await mount('cw-cell-table', { provider, columns });
  await provider.settled();
  // The first look-up by key builds the index.
  provider.get(0);
  table.scrollToRow(50_000);
  await drawn(table);
  const turns = numbers(10).map((turn) =>
    numbers(updates).map((index) => ({ ...rows[(turn * updates + index) % rows.length], note: 1 })),
  );
  const ms = await time(async () => {
    for (const changed of turns) {
      provider.updateAll(changed);
      await nextTask();
      check('Blank rows', all(table, '[part~=placeholder]').length, 0);
    }
    await provider.settled();
    await drawn(table);
  });
  const result = await provider.slice();
  check('Updated rows', result.filter(({ note }) => note).length, 10 * updates);
  check('In order', isInOrder(result), true);
  return ms;
}

export async function addEachTurn(count) {
  const provider = new FilterSortDataProvider([], { rowKey: 'id', columns, sort });
  let shown = 0;
  provider.subscribe(() => (shown = provider.size));
  const rows = rowsOf(count);
  const ms = await time(async () => {
    for (const row of rows) {
      provider.add(row);
      // A provider's turn ends with the microtasks. A task for each row would cost more than adding it.
      await undefined;
    }
  });
  check('Rows heard of', shown, count);
  check('In order', isInOrder(await provider.slice()), true);
  return ms;
}

export async function updateAfterSelectAll(count) {
  const table = await mount('cw-cell-table', { rows: rowsOf(count), rowKey: 'id', columns, selectionMode: 'multi' });
  await table.selection.setRangeSelected(table.provider, true);
  table.rows = table.rows.map((row) => ({ ...row }));
  const update = async (note) => {
    table.provider.update({ id: 0, amount: 0, note });
    await drawn(table);
  };
  await update(0);
  const ms = await time(async () => {
    for (let note = 1; note <= 20; note++) await update(note);
  });
  check('Selected rows', table.selection.size, count);
  check(
    'The first row',
    all(table, '[aria-selected=true] [role=gridcell]').some((cell) => cell.innerText === '20'),
    true,
  );
  return ms;
}
