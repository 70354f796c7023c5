import { html } from 'lit';
import { expect, test, vi } from 'vitest';
import { ActionCell, CheckboxCell, CompositeCell, EditTextCell } from '../../src/cells/index.js';
import { AsyncDataProvider, FilterSortDataProvider, ListDataProvider } from '../../src/data/index.js';
import { axeViolations, mouse, record, settle } from '../support/browser.js';
import { fruit, mount, numbered, press, silenceErrors } from './support.js';

const list = (properties) => mount('cw-cell-list', { rowKey: 'id', ...properties });

function server(total: number, tellsTotal = true) {
  const state = { down: false, fetched: 0 };
  const provider = new AsyncDataProvider(
    async ({ start, count }) => {
      if (state.down) throw new Error('Offline');
      const rows = numbered(total).slice(start, start + count);
      state.fetched += rows.length;
      return tellsTotal ? { rows, total } : { rows };
    },
    { rowKey: 'id', blockSize: 20 },
  );
  return { provider, state };
}

test('select-all says so when the server cannot give the rows', async () => {
  const { provider, state } = server(500);
  const { element } = await list({ provider, selectionMode: 'multi' });
  await provider.settled();
  state.down = true;
  element.focus();
  await press('{Control>}a{/Control}');
  await expect.poll(() => element.shadowRoot.querySelector('[part~=notice]')?.textContent).toContain('Offline');
  expect(element.selection.size).toBe(0);
});

test('with no Cell, a row shows its name or itself, as text', async () => {
  const { texts, element } = await list({ rowKey: undefined, rows: ['<b>x</b>', 1200, { title: 'Emma' }] });
  expect(texts()).toEqual(['<b>x</b>', '1,200', 'Emma']);
  expect(await axeViolations(element)).toEqual([]);
});

test('the last of 2,000,000 rows is reached by keys, scrollbar and API, and an arrow moves one row', async () => {
  const rows = Array.from({ length: 2_000_000 }, (_, index) => `r${index}`);
  const { element, focused, isOnScreen, texts, scroller } = await list({ rowKey: undefined, rows });
  element.focus();
  await press('{End}');
  expect([focused(), isOnScreen('r1999999')]).toEqual(['r1999999', true]);
  await press('{ArrowUp}');
  expect(focused()).toBe('r1999998');
  element.scrollToRow(1_000_000, 'start');
  await settle();
  expect([isOnScreen('r1000000'), focused()]).toEqual([true, 'r1999998']);
  scroller().scrollTop = scroller().scrollHeight;
  await expect.poll(() => texts().at(-1)).toBe('r1999999');
  expect(texts().length).toBeLessThan(25);
});

test('it is one tab stop, and its Cells can be worked by keyboard and stay valid', async () => {
  const action = vi.fn();
  const cell = new CompositeCell([
    { field: 'ripe', cell: new CheckboxCell() },
    { cell: new ActionCell('Buy', action) },
  ]);
  const { element, frame } = await list({ rows: fruit(), cell, selectionMode: 'multi' });
  frame.querySelector('button')!.focus();
  await press('{Tab}{ArrowDown}{Enter} {ArrowRight}{Enter}');
  expect([element.provider.get(2).ripe, action.mock.calls[0][0].name, element.selection.size]).toEqual([
    true,
    'Apple',
    0,
  ]);
  expect(await axeViolations(element)).toEqual([]);
  await press('{Tab}');
  expect(document.activeElement!.textContent).toBe('after');
});

test('clicks, tick boxes, Shift and Ctrl select, and only the user fires the event', async () => {
  const { element, cell, mark } = await list({ rows: fruit(), selectionMode: 'multi' });
  const events = record(element, 'cw-selection-change');
  await mouse.click(cell('Apple'));
  await mouse.click(mark('Cherry', 'checkbox'));
  expect(element.selection.keys).toEqual([2, 4]);
  await press('{Shift>}{ArrowUp}{/Shift}');
  expect(element.selection.keys.toSorted()).toEqual([2, 3, 4]);
  await press('{Control>}a{/Control}');
  element.selection.delete(1);
  await settle();
  expect([events.length, cell('Pear').parentElement!.ariaSelected]).toEqual([4, 'false']);
  expect(mark('Fig', 'checkbox').querySelector('input')!.checked).toBe(true);
});

test('typing goes to a row, by the text that its Cell draws and without accents', async () => {
  const rows = ['Oslo', 'Évora', 'Essen', 'San Remo', 'San Sebastián'].map((city, id) => ({ id, city }));
  const cell = { render: (_, { city }) => html`<b>${city}</b>` };
  const { element, focused } = await list({ rows, cell, selectionMode: 'single' });
  element.focus();
  await press('ev');
  expect(focused()).toBe('Évora');
  await press('{Home}san s');
  expect([focused(), element.selection.size]).toEqual(['San Sebastián', 0]);
});

test('a draft stays with its record through new rows and scrolling, and the edit can be undone', async () => {
  const rows = Object.freeze(numbered(500).map((row) => Object.freeze(row)));
  const { element, cell, scroller, focused } = await list({
    rows,
    column: { field: 'name', cell: new EditTextCell() },
  });
  const edits = record(element, 'cw-edit');
  await mouse.click(cell('Row 3'));
  await press('Thr');
  element.rows = [{ id: -1, name: 'New' }, ...numbered(500)];
  scroller().scrollTop = 9000;
  await settle();
  await press('ee{Enter}');
  expect(edits).toMatchObject([{ key: 3, column: 'name', oldValue: 'Row 3', newValue: 'Three' }]);
  expect(await axeViolations(element)).toEqual([]);
  await press('{Control>}z{/Control}');
  expect(focused()).toBe('Row 3');
});

test('a refused save says why', async () => {
  const column = { field: 'name', cell: new EditTextCell(), update: () => Promise.reject(new Error('Locked')) };
  const { element, root } = await list({ rows: fruit(), column });
  element.focus();
  await press('x{Enter}');
  expect(root.querySelector('[part=notice]')!.textContent).toContain('The change was not saved: Locked');
});

test('the cursor follows its row through a sort, and a removed row leaves the selection', async () => {
  const provider = new FilterSortDataProvider(fruit(), { rowKey: 'id' });
  const { element, cell, focused, texts } = await list({ provider, selectionMode: 'single' });
  await mouse.click(cell('Pear'));
  provider.sort = [{ column: 'name', direction: 'asc' }];
  await settle();
  expect([texts(), focused()]).toEqual([['Apple', 'Cherry', 'Fig', 'Pear'], 'Pear']);
  provider.remove(1);
  await settle();
  expect([focused(), element.selection.size]).toEqual(['Fig', 0]);
});

test('pages turn by pager and by key, and an emptied page gives way', async () => {
  const provider = new ListDataProvider(numbered(11), { rowKey: 'id' });
  const { element, texts, button, focused, isOnScreen } = await list({ provider, pageSize: 10 });
  const pages = record(element, 'cw-page');
  element.focus();
  await press('{End}{ArrowUp}');
  expect([focused(), isOnScreen('Row 9')]).toEqual(['Row 9', true]);
  await mouse.click(button('Next page'));
  expect([texts(), pages.map(({ page }) => page)]).toEqual([['Row 10'], [1, 0, 1]]);
  provider.remove(10);
  await settle();
  expect([element.page, texts().length]).toEqual([0, 10]);
});

test('a pager elsewhere on the page takes the place of the built-in one', async () => {
  const { frame, root, texts } = await list({ id: 'list', rows: numbered(4), pageSize: 3 });
  const pager = frame.appendChild(Object.assign(document.createElement('cw-pager'), { for: 'list' }));
  await settle();
  await mouse.click(pager.shadowRoot!.querySelector('[aria-label="Next page"]')!);
  expect([texts(), root.querySelector('cw-pager')]).toEqual([['Row 3'], null]);
});

test('a server is asked only for the rows that are scrolled to', async () => {
  const { provider, state } = server(50_000);
  const { element, texts, focused } = await list({ provider });
  await expect.poll(texts).toContain('Row 0');
  element.focus();
  await press('{End}');
  await expect.poll(focused).toBe('Row 49999');
  expect(state.fetched).toBeLessThan(200);
});

test('a selection outlives the pages of a server', async () => {
  const { element, texts, cell, button } = await list({ ...server(500), pageSize: 5, selectionMode: 'multi' });
  await expect.poll(texts).toContain('Row 1');
  await mouse.click(cell('Row 1'));
  await mouse.click(button('Last page'));
  await expect.poll(texts).toContain('Row 499');
  await mouse.click(button('First page'));
  await expect.poll(() => cell('Row 1')?.parentElement!.ariaSelected).toBe('true');
  expect(element.selection.keys).toEqual([1]);
});

test('with no total, scrolling to the end loads more, past a failure, until there is no more', async () => {
  const { provider, state } = server(130, false);
  const { texts, scroller, button } = await list({ provider });
  const scrollOn = (look) => () => {
    scroller().scrollTop = scroller().scrollHeight;
    return look();
  };
  await expect.poll(texts).toContain('Row 0');
  expect(scroller().ariaRowCount).toBe('-1');
  state.down = true;
  await expect.poll(scrollOn(() => button('Retry'))).toBeDefined();
  state.down = false;
  await mouse.click(button('Retry'));
  await expect
    .poll(
      scrollOn(() => texts().at(-1)),
      { timeout: 20_000 },
    )
    .toBe('Row 129');
  expect(scroller().ariaRowCount).toBe('130');
});

test('loading, empty and failed each show, and a retry hands focus to the first row', async () => {
  const { element, status, button, focused } = await list({});
  expect(status()).toBe('Loading…');
  element.rows = [];
  await settle();
  expect([status(), await axeViolations(element)]).toEqual(['No items', []]);
  const { provider, state } = server(3);
  state.down = true;
  element.provider = provider;
  await expect.poll(status).toContain('Offline');
  state.down = false;
  await mouse.click(button('Retry'));
  await expect.poll(focused).toBe('Row 0');
});

test('a Cell that throws spoils one row, and bad properties are refused by name', async () => {
  silenceErrors();
  const { element, texts } = await list({ rows: fruit() });
  const errors = record(element, 'cw-error');
  element.cell = { render: (_, { price }) => price.toFixed(1) };
  await settle();
  expect([texts(), errors.length]).toEqual([['2.5', '1200.0', 'Error', '0.3'], 1]);
  for (const name of ['rows', 'provider', 'cell', 'column', 'selection'])
    expect(() => (element[name] = 'x')).toThrow(new RegExp(`^${name} must be .*"x"`));
  expect(() => (element.selectionMode = 'range')).toThrow('none, single or multi, not "range"');
});
