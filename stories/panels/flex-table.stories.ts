import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import '../../src/define/button.js';
import type { FlexTable } from '../../src/define/flex-table.js';
import '../../src/define/flex-table.js';
import './panels.css';

export default { title: 'Panels/FlexTable', component: 'cw-flex-table' } satisfies Meta;

/** Cells are made on demand, in ragged rows, and span rows and columns. */
export const SpansAndSelection: StoryObj = {
  render() {
    const [table, output] = [createRef<FlexTable>(), createRef<HTMLElement>()];
    const report = () => {
      const texts = table.value!.selectedCells.map(({ row, column }) => table.value!.getText(row, column));
      output.value!.textContent = `Selected: ${texts.join(', ')}`;
    };
    const addRow = () => {
      const row = table.value!.rowCount;
      table.value!.setText(row, 0, `${8 + row}:00`);
      table.value!.setText(row, 1, 'Free');
      table.value!.setSpan(row, 1, { columns: 3 });
    };
    return html`<div class="stack" style="max-width: 36rem">
      <cw-flex-table
        ${ref(table)}
        bordered
        header-rows="1"
        selection-mode="range"
        label="Gate plan"
        @cw-range-select=${report}
      >
        <span row="0">Time</span><span>Gate 1</span><span>Gate 2</span><span>Gate 3</span> <span row="1">9:00</span
        ><span row-span="2">Container</span><span>Parcels</span><span>Returns</span> <span row="2">10:00</span
        ><span column-span="2">Long goods</span> <span row="3">11:00</span><span>Pallets</span
        ><span>Chilled goods</span>
      </cw-flex-table>
      <div class="row">
        <cw-button @click=${addRow}>Add an hour</cw-button>
        <p class="note" ${ref(output)}>Drag over cells, or use Shift and the arrow keys.</p>
      </div>
    </div>`;
  },
};
