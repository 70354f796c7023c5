import { define } from '../core/define.js';
import { Button } from '../inputs/button.js';

define('cw-button', Button);

export { Button };
