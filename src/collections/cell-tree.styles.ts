import { css } from 'lit';

export const cellTreeStyles = css`
  .marks {
    /* However deep a node is, some of the row is left for its Cell. */
    margin-inline-start: min(var(--_depth) * var(--cw-tree-indent, 1.25rem), max(30%, 100% - 10rem));
  }

  .marks > :first-child {
    margin-inline-start: calc(var(--_space) * 0.5);
  }

  .toggle {
    color: var(--_muted);
    cursor: pointer;
  }

  .toggle:hover {
    color: var(--_text);
  }

  .toggle > .icon {
    transition: rotate var(--_duration);
  }

  .toggle[data-open] > .icon {
    rotate: 90deg;
  }

  .toggle[data-open] > .icon:dir(rtl) {
    rotate: -90deg;
  }

  .note {
    display: flex;
    align-items: center;
    gap: var(--_space);
    color: var(--_muted);
  }

  .note.failed {
    color: var(--_danger);
  }

  .note > .cell-text {
    flex: 0 1 auto;
  }

  @media (forced-colors: active) {
    .toggle,
    .toggle:hover {
      color: inherit;
    }
  }
`;
