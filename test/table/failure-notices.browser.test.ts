import { expect, it } from 'vitest';
import { AsyncDataProvider } from '../../src/data/index.js';
import { toXlsx } from '../../src/files/index.js';
import { mouse, settle } from '../support/browser.js';
import { mount, numbered, press, silenceErrors } from './harness.js';

const actions = {
  'select all': ['multi', () => press('{Control>}a{/Control}')],
  copy: ['range', () => press('{Control>}ac{/Control}')],
  toCsv: ['multi', (table) => table.toCsv().catch(() => {})],
  toXlsx: ['multi', (table) => toXlsx(table).catch(() => {})],
};

async function afterFailureOf(name) {
  silenceErrors();
  const [selectionMode, act] = actions[name];
  const [rows, server] = [numbered(300), { isDown: false }];
  const fetchRows = async ({ start, count }) => {
    if (server.isDown) throw new Error('Down');
    return { rows: rows.slice(start, start + count), total: rows.length };
  };
  const provider = new AsyncDataProvider(fetchRows, { rowKey: 'id' });
  const page = await mount({ provider, columns: [{ field: 'id' }], selectionMode });
  await provider.settled();
  await settle();
  await mouse.click(page.cell(0, selectionMode === 'multi' ? 1 : 0));
  server.isDown = true;
  await act(page.table);
  await expect.poll(page.notice).toBeDefined();
  server.isDown = false;
  return page;
}

it.each(Object.keys(actions))('takes away the notice of a failed %s once that succeeds', async (name) => {
  const page = await afterFailureOf(name);
  await actions[name][1](page.table);
  await expect.poll(page.notice).toBeUndefined();
});

it('keeps the notice when something else succeeds', async () => {
  const page = await afterFailureOf('select all');
  await page.table.toCsv();
  await settle();
  expect(page.notice()).toBeDefined();
});
