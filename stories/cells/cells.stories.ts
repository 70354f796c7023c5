import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import * as cells from '../../src/cells/index.js';
import '../../src/define/cell-table.js';
import type { Column } from '../../src/define/cell-table.js';
import { trustUri } from '../../src/safe/index.js';
import { makeOrders, statuses, type Order } from '../support/orders.js';
import { page } from '../support/page.js';
import colourCellSource from './colour-cell.ts?raw';
import { ColourCell } from './colour-cell.js';

export default { title: 'Cells/Stock Cells' } satisfies Meta;

const tags = ['Fragile', 'Heavy', 'Import', 'Recycled', 'Urgent'];
const hues: Record<string, number> = { Open: 215, Packed: 40, Shipped: 145, Returned: 0 };

const dot = (status: unknown) =>
  html`<svg width="10" height="10" aria-hidden="true">
    <circle cx="5" cy="5" r="5" fill="hsl(${hues[String(status)]} 65% 50%)" />
  </svg>`;

const picture = ({ id }: Order) =>
  trustUri(
    `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="36" height="22"><rect width="36" height="22" rx="4" fill="hsl(${id * 47} 55%25 62%25)"/></svg>`,
  );

const tagged = (count: number) =>
  makeOrders(count).map((order) => ({
    ...order,
    tags: tags.filter((_, index) => (order.quantity >> index) % 3 === 0),
  }));

export const Sampler: StoryObj = {
  render() {
    const output = createRef<HTMLOutputElement>();
    const say = (what: string) => (order: Order) => void (output.value!.value = `${what} order ${order.id}`);
    const open = new cells.ActionCell<unknown, Order>('Ship', (_, { row }) => say('Shipping')(row), {
      variant: 'primary',
    });
    const paid = { field: 'paid', cell: new cells.CheckboxCell() } as const;
    const table = (label: string, columns: Column<Order>[]) => {
      const plain = columns.map((column) => ({ id: String(column.header), filterable: false, ...column }));
      return html`<cw-cell-table label=${label} row-key="id" .columns=${plain} .rows=${tagged(3)}></cw-cell-table>`;
    };
    return page(
      'The stock Cells',
      'One instance draws a whole column.',
      [
        table('Cells that show', [
          { header: 'TextCell', field: 'product', cell: new cells.TextCell() },
          { header: 'NumberCell', field: 'price', cell: new cells.NumberCell({ style: 'currency', currency: 'EUR' }) },
          { header: 'DateCell', field: 'ordered', type: 'date', cell: new cells.DateCell({ dateStyle: 'long' }) },
          {
            header: 'IconCellDecorator',
            field: 'status',
            cell: new cells.IconCellDecorator(dot, new cells.TextCell()),
          },
          {
            header: 'SafeHtmlCell',
            value: (order) => `<b>${order.quantity}</b> in <i>${order.city}</i>`,
            cell: new cells.SafeHtmlCell(),
            width: 170,
          },
          { header: 'ImageCell', value: picture, cell: new cells.ImageCell(), width: 110 },
          { header: 'ImageLoadingCell', value: picture, cell: new cells.ImageLoadingCell(), width: 160 },
        ]),
        table('Cells that edit', [
          { header: 'EditTextCell', field: 'product', cell: new cells.EditTextCell() },
          { header: 'TextInputCell', field: 'quantity', cell: new cells.TextInputCell() },
          { header: 'SelectionCell', field: 'status', cell: new cells.SelectionCell(statuses) },
          { header: 'DatePickerCell', field: 'ordered', type: 'date', cell: new cells.DatePickerCell() },
          { header: 'CheckboxCell', field: 'paid', cell: new cells.CheckboxCell() },
          { header: 'TagsCell', field: 'tags', cell: new cells.TagsCell(tags), width: 290 },
        ]),
        table('Cells that act', [
          {
            header: 'ButtonCell',
            field: 'status',
            cell: new cells.ButtonCell({ icon: dot }),
            update: say('Pressed on'),
          },
          { header: 'ActionCell', cell: open },
          {
            header: 'ClickableTextCell',
            field: 'city',
            cell: new cells.ClickableTextCell(),
            update: say('Clicked on'),
          },
          {
            header: 'LinkCell',
            field: 'city',
            cell: new cells.LinkCell({ href: (city) => `https://en.wikipedia.org/wiki/${city}`, target: '_blank' }),
          },
          {
            header: 'CompositeCell',
            width: 260,
            cell: new cells.CompositeCell((order: Order) => [
              paid,
              { field: 'product' },
              ...(order.paid ? [{ cell: open }] : []),
            ]),
          },
        ]),
      ],
      html`<output class="note" ${ref(output)}></output>`,
    );
  },
};

export const Tags: StoryObj = {
  render() {
    const columns = [
      { field: 'product' },
      { field: 'tags', cell: new cells.TagsCell(tags), width: 440 },
      { field: 'city' },
    ];
    return page(
      'Tags',
      'Press a tag to remove it, or + to add one. By keyboard, Enter goes into the cell and the arrows go along it.',
      html`<cw-cell-table
        class="fill"
        label="Orders"
        row-key="id"
        .columns=${columns}
        .rows=${tagged(100)}
      ></cw-cell-table>`,
    );
  },
};

export const WriteYourOwn: StoryObj = {
  render() {
    const rows = Object.entries({ Accent: '#2458d3', Success: '#1f8a4c', Warning: '#c77c02', Danger: '#bf2a2a' }).map(
      ([name, colour]) => ({ name, colour }),
    );
    return page(
      'A colour Cell',
      'This is all of its code.',
      html`<cw-cell-table
          label="Colours"
          .columns=${[{ field: 'name' }, { field: 'colour', cell: new ColourCell() }]}
          .rows=${rows}
        ></cw-cell-table>
        <pre class="source fill" tabindex="0" dir="ltr">
${colourCellSource.replace('../../src/cells/index.js', 'cellwork/cells.js')}</pre>`,
    );
  },
};
