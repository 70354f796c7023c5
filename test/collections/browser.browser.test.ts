import { expect, test } from 'vitest';
import { axeViolations, centreOf, mouse, record, settle } from '../support/browser.js';
import { mount, numbered, places, press, slowModel } from './support.js';

const browser = (properties = {}) => mount('cw-cell-browser', { rowKey: 'id', rows: places(), ...properties });
const TOP = ['Europe', 'Asia', 'Antarctica'];

test('a click shows children in the next column, and another closes the deeper ones first', async () => {
  const { element, cell, columns, root } = await browser();
  const toggles = record(element, 'cw-node-toggle');
  await mouse.click(cell('Europe'));
  await mouse.click(cell('France'));
  expect(columns()).toEqual([TOP, ['France', 'Malta'], ['Lyon', 'Paris']]);
  expect([...root.querySelectorAll('[role=tree]')].map((one) => one.ariaLabel)).toEqual(['Test', 'Europe', 'France']);
  expect(await axeViolations(element)).toEqual([]);
  await mouse.click(cell('Asia'));
  expect(columns()).toEqual([TOP, ['Japan']]);
  expect(toggles.map(({ key, open }) => (open ? '+' : '-') + key)).toEqual(['+eu', '+fr', '-fr', '-eu', '+as']);
});

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])(
  '%s: the arrows cross columns, which come into view, and a single selection follows',
  async (dir, inward, outward) => {
    const { element, focused, columns, isOnScreen } = await browser({ dir, selectionMode: 'single', columnWidth: 300 });
    element.focus();
    for (const key of [inward, inward, '{ArrowDown}']) await press(key);
    expect([focused(), element.selection.keys, isOnScreen('Paris')]).toEqual(['Paris', ['paris'], true]);
    for (const key of [outward, outward]) await press(key);
    expect([focused(), element.selection.keys, isOnScreen('Europe')]).toEqual(['Europe', ['eu'], true]);
    await press('{End}');
    expect(columns()).toEqual([TOP]);
  },
);

test.each([
  ['ltr', 50],
  ['rtl', -50],
])('%s: a column is resized by drag and by key, and reset by Enter', async (dir, dx) => {
  const { root } = await browser({ dir });
  const splitter = root.querySelector<HTMLElement>('[role=separator]')!;
  const width = () => root.querySelector('[part=column]')!.clientWidth;
  const { x, y } = centreOf(splitter);
  await mouse.drag(splitter, { x: x + dx, y });
  expect(width()).toBe(250);
  splitter.focus();
  await press('{Home}');
  expect(width()).toBe(80);
  await press('{Enter}');
  expect(width()).toBe(200);
});

test('a column loads, fails and is retried, and focus waits in it', async () => {
  const { model, answer } = slowModel();
  const { element, status, button, focused } = await browser({ model });
  element.focus();
  await press('{ArrowRight}');
  expect([status(), await axeViolations(element)]).toEqual(['Loading…', []]);
  await answer('reject', new Error('Offline'));
  await mouse.click(button('Retry'));
  await answer('resolve', numbered(2));
  expect(focused()).toBe('Row 0');
});

test('the reply for a node that the user has left is not shown', async () => {
  const { model, answer, requests } = slowModel();
  const { cell, columns } = await browser({ model });
  await mouse.click(cell('Europe'));
  await mouse.click(cell('Asia'));
  await answer('resolve', [{ id: 'jp', name: 'Japan' }]);
  await answer('resolve', numbered(3), 0);
  expect([columns(), requests[0].signal.aborted]).toEqual([[TOP, ['Japan']], true]);
});

test('code opens a path far down a long column, which outlives fresh rows; focus leaves a column that goes', async () => {
  const rows = () => [...numbered(100_000), ...places()];
  const { element, isOnScreen, cell, focused } = await browser({ rows: rows() });
  element.scrollToNode('paris');
  await settle();
  expect([element.openKeys, isOnScreen('Europe'), isOnScreen('Paris')]).toEqual([['eu', 'fr'], true, true]);
  await mouse.click(cell('Paris'));
  element.rows = rows();
  await settle();
  expect(focused()).toBe('Paris');
  element.openKeys = ['eu'];
  await settle();
  expect(focused()).toBe('France');
});

test('opening a node does not tick it, and a tick shows in the columns before', async () => {
  const { element, cell, mark } = await browser({ selectionMode: 'checkbox' });
  await mouse.click(cell('Europe'));
  await mouse.click(mark('France', 'checkbox'));
  expect(element.selection.keys).toEqual(['fr', 'lyon', 'paris']);
  expect([cell('Europe').ariaChecked, cell('Lyon').ariaChecked]).toEqual(['mixed', 'true']);
});
