import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/disclosure-panel.js';
import './panels.css';

export default { title: 'Panels/DisclosurePanel', component: 'cw-disclosure-panel' } satisfies Meta;

/** Each heading opens and closes its own content. */
export const Questions: StoryObj = {
  render: () =>
    html`<div style="max-width: 28rem">
      <cw-disclosure-panel label="When is an order sent?" open
        >On the same day, if it is placed before 14:00.</cw-disclosure-panel
      >
      <cw-disclosure-panel
        ><span slot="label">Recent changes <span class="badge">New</span></span
        >Returns no longer need a printed label.</cw-disclosure-panel
      >
      <cw-disclosure-panel label="Customs" disabled></cw-disclosure-panel>
    </div>`,
};
