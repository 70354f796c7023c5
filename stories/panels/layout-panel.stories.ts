import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/layout-panel.js';
import './panels.css';

export default { title: 'Panels/LayoutPanel', component: 'cw-layout-panel' } satisfies Meta;

/** Each layer is pinned to edges, in any unit. */
export const Layers: StoryObj = {
  render: () =>
    html`<cw-layout-panel class="outlined" style="height: 24rem">
      <div class="dotted"></div>
      <div class="tile round" top="1rem" start="1rem" end="1rem" height="2.5rem">Top, start and end</div>
      <div class="tile round" top="4.5rem" bottom="1rem" start="1rem" width="30%">30% wide</div>
      <div class="tile round plain" bottom="1rem" end="1rem" width="10em" height="80px">In the corner</div>
    </cw-layout-panel>`,
};
