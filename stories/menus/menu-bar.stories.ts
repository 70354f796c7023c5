import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/menu-bar.js';
import { report, status } from './report.js';

export default { title: 'Menus/MenuBar', component: 'cw-menu-bar' } satisfies Meta;

const menus = html`
  <cw-menu-item>
    File
    <cw-menu>
      <cw-menu-item>New sheet</cw-menu-item>
      <cw-menu-item shortcut="Ctrl+O">Open…</cw-menu-item>
      <cw-menu-item>
        Export
        <cw-menu>
          <cw-menu-item>Comma-separated values</cw-menu-item>
          <cw-menu-item>Web page</cw-menu-item>
          <cw-menu-item>
            PDF
            <cw-menu>
              <cw-menu-item>This sheet</cw-menu-item>
              <cw-menu-item>All sheets</cw-menu-item>
            </cw-menu>
          </cw-menu-item>
          <cw-menu-item>Plain text</cw-menu-item>
        </cw-menu>
      </cw-menu-item>
      <cw-menu-separator></cw-menu-separator>
      <cw-menu-item shortcut="Ctrl+S" disabled>Save</cw-menu-item>
      <cw-menu-item shortcut="Ctrl+P">Print…</cw-menu-item>
    </cw-menu>
  </cw-menu-item>
  <cw-menu-item>
    Edit
    <cw-menu>
      <cw-menu-item shortcut="Ctrl+Z">Undo</cw-menu-item>
      <cw-menu-item shortcut="Ctrl+Y" disabled>Redo</cw-menu-item>
      <cw-menu-separator></cw-menu-separator>
      <cw-menu-item shortcut="Ctrl+X">Cut</cw-menu-item>
      <cw-menu-item shortcut="Ctrl+C">Copy</cw-menu-item>
      <cw-menu-item shortcut="Ctrl+V">Paste</cw-menu-item>
    </cw-menu>
  </cw-menu-item>
  <cw-menu-item>
    View
    <cw-menu>
      <cw-menu-item type="checkbox" checked>Grid lines</cw-menu-item>
      <cw-menu-item type="checkbox">Formulas</cw-menu-item>
      <cw-menu-separator></cw-menu-separator>
      <cw-menu-item type="radio">Compact rows</cw-menu-item>
      <cw-menu-item type="radio" checked>Normal rows</cw-menu-item>
      <cw-menu-item type="radio">Roomy rows</cw-menu-item>
    </cw-menu>
  </cw-menu-item>
  <cw-menu-separator></cw-menu-separator>
  <cw-menu-item>Help</cw-menu-item>
`;

/** Submenus, separators, and checkable and disabled items. The arrow keys reach them all. */
export const Horizontal: StoryObj = {
  render: () =>
    html`<div class="stack">
      <cw-menu-bar label="Spreadsheet" @cw-command=${report}>${menus}</cw-menu-bar>${status}
    </div>`,
};

/** The same items in a column. */
export const Vertical: StoryObj = {
  render: () =>
    html`<div class="stack">
      <div class="row"><cw-menu-bar vertical label="Spreadsheet" @cw-command=${report}>${menus}</cw-menu-bar></div>
      ${status}
    </div>`,
};
