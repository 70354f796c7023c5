import type { CellTable, Column } from 'cellwork/cell-table.js';
import { EditTextCell, NumberCell, type Cell } from 'cellwork/cells.js';
import { AsyncDataProvider, FilterSortDataProvider, ListDataProvider, MultiSelectionModel } from 'cellwork/data.js';

interface Order {
  id: number;
  customer: string;
  total: number;
}

declare const orders: Order[];
const stars: Cell<number> = { render: (_, count) => '★'.repeat(count) };
const signed: Cell<number, Order> = { render: ({ row }, total) => `${row.customer}: ${total.toFixed(2)}` };

const columns: Column<Order>[] = [
  { field: 'customer', cell: new EditTextCell(), update: (order, name: string) => order.customer + name },
  { field: 'total', cell: new NumberCell(), footer: (rows) => rows.reduce((sum, order) => sum + order.total, 0) },
  { field: 'id', cell: stars, compare: (a: number, b: number) => a - b, cellPart: (id: number) => id > 1 && 'late' },
  { id: 'tax', value: (order) => order.total * 0.2, cell: signed },
  { id: 'name', value: (order) => order.customer, cell: { render: ({ row }) => row.customer } },
];

export const wrongColumns: Column<Order>[] = [
  // @ts-expect-error An order has no such field.
  { field: 'costumer' },
  // @ts-expect-error An order has no such field.
  { id: 'tax', value: (order) => order.tax },
  // @ts-expect-error The function is for other rows.
  { id: 'isbn', value: (book: { isbn: string }) => book.isbn },
  // @ts-expect-error The Cell is for other rows.
  { field: 'id', cell: {} as Cell<number, { isbn: string }> },
  // @ts-expect-error There is no such type.
  { field: 'id', type: 'integer' },
];

const typed = document.querySelector<CellTable<Order>>('cw-cell-table')!;
typed.columns = columns;
typed.rowKey = (order) => order.id;
typed.provider = new FilterSortDataProvider(orders);
// @ts-expect-error An order has no such field.
typed.rowKey = 'number';
// @ts-expect-error These are no orders.
typed.rows = [{ isbn: '0' }];

// A table that is found by its tag takes the parts made for any row type.
const found = document.querySelector('cw-cell-table')!;
found.columns = columns;
found.rows = orders;
found.rowKey = (order: Order) => order.id;
found.rowPart = (order: Order) => order.total > 100 && 'large';
found.provider = new FilterSortDataProvider(orders);
found.provider = new ListDataProvider(orders);
found.provider = new AsyncDataProvider<Order>(async () => ({ rows: orders }), { rowKey: 'id' });
found.selection = new MultiSelectionModel<Order>();
found.addEventListener('cw-sort', ({ sort }) => sort[0]?.direction satisfies 'asc' | 'desc' | undefined);
// @ts-expect-error A sort event has no filters.
found.addEventListener('cw-sort', ({ filters }) => filters);
// @ts-expect-error There is no such mode.
found.selectionMode = 'many';
