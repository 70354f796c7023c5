import { css } from 'lit';

export const stackPanelStyles = css`
  :host {
    overflow: auto;
  }

  [role='heading'] {
    flex: none;
    border-block: 1px solid var(--_border);
    margin-block-start: -1px;
    background: var(--_subtle);
  }

  .header[aria-expanded='true'] {
    font-weight: 600;
  }
`;
