import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/calendar.js';
import type { AppointmentChangeEvent, AppointmentCreateEvent } from '../../src/define/calendar.js';
import { day, schedule } from './schedule.js';

export default { title: 'Calendar/Calendar', component: 'cw-calendar' } satisfies Meta;

/** Drag over empty time to create, drag an appointment to move it, and drag its edge to resize it. */
export const Week: StoryObj = {
  render: () => html`<cw-calendar class="screen" label="Team calendar" .appointments=${schedule}></cw-calendar>`,
};

export const Month: StoryObj = {
  render: () => html`<cw-calendar class="screen" view="month" .appointments=${schedule}></cw-calendar>`,
};

export const ThreeDays: StoryObj = {
  render: () => html`<cw-calendar class="screen" date=${day(1)} days="3" .appointments=${schedule}></cw-calendar>`,
};

/** A listener cancels whatever would fall outside office hours. */
export const OfficeHoursOnly: StoryObj = {
  render: () => {
    const check = (event: AppointmentChangeEvent | AppointmentCreateEvent) => {
      const { start, end, allDay } = event.times;
      const closing = new Date(start).setHours(18, 0);
      if (!allDay && (start.getHours() < 8 || end.getTime() > closing)) event.preventDefault();
    };
    return html`<div class="screen stack">
      <p class="note">Appointments must lie between 8:00 and 18:00. Any other change is refused.</p>
      <cw-calendar
        class="fill"
        date=${day(0)}
        days="7"
        scroll-hour="7"
        .appointments=${schedule}
        @cw-appointment-create=${check}
        @cw-appointment-change=${check}
      ></cw-calendar>
    </div>`;
  },
};
