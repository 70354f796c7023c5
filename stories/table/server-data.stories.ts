import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { EditTextCell, NumberCell, SelectionCell } from '../../src/cells/index.js';
import { AsyncDataProvider, MultiSelectionModel, type RowsRequest } from '../../src/data/index.js';
import '../../src/define/button.js';
import '../../src/define/cell-table.js';
import type { Column } from '../../src/define/cell-table.js';
import '../../src/define/check-box.js';
import { ordersClient } from '../server/client.js';
import { inPageClient } from '../server/in-page-client.js';
import { makeOrders, statuses, type Order } from '../support/orders.js';
import { page } from '../support/page.js';

export default { title: 'Table/Server data', component: 'cw-cell-table' } satisfies Meta;

// Only a gallery that runs on this machine has started the server.
const url = ['localhost', '127.0.0.1'].includes(location.hostname) && import.meta.env.STORYBOOK_ORDERS_SERVER;
const source = url ? 'PostgreSQL sorts and filters' : 'A stand-in for the server sorts and filters';

function ordersPage(title: string, note: string, { pageSize, counted }: { pageSize?: number; counted: boolean }) {
  const client = url ? ordersClient(url) : inPageClient();
  const network = { slow: false, down: false };
  async function fetchRows(request: RowsRequest) {
    if (network.slow) await new Promise((resolve) => setTimeout(resolve, 1500));
    if (network.down) throw new Error('The server did not answer.');
    const reply = await client.fetchRows(request);
    return counted ? reply : reply.rows;
  }
  const provider = new AsyncDataProvider(fetchRows, {
    rowKey: 'id',
    fetchFacets: client.fetchFacets,
    blockSize: pageSize ? 2 * pageSize : 100,
    sort: [{ column: 'id', direction: 'desc' }],
  });

  const save = (field: keyof Order) => async (order: Order, value: unknown) =>
    provider.update(await client.update(order.id, { [field]: value }));
  const columns: Column<Order>[] = [
    { field: 'id', header: 'Order', width: 110, cell: new NumberCell({ useGrouping: false }) },
    { field: 'product', cell: new EditTextCell(), update: save('product') },
    { field: 'city' },
    { field: 'status', cell: new SelectionCell(statuses), update: save('status') },
    { field: 'ordered', type: 'date' },
    { field: 'quantity', type: 'number', cell: new EditTextCell(), update: save('quantity') },
    { field: 'price', type: 'number', cell: new NumberCell({ style: 'currency', currency: 'EUR' }) },
  ];
  const selection = new MultiSelectionModel<Order>();
  let added = 0;
  const add = () => client.create({ ...makeOrders(++added).at(-1), id: undefined, status: 'Open' });
  const deleteSelected = async () => {
    for (const { id } of selection.rows) await client.delete(id);
  };
  const toggle = (fault: keyof typeof network, label: string) =>
    html`<cw-check-box label=${label} @change=${() => (network[fault] = !network[fault])}></cw-check-box>`;

  // An open stream outlives the story that opened it, and a browser allows only six to a server.
  let unfollow: (() => void) | undefined;
  const followWhileShown = (table?: Element) => {
    unfollow?.();
    unfollow = table && client.follow(provider);
  };
  return page(
    title,
    `${source} 10,000 orders. ${note}`,
    html`<cw-cell-table
      class="fill"
      label="Orders"
      .columns=${columns}
      .provider=${provider}
      .selection=${selection}
      .pageSize=${pageSize}
      ${ref(followWhileShown)}
    ></cw-cell-table>`,
    html`${toggle('slow', 'Slow')} ${toggle('down', 'Failing')}
      <cw-button @click=${add}>Add an order</cw-button>
      <cw-button @click=${deleteSelected}>Delete selected</cw-button>`,
  );
}

export const Scrolling: StoryObj = {
  render: () => ordersPage('Rows from a server', 'Only those in view are fetched.', { counted: true }),
};

export const UnknownTotal: StoryObj = {
  name: 'Pages without a total',
  render: () =>
    ordersPage('Pages without a total', 'The table is not told how many.', { pageSize: 15, counted: false }),
};
