import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { css, html } from 'lit';
import '../../src/define/calendar.js';
import type { Cell } from '../../src/cells/cell.js';
import type { Appointment, AppointmentChangeEvent, AppointmentCreateEvent } from '../../src/define/calendar.js';
import { colours, day, schedule } from './schedule.js';

export default { title: 'Calendar/Calendar', component: 'cw-calendar' } satisfies Meta;

/** Drag over empty time to create, drag an appointment to move it, and drag its edge to resize it. */
export const Week: StoryObj = {
  render: () => html`<cw-calendar class="screen" label="Team calendar" .appointments=${schedule}></cw-calendar>`,
};

/** What does not fit a day is listed behind “more”. */
export const Month: StoryObj = {
  render: () => html`<cw-calendar class="screen" view="month" .appointments=${schedule}></cw-calendar>`,
};

/** `date` and `days` show any run of days. */
export const ThreeDays: StoryObj = {
  render: () => html`<cw-calendar class="screen" date=${day(1)} days="3" .appointments=${schedule}></cw-calendar>`,
};

/** A listener cancels whatever would fall outside 8:00 to 18:00. */
export const OfficeHoursOnly: StoryObj = {
  render: () => {
    const check = (event: AppointmentChangeEvent | AppointmentCreateEvent) => {
      const { start, end, allDay } = event.times;
      const closing = new Date(start).setHours(18, 0);
      if (!allDay && (start.getHours() < 8 || end.getTime() > closing)) event.preventDefault();
    };
    return html`<cw-calendar
      class="screen"
      date=${day(0)}
      days="7"
      scroll-hour="7"
      .appointments=${schedule}
      @cw-appointment-create=${check}
      @cw-appointment-change=${check}
    ></cw-calendar>`;
  },
};

interface Lesson extends Appointment {
  readonly places: number;
  readonly booked: number;
}

const lessons: Lesson[] = [
  [0, '09', 'Pottery', 12, 12],
  [0, '13', 'Life drawing', 16, 9],
  [1, '10', 'Bookbinding', 8, 3],
  [2, '09', 'Screen printing', 10, 8],
  [2, '14', 'Woodturning', 6, 5],
  [3, '11', 'Pottery', 12, 7],
  [4, '09', 'Watercolour', 14, 6],
].map((row) => {
  const [offset, hour, title, places, booked] = row as [number, string, string, number, number];
  const [start, end] = [`${day(offset)}T${hour}:00`, `${day(offset)}T${Number(hour) + 2}:00`];
  return { title, start, end, places, booked, color: booked < places ? colours.customer : colours.away };
});

const lessonCell: Cell<Lesson, Lesson> = {
  styles: css`
    meter {
      max-inline-size: 90%;
    }
  `,
  render: ({ column }, { title, places, booked }) =>
    column === 'month'
      ? title
      : html`<b>${title}</b><span>${booked} of ${places} booked</span
          ><meter aria-hidden="true" max=${places} value=${booked}></meter>`,
};

/** A Cell draws what is inside each appointment. */
export const WithACell: StoryObj = {
  name: 'With a Cell',
  render: () =>
    html`<cw-calendar
      class="screen"
      readonly
      date=${day(0)}
      days="5"
      .appointments=${lessons}
      .cell=${lessonCell}
    ></cw-calendar>`,
};

/** An appointment that ends before it starts is reported, and the others still show. */
export const WithAMistake: StoryObj = {
  name: 'With a mistake in the data',
  render: () => {
    const backwards = { title: 'Supplier visit', start: `${day(3)}T16:00`, end: `${day(3)}T15:00` };
    return html`<cw-calendar class="screen" .appointments=${[...schedule, backwards]}></cw-calendar>`;
  },
};
