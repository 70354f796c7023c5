import { css, html } from 'lit';
import { AbstractInputCell, type CellContext, type InputElement, type Parsed } from '../../src/cells/index.js';

/** Edits a `#rrggbb` value with the browser's colour picker. Its base class brings the keys, saving and undo. */
export class ColourCell extends AbstractInputCell<string> {
  readonly styles = css`
    .swatch {
      inline-size: 2.25rem;
      block-size: 1.5rem;
      padding: 0;
      border: 0;
      background: none;
    }
  `;

  override parse(_context: CellContext, text: string): Parsed<string> {
    const digits = /^#?([\da-f]{6})$/i.exec(text.trim())?.[1];
    return digits ? { value: `#${digits.toLowerCase()}` } : { refusal: `“${text}” is no colour such as #2458d3.` };
  }

  protected renderValue(context: CellContext, value: string) {
    return html`<input class="swatch" type="color" aria-label=${context.label} .value=${value ?? '#000000'} /><code
        >${value}</code
      >`;
  }

  protected readInput(input: InputElement) {
    return input.value;
  }
}
