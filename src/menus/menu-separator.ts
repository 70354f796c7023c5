import { html, type TemplateResult } from 'lit';
import { CellworkElement } from '../core/element.js';
import { menuSeparatorStyles } from './menu.styles.js';

/**
 * A line between groups of menu items.
 *
 * @tagname cw-menu-separator
 */
export class MenuSeparator extends CellworkElement {
  static override styles = menuSeparatorStyles;

  protected override render(): TemplateResult {
    return html`<div role="separator"></div>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cw-menu-separator': MenuSeparator;
  }
}
