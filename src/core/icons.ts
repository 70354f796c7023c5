import { html, type TemplateResult } from 'lit';

/** A decorative 16 × 16 line icon. A directional one is mirrored in right-to-left text. */
export function icon(path: string, directional = false): TemplateResult {
  return html`<svg class=${directional ? 'icon directional' : 'icon'} viewBox="0 0 16 16" aria-hidden="true">
    <path d=${path} />
  </svg>`;
}

export const checkIcon = (): TemplateResult => icon('M3.5 8.5l3 3 6-7');
export const closeIcon = (): TemplateResult => icon('M4 4l8 8M12 4l-8 8');
export const plusIcon = (): TemplateResult => icon('M8 3.5v9M3.5 8h9');
export const downIcon = (): TemplateResult => icon('M4 6l4 4 4-4');
export const previousIcon = (): TemplateResult => icon('M10 4L6 8l4 4', true);
export const nextIcon = (): TemplateResult => icon('M6 4l4 4-4 4', true);
export const warningIcon = (): TemplateResult => icon('M8 2.2l6.3 11.3H1.7zM8 6.5v3M8 11.5v.1');
