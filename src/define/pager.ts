import { define } from '../core/define.js';
import { Pager } from '../table/pager.js';

define('cw-pager', Pager);

export { PageEvent, type Pageable } from '../core/row-viewport.js';
export { Pager };
