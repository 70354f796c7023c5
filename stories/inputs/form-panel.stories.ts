import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { SubmitCompleteEvent } from '../../src/define/form-panel.js';
import '../../src/define/button.js';
import '../../src/define/check-box.js';
import '../../src/define/date-box.js';
import '../../src/define/form-panel.js';
import '../../src/define/list-box.js';
import '../../src/define/text-area.js';
import '../../src/define/text-box.js';

export default { title: 'Inputs/FormPanel', component: 'cw-form-panel' } satisfies Meta;

function order(action: string) {
  const report = ({ currentTarget, ok, status, body }: SubmitCompleteEvent) => {
    const output = (currentTarget as Element).querySelector('output')!;
    output.value = ok ? `Status ${status}, ${body.length} characters` : '';
  };
  return html`<cw-form-panel style="max-inline-size: 24rem" @cw-submit-complete=${report}>
    <form class="stack" action=${action}>
      <cw-text-box name="company" label="Company" autocomplete="organization" required></cw-text-box>
      <cw-list-box
        name="paper"
        label="Paper"
        placeholder="Choose a size"
        .items=${['A4', 'A3', 'Letter']}
        required
      ></cw-list-box>
      <cw-date-box name="delivery" label="Delivery"></cw-date-box>
      <cw-text-area name="notes" label="Notes"></cw-text-area>
      <cw-check-box name="repeat">Repeat every month</cw-check-box>
      <div class="row">
        <cw-button type="submit" variant="primary">Order</cw-button>
        <cw-button type="reset">Reset</cw-button>
        <output class="note"></output>
      </div>
    </form>
  </cw-form-panel>`;
}

/** The gallery has no server of its own, so the form asks for one of the gallery's files. */
export const Order: StoryObj = { render: () => order('index.json') };

/** The address does not exist. */
export const Failing: StoryObj = { render: () => order('missing/order.json') };
