import { css } from 'lit';
import { ownDirection } from '../../core/text.styles.js';

export const filterMenuStyles = css`
  :host {
    --_row-height: max(1.75rem, 2em);
    --_pad: calc(var(--_space) * 1.5);
    display: flex;
    flex: 1;
    min-inline-size: 0;
    font: var(--_font);
  }

  .menu {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-inline-size: 0;
  }

  /* In a short window the list shrinks, and then all of this scrolls, so that the buttons stay in view. */
  .choices {
    display: flex;
    flex-direction: column;
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }

  .choices > * {
    flex: none;
  }

  .field,
  p {
    ${ownDirection}
  }

  .conditions {
    display: grid;
    gap: var(--_space);
    margin: 0;
    padding: var(--_pad);
  }

  .conditions:has(+ .search) {
    border-block-end: 1px solid var(--_border);
  }

  .condition {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--_space);
  }

  .condition[data-op='between'] select,
  .refusal {
    grid-column: span 2;
  }

  .refusal {
    margin: 0;
    color: var(--_danger);
    overflow-wrap: anywhere;
  }

  .join,
  .join label {
    display: flex;
    align-items: center;
    gap: calc(var(--_space) * 0.75);
  }

  .join {
    gap: calc(var(--_space) * 2);
  }

  .search {
    margin: var(--_pad) var(--_pad) calc(var(--_space) * 0.75);
  }

  .choices > .values {
    flex: 0 1 auto;
    min-block-size: var(--_row-height);
    margin-block-end: calc(var(--_space) * 0.75);
    outline: none;
    overflow: hidden auto;
    scrollbar-width: thin;
  }

  .values.long {
    min-block-size: calc(2.5 * var(--_row-height));
    block-size: calc(8.5 * var(--_row-height));
  }

  .value {
    display: flex;
    align-items: center;
    gap: var(--_space);
    block-size: var(--_row-height);
    padding-inline: var(--_pad);
    cursor: default;
    -webkit-user-select: none;
    user-select: none;
  }

  .value:hover {
    background: var(--_hover);
  }

  .values:focus-visible .active {
    outline: var(--_focus-ring);
    outline-offset: -2px;
  }

  [aria-level='2'] {
    --_indent: 1.25rem;
  }

  [aria-level='3'] {
    --_indent: 2.5rem;
  }

  .twisty {
    display: grid;
    flex: none;
    place-items: center;
    align-self: stretch;
    inline-size: 1.5rem;
    margin-inline: calc(var(--_indent, 0rem) - 0.25rem) calc(var(--_space) * -0.75);
    color: var(--_muted);
  }

  .twisty:hover {
    color: var(--_text);
  }

  [aria-expanded='true'] .twisty .icon {
    rotate: 90deg;
  }

  [aria-expanded='true'] .twisty .icon:dir(rtl) {
    rotate: -90deg;
  }

  .all {
    font-weight: 600;
  }

  .blank .text {
    font-style: italic;
  }

  .text {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .count {
    margin-inline-start: auto;
    color: var(--_muted);
    font-size: 0.86em;
    font-variant-numeric: tabular-nums;
  }

  .no-values {
    display: flex;
    flex-wrap: wrap;
    place-content: center;
    align-items: center;
    gap: var(--_space);
    min-block-size: calc(4 * var(--_row-height));
    padding: var(--_pad);
    color: var(--_muted);
  }

  .actions {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    justify-content: end;
    gap: var(--_space);
    padding: var(--_space) var(--_pad);
    border-block-start: 1px solid var(--_border);
  }

  .actions .spinner {
    border-color: currentColor transparent;
  }

  .actions .quiet {
    margin-inline: calc(var(--_space) * -0.75) auto;
    padding-inline: calc(var(--_space) * 0.75);
  }
`;
