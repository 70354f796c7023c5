import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/button.js';
import '../../src/define/menu.js';
import type { MenuOpenEvent } from '../../src/define/menu.js';
import { report, status } from './report.js';

export default { title: 'Menus/Menu', component: 'cw-menu' } satisfies Meta;

const icon = (path: string) =>
  html`<svg
    slot="icon"
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    stroke-width="1.25"
    stroke-linejoin="round"
    aria-hidden="true"
  >
    <path d=${path} />
  </svg>`;

const fileActions = html`
  <cw-menu-item shortcut="F2">${icon('M2.5 13.5l.7-3.2 8-8 2.5 2.5-8 8z')} Rename</cw-menu-item>
  <cw-menu-item>${icon('M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3')} Duplicate</cw-menu-item>
  <cw-menu-item>
    ${icon('M1.5 3.5h4.5l1.5 2h7v7.5h-13z')} Move to
    <cw-menu>
      <cw-menu-item>Archive</cw-menu-item>
      <cw-menu-item>Drafts</cw-menu-item>
      <cw-menu-item>Shared</cw-menu-item>
    </cw-menu>
  </cw-menu-item>
  <cw-menu-separator></cw-menu-separator>
  <cw-menu-item shortcut="Del">${icon('M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9')} Delete</cw-menu-item>
`;

/** Any button opens the menu whose `for` names it. */
export const DropDown: StoryObj = {
  render: () =>
    html`<div class="stack">
      <div class="row"><cw-button id="file-actions">Actions</cw-button></div>
      <cw-menu for="file-actions" @cw-command=${report}>${fileActions}</cw-menu>
      ${status}
    </div>`,
};

/** Right-click a file, or focus it and press Shift+F10. One menu serves them all, and `origin` tells which it was. */
export const ContextMenu: StoryObj = {
  render: () => {
    const onlyOnFiles = (event: MenuOpenEvent) => event.origin.closest('li') ?? event.preventDefault();
    return html`<div class="stack">
      <ul id="files" data-opens-popup="right" class="stack">
        ${['Budget.xlsx', 'Floor plan.pdf', 'Minutes.md'].map((name) => html`<li tabindex="0">${name}</li>`)}
      </ul>
      <cw-menu for="files" context label="File" @cw-menu-open=${onlyOnFiles} @cw-command=${report}
        >${fileActions}</cw-menu
      >
      ${status}
    </div>`;
  },
};
