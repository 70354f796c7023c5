import type { Column } from 'cellwork/cell-table.js';
import { EditTextCell, type Cell } from 'cellwork/cells.js';

export interface Order {
  id: number;
  customer: string;
  rating: number;
}

const stars: Cell<number> = { render: (_, rating) => '★'.repeat(rating) };

export const columns: Column<Order>[] = [
  { field: 'customer', cell: new EditTextCell() },
  { field: 'rating', cell: stars, compare: (a: number, b: number) => a - b },
];

export const firstOrders: Order[] = [
  { id: 1, customer: 'Garage', rating: 3 },
  { id: 2, customer: 'Bakery', rating: 1 },
];

export const emptyDraft = { customer: '', rating: '2', urgent: false };
