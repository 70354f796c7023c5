import { afterEach, expect, test, vi } from 'vitest';
import { centreOf, finger, mouse, record, settle } from '../support/browser.js';
import { commands, editor, focused, item, row, shown } from './support.js';

afterEach(() => vi.useRealTimers());

/** With the submenu open, and the clock stopped so that a slow machine does not pass for a resting hand. */
async function openExport(dir: string) {
  await editor({ dir });
  await mouse.click(row('File'));
  await mouse.move(row('Export'), 3);
  await expect.poll(shown).toEqual(['File', 'Export']);
  await settle();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
}

test('a click opens and closes, hovering switches only while open, and a press outside closes', async () => {
  await editor();
  await mouse.move(row('View'), 2);
  expect(shown()).toEqual([]);
  await mouse.click(row('File'));
  expect(shown()).toEqual(['File']);
  await mouse.move(row('View'), 4);
  await expect.poll(shown).toEqual(['View']);
  await mouse.click(row('View'));
  expect(shown()).toEqual([]);
  await mouse.click(row('View'));
  await mouse.click({ x: 900, y: 600 });
  expect(shown()).toEqual([]);
});

test.each(['ltr', 'rtl'])('a diagonal path over other items keeps the submenu open (%s)', async (dir) => {
  await openExport(dir);
  const crossed = record(item('Save'), 'pointermove');
  await mouse.move(row('XML'), 20);
  vi.runAllTimers();
  expect(crossed.length).toBeGreaterThan(0);
  expect([shown(), focused()]).toEqual([['File', 'Export'], 'XML']);
});

test('going straight down closes the submenu at once', async () => {
  await openExport('ltr');
  await mouse.move(row('Save as'), 12);
  expect([shown(), focused()]).toEqual([['File'], 'Save as']);
});

test('resting half way gives the item under the pointer its turn', async () => {
  await openExport('ltr');
  const { x, y } = centreOf(row('Save'));
  await mouse.move({ x: x + 50, y }, 6);
  expect(shown()).toEqual(['File', 'Export']);
  vi.runAllTimers();
  expect([shown(), focused()]).toEqual([['File'], 'Save']);
});

test('a click chooses and gives focus back to where the user was; a disabled item does nothing', async () => {
  const bar = await editor();
  const [log, clicks] = [commands(bar), record(item('Save'), 'click')];
  bar.parentElement!.querySelector('input')!.focus();
  await mouse.click(row('File'));
  await mouse.click(row('Save'));
  expect([shown(), clicks]).toEqual([['File'], []]);
  await mouse.click(row('New'));
  expect([log, shown(), focused()]).toEqual([['new'], [], 'Before']);
});

test('taps open menus and choose', async () => {
  const log = commands(await editor());
  const tap = async (text: string) => {
    await finger.down(row(text));
    await finger.up();
  };
  for (const text of ['File', 'Export']) {
    await tap(text);
    await expect.poll(shown).toContain(text);
    await settle();
  }
  await tap('PDF');
  await expect.poll(() => [log, shown()]).toEqual([['PDF'], []]);
});
