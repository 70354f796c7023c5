import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/list-box.js';
import { later, towns } from './samples.js';

export default { title: 'Inputs/ListBox', component: 'cw-list-box' } satisfies Meta;

const options = html`<optgroup label="Open">
    <option>Draft</option>
    <option selected>In review</option>
    <option disabled>On hold</option>
  </optgroup>
  <optgroup label="Closed">
    <option>Published</option>
    <option>Withdrawn</option>
  </optgroup>`;

/** A drop-down or an open list, from options or from items. */
export const Kinds: StoryObj = {
  render: () =>
    html`<div class="row" style="align-items: start">
      <cw-list-box label="Status">${options}</cw-list-box>
      <cw-list-box label="Time zone" placeholder="Choose a town" .items=${towns}></cw-list-box>
      <cw-list-box label="Show" multiple visible-item-count="7">${options}</cw-list-box>
    </div>`,
};

/** The second list fails once, and succeeds on Retry. */
export const LoadedLater: StoryObj = {
  render: () => {
    let attempts = 0;
    const flaky = async () => {
      const answer = await later(towns);
      if (attempts++ === 0) throw new Error('The first request of this story always fails.');
      return answer;
    };
    return html`<div class="row" style="align-items: start">
      <cw-list-box label="Head office" value="Europe/Lisbon" .items=${later(towns, 2000)}></cw-list-box>
      <cw-list-box label="Branch" placeholder="Choose a town" .items=${flaky}></cw-list-box>
    </div>`;
  },
};

/** Each list has 10,000 items. Type to find one. */
export const TenThousandItems: StoryObj = {
  render: () => {
    const bins = Array.from({ length: 10_000 }, (_, index) => `Bin ${String(index + 1).padStart(5, '0')}`);
    return html`<div class="row" style="align-items: start">
      <cw-list-box label="From" .items=${bins} value="Bin 05000"></cw-list-box>
      <cw-list-box label="To" .items=${bins} visible-item-count="10"></cw-list-box>
    </div>`;
  },
};
