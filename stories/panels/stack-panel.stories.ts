import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/stack-panel.js';
import './panels.css';

export default { title: 'Panels/StackPanel', component: 'cw-stack-panel' } satisfies Meta;

/** One section is open at a time, and takes the spare height. */
export const Sections: StoryObj = {
  render: () =>
    html`<cw-stack-panel class="outlined" heading-level="2" style="height: 22rem; max-width: 20rem">
      <div class="padded" label="Orders">14 are open, and 3 are late.</div>
      <span slot="label">Claims <span class="badge">2</span></span>
      <div class="padded">Both are waiting for the carrier's reply.</div>
      <div class="padded" label="Stock">6 articles are below their reorder level.</div>
      <div class="padded" label="Archive" disabled></div>
    </cw-stack-panel>`,
};
