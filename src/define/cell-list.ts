import './pager.js';
import { CellList } from '../collections/cell-list.js';
import { define } from '../core/define.js';

define('cw-cell-list', CellList);

export { EditEvent } from '../cells/edit-events.js';
export { SelectionChangeEvent } from '../cells/row-selection.js';
export { PageEvent, ProblemEvent } from '../core/row-viewport.js';
export { CellList };
