import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import '../../src/define/button.js';
import '../../src/define/text-box.js';
import { alertDialog, confirmDialog, type DialogBox } from '../../src/define/dialog-box.js';
import '../../src/define/dialog-box.js';

export default { title: 'Overlays/DialogBox', component: 'cw-dialog-box' } satisfies Meta;

function addressDialog(settings: Partial<DialogBox>) {
  const dialog = createRef<DialogBox>();
  return html`<cw-button data-opens-popup @click=${() => Object.assign(dialog.value!, settings).show()}
      >Edit address</cw-button
    >
    <cw-dialog-box ${ref(dialog)} caption="Delivery address" animated>
      <div class="stack">
        <p class="note">Drag the caption to see what is behind this dialog.</p>
        <cw-text-box label="Street" value="12 Harbour Road" style="width: 100%"></cw-text-box>
        <cw-text-box label="Town" style="width: 100%"></cw-text-box>
      </div>
      <cw-button slot="footer" @click=${() => dialog.value!.requestClose()}>Cancel</cw-button>
      <cw-button slot="footer" variant="primary" @click=${() => dialog.value!.hide()}>Save</cw-button>
    </cw-dialog-box>`;
}

/** Focus moves in, stays in, and returns to the button. */
export const Modal: StoryObj = { render: () => addressDialog({ glass: true }) };

/** The page stays usable. Drag the grip in the corner to resize the dialog. */
export const NonModalAndResizable: StoryObj = { render: () => addressDialog({ modal: false, resizable: true }) };

async function deleteOrders() {
  const options = { caption: 'Delete 3 orders?', okLabel: 'Delete', danger: true };
  if (await confirmDialog('Their shipments and invoices are deleted too. This cannot be undone.', options)) {
    await alertDialog('3 orders were deleted.');
  }
}

/** `confirmDialog` and `alertDialog` each give a promise of the answer. */
export const AlertAndConfirm: StoryObj = {
  render: () => html`<cw-button data-opens-popup variant="danger" @click=${deleteOrders}>Delete orders</cw-button>`,
};
