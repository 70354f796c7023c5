import { css } from 'lit';

/** The chips of the group bar and of a pivot's field chooser. */
export const chipStyles = css`
  .chip {
    position: relative;
    display: flex;
    align-items: center;
    min-inline-size: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_raised);
  }

  .chip[data-drag='dragged'] {
    opacity: 0.55;
  }

  .chip:is([data-drag='before'], [data-drag='after'])::before {
    content: '';
    position: absolute;
    inset-block: -2px;
    inset-inline-start: calc(var(--_space) * -0.375 - 2px);
    border-inline-start: 2px solid var(--_link);
  }

  .chip[data-drag='after']::before {
    inset-inline: auto calc(var(--_space) * -0.375 - 2px);
  }

  .name {
    min-inline-size: 0;
    min-block-size: 1.75rem;
    padding-inline: calc(var(--_space) * 1.25) calc(var(--_space) * 0.25);
    border: 0;
    border-radius: var(--_radius);
    overflow: clip;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 500;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: grab;
    touch-action: none;
  }
`;
