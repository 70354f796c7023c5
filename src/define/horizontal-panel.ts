import { define } from '../core/define.js';
import { HorizontalPanel } from '../panels/horizontal-panel.js';

define('cw-horizontal-panel', HorizontalPanel);

export { HorizontalPanel };
export type { PanelAlignment } from '../panels/linear-panel.js';
