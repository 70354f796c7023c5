import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/flow-panel.js';
import './panels.css';

export default { title: 'Panels/FlowPanel', component: 'cw-flow-panel' } satisfies Meta;

const topics = ['Accounting', 'Billing', 'Customs', 'Dangerous goods', 'Insurance', 'Packaging', 'Returns', 'Tracking'];

/** Children wrap like words. */
export const Wrapping: StoryObj = {
  render: () =>
    html`<cw-flow-panel spacing="8" style="max-width: 24rem">
      ${topics.map((topic) => html`<span class="tile round">${topic}</span>`)}
    </cw-flow-panel>`,
};
