import { css, html } from 'lit';
import { expect, test, vi } from 'vitest';
import * as cells from '../../src/cells/index.js';
import { trustHtml } from '../../src/safe/index.js';
import { axeViolations, mouse, record, settle } from '../support/browser.js';
import { fruit, mount, numbered, press } from '../table/harness.js';

const over = (cell, values, more = {}) =>
  mount({ columns: [{ field: 'v', cell, ...more }], rows: values.map((v, id) => ({ id, v })), rowKey: 'id' });

test.each([cells.ButtonCell, cells.ClickableTextCell])(
  '%o calls update once for a click or a key, and is no edit',
  async (Cell) => {
    const update = vi.fn();
    const t = await over(new Cell({ disabled: (value) => value === 'Off' }), ['On', 'Off'], { update });
    const edits = record(t.table, 'cw-edit');
    await mouse.click(t.cell(0, 0));
    expect(update).not.toHaveBeenCalled();
    await press('{Enter}');
    await mouse.click(t.button('On'));
    await press(' {ArrowDown}{Enter}');
    expect([update.mock.calls, edits]).toEqual([Array(3).fill([{ id: 0, v: 'On' }, 'On']), []]);
  },
);

test('ActionCell calls its action with the value and context, and never update', async () => {
  const [action, update] = [vi.fn(), vi.fn()];
  const t = await over(
    new cells.ActionCell('Go', action, { variant: 'primary', icon: () => html`<svg></svg>` }),
    ['a'],
    { update },
  );
  await mouse.click(t.button('Go'));
  expect(action.mock.calls).toMatchObject([['a', { index: 0, column: 'v', key: 0, row: { id: 0 } }]]);
  expect([update.mock.calls, t.button('Go').matches('.primary:has(svg)')]).toEqual([[], true]);
});

test('CompositeCell has parts that differ by row, each with its own events and value', async () => {
  const [ripe, name, remove] = [new cells.CheckboxCell(), new cells.EditTextCell(), vi.fn()];
  const parts = (row) => [
    { field: 'ripe', cell: ripe },
    { field: 'name', cell: name },
    ...(row.price ? [{ value: () => 'Remove', cell: new cells.ButtonCell(), update: remove }] : []),
  ];
  const t = await mount({
    columns: [{ id: 'all', cell: new cells.CompositeCell(parts) }],
    rows: fruit(),
    rowKey: 'id',
  });
  expect(t.rows().map((row) => row.querySelectorAll('button').length)).toEqual([1, 1, 0, 1]);
  t.table.focus();
  await press('{ArrowDown}{Enter} {ArrowRight}{ArrowRight}{Enter}{ArrowLeft}Plum{Enter}');
  expect([t.table.provider.get(1), remove.mock.calls.length, t.focused()]).toEqual([
    { ...fruit()[0], ripe: true, name: 'Plum' },
    1,
    [1, 0],
  ]);
  await press('{Control>}zz{/Control}');
  expect(t.table.provider.get(1)).toEqual(fruit()[0]);
});

test('TagsCell removes a tag, and adds one from a list of the others', async () => {
  const t = await over(new cells.TagsCell(['a', 'b', '<b>c</b>']), [['a', 'b']]);
  await mouse.click(t.button('Remove a'));
  await mouse.click(t.button('Add a tag'));
  expect([t.all('[role=menuitem]').map((item) => item.textContent.trim()), await axeViolations(t.table)]).toEqual([
    ['a', '<b>c</b>'],
    [],
  ]);
  await press('{Escape}');
  expect([t.all('[role=menu]'), t.focused()]).toEqual([[], [0, 0]]);
  await mouse.click(t.button('Add a tag'));
  await press('{ArrowDown}{Enter}');
  expect([t.table.provider.get(0).v, t.focused()]).toEqual([
    ['b', '<b>c</b>'],
    [0, 0],
  ]);
});

test('SelectionCell shows labels, stores values, and shows a value that is no choice', async () => {
  const t = await over(
    new cells.SelectionCell([
      { value: 1, label: 'One' },
      { value: 2, label: 'Two' },
    ]),
    [1, 7],
  );
  expect(t.column(0)).toEqual(['One', '7']);
  t.table.focus();
  await press('{ArrowDown}{F2}{ArrowDown}{Enter}');
  expect([t.table.provider.get(0).v, t.focused()]).toEqual([2, [1, 0]]);
});

test('ImageLoadingCell ends with the image or a sign that it failed', async () => {
  const t = await over(new cells.ImageLoadingCell(), [
    'data:image/gif;base64,R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=',
    'data:image/png;base64,AAAA',
  ]);
  const visible = () =>
    t
      .all('img, [role=img]')
      .filter((element) => element.checkVisibility())
      .map((element) => element.ariaLabel ?? 'image');
  await expect.poll(visible).toEqual(['image', 'The image could not be loaded.']);
});

test('LinkCell links what is safe, and SafeHtmlCell keeps harmless markup', async () => {
  const links = await over(new cells.LinkCell(), ['#top', 'javascript:x()']);
  expect([links.all('a').map((link) => link.hash), links.column(0)]).toEqual([['#top'], ['#top', 'javascript:x()']]);
  const markup = await over(new cells.SafeHtmlCell(), ['<b>bold</b><img src=x onerror=x()>', trustHtml('<u>mine</u>')]);
  expect([markup.all('b, u').length, markup.all('[onerror]')]).toEqual([2, []]);
});

test('a Cell may return nodes, bring styles and take events, and its DOM never passes to another row', async () => {
  const seen = [];
  const cell = {
    styles: css`
      input {
        width: 41px;
      }
    `,
    consumedEvents: ['input'],
    render: () => Object.assign(document.createElement('input'), { ariaLabel: 'Note' }),
    onBrowserEvent: ({ key }, parent, value) => seen.push([key, parent.role, value]),
  };
  const t = await mount({ columns: [{ field: 'name', cell }], rows: numbered(500), rowKey: 'id' });
  await mouse.click(t.all('input')[1]);
  await press('a{ArrowLeft}b');
  expect([t.all('input')[1].value, t.all('input')[1].offsetWidth, seen]).toEqual([
    'ba',
    41,
    Array(2).fill([1, 'gridcell', 'Row 1']),
  ]);
  await mouse.click(t.header('Name').querySelector('.label'));
  t.table.scrollToRow(300);
  await settle();
  expect(t.all('input').filter(({ value }) => value)).toEqual([]);
});
