import { html } from 'lit';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import '../../src/define/split-panel.js';
import type { PaneResizeEvent, SplitPanel } from '../../src/define/split-panel.js';
import { axeViolations, centreOf, finger, fixture, mouse, record, settle } from '../support/browser.js';
import { element, inner } from './support.js';

async function split(dir = 'ltr') {
  const panel = await fixture<SplitPanel>(
    html`<cw-split-panel dir=${dir} style="width: 801px; height: 401px; font-size: 10px">
      <div id="nav" dock="start" size="200px" min-size="10em" snap-size="50" label="Folders"><button>A</button></div>
      <div dock="south" size="25%"></div>
      <div min-size="100"></div>
    </cw-split-panel>`,
  );
  const [nav, south] = panel.querySelectorAll('div');
  const [side, bottom] = inner(panel, '[role=separator]');
  const events = record<PaneResizeEvent>(panel, 'cw-pane-resize');
  return { panel, nav, south, side, bottom, reported: () => events.map(({ size }) => size) };
}

const dragBy = (handle: Element, dx: number, dy = 0) =>
  mouse.drag(handle, { x: centreOf(handle).x + dx, y: centreOf(handle).y + dy });

const STORED = {
  version: 1,
  panes: [
    { pane: '#nav', size: '260px', collapsed: false },
    { pane: 'south:0', size: '25%', collapsed: true },
  ],
} as const;

test('splitters are named separators with their values', async () => {
  const { panel, side, bottom } = await split();
  const aria = (handle: Element) =>
    ['label', 'orientation', 'valuenow', 'valuemin', 'valuemax'].map((name) => handle.getAttribute(`aria-${name}`));
  await expect.poll(() => aria(side)).toEqual(['Resize Folders', 'vertical', '200', '100', '700']);
  expect(aria(bottom)).toEqual(['Resize pane 2', 'horizontal', '100', '0', '300']);
  expect(await axeViolations(panel)).toEqual([]);
});

test.each([
  ['ltr', 1, '{ArrowRight}'],
  ['rtl', -1, '{ArrowLeft}'],
])('%s: a pane follows the pointer and the arrows', async (dir, sign, key) => {
  const { nav, south, side, bottom, reported } = await split(dir);
  await dragBy(side, 60 * sign);
  await userEvent.keyboard(key);
  await dragBy(bottom, 0, -30);
  await userEvent.keyboard('{ArrowDown}');
  expect([nav.offsetWidth, south.offsetHeight, reported()]).toEqual([270, 120, [260, 270, 130, 120]]);
});

test('it stops at the minimums, snaps shut, and opens to its earlier size', async () => {
  const { nav, side, reported } = await split();
  await dragBy(side, 700);
  await dragBy(side, -630);
  await dragBy(side, -60);
  expect(nav.firstElementChild!.checkVisibility({ visibilityProperty: true })).toBe(false);
  await mouse.click(side, { clickCount: 2 });
  await mouse.click(side, { clickCount: 2 });
  await userEvent.keyboard('{ArrowLeft}{ArrowRight}{End}{Enter}{Enter}{Home}{ArrowLeft}');
  expect(reported()).toEqual([700, 100, 0, 100, 0, 100, 700, 0, 700, 100]);
});

test('a finger drags it', async () => {
  const { nav, side } = await split();
  const { x, y } = centreOf(side);
  await finger.down({ x, y });
  for (const dx of [30, 80]) await finger.move({ x: x + dx, y });
  await finger.up();
  await expect.poll(() => nav.offsetWidth).toBe(280);
});

test('Escape undoes a drag', async () => {
  const { nav, side, reported } = await split();
  await mouse.move(side);
  await mouse.down();
  await mouse.move({ x: 400, y: 100 });
  await expect.poll(() => nav.offsetWidth).toBeGreaterThan(300);
  await userEvent.keyboard('{Escape}');
  await mouse.up();
  expect([nav.offsetWidth, reported()]).toEqual([200, []]);
});

test('a fast drag released over an iframe follows and lets go', async () => {
  const panel = await fixture(
    html`<cw-split-panel style="width: 800px; height: 300px">
      <iframe title="A" dock="west" size="200" srcdoc="A"></iframe>
      <iframe title="B" srcdoc="B" min-size="300"></iframe>
    </cw-split-panel>`,
  );
  const [side] = inner(panel, '[role=separator]');
  await mouse.move(side);
  await mouse.down();
  await mouse.move({ x: 700, y: 100 });
  await mouse.up();
  await mouse.move({ x: 100, y: 500 }, 3);
  await settle();
  expect(panel.querySelector('iframe')!.offsetWidth).toBe(499);
});

test('squeezed, every splitter stays inside, and the sizes come back', async () => {
  const { panel, nav, side } = await split();
  panel.style.width = '250px';
  expect(nav.offsetWidth).toBe(149);
  await expect.poll(() => side.ariaValueNow).toBe('149');
  panel.style.width = '801px';
  expect(nav.offsetWidth).toBe(200);
});

test('sizes are stored as version 1, and restored silently', async () => {
  const first = await split();
  await dragBy(first.side, 60);
  await mouse.click(first.bottom, { clickCount: 2 });
  expect(JSON.parse(JSON.stringify(first.panel.sizes))).toEqual(STORED);
  const { panel, nav, south, reported } = await split();
  panel.sizes = STORED;
  await settle();
  expect([nav.offsetWidth, south.offsetHeight, reported()]).toEqual([260, 0, []]);
  nav.setAttribute('size', '300');
  await expect.poll(() => nav.offsetWidth).toBe(300);
  panel.sizes = null;
  await expect.poll(() => south.offsetHeight).toBe(100);
});

test('restored sizes wait for their panes, and are not lost meanwhile', async () => {
  const panel = await fixture<SplitPanel>(html`<cw-split-panel .sizes=${STORED}></cw-split-panel>`);
  const nav = panel.appendChild(element('div', { id: 'nav', dock: 'west', size: '100' }));
  await expect.poll(() => nav.offsetWidth).toBe(260);
  expect(panel.sizes).toEqual(STORED);
});

test.each([
  [{ version: 2, panes: [] }, 'version 2, which needs a newer'],
  [{ panes: [] }, 'must have version 1'],
  ['{"version":1}', 'must be an object'],
  [{ version: 1, panes: {} }, 'array of panes'],
  [{ version: 1, panes: [STORED.panes[0], null] }, 'the entry null'],
  [{ version: 1, panes: [{ pane: '#nav', size: '-1px', collapsed: false }] }, '"-1px"'],
  [{ version: 1, panes: [STORED.panes[0], STORED.panes[0]] }, '"#nav" twice'],
])('the stored value %j is refused, and nothing changes', async (stored, message) => {
  const { panel } = await split();
  const before = panel.sizes;
  expect(() => (panel.sizes = stored as never)).toThrow(message);
  expect(panel.sizes).toEqual(before);
});

test('sizes set before the upgrade hold, and bad ones are reported without losing the children', async () => {
  const report = vi.spyOn(window, 'reportError').mockImplementation(() => {});
  const page = await fixture(html`<div></div>`);
  const navs = [STORED, { version: 9 }].map((sizes) => {
    const panel = Object.assign(new Document().createElementNS(page.namespaceURI, 'cw-split-panel'), { sizes });
    return page.appendChild(panel).appendChild(element('div', { id: 'nav', dock: 'west', size: '100' }));
  });
  await expect.poll(() => navs.map((nav) => nav.offsetWidth)).toEqual([260, 100]);
  expect(String(report.mock.calls)).toContain('version 9');
});
