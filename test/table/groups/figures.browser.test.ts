import { readXlsx } from 'hucre/xlsx';
import { describe, expect, test } from 'vitest';
import { toXlsx } from '../../../src/files/index.js';
import { mouse } from '../../support/browser.js';
import { mount, press } from '../harness.js';
import { columns, mountGrouped, sales } from './support.js';

const [name, origin, price] = columns();
const withoutPrice = (...origins) =>
  sales().map((row) => (origins.includes(row.origin) ? { ...row, price: null } : row));

async function sheetOf(table) {
  const [sheet] = (await readXlsx(new Uint8Array(await (await toXlsx(table)).arrayBuffer()))).sheets;
  return sheet.rows;
}

async function copied(from, to) {
  await mouse.click(from);
  await press('{Home}');
  await press(`{Shift>}${to}{/Shift}{Control>}c{/Control}`);
  return (await navigator.clipboard.readText()).split(/\r?\n/);
}

describe.each(['memory', 'server'])('with rows in %s', (source) => {
  const mountWith = (own, rows = sales()) => mountGrouped(source, { columns: own, selectionMode: 'range' }, rows);

  test('a group of blanks has no sum, and sorts last both ways', async () => {
    const { table, cell, text, lines, after } = await mountWith([name, origin, price], withoutPrice('Chile'));
    expect(text(0, 2)).toBe('');
    expect(await copied(cell(0, 2), '{End}')).toEqual(['Chile\t\t']);
    expect((await sheetOf(table))[1]).toEqual(['Chile', null, null]);
    for (const direction of ['asc', 'desc']) {
      await after(() => (table.sort = [{ column: 'price', direction }]));
      expect(lines().at(-1)).toBe('Chile 1');
    }
  });

  test('a blank sum is a line of the copy, though it is the last or the only one', async () => {
    const { cell } = await mountWith([name, origin, price], withoutPrice('Italy'));
    await mouse.click(cell(0, 2));
    await press('{Shift>}{ArrowDown}{/Shift}{Control>}c{/Control}');
    expect(await navigator.clipboard.readText()).toMatch(/^0.25\r?\n\r?\n$/);
    await mouse.click(cell(1, 2));
    await press('{Control>}c{/Control}');
    expect(await navigator.clipboard.readText()).toMatch(/^\r?\n$/);
  });

  test("the first column's figure stays a number, and the label takes a column that has none", async () => {
    const { table, cell } = await mountWith([{ ...price, footer: { text: 'All', total: 'sum' } }, name, origin]);
    const sheet = await sheetOf(table);
    expect([sheet[3], sheet.at(-1)]).toEqual([
      [1203, 'Italy', null],
      [1205.85, null, null],
    ]);
    expect(await copied(cell(1, 2), '{End}')).toEqual(['1203\tItaly\t']);
  });
});

describe('where every column has an aggregate', () => {
  const mountWith = (own, rows?) => mountGrouped('memory', { columns: own, selectionMode: 'range' }, rows);
  const counted = { ...name, aggregate: 'count' };

  test('the figure beside the label is named, so that it reads as neither a count nor part of the label', async () => {
    const { table, cell, lines } = await mountWith(
      [price, counted, { ...origin, hidden: true }],
      withoutPrice('Chile'),
    );
    expect(lines().slice(0, 2)).toEqual(['Chile 1', 'Italy 2 Sum €1,203.00']);
    const sheet = await sheetOf(table);
    expect([sheet[1][0], sheet[3]]).toEqual(['Chile', ['Italy (Sum €1,203.00)', 2]]);
    expect(await copied(cell(1, 1), '{End}')).toEqual(['Italy (Sum 1203)\t2']);
  });

  test('a label that is not exportable leaves the figure a number', async () => {
    const { table, cell } = await mountWith([price, counted, { ...origin, exportable: false }]);
    expect((await sheetOf(table))[3]).toEqual([1203, 2]);
    expect(await copied(cell(1, 1), '{End}')).toEqual(['1203\t2']);
  });
});

test("a footer's sum of blanks is 0, as a spreadsheet's is, with groups and without", async () => {
  const rows = withoutPrice('Chile', 'Italy', 'Spain');
  for (const show of [
    () => mountGrouped('memory', {}, rows),
    () => mountGrouped('server', {}, rows),
    () => mount({ columns: columns(), rows }),
  ]) {
    const { table, all } = await show();
    await expect.poll(() => all('[part~=footer-column-price]')[0].textContent.trim()).toBe('€0.00');
    expect((await sheetOf(table)).at(-1)[2]).toBe(0);
  }
});
