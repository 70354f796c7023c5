import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/button.js';
import '../../src/define/grid.js';
import './panels.css';

export default { title: 'Panels/Grid', component: 'cw-grid' } satisfies Meta;

const rates = [
  ['Letter', '500 g'],
  ['Parcel', '20 kg'],
  ['Pallet', '800 kg'],
];

/** A fixed number of rows and columns. */
export const TextAndElements: StoryObj = {
  render: () =>
    html`<cw-grid rows="4" columns="3" header-rows="1" bordered label="Services" style="max-width: 28rem">
      <span>Service</span><span>Limit</span><span>Action</span>
      ${rates.map(([service, limit]) => html`<span>${service}</span><span>${limit}</span><cw-button>Book</cw-button>`)}
    </cw-grid>`,
};
