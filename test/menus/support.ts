import { html } from 'lit';
import { userEvent } from 'vitest/browser';
import '../../src/define/menu-bar.js';
import type { MenuBar } from '../../src/define/menu-bar.js';
import { deepActiveElement } from '../../src/core/dom.js';
import { deepAll, fixture, settle } from '../support/browser.js';

export async function editor({ vertical = false, dir = 'ltr' } = {}) {
  const page = await fixture(
    html`<div dir=${dir}>
      <input aria-label="Before" />
      <cw-menu-bar label="Editor" ?vertical=${vertical} style=${vertical ? 'width: 8rem' : ''}>
        <cw-menu-item>
          File
          <cw-menu>
            <cw-menu-item value="new" shortcut="Ctrl+N">New</cw-menu-item>
            <cw-menu-item>
              Export
              <cw-menu>
                ${['CSV', 'HTML', 'JSON', 'PDF', 'Text', 'XML'].map((name) => html`<cw-menu-item>${name}</cw-menu-item>`)}
              </cw-menu>
            </cw-menu-item>
            <cw-menu-item disabled>Save</cw-menu-item>
            <cw-menu-item hidden>Secret</cw-menu-item>
            <cw-menu-separator></cw-menu-separator>
            <cw-menu-item>Save as</cw-menu-item>
          </cw-menu>
        </cw-menu-item>
        <cw-menu-item>
          View
          <cw-menu>
            <cw-menu-item type="checkbox">Ruler</cw-menu-item>
            <cw-menu-item type="radio" checked>Small</cw-menu-item>
            <cw-menu-item type="radio" keep-open>Large</cw-menu-item>
            <cw-menu-separator></cw-menu-separator>
            <cw-menu-item type="radio" checked>Light</cw-menu-item>
          </cw-menu>
        </cw-menu-item>
        <cw-menu-item>Help</cw-menu-item>
      </cw-menu-bar>
      <input aria-label="After" />
    </div>`,
  );
  return page.querySelector<MenuBar>('cw-menu-bar')!;
}

export const item = (text: string) =>
  deepAll<HTMLElementTagNameMap['cw-menu-item']>(document.body, 'cw-menu-item').find((each) => each.text === text)!;
export const row = (text: string) => item(text).shadowRoot!.querySelector('div')!;

/** The text of the focused item, or else the name of what has focus. */
export function focused() {
  const active = deepActiveElement()!;
  const { host } = active.getRootNode() as { host?: { text?: string } };
  return host?.text ?? active.ariaLabel ?? active.textContent!.trim();
}

/** The names of the menus on show. */
export const shown = () =>
  deepAll(document.body, 'cw-menu:popover-open').map((menu) => menu.shadowRoot!.querySelector('div')!.ariaLabel);

export async function press(keys: string) {
  await userEvent.keyboard(keys);
  await settle();
}

/** What was chosen, as it happens. */
export function commands(target: HTMLElement) {
  const log: string[] = [];
  target.addEventListener('cw-command', ({ value, checked }) => log.push(checked ? `${value} on` : value));
  return log;
}
