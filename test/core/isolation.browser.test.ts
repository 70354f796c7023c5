import { expect, test } from 'vitest';
import { EditTextCell } from '../../src/cells/index.js';
import { registerMessages } from '../../src/core/messages.js';
import { calendarMessages } from '../../src/core/messages/calendar.js';
import { panelMessages } from '../../src/core/messages/panels.js';
import { tableMessages } from '../../src/core/messages/table.js';
import { mouse } from '../support/browser.js';
import { mount, press } from '../table/harness.js';

const isolated = (text) => `\u2068${text}\u2069`;

test('a message with nothing right-to-left in it has no marks', () => {
  expect(tableMessages('en').refusedAt('2', 'C++', '+44 20')).toBe('Row 2, C++: +44 20');
});

test('right-to-left text is isolated in a left-to-right message, and counts are left alone', () => {
  expect(tableMessages('en').refusedAt('1,200', 'שם', 'no')).toBe(`Row 1,200, ${isolated('שם')}: ${isolated('no')}`);
});

test("an application's translation gets isolated parameters, unless that would change its words", () => {
  registerMessages('he', {
    panels: { closeTab: (label) => `סגור ${label}` },
    calendar: { deleted: (title) => (title === 'Lunch' ? 'אין ארוחה' : `${title} נמחק`) },
  });
  expect(panelMessages('he').closeTab('C++')).toBe(`סגור ${isolated('C++')}`);
  expect(calendarMessages('he').deleted('Lunch')).toBe('אין ארוחה');
});

test('the names of hidden columns are isolated from each other', async () => {
  const columns = [{ field: 'a' }, ...['שם', 'עיר'].map((field) => ({ field, hidden: true }))];
  const filter = { op: 'notIn', values: ['x'] };
  const t = await mount({ columns, rows: [{ a: 1 }], filters: { שם: filter, עיר: filter } });
  expect(t.all('#hidden-filters')[0].textContent).toContain(`${isolated('שם')} and ${isolated('עיר')}`);
});

test('no mark reaches a value, an export or the clipboard, even from a message that is copied', async () => {
  const columns = [
    { field: 'name', label: 'שם', cell: new EditTextCell(), footer: { text: 'סך', total: 'count' } },
    { field: 'price', cell: new EditTextCell() },
  ];
  const t = await mount({ columns, rows: [{ name: 'a', price: 1 }], selectionMode: 'range' }, { dir: 'rtl' });
  await mouse.click(t.cell(0, 0));
  await navigator.clipboard.writeText('דנה\tהרבה');
  await press('{Control>}vc{/Control}');
  expect([t.table.provider.rowAt(0).name, await navigator.clipboard.readText(), await t.table.toCsv()]).toEqual([
    'דנה',
    'דנה',
    'שם,Price\r\nדנה,1\r\n',
  ]);
  expect(t.notice()).toContain(isolated('הרבה'));
  const [notice] = t.all('[part=notice]');
  await mouse.click(notice.querySelector('div'));
  getSelection()!.selectAllChildren(notice);
  await press('{Control>}c{/Control}');
  expect(await navigator.clipboard.readText()).toContain('Row 1, Price: “הרבה” is not a number.');
});

test("a pager's English range reads from the left in a right-to-left page", async () => {
  const rows = Array.from({ length: 30 }, (_, id) => ({ id }));
  const t = await mount({ rows }, { dir: 'rtl', 'page-size': 10 });
  await expect.poll(() => t.all('.range')[0]?.textContent).toBe('1–10 of 30');
  const text = [...t.all('.range')[0].childNodes].find((node) => node instanceof Text && node.data);
  const leftOf = (offset) => {
    const range = new Range();
    range.setStart(text, offset);
    range.setEnd(text, offset + 1);
    return range.getBoundingClientRect().left;
  };
  const lefts = [0, 2, 5, 8].map(leftOf);
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
});
