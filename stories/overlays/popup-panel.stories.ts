import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import '../../src/define/button.js';
import '../../src/define/check-box.js';
import type { PopupPanel } from '../../src/define/popup-panel.js';
import '../../src/define/popup-panel.js';

export default { title: 'Overlays/PopupPanel', component: 'cw-popup-panel' } satisfies Meta;

function withButton(label: string, settings: Partial<PopupPanel>) {
  const popup = createRef<PopupPanel>();
  const toggle = (event: Event) => {
    Object.assign(popup.value!, { anchor: event.currentTarget, open: !popup.value!.open }, settings);
  };
  return html`<cw-button data-opens-popup @click=${toggle}>${label}</cw-button>
    <cw-popup-panel ${ref(popup)} auto-hide animated role="dialog" aria-label="Notifications">
      <div class="stack">
        <b>Notify me of</b>
        <cw-check-box label="Late deliveries" checked autofocus></cw-check-box>
        <cw-check-box label="New claims"></cw-check-box>
      </div>
    </cw-popup-panel>`;
}

/** A popup follows its anchor, and moves to another side when there is no room. */
export const Anchored: StoryObj = {
  render: () =>
    html`<div class="row">
      ${withButton('Below', {})} ${withButton('Above, if there is room', { placement: 'top' })}
      ${withButton('Beside', { placement: 'right-start' })}
    </div>`,
};

/** With no anchor a popup is centred. Modal and glass are separate options. */
export const Centred: StoryObj = {
  render: () =>
    html`<div class="row">
      ${withButton('Modal', { anchor: undefined, modal: true })}
      ${withButton('Modal with glass', { anchor: undefined, modal: true, glass: true })}
    </div>`,
};

/** Click anywhere. The anchor can be a point. */
export const AtThePointer: StoryObj = {
  render() {
    const popup = createRef<PopupPanel>();
    const show = ({ clientX: x, clientY: y }: MouseEvent) =>
      Object.assign(popup.value!, { anchor: { x, y }, open: true });
    return html`<div class="screen" data-opens-popup @click=${show}></div>
      <cw-popup-panel ${ref(popup)} auto-hide>It stays inside the viewport.</cw-popup-panel>`;
  },
};
