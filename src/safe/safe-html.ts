import { htmlPolicy } from './html-policy.js';
import { requireString, SafeValue, vouch } from './safe-value.js';

/** Markup that is safe to put on the page. */
export class SafeHtml extends SafeValue {
  /** Fresh nodes for the markup, for a Cell to return or for `append()`. */
  toFragment(): DocumentFragment {
    const template = document.createElement('template');
    template.innerHTML = htmlPolicy().createHTML(this.asString());
    return document.importNode(template.content, true);
  }
}

/** Markup that shows the text exactly as it is written. */
export function escapeHtml(text: string): SafeHtml {
  const escaped = requireString(text, 'escapeHtml').replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return new SafeHtml(vouch, escaped);
}

/** Takes markup as safe without checking it. Never pass it anything that a user wrote. */
export function trustHtml(markup: string): SafeHtml {
  return new SafeHtml(vouch, requireString(markup, 'trustHtml'));
}
