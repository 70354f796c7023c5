import '@vaadin/grid';
import '@vaadin/grid/vaadin-grid-sort-column.js';

export function mount(container, fields, rows) {
  const grid = document.createElement('vaadin-grid');
  grid.style.height = '100%';
  const columns = fields.map((path) =>
    Object.assign(document.createElement('vaadin-grid-sort-column'), { path, width: '120px', flexGrow: 0 }),
  );
  grid.append(...columns);
  grid.itemIdPath = 'id';
  grid.items = rows;
  container.append(grid);
  return {
    root: () => grid,
    scroller: () => grid.shadowRoot.querySelector('#table'),
    sort: (path) => (columns[fields.indexOf(path)].direction = 'asc'),
    // Its filter columns wait for typing to pause, so it is given the filtered array, which is quicker.
    filter: (column, value) =>
      (grid.items = value ? rows.filter((row) => row[column].toLowerCase().includes(value)) : rows),
    scrollToRow: (index) => grid.scrollToIndex(index),
  };
}
