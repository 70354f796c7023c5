import { define } from '../core/define.js';
import { MenuItem } from '../menus/menu-item.js';

define('cw-menu-item', MenuItem);

export { MenuItem };
export { MenuCommandEvent } from '../menus/events.js';
