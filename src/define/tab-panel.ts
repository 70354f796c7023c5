import { define } from '../core/define.js';
import { TabPanel } from '../panels/tab-panel.js';

define('cw-tab-panel', TabPanel);

export { TabPanel };
export { BeforeSelectEvent, SelectEvent } from '../panels/select-events.js';
export { TabCloseEvent } from '../panels/tab-panel.js';
