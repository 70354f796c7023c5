// Its free grid has no editing, ranges, clipboard or pager.
import '@vaadin/grid/vaadin-grid-filter-column.js';
import '@vaadin/grid/vaadin-grid-selection-column.js';

export * from '../grids/vaadin.js';
