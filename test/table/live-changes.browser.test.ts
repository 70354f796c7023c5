import { expect, onTestFinished, test, vi } from 'vitest';
import { EditTextCell } from '../../src/cells/index.js';
import { AsyncDataProvider } from '../../src/data/index.js';
import { devtools, mouse, record, settle } from '../support/browser.js';
import { fruit, mount, numbered, press, silenceErrors } from './harness.js';

const editable = (...fields) => fields.map((field) => ({ field, cell: new EditTextCell() }));

/** Sorts by name, descending, and pauses once the first rows are in order. Gives the function that lets it finish. */
async function startLongSort({ table }) {
  // Without a scheduler, slices follow each other by messages, which can be held back.
  vi.stubGlobal('scheduler', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const post = MessagePort.prototype.postMessage;
  let resume;
  const spy = vi.spyOn(MessagePort.prototype, 'postMessage').mockImplementation(function (message) {
    if (message === undefined && table.provider.rowAt(0)?.id > 0) resume = () => post.call(this, message);
    else post.call(this, message);
  });
  onTestFinished(() => spy.mockRestore());
  table.sort = [{ column: 'name', direction: 'desc' }];
  await vi.waitUntil(() => resume, 20_000);
  await settle();
  return async () => {
    spy.mockRestore();
    resume();
    await table.provider.settled();
    await settle();
  };
}

test('typing during a long sort stays with its record', async () => {
  const t = await mount({ columns: editable('name'), rows: numbered(40_000) });
  const events = record(t.table, 'cw-edit');
  await mouse.click(t.cell(3, 0));
  await press('ab');
  const finish = await startLongSort(t);
  await press('cd');
  await finish();
  await press('e{Enter}');
  expect(events).toMatchObject([{ oldValue: 'Row 3', newValue: 'abcde' }]);
});

test('Delete during a long sort blanks no other record', async () => {
  const t = await mount({ columns: editable('name'), rows: numbered(40_000) });
  const events = record(t.table, 'cw-edit');
  await mouse.click(t.cell(3, 0));
  const finish = await startLongSort(t);
  await press('{Delete}');
  await finish();
  expect(events).toMatchObject([{ oldValue: 'Row 3', newValue: '' }]);
});

test('a copy during a long sort holds every selected row', async () => {
  const rows = numbered(40_000);
  const t = await mount({ rows, selectionMode: 'multi' });
  await mouse.click(t.cell(0, 1));
  t.table.selection.setSelected(rows[20_000], true);
  await navigator.clipboard.writeText('before');
  const finish = await startLongSort(t);
  await press('{Control>}c{/Control}');
  await finish();
  await expect.poll(() => navigator.clipboard.readText()).toBe('20000\tRow 20000\r\n0\tRow 0\r\n');
});

test('switching between scrolling and pages keeps the first row on show', async () => {
  const t = await mount({ rows: numbered(1000) });
  t.table.scrollToRow(420, 'start');
  await settle();
  t.table.pageSize = 100;
  await settle();
  expect([t.table.page, t.isWhollyVisible(t.cell(400, 0))]).toEqual([4, true]);
  t.table.pageSize = undefined;
  await settle();
  expect(t.isWhollyVisible(t.cell(400, 0))).toBe(true);
});

test('an editor stays open when the pages go', async () => {
  const t = await mount({ columns: editable('name'), rows: numbered(1000), pageSize: 5, page: 40 });
  await mouse.click(t.cell(201, 0));
  await press('a');
  t.table.pageSize = undefined;
  await settle();
  await press('b{Enter}');
  expect(t.table.provider.rowAt(201).name).toBe('ab');
});

test('a rowKey that comes late keeps what was edited, added, removed and selected', async () => {
  const rows = fruit();
  const t = await mount({ columns: editable('name'), rows, selectionMode: 'single' });
  await mouse.click(t.cell(0, 0));
  await press('Plum{Enter}');
  t.table.provider.add({ id: 5, name: 'Lime' });
  t.table.provider.remove(rows[1]);
  t.table.rowKey = 'id';
  await settle();
  expect([t.column(0), t.table.selection.keys]).toEqual([['Plum', 'Fig', 'Cherry', 'Lime'], [1]]);
});

test('a state that is set between the rows and the columns reaches a computed column', async () => {
  const state = { version: 1, sort: [{ column: 'length', direction: 'asc' }], filters: {}, columns: [] };
  const columns = [{ field: 'name' }, { id: 'length', value: (row) => row.name.length }];
  const t = await mount({ rows: fruit(), state, columns });
  expect(t.column(0)).toEqual(['Fig', 'Pear', 'Apple', 'Cherry']);
});

test('a column that was blank in the first row added takes its type from later ones', async () => {
  const t = await mount({ columns: editable('price'), rows: [], rowKey: 'id' });
  for (const row of [
    { id: 1, price: null },
    { id: 2, price: 3 },
  ]) {
    t.table.provider.add(row);
    await settle();
  }
  await mouse.click(t.cell(0, 0));
  await press('12{Enter}');
  expect(t.table.provider.get(1).price).toBe(12);
});

test('in a scaled box, a drag selects the cells under the pointer', async () => {
  const t = await mount({ rows: numbered(100).map((row) => ({ ...row, a: 1, b: 2 })), selectionMode: 'range' });
  t.table.parentElement.style.cssText = 'transform: scale(0.5); transform-origin: 0 0';
  await mouse.drag(t.cell(1, 0), t.cell(4, 3));
  expect(t.table.range).toEqual({ start: { row: 1, column: 0 }, end: { row: 4, column: 3 } });
});

test.each([
  ['display: flex; width: 300px; height: 200px', [300, 200]],
  ['display: flex; flex-direction: column; width: 300px; height: 200px', [300, 200]],
  ['display: grid; width: 300px; height: 200px', [300, 200]],
  ['width: fit-content', [642, 482]],
  ['width: min-content; min-width: 300px', [300, 482]],
])('without a size of its own, it suits a parent with %s', async (css, size) => {
  const t = await mount({ rows: numbered(1000) });
  t.table.parentElement.replaceChildren(t.table);
  t.table.parentElement.style.cssText = css;
  t.table.style.cssText = '';
  await settle();
  expect([t.table.offsetWidth, t.table.offsetHeight]).toEqual(size);
});

test("the total of rows in memory does not stay under a server's rows", async () => {
  silenceErrors();
  const t = await mount({ columns: [{ field: 'price', footer: { text: 'Sum', total: 'sum' } }], rows: fruit() });
  const footer = () => t.all('[part~=footer-cell]')[0]?.textContent.trim();
  await expect.poll(footer).toBe('Sum 1,202.75');
  t.table.provider = new AsyncDataProvider(async () => ({ rows: [{ id: 1, price: 7 }], total: 1 }), { rowKey: 'id' });
  await expect.poll(() => t.column(0)).toEqual(['7']);
  await expect.poll(footer).toBe('Sum');
});

test('in forced colours, a refusal in a selected cell has the system colours', async () => {
  await devtools('Emulation.setEmulatedMedia', { features: [{ name: 'forced-colors', value: 'active' }] });
  onTestFinished(() => devtools('Emulation.setEmulatedMedia', { features: [] }));
  const t = await mount({ columns: editable('price'), rows: fruit(), selectionMode: 'range' });
  await mouse.click(t.cell(0, 0));
  await press('x{Enter}');
  expect(getComputedStyle(t.all('[data-invalid]')[0]).color).toBe(getComputedStyle(t.table).color);
});
