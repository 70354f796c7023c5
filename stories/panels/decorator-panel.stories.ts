import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/decorator-panel.js';
import './panels.css';

export default { title: 'Panels/DecoratorPanel', component: 'cw-decorator-panel' } satisfies Meta;

/** A frame, with a caption of text, of markup or of nothing. */
export const Captions: StoryObj = {
  render: () =>
    html`<div class="stack" style="max-width: 26rem">
      <cw-decorator-panel caption="Delivery">Pallets arrive at gate 4 between 07:00 and 15:00.</cw-decorator-panel>
      <cw-decorator-panel>
        <span slot="caption">Open claims <span class="badge">2</span></span>
        Both are waiting for the carrier's reply.
      </cw-decorator-panel>
      <cw-decorator-panel>A frame needs no caption.</cw-decorator-panel>
    </div>`,
};
