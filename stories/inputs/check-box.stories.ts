import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { CheckBox } from '../../src/define/check-box.js';
import '../../src/define/check-box.js';

export default { title: 'Inputs/CheckBox', component: 'cw-check-box' } satisfies Meta;

/** Ticked, unticked and disabled. */
export const States: StoryObj = {
  render: () =>
    html`<div class="stack">
      <cw-check-box checked hint="Sent on Monday mornings.">Weekly summary</cw-check-box>
      <cw-check-box>Product news</cw-check-box>
      <cw-check-box checked disabled>Security alerts</cw-check-box>
    </div>`,
};

/** The first box shows a dash while the others differ. */
export const Mixed: StoryObj = {
  render: () => {
    const agree = ({ currentTarget, target }: Event) => {
      const [all, ...parts] = (currentTarget as Element).querySelectorAll('cw-check-box');
      if (target === all) for (const box of parts) box.checked = (target as CheckBox).checked;
      all!.checked = parts.every((box) => box.checked);
      all!.indeterminate = !all!.checked && parts.some((box) => box.checked);
    };
    return html`<div class="stack" @change=${agree}>
      <cw-check-box indeterminate>All permissions</cw-check-box>
      <div class="stack" style="padding-inline-start: 1.5rem">
        <cw-check-box checked>Read</cw-check-box>
        <cw-check-box>Write</cw-check-box>
        <cw-check-box>Share</cw-check-box>
      </div>
    </div>`;
  },
};
