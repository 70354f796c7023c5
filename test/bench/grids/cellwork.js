import '../../../src/define/cell-table.ts';

export function mount(container, fields, rows) {
  const table = document.createElement('cw-cell-table');
  table.style.height = '100%';
  table.columns = fields.map((field) => ({ field, width: 120 }));
  table.rowKey = 'id';
  table.rows = rows;
  container.append(table);
  return {
    table,
    root: () => table.shadowRoot,
    scroller: () => table.shadowRoot.querySelector('[role=grid]'),
    sort: (column) => (table.sort = [{ column, direction: 'asc' }]),
    filter: (column, value) => (table.filters = value ? { [column]: { op: 'contains', value } } : {}),
    scrollToRow: (index) => table.scrollToRow(index),
    settled: () => table.provider.settled(),
  };
}
