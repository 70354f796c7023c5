import { html, render } from 'lit';
import { expect, test, vi } from 'vitest';
import type { MenuCommandEvent } from '../../src/define/menu.js';
import { axeViolations, centreOf, fixture, mouse, record, settle, survivors } from '../support/browser.js';
import { commands, focused, press, row, shown } from './support.js';

const items = html`<cw-menu-item>Rename</cw-menu-item><cw-menu-item>Delete</cw-menu-item>`;

async function dropDown() {
  const page = await fixture(
    html`<form @submit=${(event: Event) => event.preventDefault()}>
      <button id="actions">Actions</button><cw-menu for="actions">${items}</cw-menu><input aria-label="After" />
    </form>`,
  );
  return { page, button: page.querySelector('button')!, menu: page.querySelector('cw-menu')! };
}

async function files() {
  const page = await fixture(
    html`<div>
      <div id="files"><button>Budget</button><button id="notes">Notes</button></div>
      <cw-menu for="files" context label="File">${items}</cw-menu>
    </div>`,
  );
  return { page, buttons: [...page.querySelectorAll('button')], menu: page.querySelector('cw-menu')! };
}

test('a button toggles its drop-down beneath it, says so, and submits no form', async () => {
  const { page, button, menu } = await dropDown();
  const [log, submits] = [commands(menu), record(page, 'submit')];
  expect([button.ariaHasPopup, button.ariaExpanded]).toEqual(['menu', 'false']);
  await mouse.click(button);
  expect([shown(), button.ariaExpanded]).toEqual([['Actions'], 'true']);
  expect(menu.getBoundingClientRect().top - button.getBoundingClientRect().bottom).toBeCloseTo(4, 0);
  expect(await axeViolations(page)).toEqual([]);
  await mouse.click(button);
  expect(shown()).toEqual([]);
  await mouse.click(button);
  await mouse.click(row('Delete'));
  expect([log, shown(), focused(), submits]).toEqual([['Delete'], [], 'Actions', []]);
  menu.remove();
  expect(button.ariaHasPopup).toBeNull();
});

test('the keyboard opens a drop-down on its first or last item', async () => {
  (await dropDown()).button.focus();
  for (const [keys, text] of Object.entries({
    '{Enter}': 'Rename',
    ' ': 'Rename',
    '{ArrowDown}': 'Rename',
    '{ArrowUp}': 'Delete',
  })) {
    await press(keys);
    expect(focused()).toBe(text);
    await press('{Escape}');
    expect([focused(), shown()]).toEqual(['Actions', []]);
  }
  await press('{Enter}{Tab}');
  expect([focused(), shown()]).toEqual(['After', []]);
});

test('a button that replaces the first one works, and a missing one is named', async () => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { page, button } = await dropDown();
  button.remove();
  await mouse.click(page.querySelector('input')!);
  expect(warned.mock.calls[0]![0]).toBe('<cw-menu>: no element has the id "actions" that "for" names.');
  page.prepend(Object.assign(document.createElement('button'), { id: 'actions', textContent: 'More' }));
  await mouse.click(page.querySelector('button')!);
  expect(shown()).toEqual(['More']);
});

test('items can be filled in as the menu opens', async () => {
  const { button, menu } = await dropDown();
  menu.addEventListener('cw-menu-open', () =>
    menu.prepend(Object.assign(document.createElement('cw-menu-item'), { textContent: 'Recent' })),
  );
  button.focus();
  await press('{Enter}');
  expect(focused()).toBe('Recent');
});

test('a context menu opens at the pointer, moves with the next one, and tells what it was for', async () => {
  const { buttons, menu } = await files();
  const chosen = record<MenuCommandEvent>(menu, 'cw-command');
  for (const button of buttons.toReversed()) {
    await mouse.click(button, { button: 'right' });
    expect(Math.abs(menu.getBoundingClientRect().x - centreOf(button).x)).toBeLessThan(1.5);
  }
  await mouse.click(row('Delete'));
  expect(chosen.map(({ value, origin }) => [value, origin])).toEqual([['Delete', buttons[0]]]);
});

test('Shift+F10 opens a context menu at the focused element, which gets focus back', async () => {
  const { buttons } = await files();
  buttons[1]!.focus();
  await press('{Shift>}{F10}{/Shift}');
  expect([shown(), focused()]).toEqual([['File'], 'Rename']);
  await press('{Enter}');
  expect([shown(), focused()]).toEqual([[], 'Notes']);
});

test("the innermost context menu wins, and one that is declined leaves the browser's own", async () => {
  const { buttons, menu } = await files();
  await fixture(html`<cw-menu for="notes" context label="Inner">${items}</cw-menu>`);
  await mouse.click(buttons[1]!, { button: 'right' });
  expect(shown()).toEqual(['Inner']);
  await press('{Escape}');
  menu.addEventListener('cw-menu-open', (event) => event.preventDefault());
  const request = new MouseEvent('contextmenu', { bubbles: true, cancelable: true });
  expect([buttons[0]!.dispatchEvent(request), shown()]).toEqual([true, []]);
});

test('in a clipped, transformed box in a modal dialog it is clickable, and Escape closes only it', async () => {
  const dialog = await fixture<HTMLDialogElement>(
    html`<dialog>
      <div style="overflow: hidden; transform: scale(1); height: 2rem">
        <button id="inner">Actions</button><cw-menu for="inner">${items}</cw-menu>
      </div>
    </dialog>`,
  );
  const log = commands(dialog.querySelector('cw-menu')!);
  dialog.showModal();
  await press('{Enter}{Escape}');
  expect([shown(), dialog.open]).toEqual([[], true]);
  await press('{Enter}');
  await mouse.click(row('Delete'));
  expect(log).toEqual(['Delete']);
});

test('menus removed while open are collected, though their button lives on', async () => {
  const page = await fixture(html`<div><button id="lasting">Actions</button></div>`);
  const use = async () => {
    const [bar, item, submenu, menu] = ['menu-bar', 'menu-item', 'menu', 'menu'].map((tag) =>
      document.createElement(`cw-${tag}`),
    );
    menu!.setAttribute('for', 'lasting');
    page.append(bar!, menu!);
    bar!.appendChild(item!).append(submenu!);
    await Promise.resolve();
    item!.click();
    page.querySelector('button')!.click();
    expect(menu!.matches(':popover-open')).toBe(true);
    bar!.remove();
    menu!.remove();
    return [new WeakRef(bar!), new WeakRef(menu!)];
  };
  const references = [];
  for (let round = 0; round < 200; round++) references.push(...(await use()));
  await settle();
  expect(await survivors(references)).toBeLessThanOrEqual(2);
});

test('items are found through groups and forwarded slots, and a long menu scrolls to the focused one', async () => {
  const rows = Array.from({ length: 80 }, (_, at) => html`<cw-menu-item>Row ${at}</cw-menu-item>`);
  const host = await fixture(html`<div>${rows}</div>`);
  const root = host.attachShadow({ mode: 'open' });
  render(
    html`<button id="rows">Rows</button>
      <cw-menu for="rows"
        ><div role="group"><slot></slot></div
      ></cw-menu>`,
    root,
  );
  await settle();
  const log = commands(root.querySelector('cw-menu')!);
  root.querySelector('button')!.focus();
  await press('{ArrowUp}');
  expect(focused()).toBe('Row 79');
  await expect.poll(() => row('Row 79').getBoundingClientRect().bottom).toBeLessThan(innerHeight);
  await press('{ArrowDown}');
  expect(row('Row 0').getBoundingClientRect().top).toBeGreaterThan(0);
  await press('{Enter}');
  expect([log, focused()]).toEqual([['Row 0'], 'Rows']);
});
