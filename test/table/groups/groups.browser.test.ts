import { describe, expect, it, vi } from 'vitest';
import { EditTextCell, SelectionCell } from '../../../src/cells/index.js';
import { groupKey } from '../../../src/data/index.js';
import { axeViolations, mouse, record } from '../../support/browser.js';
import { mount, press, silenceErrors } from '../harness.js';
import { columns, mountGrouped, rowsIn, sales } from './support.js';

const CLOSED = ['Chile 1', 'Italy 2', 'Spain 2'];
const OPEN = ['Chile 1', 'Cherry', 'Italy 2', 'Apple', 'Lemon', 'Spain 2', 'Pear', 'Fig'];
const many = () =>
  Array.from({ length: 900 }, (_, id) => ({
    id,
    name: `Row ${id}`,
    origin: 'ABC'[Math.floor(id / 300)],
    price: 1,
    sold: `202${id % 2}-01-01`,
  }));

async function paste(text) {
  await navigator.clipboard.writeText(text);
  await press('{Control>}v{/Control}');
}

describe.each(['memory', 'server'])('groups of rows in %s', (source) => {
  it('start closed, with a label, a count and aggregates, and open by pointer and key', async () => {
    const { table, lines, text, cell, rows, footer, after, focused } = await mountGrouped(source);
    const toggles = record(table, 'cw-row-toggle');
    expect([lines(), text(2, 2), footer()]).toEqual([CLOSED, '€2.60', '€1,205.85']);
    await after(() => mouse.click(cell(1, 0).querySelector('[part=group-label]')));
    expect(rows().map((row) => [row.ariaLevel, row.ariaPosInSet, row.ariaSetSize, row.ariaExpanded].join())).toEqual([
      '1,1,3,false',
      '1,2,3,true',
      '2,1,2,',
      '2,2,2,',
      '1,3,3,false',
    ]);
    expect(await axeViolations(table)).toEqual([]);
    await after(() => press('{ArrowDown}{ArrowLeft}{ArrowLeft}'));
    expect([lines(), focused()]).toEqual([CLOSED, [1, 0]]);
    expect(toggles.map(({ row, group, open }) => [row, group.value, open])).toEqual([
      [undefined, 'Italy', true],
      [undefined, 'Italy', false],
    ]);
  });

  it('go in the order of an aggregate that is sorted by, and follow filters and changes', async () => {
    const { table, provider, list, lines, text, footer, header, after } = await mountGrouped(source);
    await after(() => mouse.click(header('Price')));
    expect(lines()).toEqual(['Chile 1', 'Spain 2', 'Italy 2']);
    await after(() => (table.filters = { price: { op: 'lt', value: 100 } }));
    const changed = { ...list.get(3), price: 50 };
    await after(() => [list, provider].forEach((one) => one.update(changed)));
    expect([lines(), text(2, 2), footer()]).toEqual([['Spain 2', 'Italy 1', 'Chile 1'], '€50.00', '€55.60']);
  });

  it('are never given to a function or an event for rows', async () => {
    const seen = [];
    const note = (row) => (seen.push(row), undefined);
    const own = columns().map((column) => ({
      ...column,
      cellPart: (_value, row) => note(row),
      editable: (row) => !note(row),
    }));
    const { table, cell, after, lines } = await mountGrouped(source, { columns: own, rowPart: note });
    const events = [record(table, 'cw-row-click'), record(table, 'cw-row-activate'), record(table, 'cw-edit')];
    await mouse.click(cell(0, 3));
    await after(() => press('{ArrowLeft}{ArrowLeft}x{Delete}{Enter}'));
    expect([lines()[1], table.cellAt(cell(0, 1)), events.flat()]).toEqual(['Cherry', undefined, []]);
    expect(new Set(seen.map((row) => row?.id))).toEqual(new Set([3]));
  });

  it('keep an edited row until the cursor leaves it, and pass over groups on Enter', async () => {
    const { table, list, cell, lines, after } = await mountGrouped(source);
    await after(() => table.setAllOpen(true));
    await mouse.click(cell(1, 1));
    await after(() => press('Spain{Enter}'));
    await after(() => press('Peru{Enter}'));
    expect(rowsIn(list).map(({ origin }) => origin)).toEqual(['Spain', 'Peru', 'Spain', 'Spain', 'Italy']);
    expect(lines()).toEqual(['Italy 1', 'Lemon', 'Peru 1', 'Apple', 'Spain 3', 'Pear', 'Fig', 'Cherry']);
  });

  it('select all their rows by a tick, open or not, and copy them', async () => {
    const { table, cell, all, after } = await mountGrouped(source, { selectionMode: 'multi' });
    const ticks = () =>
      all('.checkbox')
        .map((box) => (box.indeterminate ? '-' : box.checked ? 'x' : '.'))
        .join('');
    await after(() => mouse.click(cell(0, 2)));
    await after(() => mouse.click(cell(2, 0).querySelector('input')));
    expect([table.selection.keys.toSorted(), ticks()]).toEqual([[0, 2], '-..x']);
    await press('{Control>}c{/Control}');
    expect(await navigator.clipboard.readText()).toMatch(/^Pear\tSpain\t2.5\t2024-01-05\r?\nFig/);
    await after(() => mouse.click(all('.checkbox')[0]));
    expect([table.selection.size, ticks()]).toEqual([5, 'xxxx']);
    await after(() => mouse.click(all('.checkbox')[0]));
    expect(table.selection.size).toBe(0);
  });

  it('are passed over by a paste and by Delete, with the rows that they hide', async () => {
    const { table, list, cell, notice, after } = await mountGrouped(source, { selectionMode: 'range' });
    const names = () => rowsIn(list).map(({ name }) => name ?? '');
    await after(() => ['Chile', 'Spain'].forEach((origin) => table.setOpen(groupKey(origin), true)));
    await mouse.click(cell(1, 0));
    await after(() => paste('one\ntwo'));
    expect(names()).toEqual(['two', 'Apple', 'Fig', 'one', 'Lemon']);
    await after(() => press('{ArrowDown}'));
    await after(() => paste('three'));
    expect(notice()).toContain('A group cannot be edited');
    await after(() => press('{Shift>}{ArrowDown}{ArrowDown}{/Shift}{Delete}'));
    expect(names()).toEqual(['', 'Apple', 'Fig', 'one', 'Lemon']);
  });

  it('copy their own figures when a range has nothing else, and export their rows', async () => {
    const { table, cell } = await mountGrouped(source, { selectionMode: 'range' });
    await mouse.click(cell(1, 2));
    await press('{Shift>}{ArrowDown}{Home}{/Shift}{Control>}c{/Control}');
    expect((await navigator.clipboard.readText()).split(/\r?\n/)).toEqual(['Italy\t\t1203', 'Spain\t\t2.6', '']);
    expect((await table.toCsv()).match(/^\w+/gm)).toEqual(['Name', 'Cherry', 'Apple', 'Lemon', 'Pear', 'Fig']);
  });

  it('stick under the header, and never hide the cursor', async () => {
    const { table, all, cell, stuck, after, isWhollyVisible, lines } = await mountGrouped(source, {}, many(), {
      groupBy: ['origin', 'sold:year'],
    });
    await after(() => table.setAllOpen(true));
    expect(stuck()).toEqual([]);
    await after(() => table.scrollToRow(500, 'start'));
    await expect.poll(stuck).toEqual(['B', '2021']);
    await after(() => table.scrollToRow(500, 'start'));
    await mouse.click(cell(500, 3));
    await press('{ArrowUp}{ArrowUp}');
    expect(isWhollyVisible(cell(498, 3))).toBe(true);
    await after(() => mouse.click(all('.stuck-groups [part=toggle]').at(-1)));
    expect(lines()).toEqual(expect.arrayContaining(['B 300', 'C 300']));
  });

  it('name the group in which a page begins, above its first row', async () => {
    const { table, cell, stuck, lines, after, isWhollyVisible } = await mountGrouped(source, { pageSize: 4 });
    await after(() => table.setAllOpen(true));
    await after(() => (table.page = 1));
    expect([stuck(), lines(), isWhollyVisible(cell(4, 0))]).toEqual([['Italy'], OPEN.slice(4), true]);
  });

  it('are held by the state, with the chosen aggregates', async () => {
    const first = await mountGrouped(source);
    await mouse.click(first.header('Sold'));
    await first.after(() => press('{Alt>}{ArrowUp}{/Alt}'));
    await first.after(() => mouse.click(first.button('Quarter')));
    await first.after(() => press('{ArrowLeft}{Alt>}{ArrowUp}{/Alt}'));
    await first.after(() => mouse.click(first.button('Maximum')));
    const state = JSON.parse(JSON.stringify(first.table.state));
    expect(state).toMatchObject({ version: 1, groupBy: ['origin', 'sold:quarter'], aggregates: { price: 'max' } });
    first.table.parentElement.remove();
    const { table, lines, text, after } = await mountGrouped(source, { state }, sales(), { groupBy: [] });
    await after(() => table.setOpen(groupKey('Italy'), true));
    expect([lines().slice(1, 4), text(1, 2)]).toEqual([['Italy 2', 'Q2 2024 1', 'Sold (Blanks) 1'], '€1,200.00']);
  });
});

it('labels a lookup at the second level, in the order of its labels', async () => {
  const cell = new SelectionCell([
    { value: 'Spain', label: 'España' },
    { value: 'Italy', label: 'Italia' },
    { value: 'Chile', label: 'Tschile' },
  ]);
  const own = [{ field: 'name' }, { field: 'origin', cell }, { id: 'all', value: () => 'All' }];
  const { table, lines, after } = await mountGrouped('memory', { columns: own, groupBy: ['all', 'origin'] });
  await after(() => table.setOpen(groupKey('All'), true));
  expect(lines()).toEqual(['All 5', 'España 2', 'Italia 2', 'Tschile 1']);
});

it("puts the cursor on a group's first row when the groups go", async () => {
  const { table, cell, focused, after } = await mountGrouped('memory');
  await mouse.click(cell(0, 3));
  await after(() => (table.groupBy = []));
  expect(focused()).toEqual([3, 3]);
});

it('shows an aggregate that throws as a fault of its own cell', async () => {
  silenceErrors();
  const own = columns().with(3, { field: 'sold', aggregate: (rows) => rows.at(-1).sold.slice(0, 4) });
  const { text, cell } = await mountGrouped('memory', { columns: own });
  expect([text(0, 3), cell(1, 3).querySelector('.cell-broken') !== null, text(1, 2)]).toEqual([
    '2024',
    true,
    '€1,203.00',
  ]);
});

it('changes the totals of groups and footers in the update that shows the row', async () => {
  const { table, list, text, footer } = await mountGrouped('memory');
  list.update({ ...list.get(3), price: 1 });
  await Promise.resolve();
  await table.updateComplete;
  expect([text(0, 2), footer()]).toEqual(['€1.00', '€1,206.60']);
});

it('keeps the labels of a column that is not exportable out of a copy', async () => {
  const own = columns().with(1, { field: 'origin', exportable: false });
  const { cell } = await mountGrouped('memory', { columns: own, selectionMode: 'range' });
  await mouse.click(cell(1, 2));
  await press('{Shift>}{Home}{/Shift}{Control>}c{/Control}');
  expect(await navigator.clipboard.readText()).toBe('\t1203');
});

it("exports each of a server's rows once, though one changes its group meanwhile", async () => {
  const { table, provider, list, requests } = await mountGrouped('server');
  const moved = { ...list.get(0), origin: 'Chile' };
  // After the first group's rows have been asked for.
  requests.push = (request) =>
    request.filters.origin?.values[0] === 'Italy' &&
    list.get(0) !== moved &&
    [list, provider].forEach((one) => one.update(moved));
  expect((await table.toCsv()).match(/^\w+/gm).toSorted()).toEqual(['Apple', 'Cherry', 'Fig', 'Lemon', 'Name', 'Pear']);
});

it('says what groupBy needs, if the provider cannot group', async () => {
  const errors = silenceErrors();
  const { table } = await mount({ rows: sales(), groupBy: ['origin'] });
  await vi.waitFor(() => expect(String(errors.mock.calls[0])).toContain('GroupedDataProvider'));
  expect([table.groupBy, 'groupBy' in table.state]).toEqual([[], false]);
});

it("fetches a server's groups and rows only as they are shown, by requests with no new fields", async () => {
  const { table, requests, after } = await mountGrouped('server', {}, many());
  requests.length = 0;
  await after(() => table.setOpen(groupKey('B'), true));
  expect(requests).toEqual([
    {
      start: 0,
      count: 98,
      sort: [],
      filters: { origin: { op: 'in', values: ['B'] } },
      quickFilter: '',
      signal: expect.any(AbortSignal),
    },
  ]);
});

it("clears a range of a server's rows that are not at hand, and no others", async () => {
  const { table, list, cell, after } = await mountGrouped('server', { selectionMode: 'range' }, many());
  await after(() => ['A', 'C'].forEach((origin) => table.setOpen(groupKey(origin), true)));
  await mouse.click(cell(2, 0));
  await after(() => press('{Control>}{Shift>}{ArrowDown}{/Shift}{/Control}'));
  await after(() => press('{Delete}'));
  await expect.poll(() => rowsIn(list).filter(({ name }) => name).length).toBe(301);
  expect(
    rowsIn(list)
      .filter(({ name }) => name)
      .every(({ id, origin }) => id === 0 || origin === 'B'),
  ).toBe(true);
});

it("adds up the ticks of a server's groups, which follow the rows that change their group", async () => {
  const { table, provider, list, all, after } = await mountGrouped('server', { selectionMode: 'multi' });
  const ticks = () =>
    all('.body .checkbox')
      .map((box) => (box.indeterminate ? '-' : box.checked ? 'x' : '.'))
      .join('');
  await after(() => [0, 1].forEach((line) => all('.body .checkbox')[line].click()));
  expect([table.selection.keys.toSorted(), ticks()]).toEqual([[1, 3, 4], 'xx.']);
  const swapped = [
    { ...list.get(0), origin: 'Italy' },
    { ...list.get(1), origin: 'Spain' },
  ];
  await after(() => [list, provider].forEach((one) => one.updateAll(swapped)));
  expect(ticks()).toBe('x--');
});

it('keeps the label in view beside a far aggregate, and gives a stuck line no tick box but its own', async () => {
  const wide = columns().map((column) => ({ ...column, width: 400 }));
  const { table, all, after, stuck } = await mountGrouped(
    'memory',
    { columns: wide, detail: { render: () => '' } },
    many(),
  );
  await after(() => table.setAllOpen(true));
  await after(() => all('.scroller')[0].scrollTo(700, 500));
  const { left } = all('.stuck-groups [part=group-label]')[0].getBoundingClientRect();
  expect([stuck(), left > table.getBoundingClientRect().left, all('.checkbox')]).toEqual([['A'], true, []]);
});

it.each([
  ['numbers', [1, 1, 2], {}, '1.33'],
  ['small numbers', [0.001, 0.001, 0.002], {}, '0.00133'],
  ['decimals stored as text', ['1.0', '1.0', '2.0'], {}, '1.33'],
  ['numbers in a text Cell', [1, 1, 2], { cell: new EditTextCell() }, '1.33'],
])("gives a footer's average of %s the decimals of a group's", async (_, prices, more, expected) => {
  const rows = prices.map((price, id) => ({ ...sales()[0], id, price }));
  const own = columns().with(2, { field: 'price', aggregate: 'average', footer: { total: 'average' }, ...more });
  const { text, footer } = await mountGrouped('memory', { columns: own }, rows);
  await expect.poll(() => [text(0, 2), footer()]).toEqual([expected, expected]);
});

it("names a server's column that is grouped by a period and holds no dates", async () => {
  const errors = silenceErrors();
  await mountGrouped('server', {}, sales(), { groupBy: ['origin:month'] });
  expect(errors.mock.calls.join()).toContain('Column "origin" holds no dates, so groupBy cannot divide it by month');
});
