import { html } from 'lit';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { EditTextCell, SelectionCell } from '../../../src/cells/index.js';
import { AsyncDataProvider, ListDataProvider, TreeDataProvider } from '../../../src/data/index.js';
import { axeViolations, centreOf, finger, mouse, record, settle } from '../../support/browser.js';
import { mount, numbered, press } from '../harness.js';

const lettered = (letters = 'abcde') => [...letters].map((id) => ({ id, name: id }));
const node = (id, ...children) => ({ id, name: id, ...(children.length > 0 && { children }) });
const alt = (arrow) => press(`{Alt>}{Arrow${arrow}}{/Alt}`);

async function movable(properties = {}, attributes = {}) {
  const source = 'provider' in properties ? {} : { rowKey: 'id', rows: lettered() };
  const page = await mount(
    { columns: [{ field: 'name' }], ...source, ...properties },
    { 'movable-rows': '', ...attributes },
  );
  await vi.waitUntil(() => page.all('[part=move-handle]').length > 0, 20_000);
  await settle();
  const events = record(page.table, 'cw-row-move');
  const handle = (line) => page.cell(line, 0).querySelector('[part=move-handle]');
  /** A point among the handles, some way down a row. */
  const at = (line, depth, dx = 0) => {
    const { top, height } = page.cell(line, 0).getBoundingClientRect();
    return { x: centreOf(handle(line)).x + dx, y: top + height * depth };
  };
  return {
    ...page,
    handle,
    at,
    order: () => page.column(page.rows()[0].querySelectorAll('.own-column').length).join(''),
    levels: () =>
      page
        .rows()
        .map((row) => row.ariaLevel)
        .join(''),
    moves: () => events.map(({ key, parentKey, beforeKey, index }) => [key, parentKey, beforeKey, index]),
    line: () => page.all('[part=drop-line]')[0]?.getBoundingClientRect(),
    async hold(line, to) {
      await mouse.move(handle(line));
      await mouse.down();
      await mouse.move(to, 3);
      await settle();
    },
    async drop() {
      await mouse.up();
      await settle();
    },
  };
}

function tree(attributes = {}) {
  const provider = new TreeDataProvider([node('a', node('b'), node('c')), node('d'), node('e')], { rowKey: 'id' });
  provider.setAllOpen(true);
  return movable({ provider }, attributes);
}

describe('by pointer', () => {
  it.each([
    {},
    { dir: 'rtl' },
    { style: 'zoom: 1.5; width: 500px' },
    { 'page-size': '5' },
    { 'selection-mode': 'range' },
  ])('lands on the line, with %o', async (attributes) => {
    const rows = lettered();
    const page = await movable({ rows }, attributes);
    await page.hold(0, page.at(2, 0.8));
    expect(Math.abs(page.line().top - page.rows()[3].getBoundingClientRect().top)).toBeLessThan(2);
    await page.drop();
    expect(page.order()).toBe('bcade');
    expect(page.moves()).toEqual([['a', undefined, 'd', 2]]);
    expect([page.focused(), page.announced(), page.line()]).toEqual([[2, 0], 'Moved to position 3.', undefined]);
    expect(rows).toEqual(lettered());
  });

  it('follows a finger', async () => {
    const page = await movable();
    await finger.down(page.handle(1));
    for (const line of [2, 4]) await finger.move(page.at(line, 0.9));
    await settle();
    await finger.up();
    await expect.poll(page.order).toBe('acdeb');
    expect(page.moves()).toEqual([['b', undefined, undefined, 4]]);
  });

  it('does nothing after Escape, or in the row’s own place', async () => {
    const page = await movable();
    await page.hold(0, page.at(3, 0.8));
    await press('{Escape}');
    expect(page.line()).toBeUndefined();
    await page.drop();
    await mouse.drag(page.handle(1), page.at(2, 0.2));
    expect([page.order(), page.moves()]).toEqual(['abcde', []]);
  });

  it('goes below an open detail', async () => {
    const page = await movable({
      detail: {
        render: () =>
          html`<p>One</p>
            <p>Two</p>`,
      },
    });
    page.table.setOpen('c', true);
    await settle();
    await mouse.drag(page.handle(0), page.all('[part=detail]')[0]);
    expect(page.order()).toBe('bcade');
  });

  it('scrolls at the edge of a million rows', async () => {
    const page = await movable({ rows: numbered(1_000_000) });
    page.table.scrollToRow(500_000, 'start');
    await settle();
    const { x, bottom } = page.table.getBoundingClientRect();
    await page.hold(500_001, { x: x + 20, y: bottom + 20 });
    await vi.waitUntil(() => page.rows()[0].ariaRowIndex > 500_040, 20_000);
    await mouse.move(page.table);
    await settle();
    const { top } = page.line();
    const below = page.rows().find((row) => Math.abs(row.getBoundingClientRect().top - top) < 2).ariaRowIndex - 2;
    await page.drop();
    expect(page.moves()).toEqual([[500_001, undefined, below, below - 1]]);
    expect(page.table.provider.rowAt(below - 1).id).toBe(500_001);
  });

  it('keeps a finger’s drag while wrapped rows scroll under frozen columns', async () => {
    const rows = numbered(5000).map((row) => ({ ...row, note: 'word '.repeat(10 + (row.id % 4) * 30) }));
    const columns = [
      { field: 'name', frozen: true },
      { field: 'note', wrap: true, width: 400 },
      { field: 'id', width: 600 },
    ];
    const page = await movable({ rows, columns });
    page.grid.scrollLeft = 200;
    await settle();
    const { x, bottom } = page.table.getBoundingClientRect();
    await finger.down(page.handle(1));
    for (const y of [bottom - 100, bottom + 40]) await finger.move({ x: x + 16, y });
    await vi.waitUntil(() => page.rows()[0].ariaRowIndex > 20, 20_000);
    await finger.move({ x: x + 16, y: bottom - 200 });
    await settle();
    await settle();
    const { top } = page.line();
    const below = page.rows().find((row) => Math.abs(row.getBoundingClientRect().top - top) < 2).ariaRowIndex - 2;
    await finger.up();
    await expect.poll(page.moves).toEqual([[1, undefined, below, below - 1]]);
    expect(page.grid.scrollLeft).toBe(200);
  });

  it('commits an open editor first', async () => {
    const page = await movable({ columns: [{ field: 'name', cell: new EditTextCell() }] });
    await mouse.click(page.cell(0, 0));
    await press('{ArrowRight}x');
    await alt('Down');
    expect(page.moves()).toEqual([]);
    await mouse.drag(page.handle(0), page.at(2, 0.8));
    expect(page.order()).toBe('bcxde');
  });
});

describe('when things change in mid-drag', () => {
  it.each([
    ['rows arrive', (table) => (table.rows = lettered('xyabcde')), 'xybcade'],
    ['the neighbour leaves', (table) => table.provider.remove('d'), 'abce'],
    ['the row leaves', (table) => table.provider.remove('a'), 'bcde'],
    ['the rows are sorted', (table) => (table.sort = [{ column: 'name', direction: 'desc' }]), 'edcba'],
    [
      'the provider is swapped',
      (table) => (table.provider = new ListDataProvider(lettered(), { rowKey: 'id' })),
      'abcde',
    ],
  ])('lands where the user saw or nowhere if %s', async (_, change, order) => {
    const page = await movable();
    await page.hold(0, page.at(2, 0.8));
    change(page.table);
    await settle();
    await page.drop();
    expect(page.order()).toBe(order);
    expect(page.moves()).toHaveLength(Number(order === 'xybcade'));
  });
});

describe('by keyboard', () => {
  it('keeps focus with the row, over pages and up to the ends', async () => {
    const page = await movable({ pageSize: 2 });
    await mouse.click(page.cell(0, 1));
    await alt('Up');
    expect(page.announced()).toBe('The row was not moved.');
    await alt('Down');
    await alt('Down');
    expect([page.order(), page.focused(), page.table.page]).toEqual(['ad', [2, 1], 1]);
    expect(await axeViolations(page.table)).toEqual([]);
  });

  it('leaves Alt and the arrows to a drop-down', async () => {
    const page = await movable({ columns: [{ field: 'name', cell: new SelectionCell([...'abcde']) }] });
    page.cell(1, 1).querySelector('select').focus();
    await alt('Up');
    await press('{Escape}');
    expect(page.moves()).toEqual([]);
  });

  it('lands directly before the neighbour on show under a filter', async () => {
    const rows = lettered().map((row, index) => ({ ...row, name: index % 2 ? 'hidden' : `x${row.id}` }));
    const page = await movable({ rows, quickFilter: 'x' });
    await mouse.click(page.cell(0, 1));
    await alt('Down');
    expect(page.moves()).toEqual([['a', undefined, 'e', 3]]);
    page.table.quickFilter = '';
    expect((await page.table.provider.slice()).map(({ id }) => id).join('')).toBe('bcdae');
  });
});

describe('the application', () => {
  it('can refuse, or cancel and give new rows later', async () => {
    const page = await movable();
    page.table.addEventListener('cw-row-move', (event) => event.preventDefault());
    await mouse.click(page.cell(0, 1));
    await alt('Down');
    expect([page.order(), page.announced()]).toEqual(['abcde', '']);
    page.table.rows = lettered('bacde');
    await settle();
    expect([page.order(), page.focused(), page.announced()]).toEqual(['bacde', [1, 1], 'Moved to position 2.']);
  });

  it('moves a server’s rows there, and refreshes', async () => {
    let rows = lettered();
    const provider = new AsyncDataProvider(async () => ({ rows, total: rows.length }), { rowKey: 'id' });
    const page = await movable({ provider });
    await mouse.click(page.cell(0, 1));
    await alt('Down');
    expect([page.order(), page.moves()]).toEqual(['abcde', [['a', undefined, 'c', 1]]]);
    rows = lettered('bacde');
    provider.refresh();
    await expect.poll(page.announced).toBe('Moved to position 2.');
    expect(page.focused()).toEqual([1, 1]);
  });

  describe('while a server has yet to make a move', () => {
    async function onServer() {
      let rows = lettered();
      const provider = new AsyncDataProvider(async () => ({ rows, total: rows.length }), { rowKey: 'id' });
      const page = await movable({ provider });
      await mouse.click(page.cell(1, 1));
      const arrive = async (letters) => {
        rows = lettered(letters);
        provider.refresh();
        await expect.poll(page.order).toBe(letters);
      };
      const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now());
      onTestFinished(() => clock.mockRestore());
      const asked = () => page.moves().map(([key, , beforeKey = '.', index]) => `${key}${beforeKey}${index}`);
      return { ...page, arrive, asked, clock };
    }

    it('goes on from where the row is to be', async () => {
      const page = await onServer();
      await alt('Down');
      await alt('Down');
      await page.arrive('acbde');
      await alt('Down');
      await alt('Down');
      expect(page.asked()).toEqual(['bd2', 'be3', 'b.4']);
      await page.arrive('acdeb');
      await expect.poll(page.announced).toBe('Moved to position 5.');
      expect(page.focused()).toEqual([4, 1]);
    });

    it('turns back, also to where the row still shows', async () => {
      const page = await onServer();
      for (const arrow of ['Up', 'Down', 'Down', 'Down', 'Up']) await alt(arrow);
      expect(page.asked()).toEqual(['ba0', 'bc1', 'bd2', 'be3', 'bd2']);
    });

    it('does not go on from a move that was refused, or that never came', async () => {
      const page = await onServer();
      page.table.addEventListener('cw-row-move', (event) => event.preventDefault(), { once: true });
      await alt('Down');
      await alt('Down');
      page.clock.mockReturnValue(Date.now() + 60_000);
      await alt('Down');
      expect(page.asked()).toEqual(['bd2', 'bd2', 'bd2']);
    });
  });

  it('has handles that say why they are off while sorted, and none without the attribute', async () => {
    const page = await movable();
    page.table.sort = [{ column: 'name', direction: 'asc' }];
    await settle();
    expect(page.handle(0).title).toMatch(/sorted/);
    await mouse.drag(page.handle(0), page.at(2, 0.8));
    expect([page.moves(), page.notice()]).toEqual([[], expect.stringMatching(/sorted/)]);
    page.table.sort = [];
    await settle();
    expect([page.handle(0).title, page.notice()]).toEqual([expect.stringMatching(/Drag/), undefined]);
    page.table.movableRows = false;
    await settle();
    expect(page.all('[part=move-handle]')).toEqual([]);
  });
});

describe('in a tree', () => {
  it('drops into a row, and after a branch at the level that the pointer chooses', async () => {
    const page = await tree();
    await mouse.drag(page.handle(4), page.at(3, 0.5));
    expect([page.order(), page.levels()]).toEqual(['abcde', '12212']);
    await page.hold(3, page.at(2, 0.9));
    const outer = page.line().left;
    await mouse.move(page.at(2, 0.9, 25));
    expect(page.line().left - outer).toBe(20);
    await page.drop();
    expect([page.levels(), page.moves().at(-1)]).toEqual(['12223', ['d', 'a', undefined, 2]]);
  });

  it('takes a deep row to the top level at the table’s edge', async () => {
    const provider = new TreeDataProvider([node('a', node('b', node('c', node('d'), node('e'))))], { rowKey: 'id' });
    provider.setAllOpen(true);
    const page = await movable({ provider });
    await mouse.drag(page.handle(3), page.at(4, 0.9, -15));
    expect([page.order(), page.levels()]).toEqual(['abced', '12341']);
  });

  it('lets a parent be closed after a move below it was refused', async () => {
    const page = await tree();
    page.table.addEventListener('cw-row-move', (event) => event.preventDefault());
    await mouse.click(page.cell(1, 1));
    await alt('Down');
    page.table.setOpen('a', false);
    await settle();
    expect([page.order(), page.moves()]).toEqual(['ade', [['b', 'a', undefined, 1]]]);
  });

  it('follows a row that the application puts under a closed one', async () => {
    const page = await tree();
    page.table.setOpen('a', false);
    page.table.addEventListener('cw-row-move', (event) => event.preventDefault());
    await settle();
    await mouse.click(page.cell(1, 1));
    await alt('Right');
    page.table.provider.set([node('a', node('b'), node('c'), node('d')), node('e')]);
    await expect.poll(page.focused).toEqual([3, 1]);
  });

  it('offers no place below the row itself', async () => {
    const page = await tree();
    await page.hold(0, page.at(1, 0.5));
    expect(page.line()).toBeUndefined();
    await mouse.move(page.at(1, 0.9));
    expect(page.line()).toBeUndefined();
    await page.drop();
    expect(page.moves()).toEqual([]);
  });

  it.each([
    ['ltr', 'Right', 'Left'],
    ['rtl', 'Left', 'Right'],
  ])('goes in, out and past a branch by keys (%s)', async (dir, inwards, outwards) => {
    const page = await tree({ dir });
    page.table.setOpen('a', false);
    await settle();
    await mouse.click(page.cell(1, 1));
    await alt(inwards);
    expect([page.levels(), page.focused()]).toEqual(['12221', [3, 1]]);
    expect(page.announced()).toBe('Moved to position 3 at level 2.');
    await alt(outwards);
    await alt('Up');
    expect([page.order(), page.levels(), page.focused()]).toEqual(['dabce', '11221', [0, 1]]);
  });

  it.each([
    ['come', (reply) => reply.resolve([node('x')]), 'axb', '122'],
    ['fail', (reply) => reply.reject(new Error('Down')), 'ab', '11'],
  ])('waits for children that have yet to %s', async (_, answer, order, levels) => {
    const reply = Promise.withResolvers();
    const provider = new TreeDataProvider(lettered('ab'), { rowKey: 'id', children: () => reply.promise });
    const page = await movable({ provider });
    await mouse.drag(page.handle(1), page.at(0, 0.5));
    expect(page.moves()).toEqual([]);
    answer(reply);
    await settle();
    expect([page.order(), page.levels()]).toEqual([order, levels]);
  });
});

it('moves a row by key from an editable cell whose editor is closed', async () => {
  const { cell, order } = await movable({ columns: [{ field: 'name', cell: new EditTextCell() }] });
  await mouse.click(cell(0, 1));
  await alt('Down');
  expect(order()).toBe('bacde');
});

it("holds a tree row's move until a save has ended, which would otherwise name the old parent", async () => {
  const rows = [{ id: 'a' }, { id: 'b', parent: 'a' }].map((row) => ({ ...row, name: row.id }));
  const provider = new TreeDataProvider(rows, { rowKey: 'id', parentKey: 'parent' });
  const saved = Promise.withResolvers();
  const update = async (row, name) => (await saved.promise, provider.update({ ...row, name }));
  provider.setAllOpen(true);
  const { cell } = await movable({ provider, columns: [{ field: 'name', cell: new EditTextCell(), update }] });
  await mouse.click(cell(1, 1));
  await press('x{Enter}');
  await alt('Left');
  saved.resolve();
  await expect.poll(() => provider.get('b')).toEqual({ id: 'b', name: 'x', parent: null });
});
