import { html } from 'lit';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import '../../src/define/flex-table.js';
import type { FlexTable, RangeSelectEvent } from '../../src/define/flex-table.js';
import '../../src/define/grid.js';
import type { Grid } from '../../src/define/grid.js';
import { axeViolations, finger, fixture, mouse, record, settle } from '../support/browser.js';
import { boxIn, captureWarnings, element, inner } from './support.js';

const textOf = (cell: Element) => (cell.querySelector('slot')?.assignedElements()[0] ?? cell).textContent;

/** The table as it is drawn: rows between bars, cells between commas. */
async function drawn(table: Element) {
  await settle();
  return inner(table, 'tr')
    .map((row) => [...row.children].map(textOf).join())
    .join('|');
}

test('a grid holds text and elements, and resizing keeps what fits', async () => {
  const grid = await fixture<Grid>(html`<cw-grid rows="2" columns="2" header-rows="1" label="Sizes"></cw-grid>`);
  const button = element('button', {}, 'Go');
  grid.setText(0, 0, '<b>x</b>');
  grid.setText(0, 1, 'y');
  grid.setElement(1, 1, button);
  expect([await drawn(grid), grid.getElement(1, 1), grid.getText(1, 1)]).toEqual(['<b>x</b>,y|,Go', button, 'Go']);
  expect(await axeViolations(grid)).toEqual([]);
  const clicked: unknown[] = [];
  grid.addEventListener('click', (event) => clicked.push(grid.cellOf(event)));
  button.focus();
  grid.insertRow(1);
  await settle();
  await userEvent.keyboard('{Enter}');
  expect([clicked, grid.rows]).toEqual([[{ row: 2, column: 1 }], 3]);
  grid.removeRow(1);
  Object.assign(grid, { rows: 3, columns: 1 });
  grid.setText(2, 0, 'z');
  expect([await drawn(grid), button.isConnected]).toEqual(['<b>x</b>||z', false]);
});

test('a grid refuses what is outside it, and a bad size loses nothing', async () => {
  const warnings = captureWarnings();
  const grid = await fixture<Grid>(html`<cw-grid rows="1" columns="2"></cw-grid>`);
  expect(() => grid.setText(1, 0, 'x')).toThrow('<cw-grid>: row 1 is out of range');
  expect(() => grid.getText(0, -1)).toThrow('column -1');
  expect(() => grid.setElement(0, 0, 'x' as never)).toThrow('needs an element');
  grid.setText(0, 1, 'kept');
  grid.setAttribute('rows', 'many');
  expect([await drawn(grid), warnings()]).toEqual([',kept', expect.stringContaining('rows="many"')]);
});

test('children fill a grid in order, and one without a cell is named and shown', async () => {
  const warnings = captureWarnings();
  const grid = await fixture<Grid>(html`<cw-grid rows="2" columns="2"><i>a</i><i>b</i><i>c</i></cw-grid>`);
  expect(await drawn(grid)).toBe('a,b|c,');
  grid.prepend(element('i', {}, 'y'), element('i', {}, 'z'));
  expect(await drawn(grid)).toBe('y,z|a,b');
  expect([grid.lastElementChild!.checkVisibility(), warnings()]).toEqual([
    true,
    expect.stringContaining('row 2, column 0'),
  ]);
  grid.rows = 3;
  grid.setText(0, 0, 'text');
  expect([await drawn(grid), grid.children.length]).toEqual(['text,z|a,b|c,', 5]);
});

test('a flex table makes cells on demand, and inserts and removes them', async () => {
  const table = await fixture<FlexTable>(html`<cw-flex-table></cw-flex-table>`);
  const moved = element('b', {}, 'm');
  table.setText(2, 2, 'c');
  table.setElement(0, 0, moved);
  expect([await drawn(table), table.rowCount, table.getCellCount(1)]).toEqual(['m||,,c', 3, 0]);
  table.setElement(2, 1, moved);
  table.insertCell(2, 2);
  table.removeCell(2, 0);
  table.insertRow(3);
  table.removeRow(1);
  expect(await drawn(table)).toBe('|m,,c|');
  expect(() => table.getText(0, 1)).toThrow('<cw-flex-table>: column 1 is out of range');
  expect(() => table.setText(1e9, 0, 'x')).toThrow('row 1000000000');
  expect(() => table.setSpan(0, 0, { rows: 0 })).toThrow('row span 0');
  document.body.append(moved);
  expect(table.getElement(1, 0)).toBeUndefined();
  moved.remove();
  table.removeAllRows();
  expect(await drawn(table)).toBe('');
});

test('children declare rows and spans, and their cells go when they do', async () => {
  const table = await fixture<FlexTable>(
    html`<cw-flex-table><i row-span="2">a</i><i column-span="2">b</i><i row="1">c</i><i>d</i></cw-flex-table>`,
  );
  const [a, b, c, d] = inner(table, 'td').map((cell) => boxIn(table, cell));
  expect([a[3], c[0], d[0] + d[2]]).toEqual([b[3] + c[3], b[0], b[0] + b[2]]);
  [...table.children].slice(2).forEach((child) => child.remove());
  expect(await drawn(table)).toBe('a,b');
});

/** a b b c / d e f c / g h */
async function selectable(dir = 'ltr') {
  const table = await fixture<FlexTable>(
    html`<cw-flex-table dir=${dir} selection-mode="range" label="Plan"></cw-flex-table>`,
  );
  ['abc', 'def', 'gh'].forEach((texts, row) => [...texts].forEach((text, column) => table.setText(row, column, text)));
  table.setSpan(0, 1, { columns: 2 });
  table.setSpan(0, 2, { rows: 2 });
  await settle();
  const cell = (text: string) => inner(table, 'td').find((candidate) => textOf(candidate) === text)!;
  return { table, cell, selected: () => inner(table, '[aria-selected=true]').map(textOf).join('') };
}

test.each(['ltr', 'rtl'])('%s: a drag selects a rectangle in any direction, grown to whole spans', async (dir) => {
  const { table, cell, selected } = await selectable(dir);
  const events = record<RangeSelectEvent>(table, 'cw-range-select');
  await mouse.drag(cell('h'), cell('d'));
  expect(selected()).toBe('degh');
  expect(events.at(-1)).toMatchObject({ start: { row: 2, column: 1 }, end: { row: 1, column: 0 } });
  await mouse.drag(cell('f'), cell('c'));
  expect(selected()).toBe('bcef');
  expect(table.selectedCells.map(({ row, column }) => table.getText(row, column))).toEqual([...'bcef']);
  await mouse.drag(cell('a'), { x: cell('a').getBoundingClientRect().x + 9, y: 700 });
  expect(selected()).toBe('adg');
  expect(await axeViolations(table)).toEqual([]);
  table.removeRow(0);
  await expect.poll(selected).toBe('');
});

test('a finger that slides within one selected cell starts a new range there', async () => {
  const { cell, selected } = await selectable();
  await mouse.drag(cell('g'), cell('d'));
  const { left, right, top } = cell('g').getBoundingClientRect();
  await finger.down({ x: left + 3, y: top + 3 });
  await finger.move({ x: right - 3, y: top + 24 });
  await finger.up();
  await expect.poll(selected).toBe('g');
});

test('keys move over spans and ragged rows, and Shift extends', async () => {
  const { table, cell, selected } = await selectable();
  cell('a').focus();
  const visited = [];
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowUp', 'End', 'Home']) {
    await userEvent.keyboard(`{${key}}`);
    visited.push(selected());
  }
  expect(visited.join('')).toBe('bcheca');
  await userEvent.keyboard('{ArrowDown}{Shift>}{ArrowRight}{ArrowDown}{/Shift}');
  expect([selected(), inner(table, '[tabindex="0"]')]).toEqual(['degh', [cell('h')]]);
});

test('a control in a cell keeps its own pointer and keys', async () => {
  const { table, selected } = await selectable();
  const input = element('input');
  table.setElement(1, 1, input);
  await settle();
  await mouse.click(input);
  await userEvent.keyboard('a b{ArrowLeft}c');
  expect([(input as HTMLInputElement).value, selected()]).toEqual(['a cb', '']);
});
