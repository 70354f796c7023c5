import { css } from 'lit';

export const buttonStyles = css`
  :host {
    display: inline-flex;
    font: var(--_font);
  }

  .button {
    flex: auto;
  }

  .button[aria-busy] {
    cursor: progress;
  }

  .spinner {
    border-color: color-mix(in srgb, currentColor 30%, transparent);
    border-block-start-color: currentColor;
  }

  @media (forced-colors: active) {
    .button {
      border-color: ButtonBorder;
    }
  }
`;
