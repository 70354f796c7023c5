import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/vertical-panel.js';
import './panels.css';

export default { title: 'Panels/VerticalPanel', component: 'cw-vertical-panel' } satisfies Meta;

/** Children share the height that is left. */
export const Sizes: StoryObj = {
  render: () =>
    html`<cw-vertical-panel spacing="12" style="height: 24rem; max-width: 24rem">
      <div class="tile round plain">As tall as its content</div>
      <div class="tile round" size="2fr">Two shares of the rest</div>
      <div class="tile round" size="1fr">One share of the rest</div>
    </cw-vertical-panel>`,
};
