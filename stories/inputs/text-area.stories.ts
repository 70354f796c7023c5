import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/text-area.js';

export default { title: 'Inputs/TextArea', component: 'cw-text-area' } satisfies Meta;

/** A fixed number of lines, or as many as the text needs. */
export const Notes: StoryObj = {
  render: () =>
    html`<div class="stack" style="max-inline-size: 28rem">
      <cw-text-area
        label="Delivery notes"
        value="Leave parcels at the side gate."
        maxlength="200"
        hint="Printed on the label."
      ></cw-text-area>
      <cw-text-area label="Comment" rows="2" auto-grow placeholder="Grows as you type"></cw-text-area>
    </div>`,
};
