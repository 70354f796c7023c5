import { css } from 'lit';
import { popupPanelStyles } from '../overlays/popup-panel.styles.js';

// A list tells its items how to look through inherited properties, which also pass through wrappers.

export const menuStyles = css`
  ${popupPanelStyles}

  :host {
    padding: 0;
  }

  /* Lines the first item up with the one that opened it. */
  :host([slot='submenu']) {
    translate: 0 var(--_submenu-lift);
  }

  div {
    --_indent: block;
    --_arrow: flex;
    --_submenu-lift: calc(var(--_space) / -2 - 1px);
    --_item-hover: transparent;
    --_item-focus: var(--_selected);
    --_separator-margin: calc(var(--_space) / 2) calc(var(--_space) / -2);
    min-inline-size: 11rem;
    padding: calc(var(--_space) / 2);
  }

  div:focus-visible {
    outline: none;
  }
`;

export const menuBarStyles = css`
  :host {
    display: block;
    padding: calc(var(--_space) / 2);
    color: var(--_text);
    font: var(--_font);
  }

  div {
    --_indent: none;
    --_arrow: none;
    --_submenu-lift: 0px;
    --_item-hover: var(--_hover);
    --_item-focus: transparent;
    --_separator-margin: calc(var(--_space) * 0.75) calc(var(--_space) / 2);
    display: flex;
    flex-wrap: wrap;
  }

  :host([vertical]) div {
    --_arrow: flex;
    --_submenu-lift: calc(var(--_space) / -2 - 1px);
    --_separator-margin: calc(var(--_space) / 2) 0;
    flex-flow: column;
  }
`;

export const menuSeparatorStyles = css`
  :host {
    display: grid;
    margin: var(--_separator-margin);
  }

  /* As tall as its row in a bar, and as wide as its column in a menu. */
  div {
    border-block-start: 1px solid var(--_border);
    border-inline-start: 1px solid var(--_border);
  }
`;
