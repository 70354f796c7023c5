import { css } from 'lit';

export const pagerStyles = css`
  :host {
    display: block;
    color: var(--_text);
    font: var(--_font);
  }

  div,
  label,
  .buttons,
  .jump {
    display: flex;
    align-items: center;
  }

  div {
    flex-wrap: wrap;
    justify-content: end;
    gap: calc(var(--_space) * 0.5) calc(var(--_space) * 1.5);
  }

  label {
    gap: var(--_space);
    margin-inline-end: auto;
    color: var(--_muted);
  }

  .field {
    min-block-size: 1.75rem;
  }

  .jump {
    gap: calc(var(--_space) * 0.75);
    margin-inline: calc(var(--_space) * 0.5);
    color: var(--_muted);
    white-space: nowrap;
  }

  input.field {
    inline-size: calc(max(var(--_digits), 2) * 1ch + 1rem);
    padding-inline: 0;
    appearance: textfield;
    text-align: center;
  }

  input::-webkit-inner-spin-button {
    display: none;
  }

  /* Its language may run against the page, where there are no messages in the page's. */
  .range {
    unicode-bidi: plaintext;
  }

  .range,
  .jump {
    font-variant-numeric: tabular-nums;
  }

  .icon-button {
    color: var(--_text);
  }
`;
