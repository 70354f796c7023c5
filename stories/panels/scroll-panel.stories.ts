import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import '../../src/define/button.js';
import type { ScrollPanel } from '../../src/define/scroll-panel.js';
import '../../src/define/scroll-panel.js';
import './panels.css';

export default { title: 'Panels/ScrollPanel', component: 'cw-scroll-panel' } satisfies Meta;

const bins = Array.from({ length: 240 }, (_, index) => `${'ABCDEFGHIJKL'[index % 12]}-${Math.floor(index / 12) + 1}`);

function warehouse(scrollbars: string) {
  const panel = createRef<ScrollPanel>();
  const find = (bin: string) => panel.value!.ensureVisible(panel.value!.querySelector(`#${bin}`)!);
  return html`<div class="stack" style="max-width: 32rem">
    <div class="row">
      ${['A-1', 'G-11', 'L-20'].map((bin) => html`<cw-button @click=${() => find(bin)}>Show bin ${bin}</cw-button>`)}
    </div>
    <cw-scroll-panel
      ${ref(panel)}
      class="outlined scrolls"
      aria-label="Warehouse bins"
      scrollbars=${scrollbars}
      style="height: 18rem"
    >
      <div
        class="padded"
        style="display: grid; grid-template-columns: repeat(12, 4.5rem); gap: 0.5rem; width: max-content"
      >
        ${bins.map((bin) => html`<div id=${bin} class="tile round">${bin}</div>`)}
      </div>
    </cw-scroll-panel>
  </div>`;
}

/** The buttons call `ensureVisible`. */
export const NativeScrollbars: StoryObj = { render: () => warehouse('auto') };

/** The scrollbars lie over the content and take no room. */
export const OverlayScrollbars: StoryObj = { render: () => warehouse('overlay') };
