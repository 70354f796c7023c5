import { html } from 'lit';
import type { MenuCommandEvent } from '../../src/define/menu.js';

export const status = html`<output class="note"></output>`;

/** Writes what was chosen into the story's status line. */
export function report({ item, value, checked, origin }: MenuCommandEvent) {
  const state = item.type === 'command' ? '' : checked ? ' (on)' : ' (off)';
  const file = origin?.closest('li')?.textContent;
  item.closest('.stack')!.querySelector('output')!.value = `Chosen: ${value}${state}${file ? `, for ${file}` : ''}`;
}
