import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/button.js';
import '../../src/define/check-box.js';
import '../../src/define/html-panel.js';
import './panels.css';

export default { title: 'Panels/HtmlPanel', component: 'cw-html-panel' } satisfies Meta;

const markup = `
  <h2>Terms of delivery</h2>
  <p>Goods travel at the <b>buyer's risk</b> from the moment that they leave the warehouse.</p>
  <ul><li>Report damage within 7 days.</li><li>Keep the packaging until the claim is settled.</li></ul>
  <p id="consent"></p>
  <p id="actions">This placeholder is replaced.</p>
  <script>document.title = 'This never runs'</script>`;

/** Sanitised markup, with live elements placed at its ids. */
export const LiveChildren: StoryObj = {
  render: () =>
    html`<cw-html-panel .html=${markup}>
      <cw-check-box slot="consent" label="I accept these terms"></cw-check-box>
      <cw-button slot="actions" replace variant="primary">Continue</cw-button>
    </cw-html-panel>`,
};
