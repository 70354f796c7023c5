import { css } from 'lit';

export const groupBarStyles = css`
  :host {
    display: block;
    color: var(--_text);
    font: var(--_font);
  }

  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: calc(var(--_space) * 0.75);
    min-block-size: calc(var(--_control-height) + var(--_space) * 1.5 + 2px);
    padding: calc(var(--_space) * 0.75) var(--_space);
    border: 1px dashed var(--_border);
    border-radius: var(--_box-radius);
    background: var(--_subtle);
  }

  .bar[data-over] {
    border: 1px solid var(--_link);
    background: var(--_selected);
  }

  .bar > .icon {
    color: var(--_muted);
  }

  .hint {
    flex: 1 1 10rem;
    color: var(--_muted);
  }

  select {
    max-inline-size: min(100%, 12rem);
    margin-inline-start: auto;
  }
`;
