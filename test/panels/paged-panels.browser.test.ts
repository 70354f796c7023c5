import { html } from 'lit';
import { html as staticHtml, unsafeStatic } from 'lit/static-html.js';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import '../../src/define/deck-panel.js';
import '../../src/define/disclosure-panel.js';
import type { DisclosureEvent } from '../../src/define/disclosure-panel.js';
import '../../src/define/stack-panel.js';
import '../../src/define/tab-panel.js';
import type { SelectEvent, TabPanel } from '../../src/define/tab-panel.js';
import { axeViolations, fixture, mouse, record, settle } from '../support/browser.js';
import { boxIn, captureWarnings, element, inner } from './support.js';

async function paged(name: string, dir = 'ltr') {
  const tag = unsafeStatic(name);
  const panel = await fixture<TabPanel>(
    staticHtml`<${tag} selected-index="0" dir=${dir} style="width: 500px; height: 400px">
      <div id="a" label=${'<b>A</b>'}><input aria-label="Name" /><div style="height: 900px"></div></div>
      <div id="b" label="B" disabled></div>
      <em slot="label">Rich</em>
      <div id="c" closable></div>
      <div id="d" label="D" closable></div>
    </${tag}>`,
  );
  const events = record<SelectEvent>(panel, 'cw-select');
  const shown = () =>
    [...panel.querySelectorAll('[id]')]
      .filter((page) => page.checkVisibility())
      .map(({ id }) => id)
      .join();
  return {
    panel,
    shown,
    selections: () => events.map(({ index }) => index),
    headers: inner(panel, '[role=tab], .header'),
  };
}

describe.each(['cw-tab-panel', 'cw-stack-panel', 'cw-deck-panel'])('%s', (tag) => {
  test('code selects silently, and a hidden page keeps its text and scroll position', async () => {
    const { panel, shown, selections } = await paged(tag);
    const [page, input] = [panel.firstElementChild!, panel.querySelector('input')!];
    expect(await axeViolations(panel)).toEqual([]);
    [input.value, page.scrollTop] = ['typed', 120];
    panel.selectedIndex = 2;
    await expect.poll(shown).toBe('c');
    panel.selectedIndex = 0;
    await expect.poll(shown).toBe('a');
    expect([input.value, page.scrollTop, selections()]).toEqual(['typed', 120, []]);
  });

  test('a request can be refused, and the page shows before cw-select', async () => {
    const { panel, shown } = await paged(tag);
    const seen: string[] = [];
    panel.addEventListener('cw-select', () => seen.push(shown()));
    panel.addEventListener('cw-before-select', (event) => event.index === 2 && event.preventDefault());
    expect([1, 2, 3, 3].map((index) => panel.requestSelect(index))).toEqual([false, false, true, true]);
    expect(seen).toEqual(['d']);
  });

  test('the same page stays as others come and go, and a neighbour follows it', async () => {
    const { panel, shown } = await paged(tag);
    panel.selectedIndex = 2;
    panel.prepend(element('div', { id: 'new', label: 'New' }));
    expect(panel.selectedIndex).toBe(3);
    await expect.poll(shown).toBe('c');
    panel.querySelector('#c')!.remove();
    await expect.poll(shown).toBe(tag === 'cw-deck-panel' ? '' : 'd');
  });

  test('an index out of range is named, and waits for its page', async () => {
    const warnings = captureWarnings();
    const { panel, shown } = await paged(tag);
    expect(() => panel.requestSelect(7)).toThrow(`<${tag}>: 7 is out of range`);
    panel.selectedIndex = 4;
    await expect.poll(warnings).toContain(`<${tag}>: selectedIndex 4 is out of range`);
    expect([shown(), panel.selectedIndex]).toEqual(['a', 0]);
    panel.append(element('div', { id: 'late' }));
    await expect.poll(shown).toBe('late');
  });
});

test('a deck shows nothing until it is told', async () => {
  const panel = await fixture<TabPanel>(html`<cw-deck-panel><p>A</p></cw-deck-panel>`);
  expect([panel.selectedIndex, panel.innerText]).toEqual([-1, '']);
});

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])('%s: tabs follow clicks and keys, pass over disabled ones, and are one tab stop', async (dir, next, previous) => {
  const { panel, headers, selections } = await paged('cw-tab-panel', dir);
  expect([headers[0].innerText, headers[2].contains(panel.querySelector('em')!.assignedSlot)]).toEqual([
    '<b>A</b>',
    true,
  ]);
  expect(boxIn(panel, panel.firstElementChild!)).toEqual([0, 40, 500, 360]);
  await mouse.click(headers[1]);
  await mouse.click(headers[0]);
  await userEvent.keyboard(`${next}${next}${next}${previous}{Home}{End}{Home}`);
  expect(selections()).toEqual([2, 3, 0, 3, 0, 3, 0]);
  await userEvent.keyboard('{Tab}');
  expect(panel.shadowRoot!.activeElement!.role).toBe('tabpanel');
});

test('closing a tab hides its page unless refused, and focus goes to a neighbour', async () => {
  const { panel, shown, headers, selections } = await paged('cw-tab-panel');
  panel.addEventListener('cw-tab-close', (event) => event.preventDefault(), { once: true });
  await mouse.click(headers[2].querySelector('.close')!);
  expect([headers[2].hidden, shown()]).toEqual([false, 'a']);
  await mouse.click(headers[2].querySelector('.label')!);
  await userEvent.keyboard('{Delete}');
  expect([shown(), panel.children.length, panel.shadowRoot!.activeElement]).toEqual(['d', 5, headers[3]]);
  panel.addEventListener('cw-tab-close', ({ page }) => page.remove());
  await userEvent.keyboard('{Delete}{Delete}');
  expect([shown(), selections(), panel.shadowRoot!.activeElement]).toEqual(['a', [2, 3, 0], headers[0]]);
});

test.each(['ltr', 'rtl'])('%s: overflowing tabs, created hidden, show the selected one and scroll', async (dir) => {
  const pages = Array.from({ length: 20 }, (_, index) => html`<p label="Report ${index}"></p>`);
  const panel = await fixture(
    html`<cw-tab-panel hidden dir=${dir} selected-index="19" style="width: 320px">${pages}</cw-tab-panel>`,
  );
  const [tabs, buttons] = [inner(panel, '[role=tab]'), inner(panel, '[part=scroll-button]')];
  const inView = (tab: Element) => boxIn(panel, tab)[0] >= -1 && boxIn(panel, tab)[0] + boxIn(panel, tab)[2] <= 321;
  panel.hidden = false;
  await expect.poll(() => [inView(tabs[19]), ...buttons.map(({ hidden }) => hidden)]).toEqual([true, false, true]);
  expect(await axeViolations(panel)).toEqual([]);
  await mouse.click(buttons[0]);
  await expect.poll(() => [inView(tabs[19]), buttons[1].hidden]).toEqual([false, false]);
  tabs[19].focus();
  await userEvent.keyboard('{Home}');
  await expect.poll(() => [inView(tabs[0]), buttons[0].hidden]).toEqual([true, true]);
});

test('a stack keeps every header in view, and its open page fills the rest', async () => {
  const { panel, headers, selections } = await paged('cw-stack-panel');
  await mouse.click(headers[0]);
  await userEvent.keyboard('{ArrowDown}');
  expect(selections()).toEqual([]);
  await userEvent.keyboard('{Enter}');
  const [[, top, , height], [, lastTop, , lastHeight]] = [panel.querySelector('#c')!, headers[3]].map((box) =>
    boxIn(panel, box),
  );
  expect([selections(), headers[2].ariaExpanded]).toEqual([[2], 'true']);
  expect([top, top + height, lastTop + lastHeight]).toEqual([111, lastTop - 1, 400]);
});

test('a disclosure toggles by click and keys, and reports only the user', async () => {
  const panel = await fixture(html`<cw-disclosure-panel label="More"><p>Text</p></cw-disclosure-panel>`);
  const [[header], events] = [inner(panel, 'button'), record<DisclosureEvent>(panel, 'cw-disclosure')];
  const state = () => [header.ariaExpanded, panel.firstElementChild!.checkVisibility()];
  await mouse.click(header);
  expect(state()).toEqual(['true', true]);
  await userEvent.keyboard(' ');
  expect(state()).toEqual(['false', false]);
  panel.toggleAttribute('open');
  await settle();
  expect([state(), events.map(({ open }) => open)]).toEqual([
    ['true', true],
    [true, false],
  ]);
  expect(await axeViolations(panel)).toEqual([]);
});
