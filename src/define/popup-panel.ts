import { define } from '../core/define.js';
import { PopupPanel } from '../overlays/popup-panel.js';

define('cw-popup-panel', PopupPanel);

export { PopupPanel };
export { BeforeCloseEvent, OverlayCloseEvent, type CloseReason } from '../overlays/close-events.js';
export type { ViewportPoint } from '../overlays/placement.js';
