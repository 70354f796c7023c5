import { html } from 'lit';
import { expect, test } from 'vitest';
import { page as browser, userEvent } from 'vitest/browser';
import { deepActiveElement } from '../../src/core/dom.js';
import { alertDialog, confirmDialog, type DialogBox, type OverlayCloseEvent } from '../../src/define/dialog-box.js';
import { axeViolations, centreOf, deepAll, fixture, mouse, record, settle } from '../support/browser.js';

async function opened(properties: Partial<DialogBox> = {}, dir = 'ltr') {
  const page = await fixture(
    html`<div dir=${dir}>
      <button>Open</button>
      <cw-dialog-box caption="&lt;b&gt;Rename&lt;/b&gt;">
        <input aria-label="Name" />
        <button slot="footer">Save</button>
      </cw-dialog-box>
    </div>`,
  );
  const dialog = Object.assign(page.querySelector('cw-dialog-box')!, properties);
  const [opener, save] = page.querySelectorAll('button');
  const part = (selector: string) => dialog.shadowRoot!.querySelector<HTMLElement>(selector)!;
  const closes = record<OverlayCloseEvent>(dialog, 'cw-close');
  opener.focus();
  dialog.show();
  await settle();
  const box = () => part('dialog').getBoundingClientRect();
  const reasons = () => closes.map(({ reason }) => reason);
  return { dialog, opener, save, input: page.querySelector('input')!, part, box, reasons };
}

const dragBy = (handle: Element, dx: number, dy: number) =>
  mouse.drag(handle, { x: centreOf(handle).x + dx, y: centreOf(handle).y + dy });

test('it opens modal and centred, with its caption as text', async () => {
  const { dialog, part } = await opened({ resizable: true });
  expect(part('dialog').matches(':modal')).toBe(true);
  expect(centreOf(part('dialog')).x).toBe(600);
  expect(part('h2').textContent).toBe('<b>Rename</b>');
  expect(await axeViolations(dialog)).toEqual([]);
});

test('focus moves in, goes round, and returns', async () => {
  const { opener, save, input, part, reasons } = await opened();
  const close = part('[part=close-button]');
  expect(deepActiveElement()).toBe(input);
  await mouse.click(opener);
  for (const next of [save, close, input]) {
    await userEvent.keyboard('{Tab}');
    expect(deepActiveElement()).toBe(next);
  }
  await userEvent.keyboard('{Shift>}{Tab}{Tab}{/Shift}');
  expect(deepActiveElement()).toBe(save);
  await mouse.click(close);
  expect([reasons(), deepActiveElement()]).toEqual([['close-button'], opener]);
});

test('a refusal holds however often Escape is pressed, even if the key never reaches the window', async () => {
  const { dialog, input, part, reasons } = await opened();
  const refusing = new AbortController();
  dialog.addEventListener('cw-before-close', (event) => event.preventDefault(), refusing);
  await userEvent.keyboard('{Escape}{Escape}{Escape}');
  dialog.addEventListener('keydown', (event) => event.stopPropagation());
  await userEvent.keyboard('{Escape}{Escape}{Escape}');
  dialog.requestClose();
  await expect.poll(() => part('dialog').matches(':modal')).toBe(true);
  refusing.abort();
  input.dispatchEvent(new Event('cancel', { bubbles: true }));
  expect(reasons()).toEqual([]);
  dialog.requestClose();
  expect(reasons()).toEqual(['request']);
});

test('auto-hide takes a click on the backdrop, but not a drag that ends there', async () => {
  const { input, opener, reasons } = await opened({ autoHide: true, glass: true });
  await mouse.drag(input, { x: 20, y: 400 });
  expect(reasons()).toEqual([]);
  await mouse.click({ x: 20, y: 400 });
  expect([reasons(), deepActiveElement()]).toEqual([['outside'], opener]);
});

test('a non-modal dialog leaves the page usable, and can turn modal', async () => {
  const { dialog, opener, input, part } = await opened();
  dialog.setAttribute('modal', 'false');
  await settle();
  expect(deepActiveElement()).toBe(input);
  await mouse.click(opener);
  expect([deepActiveElement(), input.checkVisibility()]).toEqual([opener, true]);
  dialog.modal = true;
  await expect.poll(() => part('dialog').matches(':modal')).toBe(true);
});

test.each(['ltr', 'rtl'])('%s: it is dragged by its caption only, and stays on screen', async (dir) => {
  const { part, box } = await opened({}, dir);
  const { x, y } = box();
  await dragBy(part('.footer'), 50, 50);
  await dragBy(part('h2'), -100, 60);
  expect(box()).toMatchObject({ x: x - 100, y: Math.round(y + 60) });
  await mouse.drag(part('h2'), { x: 0, y: 0 });
  expect(box()).toMatchObject({ x: 0, y: 0 });
  await mouse.drag(part('h2'), { x: 1199, y: 799 });
  await browser.viewport(320, 400);
  const { left, right, bottom } = box();
  await browser.viewport(1200, 800);
  expect([left >= 0, Math.round(right), Math.round(bottom)]).toEqual([true, 320, 400]);
});

test('arrow keys move it from the close button, and not from a field', async () => {
  const { part, box } = await opened();
  const { x } = box();
  await userEvent.keyboard('{ArrowLeft}');
  part('[part=close-button]').focus();
  await userEvent.keyboard('{ArrowRight}{ArrowRight}');
  expect(box().x).toBe(x + 20);
});

test.each([
  ['ltr', 1, 'left'],
  ['rtl', -1, 'right'],
] as const)('%s: the grip resizes it by pointer and keys', async (dir, sign, fixedEdge) => {
  const { part, box } = await opened({ resizable: true }, dir);
  const before = box();
  await dragBy(part('.grip'), 80 * sign, 40);
  part('.grip').focus();
  await userEvent.keyboard('{ArrowDown}');
  expect(box().width).toBe(before.width + 80);
  expect(box().height).toBeCloseTo(before.height + 50, 1);
  expect(box()[fixedEdge]).toBe(before[fixedEdge]);
});

test('long content scrolls between the caption and the footer, and keys can reach it', async () => {
  const { dialog, input, part, box } = await opened();
  input.replaceWith(Object.assign(document.createElement('p'), { textContent: 'word '.repeat(5000) }));
  await expect.poll(() => part('.body').getAttribute('tabindex')).toBe('0');
  expect(box()).toMatchObject({ top: 8, bottom: 792 });
  dialog.hide();
  dialog.append(input);
  dialog.show();
  expect([deepActiveElement(), part('.body').scrollTop]).toEqual([part('.body'), 0]);
  expect(await axeViolations(dialog)).toEqual([]);
});

test('confirmDialog gives the answer and cleans up', async () => {
  const answers = [];
  for (const [keys, danger] of [['{Enter}'], ['{Escape}'], ['{Enter}', true], ['{Tab}{Enter}', true]] as const) {
    const answer = confirmDialog('Delete the file?', { danger });
    await userEvent.keyboard(keys);
    answers.push(await answer);
  }
  expect(answers).toEqual([true, false, false, true]);
  expect(document.querySelector('cw-dialog-box')).toBeNull();
});

test('alertDialog shows text above an open dialog, and gives focus back to it', async () => {
  const { dialog, input } = await opened();
  const closed = alertDialog('<b>Saved</b>');
  const alert = document.body.lastElementChild!;
  expect(alert.textContent).toBe('<b>Saved</b>');
  expect(deepAll(alert, 'dialog')[0].role).toBe('alertdialog');
  expect(await axeViolations(alert)).toEqual([]);
  await userEvent.keyboard('{Escape}');
  await closed;
  expect([dialog.open, deepActiveElement()]).toEqual([true, input]);
});
