import { html } from 'lit';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import '../../src/define/popup-panel.js';
import type { OverlayCloseEvent, PopupPanel } from '../../src/define/popup-panel.js';
import { axeViolations, devtools, fixture, mouse, record, settle } from '../support/browser.js';

const box = (element: Element) => element.getBoundingClientRect();
const blank = { x: 1000, y: 400 };

async function anchored(position = 'left: 300px; top: 200px', dir = 'ltr') {
  const page = await fixture(
    html`<div dir=${dir}>
      <button id="anchor" style="position: fixed; width: 240px; height: 30px; ${position}">Open</button>
      <button id="other">Other</button>
      <button id="partner">Partner</button>
      <cw-popup-panel anchor="anchor" aria-label="Options" role="dialog">
        <div style="width: 100px; height: 100px"><button id="first">One</button><button id="last">Two</button></div>
      </cw-popup-panel>
    </div>`,
  );
  const [anchor, other, partner, first, last] = page.querySelectorAll('button');
  const popup = page.querySelector('cw-popup-panel')!;
  const closes = record<OverlayCloseEvent>(popup, 'cw-close');
  anchor.focus();
  return { page, anchor, other, partner, first, last, popup, reasons: () => closes.map(({ reason }) => reason) };
}

async function shown(popup: PopupPanel, properties: Partial<PopupPanel> = {}) {
  Object.assign(popup, properties).show();
  await settle();
  return box(popup);
}

test('show() and hide() act at once and silently, and take no focus', async () => {
  const { popup, anchor, first, reasons } = await anchored();
  expect(first.checkVisibility()).toBe(false);
  popup.show();
  expect(first.checkVisibility()).toBe(true);
  await settle();
  expect(document.activeElement).toBe(anchor);
  expect(await axeViolations(popup)).toEqual([]);
  first.focus();
  popup.hide();
  expect(first.checkVisibility()).toBe(false);
  expect(document.activeElement).toBe(anchor);
  expect(reasons()).toEqual([]);
});

test('it sits below its anchor, follows it, and can match its width', async () => {
  const { popup, anchor } = await anchored();
  expect(await shown(popup)).toMatchObject({ left: 300, top: 234 });
  anchor.style.top = '300px';
  await expect.poll(() => box(popup).top).toBe(334);
  expect((await shown(popup, { matchWidth: true })).width).toBe(240);
});

test('start is the right edge in right-to-left text', async () => {
  const { popup } = await anchored(undefined, 'rtl');
  expect((await shown(popup)).right).toBe(540);
});

test('it flips, shifts and shrinks to stay in the viewport', async () => {
  const { popup, first } = await anchored('left: 1150px; top: 740px');
  const { bottom, right } = await shown(popup);
  expect(bottom).toBe(736);
  expect(right).toBeLessThanOrEqual(1192);
  first.parentElement!.style.height = '3000px';
  await expect.poll(() => box(popup).top).toBe(8);
  expect(box(popup).bottom).toBe(736);
});

test('it goes to a point, or to the centre', async () => {
  const { popup } = await anchored();
  expect(await shown(popup, { anchor: { x: 50, y: 60 } })).toMatchObject({ left: 50, top: 60 });
  const { x, y, width, height } = await shown(popup, { anchor: undefined });
  expect([x + width / 2, y + height / 2]).toEqual([600, 400]);
});

test('a missing anchor or an unknown placement is named, and the popup still shows', async () => {
  const warning = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { popup } = await anchored();
  expect((await shown(popup, { placement: 'under' as never })).top).toBe(234);
  const { x, width } = await shown(popup, { anchor: 'nowhere' });
  expect(x + width / 2).toBe(600);
  expect(warning.mock.calls.map(([text]) => text)).toEqual([
    expect.stringMatching(/<cw-popup-panel>.*"under"/),
    expect.stringMatching(/<cw-popup-panel>.*"nowhere"/),
  ]);
});

test('auto-hide spares the content, the anchor and partners', async () => {
  const { popup, anchor, partner, other, first, reasons } = await anchored();
  await shown(popup);
  await mouse.click(blank);
  await shown(popup, { autoHide: true, partners: [partner] });
  for (const target of [first, anchor, partner]) await mouse.click(target);
  expect(reasons()).toEqual([]);
  await mouse.click(other);
  expect(reasons()).toEqual(['outside']);
  expect(document.activeElement).toBe(other);
});

test('a press in an iframe is outside', async () => {
  const frame = await fixture(html`<iframe title="Frame" srcdoc="Text"></iframe>`);
  const { popup } = await anchored('left: 600px; top: 400px');
  await shown(popup, { autoHide: true });
  await mouse.click(frame);
  await expect.poll(() => popup.open).toBe(false);
});

test('Escape closes it, unless it is claimed, part of a composition, or refused', async () => {
  const { popup, anchor, reasons } = await anchored();
  await shown(popup);
  anchor.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
  await userEvent.keyboard('{Escape}');
  anchor.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', isComposing: true, bubbles: true }));
  popup.addEventListener('cw-before-close', (event) => event.preventDefault(), { once: true });
  await userEvent.keyboard('{Escape}');
  expect(popup.open).toBe(true);
  await userEvent.keyboard('{Escape}');
  expect(reasons()).toEqual(['escape']);
});

test('content with autofocus takes focus', async () => {
  const { popup, last } = await anchored();
  last.autofocus = true;
  popup.show();
  expect(document.activeElement).toBe(last);
});

test('a modal popup blocks the page but for its partners, and keeps focus', async () => {
  const { page, popup, anchor, other, partner, first, last } = await anchored();
  const clicks = record(page, 'click');
  await shown(popup, { modal: true, partners: [partner] });
  expect(getComputedStyle(popup, '::backdrop').backgroundColor).toBe('rgba(0, 0, 0, 0)');
  await mouse.click(other);
  expect(document.activeElement).toBe(first);
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}');
  expect(document.activeElement).toBe(last);
  await userEvent.keyboard('{Tab}');
  expect(document.activeElement).toBe(first);
  await mouse.click(partner);
  expect(clicks.map(({ target }) => target)).toEqual([partner]);
  first.focus();
  await shown(popup, { autoHide: true });
  await mouse.click(other);
  expect([popup.open, clicks.length, document.activeElement]).toEqual([false, 1, anchor]);
  expect(document.querySelector('[inert]')).toBeNull();
});

test('glass dims the page without blocking it', async () => {
  const { popup, other } = await anchored();
  await shown(popup, { glass: true });
  expect(getComputedStyle(popup, '::backdrop').backgroundColor).not.toBe('rgba(0, 0, 0, 0)');
  await mouse.click(other);
  expect(document.activeElement).toBe(other);
});

test('it fades only when asked, and never under reduced motion', async () => {
  const { popup } = await anchored();
  const fades = () => {
    popup.show();
    const count = popup.getAnimations().length;
    popup.hide();
    popup.getAnimations().forEach((animation) => animation.finish());
    return count > 0;
  };
  expect(fades()).toBe(false);
  popup.animated = true;
  await settle();
  expect(fades()).toBe(true);
  await devtools('Emulation.setEmulatedMedia', { features: [{ name: 'prefers-reduced-motion', value: 'reduce' }] });
  await settle();
  const fadesWhenReduced = fades();
  await devtools('Emulation.setEmulatedMedia', { features: [] });
  expect(fadesWhenReduced).toBe(false);
});

test('moved while open, it is open in its new place', async () => {
  const { page, popup } = await anchored();
  await shown(popup);
  page.prepend(popup);
  await expect.poll(() => box(popup).top).toBe(234);
  await userEvent.keyboard('{Escape}');
  expect(popup.open).toBe(false);
});
