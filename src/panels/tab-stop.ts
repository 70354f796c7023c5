import { css } from 'lit';

/** Makes a panel itself a tab stop that `aria-label` can name, unless the page has decided otherwise. */
export function makeTabStop(panel: HTMLElement): void {
  if (!panel.hasAttribute('tabindex')) panel.tabIndex = 0;
  if (!panel.hasAttribute('role')) panel.setAttribute('role', 'group');
}

export const tabStopStyles = css`
  :host {
    display: block;
  }

  :host(:focus-visible) {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }
`;
