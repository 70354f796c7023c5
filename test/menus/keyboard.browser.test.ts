import { expect, test } from 'vitest';
import { axeViolations, record, settle } from '../support/browser.js';
import { commands, editor, focused, item, press, row, shown } from './support.js';

async function expectAfter(steps: [keys: string, focus: string, menus?: string[]][]) {
  for (const [keys, focus, menus = []] of steps) {
    await press(keys);
    expect([keys, focused(), shown()]).toEqual([keys, focus, menus]);
  }
}

test('the bar is one tab stop, which remembers its item, and arrows go round it', async () => {
  (await editor()).parentElement!.querySelector('input')!.focus();
  await expectAfter([
    ['{Tab}', 'File'],
    ['{ArrowLeft}', 'Help'],
    ['{ArrowRight}', 'File'],
    ['{End}', 'Help'],
    ['v', 'View'],
    ['{Tab}', 'After'],
    ['{Shift>}{Tab}{/Shift}', 'View'],
  ]);
});

test('arrows open, walk and leave menus, reaching disabled items but not hidden ones', async () => {
  const bar = await editor();
  bar.focus();
  await expectAfter([
    ['{ArrowUp}', 'Save as', ['File']],
    ['{ArrowUp}', 'Save', ['File']],
    ['{ArrowDown}{ArrowDown}{ArrowDown}', 'Export', ['File']],
    ['{ArrowRight}', 'CSV', ['File', 'Export']],
    ['{ArrowLeft}', 'Export', ['File']],
    ['{Enter}{End}', 'XML', ['File', 'Export']],
  ]);
  expect(await axeViolations(bar)).toEqual([]);
  expect([row('File').ariaExpanded, row('View').ariaExpanded, row('Help').ariaExpanded]).toEqual([
    'true',
    'false',
    null,
  ]);
  await expectAfter([
    ['{ArrowRight}', 'View', ['View']],
    ['{ArrowDown}', 'Ruler', ['View']],
    ['{ArrowLeft}', 'File', ['File']],
  ]);
});

test('Escape closes one menu a press, and Tab closes all and moves on', async () => {
  (await editor()).focus();
  const deep = '{ArrowDown}{ArrowDown}{ArrowRight}';
  await expectAfter([
    [`${deep}{Escape}`, 'Export', ['File']],
    ['{Escape}', 'File'],
    [`${deep}{Tab}`, 'After'],
    [`{Shift>}{Tab}{/Shift}${deep}{Shift>}{Tab}{/Shift}`, 'Before'],
  ]);
});

test('typing finds an item, spaces included', async () => {
  const bar = await editor();
  const log = commands(bar);
  bar.focus();
  await expectAfter([['{Enter}save a', 'Save as', ['File']]]);
  expect(log).toEqual([]);
});

test('Enter chooses: the item and the bar hear it once, after the menus have closed', async () => {
  const bar = await editor();
  const logs = [bar, item('CSV'), item('Export'), item('Export').submenu!, document.body].map(commands);
  const clicks = record(item('CSV'), 'click');
  let menusThen;
  bar.addEventListener('cw-command', () => (menusThen = shown()));
  bar.focus();
  await expectAfter([['{Enter}{ArrowDown}{Enter}{Enter}', 'File']]);
  expect([logs, clicks.length, menusThen]).toEqual([[['CSV'], ['CSV'], [], [], []], 1, []]);
  await expectAfter([
    ['{Enter}{Enter}', 'File'],
    ['{Enter}{End}{ArrowUp}{Enter}', 'Save', ['File']],
  ]);
  expect(logs[0]).toEqual(['CSV', 'new']);
});

test('Space ticks without closing, and a separator parts radio groups', async () => {
  const bar = await editor();
  const log = commands(bar);
  const ticked = () => ['Ruler', 'Small', 'Large', 'Light'].filter((text) => row(text).ariaChecked === 'true');
  item('View').focus();
  await expectAfter([['{Enter} {ArrowDown}{ArrowDown}{Enter}', 'Large', ['View']]]);
  expect(ticked()).toEqual(['Ruler', 'Large', 'Light']);
  expect(await axeViolations(bar)).toEqual([]);
  await expectAfter([['{Home}{Enter}', 'View']]);
  item('Small').checked = true;
  await settle();
  expect(ticked()).toEqual(['Small', 'Light']);
  expect(log).toEqual(['Ruler on', 'Large on', 'Ruler']);
});

test('a vertical bar goes up and down, and right to left its menus open leftwards', async () => {
  (await editor({ vertical: true, dir: 'rtl' })).focus();
  await expectAfter([
    ['{ArrowDown}', 'View'],
    ['{ArrowUp}{ArrowLeft}', 'New', ['File']],
    ['{ArrowLeft}', 'New', ['File']],
  ]);
  expect(row('New').getBoundingClientRect().right).toBeLessThan(row('File').getBoundingClientRect().left);
  await expectAfter([['{ArrowRight}', 'File']]);
});

test('the tab stop survives its item being removed or hidden, and added items work', async () => {
  const bar = await editor();
  const stops = () => [...bar.children].filter((each) => each.shadowRoot!.querySelector('[tabindex="0"]'));
  item('File').remove();
  await expect.poll(stops).toEqual([item('View')]);
  item('View').hidden = true;
  await expect.poll(stops).toEqual([item('Help')]);
  const menu = document.createElement('cw-menu');
  menu.append(Object.assign(document.createElement('cw-menu-item'), { textContent: '<b>About</b>' }));
  item('Help').append(menu);
  await expect.poll(() => row('Help').ariaHasPopup).toBe('menu');
  bar.focus();
  await expectAfter([['{ArrowDown}', '<b>About</b>', ['Help']]]);
});
