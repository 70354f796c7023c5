import { expect, test } from 'vitest';
import { DatePickerCell, TagsCell } from '../../src/cells/index.js';
import { deepActiveElement } from '../../src/core/dom.js';
import { deepAll, mouse, settle } from '../support/browser.js';
import { mount } from '../table/harness.js';

const columns = () => [
  { field: 'name' },
  { field: 'day', cell: new DatePickerCell() },
  { field: 'tags', cell: new TagsCell(['red', 'blue']) },
];

// Chromium logs a message for an `autofocus` that arrives while something has focus. It does so once a page, which
// other tests may have used up, so these look for its cause.
test.each([
  ['a filter', (t) => t.openFilter('Name'), '.search'],
  ['the menu of columns', (t) => mouse.click(t.all('.columns-button')[0]), '.menu input'],
  ["a date cell's picker", (t) => mouse.click(t.cell(0, 1)), '[role=grid] *'],
  ["a cell's menu of tags", (t) => mouse.click(t.all('[data-open]').at(-1)), '[data-add=red]'],
])('%s takes focus without the autofocus attribute', async (_name, open, focused) => {
  const t = await mount({ columns: columns(), rows: [{ name: 'Pear', day: '2024-01-05', tags: [] }] });
  await open(t);
  await expect.poll(() => deepAll(t.table, 'cw-popup-panel').some((popup) => popup.open)).toBe(true);
  await settle();
  await expect.poll(() => deepAll(deepAll(t.table, 'cw-popup-panel')[0], focused)).toContain(deepActiveElement());
  expect(deepAll(t.table, '[autofocus]')).toEqual([]);
});
