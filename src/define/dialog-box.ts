import { define } from '../core/define.js';
import { DialogBox } from '../overlays/dialog-box.js';

define('cw-dialog-box', DialogBox);

export { DialogBox };
export { BeforeCloseEvent, OverlayCloseEvent, type CloseReason } from '../overlays/close-events.js';
export {
  alertDialog,
  confirmDialog,
  type AlertDialogOptions,
  type ConfirmDialogOptions,
} from '../overlays/message-dialogs.js';
