import { define } from '../core/define.js';
import { SplitPanel } from '../panels/split-panel.js';

define('cw-split-panel', SplitPanel);

export { SplitPanel };
export { PaneResizeEvent } from '../panels/split-panel.js';
export type { SplitSizes } from '../panels/split-sizes.js';
