import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { TreeSelectionModel } from '../../src/data/index.js';
import '../../src/define/cell-tree.js';
import { page } from '../support/page.js';
import { archive } from './archive.js';
import { catalogue } from './catalogue.js';

export default { title: 'Collections/CellTree', component: 'cw-cell-tree' } satisfies Meta;

/** Objects with a `name` and `children` need no model. */
export const NestedObjects: StoryObj = {
  render: () => html`<cw-cell-tree label="Catalogue" style="max-width: 28rem" .rows=${catalogue}></cw-cell-tree>`,
};

export const Checkboxes: StoryObj = {
  render: () => {
    const selection = new TreeSelectionModel({ rowKey: 'id' });
    for (const id of ['CHEM 156', 'Humanities']) selection.setSelected({ id }, true);
    return page(
      'Tick boxes',
      'A tick covers all below it, and a partly ticked node shows a dash.',
      html`<cw-cell-tree
        class="fill"
        label="Catalogue"
        row-key="id"
        style="max-width: 28rem"
        .rows=${catalogue}
        .openKeys=${['Science', 'CHEM', 'Humanities']}
        .selection=${selection}
      ></cw-cell-tree>`,
    );
  },
};

export const LoadedOnDemand: StoryObj = {
  render: () =>
    page(
      'A file server',
      'Scans holds 100,000 files. The network drive fails at the first try.',
      html`<cw-cell-tree
        class="fill"
        label="Files"
        row-key="path"
        selection-mode="multi"
        style="max-width: 36rem"
        .model=${archive()}
        .openKeys=${['/Reports', '/Reports/2021', '/Network drive', '/Outbox']}
      ></cw-cell-tree>`,
    ),
};
