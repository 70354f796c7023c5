import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/text-box.js';
import '../../src/define/tab-panel.js';
import './panels.css';

export default { title: 'Panels/TabPanel', component: 'cw-tab-panel' } satisfies Meta;

/** Tabs can have markup, be disabled and be closed. */
export const Tabs: StoryObj = {
  render: () =>
    html`<cw-tab-panel class="outlined" label="Order" style="height: 16rem; max-width: 40rem">
      <div class="padded stack" label="Details">
        <cw-text-box label="Reference" value="PO-20417"></cw-text-box>
        <p class="note">What you type stays when you change tabs.</p>
      </div>
      <span slot="label">Shipments <span class="badge">3</span></span>
      <div class="padded">Two are delivered, and one is on its way.</div>
      <div class="padded" label="Invoices" disabled></div>
      <div class="padded" label="Draft note" closable>Close this tab with its cross, or with Delete.</div>
    </cw-tab-panel>`,
};

/** Tabs that do not fit scroll. */
export const Overflowing: StoryObj = {
  render: () =>
    html`<cw-tab-panel class="outlined" label="Weeks" selected-index="9" style="height: 10rem; max-width: 40rem">
      ${Array.from({ length: 20 }, (_, index) => html`<div class="padded" label="Week ${index + 1}" closable>The plan for week ${index + 1}.</div>`)}
    </cw-tab-panel>`,
};
