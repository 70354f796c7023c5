import { css } from 'lit';

export const pivotTableStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: var(--_space);
    min-block-size: 0;
    min-inline-size: 0;
    color: var(--_text);
    font: var(--_font);
  }

  .sheet {
    flex: 1 1 auto;
  }

  .sheet.narrow {
    --cw-tree-indent: 0.625rem;
  }

  .sheet::part(total),
  .sheet::part(subtotal) {
    font-weight: 600;
  }

  .sheet::part(row total) {
    background-color: color-mix(in srgb, var(--_accent) 8%, var(--_surface));
  }

  .sheet::part(failed) {
    color: var(--_danger);
  }

  .refusal {
    max-inline-size: 28rem;
    text-align: center;
  }

  cw-dialog-box {
    --cw-dialog-width: 64rem;
  }

  cw-dialog-box cw-cell-table {
    max-block-size: min(30rem, 65dvh);
  }

  .chooser {
    display: grid;
    flex: none;
    /* Two areas side by side, or else one. */
    grid-template-columns: repeat(auto-fit, minmax(min(100%, max(22rem, 40%)), 1fr));
    gap: 1px;
    border: 1px solid var(--_border);
    border-radius: var(--_box-radius);
    overflow: clip;
    background: var(--_border);
  }

  .area {
    display: flex;
    align-items: start;
    gap: var(--_space);
    padding: calc(var(--_space) * 0.75) calc(var(--_space) * 1.5);
    background: linear-gradient(var(--_subtle) 0 0) var(--_surface);
  }

  .area[data-over] {
    background-image: linear-gradient(var(--_selected) 0 0);
  }

  .title {
    flex: none;
    min-inline-size: 4.5em;
    color: var(--_muted);
    font-weight: 500;
    line-height: calc(1.75rem + 2px);
  }

  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: calc(var(--_space) * 0.75);
    min-inline-size: 0;
  }

  .filter .name {
    color: var(--_link);
    cursor: pointer;
    touch-action: auto;
  }

  .aggregate {
    min-block-size: 1.75rem;
    border: 0;
    border-radius: var(--_radius);
    font: inherit;
  }

  .chip select.aggregate {
    flex: none;
    padding-inline-start: calc(var(--_space) * 0.5);
    background-color: var(--_raised);
    color: var(--_muted);
    cursor: pointer;
    field-sizing: content;
  }

  .add {
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    inline-size: calc(1.75rem + 2px);
    block-size: calc(1.75rem + 2px);
    border: 1px dashed var(--_control-border);
    border-radius: var(--_radius);
    color: var(--_muted);
  }

  .add:hover {
    background: var(--_hover);
  }

  .add:has(:focus-visible) {
    outline: var(--_focus-ring);
  }

  /* The native list lies unseen over the sign, so that each platform opens its own picker. */
  .add select {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    opacity: 0;
    background: var(--_raised);
    color: var(--_text);
    font: inherit;
    cursor: pointer;
  }

  .filter-popup {
    display: flex;
    inline-size: max(19rem, 21em);
    padding: 0;
  }

  @media print {
    .add,
    .chip .icon-button {
      display: none;
    }
  }
`;
