import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import '../../src/define/file-upload.js';

export default { title: 'Inputs/FileUpload', component: 'cw-file-upload' } satisfies Meta;

/** A file of the wrong type or size is refused with the reason. */
export const Limits: StoryObj = {
  render: () =>
    html`<div class="stack" style="max-inline-size: 28rem">
      <cw-file-upload
        label="Receipts"
        multiple
        accept=".pdf, image/*"
        max-size="5000000"
        max-files="4"
        hint="Up to four PDFs or images, 5 MB each."
        .files=${[new File([new Uint8Array(48_200)], 'Train ticket.pdf'), new File([new Uint8Array(1_320_000)], 'Hotel.jpg')]}
      ></cw-file-upload>
      <cw-file-upload label="Price list" accept=".csv"></cw-file-upload>
    </div>`,
};
