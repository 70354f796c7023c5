import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { css, html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { NumberCell, type Cell } from '../../src/cells/index.js';
import '../../src/define/button.js';
import '../../src/define/cell-table.js';
import type { CellTable, Column } from '../../src/define/cell-table.js';
import '../../src/define/text-box.js';
import { seededRandom } from '../../test/support/random.js';
import { credit, loadBirdstrikes, strikeColumns } from '../support/birdstrikes.js';
import { makeOrders, type Order } from '../support/orders.js';
import { page } from '../support/page.js';

export default { title: 'Table/CellTable', component: 'cw-cell-table' } satisfies Meta;

const euros = new NumberCell({ style: 'currency', currency: 'EUR' });
const loaders = [async () => ({ strikes: await loadBirdstrikes() })];

const orderColumns: Column<Order>[] = [
  { field: 'id', header: 'Order', cell: new NumberCell({ useGrouping: false }), width: 110, frozen: true },
  { field: 'product' },
  { field: 'city' },
  { field: 'status' },
  { field: 'ordered', type: 'date' },
  { field: 'quantity', footer: { total: 'sum' } },
  { field: 'price', cell: euros, footer: { text: 'Mean', total: 'average' } },
  { field: 'paid' },
];

export const RealData: StoryObj = {
  loaders,
  render(_, { loaded }) {
    const table = createRef<CellTable>();
    const search = (event: Event) => (table.value!.quickFilter = (event.target as HTMLInputElement).value);
    return page(
      'Bird strikes',
      credit,
      html`<cw-cell-table
        ${ref(table)}
        class="fill"
        label="Bird strikes"
        .columns=${strikeColumns}
        .rows=${loaded.strikes}
      ></cw-cell-table>`,
      html`<cw-text-box
          type="search"
          aria-label="Search"
          placeholder="Search all columns"
          @input=${search}
        ></cw-text-box>
        <cw-button @click=${() => table.value!.downloadCsv()}>Export</cw-button>`,
    );
  },
};

export const Paged: StoryObj = {
  loaders,
  render: (_, { loaded }) =>
    page(
      'Pages',
      'With page-size the table has a pager, and each row is as tall as its content.',
      html`<cw-cell-table
        class="fill"
        label="Bird strikes"
        page-size="15"
        .columns=${strikeColumns.slice(0, 6)}
        .rows=${loaded.strikes}
      ></cw-cell-table>`,
    ),
};

let million: Order[] | undefined;

export const MillionRows: StoryObj = {
  render: () =>
    page(
      '1,000,000 rows',
      'Click a header to sort, and Shift-click to add another. Tick the box in the header to select all that pass the filters.',
      html`<cw-cell-table
        class="fill"
        label="Orders"
        row-key="id"
        selection-mode="multi"
        .columns=${orderColumns}
        .rows=${(million ??= makeOrders(1_000_000))}
      ></cw-cell-table>`,
    ),
};

export const WideAndFrozen: StoryObj = {
  name: 'Wide, with frozen columns',
  render() {
    const random = seededRandom(5);
    const rows = Array.from({ length: 2000 }, (_, index) => ({
      sensor: `Sensor ${index + 1}`,
      hall: 'ABCDE'[index % 5],
      base: random() * 30,
    }));
    type Reading = (typeof rows)[number];
    const cell = new NumberCell({ style: 'unit', unit: 'celsius', minimumFractionDigits: 1, maximumFractionDigits: 1 });
    const days = Array.from({ length: 125 }, (_, day) => ({ text: `Day ${day + 1}` }));
    const readings = days.flatMap((header, day) =>
      ['00:00', '06:00', '12:00', '18:00'].map((label, quarter): Column<Reading> => {
        const value = (row: Reading) => Math.round(10 * (row.base + 4 * Math.sin(day + quarter * row.base))) / 10;
        return { id: `${day + 1} ${label}`, header, label, cell, value, width: 104 };
      }),
    );
    const columns = [{ field: 'sensor', frozen: true, width: 130 }, { field: 'hall', frozen: true }, ...readings];
    return page(
      '502 columns',
      'Drag a header to move its column, or its edge to resize it. Right-click it for more.',
      html`<cw-cell-table class="fill" label="Temperatures" .columns=${columns} .rows=${rows}></cw-cell-table>`,
    );
  },
};

const stockCell: Cell<number> = {
  styles: css`
    .stock {
      display: flex;
      align-items: center;
      gap: 0.75rem;
    }
    .stock meter {
      flex: 1;
    }
    .stock span {
      min-inline-size: 3ch;
    }
  `,
  render: (context, value) =>
    html`<div class="stock">
      <meter min="0" low="60" optimum="400" max="400" .value=${value ?? 0} aria-label=${context.label}></meter>
      <span>${value?.toLocaleString(context.locale)}</span>
    </div>`,
};

export const CustomCell: StoryObj = {
  render() {
    const columns: Column<Order>[] = [
      { field: 'product' },
      { field: 'quantity', header: 'In stock', cell: stockCell, width: 260 },
      { field: 'status', cellPart: (status) => status === 'Returned' && 'returned' },
      { field: 'price', cell: euros },
    ];
    return html`<style>
        cw-cell-table::part(returned) {
          color: light-dark(#bf2a2a, #ff948c);
          font-weight: 600;
        }
        cw-cell-table::part(low) {
          background-color: light-dark(#fff8e6, #2b2616);
        }
      </style>
      ${page(
        'A Cell of your own',
        'The bars are a Cell with one method. The page colours rows and cells through their part names.',
        html`<cw-cell-table
          class="fill"
          label="Stock"
          .columns=${columns}
          .rows=${makeOrders(200)}
          .rowPart=${(order: Order) => order.quantity < 60 && 'low'}
        ></cw-cell-table>`,
      )}`;
  },
};

export const States: StoryObj = {
  render() {
    const columns = orderColumns.slice(0, 4);
    return page(
      'Without rows',
      'Loading, empty and no match. A slot replaces each.',
      html`<cw-cell-table label="Loading" .columns=${columns}></cw-cell-table>
        <cw-cell-table label="Empty" .columns=${columns} .rows=${[]}
          ><span slot="empty">No orders yet.</span></cw-cell-table
        >
        <cw-cell-table
          label="No match"
          .columns=${columns}
          .rows=${makeOrders(5)}
          .filters=${{ city: { op: 'equals', value: 'Atlantis' } }}
        ></cw-cell-table>`,
    );
  },
};
