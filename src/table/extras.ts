// What a table's first screen seldom needs. It is one file because a bundler splits what many on-demand files share
// into as many more, each a request.
export { readClipboardTable } from '../data/text/html-table.js';
export { PagerView } from '../rows/pager/pager-view.js';
export { addStyles, columnMoveView, columnsPopup, definePopups, filterPopup } from './menus/popups.js';
export { HeadingTotals } from './header/heading-totals.js';
export { totalText } from './header/total-text.js';
export { RowShapes } from './shape/row-shapes.js';
export { downloadCsv } from './clipboard/csv-file.js';
export { addRangeTools } from './fill/range-tools.js';
// A provider imports this itself. Here it comes along with the menu that asks for it.
export { countFacets } from '../data/memory/facets.js';
