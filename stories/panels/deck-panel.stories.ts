import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import '../../src/define/button.js';
import '../../src/define/text-box.js';
import type { DeckPanel } from '../../src/define/deck-panel.js';
import '../../src/define/deck-panel.js';
import './panels.css';

export default { title: 'Panels/DeckPanel', component: 'cw-deck-panel' } satisfies Meta;

/** One page shows at a time, and the others keep their state. */
export const Wizard: StoryObj = {
  render() {
    const deck = createRef<DeckPanel>();
    const turn = (by: number) => deck.value!.requestSelect(Math.max(0, Math.min(2, deck.value!.selectedIndex + by)));
    return html`<div class="stack" style="max-width: 26rem">
      <cw-deck-panel ${ref(deck)} class="outlined" selected-index="0" animated style="height: 9rem">
        <div class="padded stack"><b>1. Address</b><cw-text-box label="Street"></cw-text-box></div>
        <div class="padded stack"><b>2. Parcel</b><cw-text-box label="Weight in kg"></cw-text-box></div>
        <div class="padded stack"><b>3. Check</b>Go back: what you typed is still there.</div>
      </cw-deck-panel>
      <div class="row">
        <cw-button @click=${() => turn(-1)}>Back</cw-button
        ><cw-button variant="primary" @click=${() => turn(1)}>Next</cw-button>
      </div>
    </div>`;
  },
};
