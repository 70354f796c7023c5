import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import type { FocusPanel } from '../../src/define/focus-panel.js';
import '../../src/define/focus-panel.js';
import './panels.css';

export default { title: 'Panels/FocusPanel', component: 'cw-focus-panel' } satisfies Meta;

function report(event: PointerEvent | KeyboardEvent) {
  const panel = event.currentTarget as FocusPanel;
  const output = panel.querySelector('output')!;
  if (event instanceof KeyboardEvent) {
    output.value = `Key: ${event.key}`;
  } else {
    const { x, y } = panel.positionOf(event);
    output.value = `Pointer: ${Math.round(x)}, ${Math.round(y)}`;
  }
}

/** It takes focus, and gives the pointer’s position within itself. */
export const PointerAndKeys: StoryObj = {
  render: () =>
    html`<cw-focus-panel
      class="outlined dotted padded"
      aria-label="Drawing area"
      style="height: 16rem; max-width: 30rem"
      @pointermove=${report}
      @keydown=${report}
    >
      <output class="tile round" style="display: inline-block">Move the pointer, or click and type</output>
    </cw-focus-panel>`,
};
