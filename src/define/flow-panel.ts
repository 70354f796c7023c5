import { define } from '../core/define.js';
import { FlowPanel } from '../panels/flow-panel.js';

define('cw-flow-panel', FlowPanel);

export { FlowPanel };
export type { PanelAlignment } from '../panels/linear-panel.js';
