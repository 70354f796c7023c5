import { css } from 'lit';

/** The look of a box in the top layer, undoing what it would inherit from the place where it is written. */
export const surfaceDeclarations = css`
  position: fixed;
  inset: 0;
  /* A page's reset of all margins must not undo the centring. */
  margin: auto !important;
  border: 1px solid var(--_border);
  background: var(--_raised);
  color: var(--_text);
  box-shadow: var(--_shadow);
  font: var(--_font);
  text-align: start;
  text-transform: none;
  white-space: normal;
  cursor: auto;
`;

export const fadeDeclarations = css`
  transition:
    opacity var(--_duration) ease-out,
    display var(--_duration) allow-discrete,
    overlay var(--_duration) allow-discrete;
`;

export const glassColor = css`var(--cw-color-glass, light-dark(#1c212859, #000000a6))`;
