import { define } from '../core/define.js';
import { MenuSeparator } from '../menus/menu-separator.js';

define('cw-menu-separator', MenuSeparator);

export { MenuSeparator };
