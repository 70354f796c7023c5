import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/date-picker.js';

export default { title: 'Inputs/DatePicker', component: 'cw-date-picker' } satisfies Meta;

const isWeekend = (day: string) => new Date(day).getUTCDay() % 6 === 0;

/** The arrow keys go by day and week, and Page Up and Page Down by month. */
export const Month: StoryObj = {
  render: () =>
    html`<div class="row" style="align-items: start; gap: 3rem">
      <cw-date-picker label="Any day"></cw-date-picker>
      <cw-date-picker
        label="A working day this spring"
        value="2027-03-16"
        min="2027-03-08"
        max="2027-05-31"
        .isDateDisabled=${isWeekend}
      ></cw-date-picker>
    </div>`,
};
