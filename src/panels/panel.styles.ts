import { css } from 'lit';

export const panelStyles = css`
  :host {
    display: block;
  }

  /* Important, so that it wins over a size or margin that the page gives the element. */
  :host([fill-viewport]) {
    position: fixed !important;
    inset: 0 !important;
    inline-size: auto !important;
    block-size: auto !important;
    margin: 0 !important;
  }
`;

/** A `.pane` is a box that its child fills. */
export const paneStyles = css`
  .pane {
    display: grid;
    grid: auto-flow minmax(0, 1fr) / minmax(0, 1fr);
    place-items: stretch;
    min-inline-size: 0;
    min-block-size: 0;
    overflow: auto;
    outline-offset: -2px;
  }

  /* Limits rather than a size, so that a child's own size still counts where the pane has none. */
  .pane > ::slotted(*) {
    box-sizing: border-box;
    min-inline-size: 100%;
    max-inline-size: 100%;
    min-block-size: 100%;
    max-block-size: 100%;
    margin: 0;
  }

  /* A plain container scrolls by itself, so that its background and padding go all the way. */
  .pane > ::slotted(:is(div, section, article, aside, nav, main, form, p, pre, ul, ol)) {
    overflow: auto;
    outline-offset: -2px;
  }
`;
