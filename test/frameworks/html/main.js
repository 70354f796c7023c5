import 'cellwork/button.js';
import 'cellwork/cell-table.js';
import { EditTextCell } from 'cellwork/cells.js';
import 'cellwork/check-box.js';
import 'cellwork/dialog-box.js';
import 'cellwork/list-box.js';
import 'cellwork/text-box.js';

const [table, dialog, form, output] = ['cw-cell-table', 'cw-dialog-box', 'form', 'output'].map((tag) =>
  document.querySelector(tag),
);
const { customer, rating, urgent } = form.elements;
const emptyDraft = { customer: '', rating: '2', urgent: false };
const state = {};

function change(changes) {
  const { orders, sort, open, draft } = Object.assign(state, changes);
  table.rows = orders;
  dialog.open = open;
  customer.value = draft.customer;
  rating.value = draft.rating;
  urgent.checked = draft.urgent;
  output.value = JSON.stringify({ sort, open, draft, customers: orders.map((order) => order.customer) });
}

table.columns = [
  { field: 'customer', cell: new EditTextCell() },
  { field: 'rating', cell: { render: (_, stars) => '★'.repeat(stars) } },
];
table.addEventListener('cw-sort', ({ sort }) => change({ sort }));
table.addEventListener('cw-edit', ({ key, column, newValue }) =>
  change({ orders: state.orders.map((order) => (order.id === key ? { ...order, [column]: newValue } : order)) }),
);
document.querySelector('#new').addEventListener('click', () => change({ open: true }));
document.querySelector('#paging').addEventListener('click', () => (table.pageSize = table.pageSize ? undefined : 1));
dialog.addEventListener('cw-close', () => change({ open: false }));
form.addEventListener('input', () =>
  change({ draft: { customer: customer.value, rating: rating.value, urgent: urgent.checked } }),
);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const order = { id: state.orders.length + 1, customer: state.draft.customer, rating: Number(state.draft.rating) };
  change({ orders: [...state.orders, order], draft: emptyDraft, open: false });
});

const orders = [
  { id: 1, customer: 'Garage', rating: 3 },
  { id: 2, customer: 'Bakery', rating: 1 },
];
change({ orders, sort: [], open: false, draft: emptyDraft });
