import { html } from 'lit';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import '../../src/define/scroll-panel.js';
import type { ScrollPanel } from '../../src/define/scroll-panel.js';
import { axeViolations, centreOf, fixture, mouse, settle } from '../support/browser.js';
import { boxIn, inner } from './support.js';

const scrollPanel = (scrollbars = 'auto', dir = 'ltr') =>
  fixture<ScrollPanel>(
    html`<cw-scroll-panel
      aria-label="Map"
      dir=${dir}
      scrollbars=${scrollbars}
      style="width: 200px; height: 200px; padding: 10px"
    >
      <div style="position: relative; width: 780px; height: 780px">
        <p style="position: absolute; inset: 500px 380px auto; height: 20px; margin: 0"></p>
      </div>
    </cw-scroll-panel>`,
  );

test('keys scroll it on both axes', async () => {
  const panel = await scrollPanel();
  panel.focus();
  await userEvent.keyboard('{ArrowDown}{ArrowRight}');
  await expect.poll(() => Math.min(panel.scrollTop, panel.scrollLeft)).toBeGreaterThan(0);
  expect(await axeViolations(panel)).toEqual([]);
});

test.each([
  ['ltr', 180],
  ['rtl', 0],
])('%s: ensureVisible scrolls the least, and only the panel', async (dir, x) => {
  await fixture(html`<div style="height: 2000px"></div>`);
  const panel = await scrollPanel('overlay', dir);
  panel.ensureVisible(panel.querySelector('p')!);
  expect([boxIn(panel, panel.querySelector('p')!), scrollY]).toEqual([[x, 180, 20, 20], 0]);
  expect(() => panel.ensureVisible(document.body)).toThrow(/<cw-scroll-panel>.*<body>/);
});

test('ensureVisible allows for native scrollbars on the left', async () => {
  const panel = await scrollPanel('always', 'rtl');
  panel.ensureVisible(panel.querySelector('p')!);
  expect(panel.clientLeft).toBeGreaterThan(0);
  expect(boxIn(panel, panel.querySelector('p')!)[0]).toBe(panel.clientLeft);
});

test.each([
  ['ltr', 1, 188, 50],
  ['rtl', -1, 0, 100],
])('%s: overlay thumbs take no room, drag, and stay at the edges', async (dir, sign, edge, x) => {
  const panel = await scrollPanel('overlay', dir);
  const [vertical, horizontal] = inner(panel, '.thumb');
  expect(panel.clientWidth).toBe(200);
  await mouse.drag(vertical, { ...centreOf(vertical), y: centreOf(vertical).y + 100 });
  await mouse.drag(horizontal, { ...centreOf(horizontal), x: centreOf(horizontal).x + 50 * sign });
  expect([panel.scrollTop, panel.scrollLeft]).toEqual([400, 200 * sign]);
  expect(boxIn(panel, vertical)).toEqual([edge, 100, 12, 50]);
  expect(boxIn(panel, horizontal)).toEqual([x, 188, 50, 12]);
});

test('overlay thumbs follow the content as it shrinks and grows', async () => {
  const panel = await scrollPanel('overlay');
  const shown = () => inner(panel, '.thumb').map((thumb) => thumb.checkVisibility());
  panel.scrollTop = 300;
  panel.textContent = 'Short';
  await expect.poll(shown).toEqual([false, false]);
  expect(panel.scrollTop).toBe(0);
  panel.firstChild!.textContent = 'word '.repeat(500);
  await expect.poll(shown).toEqual([true, false]);
  panel.scrollbars = 'auto';
  await settle();
  expect([shown(), panel.clientWidth < 200]).toEqual([[], true]);
});
