import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/dock-panel.js';
import './panels.css';

export default { title: 'Panels/DockPanel', component: 'cw-dock-panel' } satisfies Meta;

/** Earlier children own the corners. */
export const Edges: StoryObj = {
  render: () =>
    html`<cw-dock-panel style="height: 26rem">
      <div class="tile" dock="north">First north, as tall as its content</div>
      <div class="tile plain" dock="start" size="22%">Start, 22%</div>
      <div class="tile" dock="south" size="3rem">South, 3rem</div>
      <div class="tile plain" dock="end" size="6rem">End</div>
      <div class="tile" dock="north" size="4rem">Second north</div>
      <div class="padded" dock="center">The centre takes the rest.</div>
    </cw-dock-panel>`,
};
