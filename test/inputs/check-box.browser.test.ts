import { html } from 'lit';
import { expect, it } from 'vitest';
import '../../src/define/check-box.js';
import '../../src/define/radio-group.js';
import { deepAll, mouse, record } from '../support/browser.js';
import { dataOf, inForm, part, press } from './support.js';

it('flips once for a click on its box, its text, a label around it, or click()', async () => {
  const { form, control } = await inForm(
    html`<label><b>Outer</b><cw-check-box id="it" name="x" value="yes">Inner</cw-check-box></label>`,
  );
  const changes = record(form, 'change');
  const seen = [];
  for (const target of [part(control, 'control'), part(control, 'label'), form.querySelector('b')!]) {
    await mouse.click(target);
    seen.push(dataOf(form));
  }
  control.click();
  expect([seen, dataOf(form), changes.length]).toEqual([['x=yes', '', 'x=yes'], '', 4]);
});

it('stops being mixed when clicked, unless the click is cancelled', async () => {
  const { control } = await inForm(html`<cw-check-box indeterminate>All</cw-check-box>`);
  const box = part(control, 'control');
  control.addEventListener('click', (event) => event.preventDefault(), { once: true });
  await mouse.click(box);
  for (const one of [box, control]) expect([one.checked, one.indeterminate]).toEqual([false, true]);
  await mouse.click(box);
  for (const one of [box, control]) expect([one.checked, one.indeterminate]).toEqual([true, false]);
});

it('makes a radio group one tab stop, whose arrows skip disabled items', async () => {
  const items = ['a', { text: 'b', disabled: true }, 'c'];
  const { form, control } = await inForm(html`<cw-radio-group name="x" .items=${items}></cw-radio-group><input />`);
  expect(dataOf(form)).toBe('');
  await mouse.click(deepAll(control, 'label')[0]!);
  await press('{ArrowDown}{Tab}');
  expect([dataOf(form), document.activeElement]).toEqual(['x=c', form.querySelector('input')]);
});
