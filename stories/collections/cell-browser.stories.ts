import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/cell-browser.js';
import { archive } from './archive.js';
import { catalogue } from './catalogue.js';

export default { title: 'Collections/CellBrowser', component: 'cw-cell-browser' } satisfies Meta;

/** The arrow keys go between the columns. Drag the line after a column to resize it. */
export const Checkboxes: StoryObj = {
  render: () =>
    html`<cw-cell-browser
      label="Catalogue"
      row-key="id"
      selection-mode="checkbox"
      column-width="220"
      .rows=${catalogue}
      .openKeys=${['Engineering', 'COMP']}
    ></cw-cell-browser>`,
};

/** The same model as the tree's. Scans holds 100,000 files, and the network drive fails at the first try. */
export const LoadedOnDemand: StoryObj = {
  render: () =>
    html`<cw-cell-browser
      label="Files"
      row-key="path"
      selection-mode="single"
      .model=${archive()}
      .openKeys=${['/Reports', '/Reports/2021']}
    ></cw-cell-browser>`,
};
