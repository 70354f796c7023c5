import { define } from '../core/define.js';
import { AbsolutePanel } from '../panels/absolute-panel.js';

define('cw-absolute-panel', AbsolutePanel);

export { AbsolutePanel };
export { ChildMoveEvent } from '../panels/absolute-panel.js';
