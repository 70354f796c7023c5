import { CellBrowser } from '../collections/cell-browser.js';
import { define } from '../core/define.js';

define('cw-cell-browser', CellBrowser);

export { EditEvent } from '../cells/edit-events.js';
export { SelectionChangeEvent } from '../cells/row-selection.js';
export { NodeToggleEvent, type TreeModel, type TreeSelectionMode } from '../collections/tree-collection.js';
export { ProblemEvent } from '../core/row-viewport.js';
export { CellBrowser };
