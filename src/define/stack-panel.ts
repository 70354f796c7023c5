import { define } from '../core/define.js';
import { StackPanel } from '../panels/stack-panel.js';

define('cw-stack-panel', StackPanel);

export { StackPanel };
export { BeforeSelectEvent, SelectEvent } from '../panels/select-events.js';
