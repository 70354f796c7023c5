import { define } from '../core/define.js';
import { FileUpload } from '../inputs/file-upload.js';

define('cw-file-upload', FileUpload);

export { FileUpload };
export type { RejectedFile } from '../inputs/file-rules.js';
export { FileRejectEvent } from '../inputs/file-upload.js';
