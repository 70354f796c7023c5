import './menu.js';
import { define } from '../core/define.js';
import { MenuBar } from '../menus/menu-bar.js';

define('cw-menu-bar', MenuBar);

export { MenuBar };
export { MenuCommandEvent, MenuOpenEvent } from '../menus/events.js';
