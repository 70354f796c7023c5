import { expect, test } from 'vitest';
import { axeViolations, mouse, settle } from '../support/browser.js';
import { mount, press } from './support.js';

const nodesAt = (level: number, count = 3) =>
  Array.from({ length: count }, (_, index) => ({ id: `${level}.${index}`, name: `${level}.${index}`, level }));
const pathTo = (depth: number) => Array.from({ length: depth - 1 }, (_, level) => `${level}.0`);

async function deep(depth: number, properties = {}, count = 3) {
  const model = { children: ({ level }) => nodesAt(level + 1, count) };
  const view = await mount('cw-cell-browser', {
    rowKey: 'id',
    rows: nodesAt(0),
    model,
    openKeys: pathTo(depth),
    ...properties,
  });
  const scrollTo = async (level: number) => {
    view.root.getElementById(`column-${level}`)!.scrollIntoView({ inline: 'start' });
    await settle();
  };
  return { ...view, scrollTo };
}

test('ten times as many levels, each loaded in turn, draw about ten times as many rows', async () => {
  const drawsFor = async (depth: number): Promise<number> => {
    let draws = 0;
    const children = ({ level }) => new Promise((resolve) => setTimeout(resolve, 0, nodesAt(level + 1)));
    const { element, cell: find } = await deep(1, { model: { children, cell: () => void draws++ } });
    element.openKeys = pathTo(depth);
    await expect.poll(() => element.scrollToNode(`${depth - 1}.2`), { timeout: 20_000 }).toBe(true);
    await settle();
    expect(find(`${depth - 1}.2`)).toBeDefined();
    element.remove();
    return draws;
  };
  expect((await drawsFor(120)) / (await drawsFor(12))).toBeLessThan(13);
}, 60_000);

test.each(['ltr', 'rtl'])(
  '%s: a far column is up to date, and scrolled as it was, when it comes into view',
  async (dir) => {
    const { element, root, cell, isOnScreen, scrollTo } = await deep(40, { dir, selectionMode: 'single' }, 60);
    expect([isOnScreen('39.0'), isOnScreen('37.0'), cell('20.0')]).toEqual([true, true, undefined]);
    await scrollTo(20);
    root.querySelector('#column-20 .scroller')!.scrollTop = 900;
    await scrollTo(19);
    await scrollTo(39);
    element.selection.setSelected(nodesAt(21)[1], true);
    await scrollTo(20);
    expect([root.querySelector('#column-20 .scroller')!.scrollTop, isOnScreen('22.0')]).toEqual([900, true]);
    expect(cell('21.1').ariaSelected).toBe('true');
    expect(await axeViolations(element)).toEqual([]);
  },
);

test('more columns are drawn when it grows wider', async () => {
  const { element, cell } = await deep(40, { columnWidth: 80 });
  expect(cell('26.0')).toBeUndefined();
  element.style.width = '1200px';
  await settle();
  expect(cell('26.0')).toBeDefined();
});

test('focus stays in a column that is scrolled far away, and keys lead through them all', async () => {
  const { cell, focused, isOnScreen, scrollTo } = await deep(20);
  await mouse.click(cell('18.0'));
  await scrollTo(3);
  expect(focused()).toBe('18.0');
  for (let level = 17; level >= 8; level--) {
    await press('{ArrowLeft}');
    expect([focused(), isOnScreen(`${level}.0`)]).toEqual([`${level}.0`, true]);
  }
  for (let level = 9; level <= 16; level++) {
    await press('{Tab}');
    await press('{Tab}');
    expect(focused()).toBe(`${level}.0`);
  }
});
