import 'cellwork/button.js';
import 'cellwork/cell-table.js';
import 'cellwork/check-box.js';
import 'cellwork/dialog-box.js';
import 'cellwork/list-box.js';
import 'cellwork/react.js';
import 'cellwork/text-box.js';
import type { Sort } from 'cellwork/data.js';
import { StrictMode, useState, type SubmitEvent } from 'react';
import { createRoot } from 'react-dom/client';
import { columns, emptyDraft, firstOrders } from '../orders.js';

function Orders() {
  const [orders, setOrders] = useState(firstOrders);
  const [sort, setSort] = useState<Sort>([]);
  const [paged, setPaged] = useState(false);
  const [open, setOpen] = useState(false);
  const [draft, setDraft] = useState(emptyDraft);

  function add(event: SubmitEvent) {
    event.preventDefault();
    setOrders([...orders, { id: orders.length + 1, customer: draft.customer, rating: Number(draft.rating) }]);
    setDraft(emptyDraft);
    setOpen(false);
  }

  return (
    <>
      <cw-button onClick={() => setOpen(true)}>New order</cw-button>
      <cw-button onClick={() => setPaged(!paged)}>Paging</cw-button>
      <cw-cell-table
        label="Orders"
        columns={[...columns]}
        rows={orders}
        rowKey={(order) => order.id}
        sort={sort}
        pageSize={paged ? 1 : undefined}
        oncw-sort={(event) => setSort(event.sort)}
        oncw-edit={({ key, column, newValue }) =>
          setOrders(orders.map((order) => (order.id === key ? { ...order, [column]: newValue } : order)))
        }
      />
      <output>{JSON.stringify({ sort, open, draft, customers: orders.map((order) => order.customer) })}</output>
      <cw-dialog-box caption="Order" open={open} oncw-close={() => setOpen(false)}>
        <form onSubmit={add}>
          <cw-text-box
            label="Customer"
            required
            value={draft.customer}
            onInput={(event) => setDraft({ ...draft, customer: event.currentTarget.value })}
          />
          <cw-list-box
            label="Rating"
            value={draft.rating}
            onChange={(event) => setDraft({ ...draft, rating: event.currentTarget.value })}
          >
            {['1', '2', '3'].map((rating) => (
              <option key={rating}>{rating}</option>
            ))}
          </cw-list-box>
          <cw-check-box
            label="Urgent"
            checked={draft.urgent}
            onChange={(event) => setDraft({ ...draft, urgent: event.currentTarget.checked })}
          />
          <cw-button type="submit">Add</cw-button>
        </form>
      </cw-dialog-box>
    </>
  );
}

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Orders />
  </StrictMode>,
);
