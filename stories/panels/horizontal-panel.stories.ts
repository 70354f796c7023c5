import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/button.js';
import '../../src/define/horizontal-panel.js';
import './panels.css';

export default { title: 'Panels/HorizontalPanel', component: 'cw-horizontal-panel' } satisfies Meta;

/** Each child has a percentage, a length, a share, or the width of its content. */
export const Sizes: StoryObj = {
  render: () =>
    html`<div class="stack">
      <cw-horizontal-panel spacing="12">
        <div class="tile round" size="40%">40%</div>
        <div class="tile round" size="40%">40%</div>
        <div class="tile round" size="20%">20%</div>
      </cw-horizontal-panel>
      <cw-horizontal-panel spacing="12">
        <div class="tile round" size="6rem">6rem</div>
        <div class="tile round" size="1fr">1fr</div>
        <div class="tile round plain">Content</div>
      </cw-horizontal-panel>
      <cw-horizontal-panel spacing="8" horizontal-align="end" vertical-align="center">
        <span class="note">3 unsaved changes</span><cw-button>Discard</cw-button
        ><cw-button variant="primary">Save</cw-button>
      </cw-horizontal-panel>
    </div>`,
};
