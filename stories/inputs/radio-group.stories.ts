import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/radio-group.js';

export default { title: 'Inputs/RadioGroup', component: 'cw-radio-group' } satisfies Meta;

/** One tab stop for each group. The arrow keys choose. */
export const Shipping: StoryObj = {
  render: () =>
    html`<div class="stack">
      <cw-radio-group label="Shipping" value="standard" hint="Working days, from dispatch.">
        <option value="standard">Standard, 3 to 5 days</option>
        <option value="express">Express, next day</option>
        <option value="collect" disabled>Collect from a shop</option>
      </cw-radio-group>
      <cw-radio-group label="Paper" orientation="horizontal" .items=${['A4', 'A3', 'Letter']} required></cw-radio-group>
    </div>`,
};
