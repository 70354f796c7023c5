import { FilterModule, SortModule, Tabulator } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.min.css';

Tabulator.registerModule([FilterModule, SortModule]);

export function mount(container, fields, rows) {
  const columns = fields.map((field) => ({ field, title: field, width: 120, sorter: typeof rows[0][field] }));
  const table = new Tabulator(container, { data: rows, columns, height: container.clientHeight, rowHeight: 32 });
  const scroller = () => container.querySelector('.tabulator-tableholder');
  return {
    root: () => container,
    scroller,
    sort: (column) => table.setSort(column, 'asc'),
    filter: (column, value) => (value ? table.setFilter(column, 'like', value) : table.clearFilter()),
    // Its own scrollToRow takes a row, and finding one by position would make a component for each.
    scrollToRow: (index) => (scroller().scrollTop = index * 32),
  };
}
