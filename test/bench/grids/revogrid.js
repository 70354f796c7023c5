import { defineCustomElement as defineFilterPanel } from '@revolist/revogrid/standalone/revogr-filter-panel.js';
import { defineCustomElement } from '@revolist/revogrid/standalone/revo-grid.js';

defineCustomElement();
defineFilterPanel();

export function mount(container, fields, rows) {
  const grid = document.createElement('revo-grid');
  grid.style.height = '100%';
  const columns = fields.map((prop) => ({ prop, name: prop, size: 120, sortable: true }));
  Object.assign(grid, { columns, source: rows, rowSize: 32, filter: true });
  container.append(grid);
  return {
    root: () => grid,
    scroller: () => grid.querySelector('revogr-viewport-scroll.rgCol .vertical-inner'),
    sort: (prop) => grid.updateColumnSorting({ prop }, 'asc', false),
    async filter(column, value) {
      const plugin = (await grid.getPlugins()).find((candidate) => candidate.onFilterChange);
      await plugin.onFilterChange(value ? { [column]: [{ id: 0, type: 'contains', value, relation: 'and' }] } : {});
    },
    scrollToRow: (index) => grid.scrollToRow(index),
  };
}
