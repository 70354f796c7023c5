import { html } from 'lit';
import { expect, it, vi } from 'vitest';
import '../../src/define/dialog-box.js';
import { MultiWordSuggestOracle, type SuggestBox } from '../../src/define/suggest-box.js';
import { axeViolations, deepAll, fixture, mouse, record, settle, survivors } from '../support/browser.js';
import { inForm, part, press, type } from './support.js';

const oracle = new MultiWordSuggestOracle(['San José', 'San Juan', 'Santiago', '<b>x</b>']);
const shown = (box: Element) =>
  deepAll(box, '[role=option]')
    .filter((one) => one.checkVisibility())
    .map((one) => one.innerText);
const isOpen = (box: Element) => part(box, 'popup').matches(':popover-open');

async function mount(properties: Partial<SuggestBox> = {}) {
  const mounted = await inForm<SuggestBox>(
    html`<cw-suggest-box name="x" label="City"></cw-suggest-box><button>Go</button>`,
  );
  Object.assign(mounted.control, { oracle }, properties);
  return mounted;
}

/** An oracle that answers when the test says so. */
function slowOracle() {
  const requests = new Map();
  const suggest = ({ query, signal }) => requests.set(query, { signal, ...Promise.withResolvers() }).get(query).promise;
  return { requests, oracle: { suggest } };
}

it('is a combobox that marks matches, and takes the highlighted one on Enter without submitting', async () => {
  const { form, control, submissions } = await mount();
  const [changes, selections] = [record(form, 'change'), record(control, 'cw-suggestion-select')];
  await type(control, 'j san{ArrowDown}{ArrowDown}');
  const input = part(control, 'control');
  expect([shown(control), input.ariaExpanded]).toEqual([['San José', 'San Juan'], 'true']);
  expect(deepAll(input.ariaActiveDescendantElement!, 'mark').map((mark) => mark.textContent)).toEqual(['San', 'J']);
  expect(await axeViolations(form)).toEqual([]);
  await press('{Enter}');
  expect([isOpen(control), selections[0].suggestion, submissions]).toEqual([false, 'San Juan', []]);
  await press('{Enter}{Tab}');
  expect([submissions, changes.length]).toEqual([['x=San+Juan'], 1]);
});

it('takes a clicked suggestion, which is shown as typed, and keeps focus', async () => {
  const { control } = await mount();
  await type(control, '<b');
  expect(shown(control)).toEqual(['<b>x</b>']);
  await mouse.click(part(control, 'suggestion'));
  expect([control.value, document.activeElement]).toEqual(['<b>x</b>', control]);
});

it.each([
  [true, 'Santiago'],
  [false, 'santi'],
])('with autoSelect %s leaves %j after Tab', async (autoSelect, value) => {
  const { form, control } = await mount({ autoSelect });
  await type(control, 'santi{Tab}');
  expect([control.value, isOpen(control), document.activeElement]).toEqual([
    value,
    false,
    form.querySelector('button'),
  ]);
});

it('shows only the latest answer, aborts the earlier request, and never takes a stale suggestion', async () => {
  const { requests, oracle } = slowOracle();
  const { control, submissions } = await mount({ oracle, debounce: 0 });
  await type(control, 'ab');
  requests.get('ab').resolve(['abbey']);
  await settle();
  requests.get('a').resolve(['acorn']);
  await settle();
  expect([shown(control), requests.get('a').signal.aborted]).toEqual([['abbey'], true]);
  await press('c{ArrowDown}{Enter}');
  expect([submissions, requests.get('abc').signal.aborted]).toEqual([['x=abc'], true]);
});

it('asks once for a burst of keys', async () => {
  const { requests, oracle } = slowOracle();
  const { control } = await mount({ oracle });
  control.focus();
  for (const letter of 'abc') document.execCommand('insertText', false, letter);
  await expect.poll(() => [...requests.keys()]).toEqual(['abc']);
});

it('shows a failure, with a retry that works', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const suggest = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue(['acorn']);
  const { control } = await mount({ oracle: { suggest } });
  await type(control, 'a');
  await expect.poll(() => part(control, 'popup').innerText).toContain('could not be loaded');
  await mouse.click(deepAll(control, 'button')[0]!);
  expect(shown(control)).toEqual(['acorn']);
});

it.each([{ disabled: true }, { value: 'other' }])('drops a pending answer when code sets %j', async (change) => {
  const { requests, oracle } = slowOracle();
  const { control } = await mount({ oracle, debounce: 0 });
  await type(control, 'a');
  Object.assign(control, change);
  requests.get('a').resolve(['acorn']);
  await settle();
  expect(isOpen(control)).toBe(false);
});

it('closes one layer for each Escape in a dialog, and keeps the text', async () => {
  const dialog = await fixture(
    html`<cw-dialog-box caption="City" open><cw-suggest-box .oracle=${oracle}></cw-suggest-box></cw-dialog-box>`,
  );
  const box = dialog.querySelector('cw-suggest-box')!;
  await type(box, 'san{Escape}');
  expect([isOpen(box), dialog.open, box.value]).toEqual([false, true, 'san']);
  await press('{Escape}');
  expect(dialog.open).toBe(false);
});

it('is collected when removed while open', async () => {
  const { form } = await mount();
  const references = [];
  const openAndRemove = async () => {
    const box = Object.assign(form.appendChild(document.createElement('cw-suggest-box')), { oracle, value: 'san' });
    part(box, 'control').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
    await part(box, 'popup').updateComplete;
    expect(isOpen(box)).toBe(true);
    box.remove();
    return new WeakRef(box);
  };
  while (references.length < 200) references.push(await openAndRemove());
  expect(await survivors(references)).toBeLessThan(3);
});
