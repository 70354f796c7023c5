import { html } from 'lit';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { deepActiveElement } from '../../src/core/dom.js';
import '../../src/define/dialog-box.js';
import '../../src/define/popup-panel.js';
import type { OverlayCloseEvent } from '../../src/define/popup-panel.js';
import { fixture, mouse, record, settle, survivors } from '../support/browser.js';

async function listInDialog() {
  const dialog = await fixture<HTMLElementTagNameMap['cw-dialog-box']>(
    html`<cw-dialog-box caption="Order" open>
      <div style="transform: translate(20px, 5px) scale(0.9); overflow: hidden; height: 40px">
        <button id="size">Size</button>
        <cw-popup-panel anchor="size" auto-hide><button style="height: 300px">Large</button></cw-popup-panel>
      </div>
    </cw-dialog-box>`,
  );
  const popup = dialog.querySelector('cw-popup-panel')!;
  const [anchor, option] = dialog.querySelectorAll('button');
  popup.show();
  await settle();
  return { dialog, popup, anchor, option };
}

test('Escape closes one layer a press, and each listener runs once', async () => {
  const { dialog, popup } = await listInDialog();
  const closes = record(dialog, 'cw-close');
  await userEvent.keyboard('{Escape}');
  expect([popup.open, dialog.open, closes.length]).toEqual([false, true, 0]);
  await userEvent.keyboard('{Escape}');
  expect([dialog.open, closes.length]).toEqual([false, 1]);
});

test('a popup in a transformed, clipped box in a modal dialog is beside its anchor and clickable', async () => {
  const { popup, anchor, option } = await listInDialog();
  const clicks = record(option, 'click');
  expect(popup.getBoundingClientRect().left).toBe(Math.round(anchor.getBoundingClientRect().left));
  expect(popup.getBoundingClientRect().top).toBe(Math.round(anchor.getBoundingClientRect().bottom + 4));
  await mouse.click(option);
  expect([clicks.length, popup.open]).toEqual([1, true]);
});

test('a layer closes with the one that it belongs to', async () => {
  const { dialog, popup } = await listInDialog();
  const closes = record<OverlayCloseEvent>(popup, 'cw-close');
  dialog.hide();
  expect([popup.open, closes.map(({ reason }) => reason)]).toEqual([false, ['parent']]);
});

test.each(['cw-dialog-box', 'cw-popup-panel'] as const)('%s returns focus two shadow roots deep', async (tag) => {
  const page = await fixture(html`<div><div></div></div>`);
  const inner = page.firstElementChild!.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'));
  const opener = inner.attachShadow({ mode: 'open' }).appendChild(document.createElement('button'));
  const overlay = page.appendChild(document.createElement(tag));
  const input = overlay.appendChild(Object.assign(document.createElement('input'), { autofocus: true }));
  for (const close of [() => userEvent.keyboard('{Escape}'), () => overlay.remove()]) {
    opener.focus();
    overlay.show();
    expect(deepActiveElement()).toBe(input);
    await close();
    expect(deepActiveElement()).toBe(opener);
  }
});

test('a dialog that outlives the menu that opened it returns focus to the menu button', async () => {
  const page = await fixture(
    html`<div>
      <button>File</button>
      <cw-popup-panel modal><button>Rename</button></cw-popup-panel>
      <cw-dialog-box caption="Rename"><input /></cw-dialog-box>
    </div>`,
  );
  const [menu, dialog] = [page.querySelector('cw-popup-panel')!, page.querySelector('cw-dialog-box')!];
  page.querySelector('button')!.focus();
  menu.show();
  dialog.show();
  menu.hide();
  expect(deepActiveElement()).toBe(page.querySelector('input'));
  await userEvent.keyboard('{Escape}');
  expect(deepActiveElement()).toBe(page.querySelector('button'));
});

test.each(['cw-dialog-box', 'cw-popup-panel'] as const)('%s removed while open leaves nothing', async (tag) => {
  const anchor = await fixture(html`<button>Open</button>`);
  const references = Array.from({ length: 200 }, (_, index) => {
    const overlay = Object.assign(document.createElement(tag), { anchor, modal: index % 2 === 0 });
    document.body.append(overlay);
    overlay.show();
    overlay.remove();
    return new WeakRef(overlay);
  });
  // The browser may hold on to the last box that it drew.
  expect(await survivors(references)).toBeLessThanOrEqual(2);
  expect(document.querySelector('[inert]')).toBeNull();
  const claimed = vi.spyOn(Event.prototype, 'preventDefault');
  await mouse.click(anchor);
  await userEvent.keyboard('{Escape}');
  expect(claimed).not.toHaveBeenCalled();
  expect(deepActiveElement()).toBe(anchor);
});

test('a press brings a non-modal dialog to the front, and still counts as a click', async () => {
  const page = await fixture(
    html`<div>
      <cw-dialog-box open modal="false" caption="Wide" style="--cw-dialog-width: 800px; --cw-dialog-height: 300px">
        <button>Back</button>
      </cw-dialog-box>
      <cw-dialog-box open modal="false" caption="Narrow"></cw-dialog-box>
    </div>`,
  );
  const [wide, narrow] = page.querySelectorAll('cw-dialog-box');
  const button = page.querySelector('button')!;
  const clicks = record(button, 'click');
  expect(document.elementFromPoint(600, 400)).toBe(narrow);
  await mouse.click(button);
  expect([document.elementFromPoint(600, 400), clicks.length, deepActiveElement()]).toEqual([wide, 1, button]);
  await userEvent.keyboard('{Escape}');
  expect([wide.open, narrow.open]).toEqual([false, true]);
});
