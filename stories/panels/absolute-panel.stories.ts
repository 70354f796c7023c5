import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { ChildMoveEvent } from '../../src/define/absolute-panel.js';
import '../../src/define/absolute-panel.js';
import './panels.css';

export default { title: 'Panels/AbsolutePanel', component: 'cw-absolute-panel' } satisfies Meta;

/** Children stand at coordinates, and may be dragged. */
export const FloorPlan: StoryObj = {
  render() {
    const output = createRef<HTMLElement>();
    const report = ({ child, x, y }: ChildMoveEvent) =>
      (output.value!.textContent = `${child.textContent} is at ${x}, ${y}.`);
    return html`<div class="stack" style="max-width: 40rem">
      <cw-absolute-panel class="outlined dotted" movable style="height: 20rem" @cw-child-move=${report}>
        <div class="tile round" x="20" y="20" style="width: 9rem; height: 6rem">Packing</div>
        <div class="tile round" x="120" y="80" z="1" style="width: 9rem; height: 5rem">Scales</div>
        <div class="tile round" x="60" y="200" style="width: 12rem; height: 4rem">Returns</div>
        <div class="tile round plain" x="80%" y="40%" movable="false" style="width: 12rem; height: 6rem">
          Gate (fixed)
        </div>
      </cw-absolute-panel>
      <p class="note" ${ref(output)}>Drag a station, or focus it and press the arrow keys.</p>
    </div>`;
  },
};
