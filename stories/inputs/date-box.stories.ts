import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/date-box.js';

export default { title: 'Inputs/DateBox', component: 'cw-date-box' } satisfies Meta;

/** Type a date as the locale writes it, or pick one. */
export const Typed: StoryObj = {
  render: () =>
    html`<div class="stack" style="max-inline-size: 22rem">
      <cw-date-box
        label="Invoice date"
        value="2027-03-16"
        hint="Try “1 mar 27”, “2027-03-01” or “30 feb 2027”."
      ></cw-date-box>
      <cw-date-box label="Due in 2027" min="2027-01-01" max="2027-12-31" date-style="full" required></cw-date-box>
      <cw-date-box label="Lieferdatum" lang="de" value="2027-03-16"></cw-date-box>
    </div>`,
};
