import { html } from 'lit';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import '../../src/define/decorator-panel.js';
import '../../src/define/flow-panel.js';
import type { FocusPanel } from '../../src/define/focus-panel.js';
import '../../src/define/focus-panel.js';
import '../../src/define/horizontal-panel.js';
import type { HtmlPanel } from '../../src/define/html-panel.js';
import '../../src/define/html-panel.js';
import '../../src/define/vertical-panel.js';
import { trustHtml } from '../../src/safe/index.js';
import { axeViolations, fixture, mouse, record, settle } from '../support/browser.js';
import { boxIn, captureWarnings, childBoxes, element, inner } from './support.js';

test.each([
  ['ltr', [0, 210, 420]],
  ['rtl', [320, 110, 0]],
])('%s: 40/40/20 shares what the spacing leaves', async (dir, xs) => {
  const panel = await fixture(
    html`<cw-horizontal-panel dir=${dir} spacing="10" style="width: 520px; height: 50px">
      <div size="40%">${'long'.repeat(50)}</div>
      <div size="40%"></div>
      <div size="20%"></div>
    </cw-horizontal-panel>`,
  );
  expect(childBoxes(panel)).toEqual([200, 200, 100].map((width, index) => [xs[index], 0, width, 50]));
});

test('a column mixes lengths and shares, aligns, and follows its children', async () => {
  const panel = await fixture(
    html`<cw-vertical-panel horizontal-align="end" style="width: 100px; height: 400px">
      <div size="100px" style="width: 30px"></div>
      <div size="1fr" style="width: 30px"></div>
    </cw-vertical-panel>`,
  );
  const [first, second] = panel.children;
  expect(boxIn(panel, second)).toEqual([70, 100, 30, 300]);
  panel.append(element('div', { size: '2fr' }));
  await expect.poll(() => boxIn(panel, second)).toEqual([70, 100, 30, 100]);
  first.toggleAttribute('hidden');
  second.setAttribute('size', '25%');
  await expect.poll(() => boxIn(panel, second)).toEqual([70, 0, 30, 100]);
});

test('a flow wraps, shows text, and leaves the size of an input alone', async () => {
  const panel = await fixture(
    html`<cw-flow-panel spacing="10px" style="width: 250px">
      ${[1, 2, 3].map(() => html`<div style="width: 100px; height: 20px"></div>`)} Name <input size="10" />
    </cw-flow-panel>`,
  );
  expect(
    childBoxes(panel)
      .slice(1, 3)
      .map(([x, y]) => `${x},${y}`),
  ).toEqual(['110,0', '0,30']);
  expect(panel.querySelector('input')!.offsetWidth).toBeGreaterThan(50);
  expect(panel.innerText).toContain('Name');
});

test('bad sizes, spacing and alignment are named, and the child stays', async () => {
  const warnings = captureWarnings();
  const panel = await fixture(
    html`<cw-horizontal-panel spacing="-4" vertical-align="up"><p id="a" size="wide">A</p></cw-horizontal-panel>`,
  );
  for (const text of ['<cw-horizontal-panel>: size="wide" on <p id="a">', 'spacing="-4"', 'vertical-align="up"']) {
    expect(warnings()).toContain(text);
  }
  expect(panel.innerText).toBe('A');
});

test('a decorator has a caption bar only when it has a caption', async () => {
  const panel = await fixture(html`<cw-decorator-panel>Text</cw-decorator-panel>`);
  const [caption] = inner(panel, '[part=caption]');
  expect(caption.offsetHeight).toBe(0);
  panel.setAttribute('caption', '<b>x</b>');
  await expect.poll(() => caption.innerText).toBe('<b>x</b>');
  panel.removeAttribute('caption');
  panel.append(element('em', { slot: 'caption' }, 'Rich'));
  await settle();
  expect(caption.offsetHeight).toBeGreaterThan(0);
  expect(await axeViolations(panel)).toEqual([]);
});

test('a focus panel is a tab stop, and gives positions from its own corner', async () => {
  const panel = await fixture<FocusPanel>(
    html`<cw-focus-panel aria-label="Pad" style="position: fixed; left: 100px; top: 100px; border: 5px solid">
      <div style="margin: 20px; width: 100px; height: 100px"></div>
    </cw-focus-panel>`,
  );
  const [keys, clicks] = [record<KeyboardEvent>(panel, 'keydown'), record<MouseEvent>(panel, 'click')];
  await mouse.click({ x: 145, y: 155 });
  await userEvent.keyboard('a');
  expect([panel.positionOf(clicks[0]), keys[0].key, panel.tabIndex]).toEqual([{ x: 40, y: 50 }, 'a', 0]);
  Object.assign(panel.style, { scale: '2', transformOrigin: '0 0' });
  expect(panel.positionOf({ clientX: 130, clientY: 150 })).toEqual({ x: 10, y: 20 });
  expect(await axeViolations(panel)).toEqual([]);
});

test('an HTML panel sanitises a string and places live children at ids', async () => {
  const markup = '<p>Dear <b id="name" onclick="go()">,</b> <i id="slot 2">later</i></p><script>go()</script>';
  const panel = await fixture<HtmlPanel>(
    html`<cw-html-panel .html=${markup}
      ><input slot="name" /><button slot="slot 2" replace>Send</button></cw-html-panel
    >`,
  );
  const [input, button] = panel.children as unknown as [HTMLInputElement, HTMLButtonElement];
  const [placeholder] = inner(panel, 'i');
  expect(inner(panel, 'script, [onclick]')).toEqual([]);
  expect(input.assignedSlot!.parentElement!.id).toBe('name');
  expect([button.checkVisibility(), placeholder.checkVisibility()]).toEqual([true, false]);
  input.focus();
  button.remove();
  await expect.poll(() => placeholder.checkVisibility()).toBe(true);
  panel.html = trustHtml('<h2 id="name" style="color: red"></h2>');
  await settle();
  expect([input.assignedSlot!.parentElement!.style.color, document.activeElement]).toEqual(['red', input]);
});

test('a child whose id is unknown, or inside a replaced element, is named and shown at the end', async () => {
  const warnings = captureWarnings();
  const panel = await fixture(
    html`<cw-html-panel .html=${'<p id="outer"><i id="inner"></i></p>'}>
      <b slot="inner">A</b><b slot="outer" replace>B</b><b slot="nowhere">C</b>
    </cw-html-panel>`,
  );
  expect([...panel.children].map((child) => child.checkVisibility())).toEqual([true, true, true]);
  expect(warnings()).toMatch(/<cw-html-panel>: slot="inner".*\n.*slot="nowhere"/);
});
