import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import '../../src/define/button.js';
import type { SplitPanel, SplitSizes } from '../../src/define/split-panel.js';
import '../../src/define/split-panel.js';
import './panels.css';

export default { title: 'Panels/SplitPanel', component: 'cw-split-panel' } satisfies Meta;

/** Drag a splitter, or focus it and press the arrow keys. */
export const Panes: StoryObj = {
  render() {
    const panel = createRef<SplitPanel>();
    let saved: SplitSizes | undefined;
    return html`<div class="stack">
      <div class="row">
        <cw-button @click=${() => (saved = panel.value!.sizes)}>Save sizes</cw-button>
        <cw-button @click=${() => (panel.value!.sizes = saved)}>Restore</cw-button>
      </div>
      <cw-split-panel ${ref(panel)} class="outlined" style="height: 26rem">
        <div
          class="padded shaded"
          id="folders"
          label="Folders"
          dock="start"
          size="25%"
          min-size="6rem"
          snap-size="3rem"
        >
          <b>Folders</b>
          <p class="note">Stops at 6rem, and snaps shut below 3rem.</p>
        </div>
        <div class="padded" id="messages" label="Messages" dock="north" size="40%">
          <b>Messages</b>
          <p class="note">Double-click a splitter, or press Enter on it, to collapse its pane.</p>
        </div>
        <div class="padded" min-size="5rem">
          <b>Preview</b>
          <p class="note">The centre keeps at least 5rem.</p>
        </div>
      </cw-split-panel>
    </div>`;
  },
};
