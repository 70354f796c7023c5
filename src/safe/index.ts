export { escapeHtml, SafeHtml, trustHtml } from './safe-html.js';
export { SafeStyles, sanitizeStyles, trustStyles } from './safe-styles.js';
export { SafeUri, sanitizeUri, trustUri } from './safe-uri.js';
export { sanitizeHtml } from './sanitize-html.js';
