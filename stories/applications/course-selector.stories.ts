import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { css, html, LitElement, nothing } from 'lit';
import { FilterSortDataProvider, MultiSelectionModel, TreeSelectionModel } from '../../src/data/index.js';
import '../../src/define/calendar.js';
import type { Appointment } from '../../src/define/calendar.js';
import '../../src/define/cell-table.js';
import type { Column } from '../../src/define/cell-table.js';
import '../../src/define/cell-tree.js';
import '../../src/define/dock-panel.js';
import '../../src/define/text-box.js';
import { courses, departments, type Course, type Department } from '../collections/catalogue.js';

export default { title: 'Applications/Course selector', parameters: { layout: 'fullscreen' } } satisfies Meta;

/** The term's first week begins on Monday 7 September. */
const dayOfTerm = (weekday: number, hour = 0, minute = 0) => new Date(2026, 8, 7 + weekday, hour, minute);
const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
const COLOURS = ['royalblue', 'teal', 'darkorchid', 'darkgoldenrod', 'forestgreen'];

const columns: Column<Course>[] = [
  { field: 'code', header: 'Code', width: 110 },
  { field: 'title', header: 'Course' },
  { field: 'department', header: 'Department' },
  { id: 'days', header: 'Days', width: 110, value: ({ weekdays }) => weekdays.map((day) => WEEKDAYS[day]).join(', ') },
  { field: 'credits', header: 'Credits', width: 110 },
];

/** Lectures last an hour and a half. */
const clash = (a: Course, b: Course) =>
  a !== b && Math.abs(a.hour - b.hour) < 1.5 && a.weekdays.some((day) => b.weekdays.includes(day));

function lecturesOf(course: Course, clashes: boolean): Appointment[] {
  return course.weekdays.map((day) => ({
    id: `${course.code} ${day}`,
    title: course.title,
    location: course.room,
    start: dayOfTerm(day, course.hour),
    end: dayOfTerm(day, course.hour + 1, 30),
    color: clashes ? 'crimson' : COLOURS[courses.indexOf(course) % COLOURS.length],
  }));
}

class CourseSelector extends LitElement {
  static styles = css`
    header {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0.5rem 1rem;
      padding: 0.75rem 1rem;
      border-block-end: 1px solid light-dark(#dfe2e8, #323743);
    }

    h1,
    p {
      margin: 0;
    }

    h1 {
      font-size: 1.125rem;
      font-weight: 600;
    }

    p {
      flex: 1 1 12rem;
    }

    strong {
      color: light-dark(#bf2a2a, #ff948c);
    }

    cw-cell-tree,
    cw-cell-table,
    cw-calendar {
      border-width: 0;
      border-radius: 0;
    }

    cw-cell-tree {
      border-inline-end-width: 1px;
    }

    cw-calendar {
      --cw-hour-height: 2.5rem;
      border-block-start-width: 1px;
    }

    cw-calendar::part(toolbar) {
      display: none;
    }
  `;

  private readonly offered = new FilterSortDataProvider(courses, { rowKey: 'code' });
  private readonly ticked = new TreeSelectionModel<Department>();
  private readonly chosen = new MultiSelectionModel<Course>({ rowKey: 'code' });

  constructor() {
    super();
    for (const course of [courses[0], courses[1], courses[2]]) this.chosen.setSelected(course, true);
    this.chosen.subscribe(() => this.requestUpdate());
  }

  render() {
    const chosen = this.chosen.rows;
    const clashing = chosen.filter((course) => chosen.some((other) => clash(course, other)));
    const credits = chosen.reduce((sum, course) => sum + course.credits, 0);
    return html`<cw-dock-panel fill-viewport>
      <header dock="north">
        <h1>Course selector</h1>
        <p role="status">
          ${chosen.length} chosen, ${credits} credits.
          ${clashing.length ? html`<strong>Clash: ${clashing.map(({ title }) => title).join(', ')}.</strong>` : nothing}
        </p>
        <cw-text-box
          type="search"
          aria-label="Search courses"
          placeholder="Search courses"
          @input=${this.search}
        ></cw-text-box>
      </header>
      <cw-cell-tree
        dock="start"
        size="min(16rem, 40%)"
        label="Departments"
        row-key="id"
        .rows=${departments}
        .selection=${this.ticked}
        @cw-selection-change=${this.filter}
      ></cw-cell-tree>
      <cw-calendar
        dock="south"
        size="52%"
        label="Your week"
        date="2026-09-07"
        days="5"
        readonly
        .appointments=${chosen.flatMap((course) => lecturesOf(course, clashing.includes(course)))}
      ></cw-calendar>
      <cw-cell-table
        label="Courses"
        .columns=${columns}
        .provider=${this.offered}
        .selection=${this.chosen}
      ></cw-cell-table>
    </cw-dock-panel>`;
  }

  firstUpdated() {
    this.renderRoot.querySelector('cw-cell-tree')!.openKeys = departments.map(({ id }) => id);
  }

  private search(event: Event) {
    this.offered.quickFilter = (event.target as HTMLInputElement).value;
  }

  /** With no department ticked, all are shown. The filters of the other columns stay. */
  private filter() {
    const values = this.ticked.rows.filter(({ children }) => !children).map(({ name }) => name);
    const filters = { ...this.offered.filters, department: { op: 'in' as const, values } };
    if (values.length === 0) delete filters.department;
    this.offered.filters = filters;
  }
}

if (!customElements.get('course-selector')) customElements.define('course-selector', CourseSelector);

export const Timetable: StoryObj = { render: () => html`<course-selector></course-selector>` };
