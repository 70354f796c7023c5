import { css } from 'lit';
import { fadeDeclarations, glassColor, surfaceDeclarations } from './overlay.styles.js';

export const popupPanelStyles = css`
  :host {
    ${surfaceDeclarations}
    --_room-width: calc(100vw - 16px);
    --_room-height: calc(100dvh - 16px);
    --_anchor-width: 0px;
    width: max-content;
    min-width: min(var(--_anchor-width), var(--_room-width));
    max-width: min(var(--cw-popup-max-width, 100vw), var(--_room-width));
    max-height: min(var(--cw-popup-max-height, 100dvh), var(--_room-height));
    padding: calc(var(--_space) * 1.5);
    border-radius: calc(var(--_radius) * 1.33);
    overflow: auto;
    overscroll-behavior: contain;
  }

  :host(:not(:popover-open)) {
    display: none !important;
  }

  :host([glass])::backdrop {
    background: ${glassColor};
  }

  :host([animated]) {
    ${fadeDeclarations}
  }

  :host([animated]:not(:popover-open)) {
    opacity: 0;
    pointer-events: none;
  }

  @starting-style {
    :host([animated]) {
      opacity: 0;
    }
  }
`;
