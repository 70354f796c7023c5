import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { css, html } from 'lit';
import { EditTextCell, type Cell } from '../../src/cells/index.js';
import { AsyncDataProvider } from '../../src/data/index.js';
import '../../src/define/cell-list.js';
import { page } from '../support/page.js';
import { pause } from './archive.js';
import { courses, type Course } from './catalogue.js';

export default { title: 'Collections/CellList', component: 'cw-cell-list' } satisfies Meta;

const courseCell: Cell<Course> = {
  styles: css`
    .detail {
      color: light-dark(#59626f, #a2aab8);
      font-size: 0.9em;
    }
  `,
  toText: (_, { title }) => title,
  render: (_, { code, title, department, credits }) =>
    html`<div><b>${title}</b></div>
      <div class="detail"><bdi>${code} · ${department} · ${credits} credits</bdi></div>`,
};

const ticket = (index: number) => ({ id: index, name: `Ticket ${String(index + 1).padStart(7, '0')}` });

export const CustomCell: StoryObj = {
  render: () =>
    page(
      'Courses',
      'Tick rows, or use Shift and the arrow keys. Type a title to go to it.',
      html`<cw-cell-list
        class="fill"
        label="Courses"
        row-key="code"
        selection-mode="multi"
        style="max-width: 28rem; --cw-row-height: 3.25rem"
        .cell=${courseCell}
        .rows=${courses}
      ></cw-cell-list>`,
    ),
};

export const MillionRows: StoryObj = {
  render: () =>
    page(
      'A million rows',
      'Type on a row or double-click it to rename it. Ctrl+Z takes that back.',
      html`<cw-cell-list
        class="fill"
        label="Tickets"
        row-key="id"
        style="max-width: 28rem"
        .column=${{ field: 'name', cell: new EditTextCell() }}
        .rows=${Array.from({ length: 1_000_000 }, (_, index) => ticket(index))}
      ></cw-cell-list>`,
    ),
};

/** The same list, a page at a time. */
export const Pages: StoryObj = {
  render: () =>
    html`<cw-cell-list
      label="Courses"
      row-key="code"
      page-size="6"
      selection-mode="single"
      style="max-width: 28rem; --cw-row-height: 3.25rem"
      .cell=${courseCell}
      .rows=${courses}
    ></cw-cell-list>`,
};

export const LoadingMore: StoryObj = {
  render: () => {
    const provider = new AsyncDataProvider(
      async ({ start, count }) => {
        await pause(400);
        return Array.from({ length: Math.max(0, Math.min(count, 230 - start)) }, (_, index) => ticket(start + index));
      },
      { rowKey: 'id', blockSize: 40 },
    );
    return page(
      'Loading more at the end',
      'This server does not say how many rows it has. Scroll down for more.',
      html`<cw-cell-list class="fill" label="Tickets" style="max-width: 28rem" .provider=${provider}></cw-cell-list>`,
    );
  },
};
