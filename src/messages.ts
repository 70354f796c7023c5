export { registerMessages, type Messages, type PartialMessages } from './core/messages.js';
