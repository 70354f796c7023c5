import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, LitElement, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { NumberCell } from '../../src/cells/index.js';
import type { SingleSelectionModel } from '../../src/data/index.js';
import '../../src/define/button.js';
import '../../src/define/cell-table.js';
import type { Column, SelectionChangeEvent } from '../../src/define/cell-table.js';
import { confirmDialog } from '../../src/define/dialog-box.js';
import '../../src/define/dock-panel.js';
import '../../src/define/flow-panel.js';
import '../../src/define/grid.js';
import '../../src/define/split-panel.js';
import '../../src/define/stack-panel.js';
import '../../src/define/tab-panel.js';
import type { TabCloseEvent } from '../../src/define/tab-panel.js';
import '../../src/define/text-box.js';
import '../../src/define/vertical-panel.js';
import '../panels/panels.css';

export default { title: 'Applications/Application frame', parameters: { layout: 'fullscreen' } } satisfies Meta;

interface Shipment {
  id: string;
  destination: string;
  goods: string;
  status: string;
  weight: number;
}

const destinations = ['Antwerp', 'Bilbao', 'Gdańsk', 'Genoa', 'Gothenburg', 'Hamburg', 'Le Havre', 'Piraeus', 'Porto'];
const goods = ['Bearings', 'Cable drums', 'Coffee', 'Glassware', 'Paper', 'Pumps', 'Timber'];
const statuses = ['Booked', 'In transit', 'At customs', 'Delivered'];

const sampleShipment = (index: number): Shipment => ({
  id: `S-${10_000 + index}`,
  destination: destinations[(index * 4) % destinations.length],
  goods: goods[(index * 3) % goods.length],
  status: statuses[((index * index) % 11) % statuses.length],
  weight: 120 + ((index * 7919) % 9000),
});

const columns: Column<Shipment>[] = [
  { field: 'id', header: 'Shipment' },
  { field: 'destination', header: 'Destination' },
  { field: 'goods', header: 'Goods' },
  { field: 'status', header: 'Status' },
  { field: 'weight', header: 'Weight', cell: new NumberCell({ style: 'unit', unit: 'kilogram' }) },
];

class ShippingDesk extends LitElement {
  static properties = { shipments: { state: true }, selected: { state: true }, opened: { state: true } };

  declare shipments: Shipment[];
  declare selected?: Shipment;
  declare opened: Shipment[];
  private nextIndex = 2000;

  constructor() {
    super();
    this.shipments = Array.from({ length: this.nextIndex }, (_, index) => sampleShipment(index));
    this.opened = [];
  }

  createRenderRoot() {
    return this;
  }

  render() {
    return html`<cw-dock-panel fill-viewport>
      <header dock="north" class="padded shaded" style="border-bottom: 1px solid #8883">${this.renderToolbar()}</header>
      <cw-split-panel>
        <cw-stack-panel
          id="views"
          dock="start"
          size="min(13rem, 35%)"
          min-size="8rem"
          snap-size="4rem"
          label="Views"
          heading-level="2"
        >
          ${this.renderViews('By status', 'status', statuses)}
          ${this.renderViews('By destination', 'destination', destinations)}
        </cw-stack-panel>
        <cw-tab-panel label="Open pages" min-size="8rem" @cw-tab-close=${this.closeTab}>
          <cw-split-panel label="Shipments">
            <cw-cell-table
              label="Shipments"
              row-key="id"
              selection-mode="single"
              min-size="6rem"
              style="border: 0; border-radius: 0"
              .columns=${columns}
              .rows=${this.shipments}
              @cw-selection-change=${this.select}
            ></cw-cell-table>
            <section
              id="preview"
              class="padded"
              dock="south"
              size="8rem"
              snap-size="3rem"
              aria-label="Preview"
              tabindex="0"
            >
              ${this.selected ? details(this.selected) : html`<p class="note">Select a shipment to see it here.</p>`}
            </section>
          </cw-split-panel>
          ${repeat(
            this.opened,
            ({ id }) => id,
            (shipment) => html`<div class="padded" label=${shipment.id} closable>${details(shipment)}</div>`,
          )}
        </cw-tab-panel>
      </cw-split-panel>
      <footer dock="south" class="note shaded" style="padding: 0.25rem 1rem; border-top: 1px solid #8883">
        ${this.shipments.length.toLocaleString()} made-up
        shipments${this.selected ? ` · ${this.selected.id} selected` : nothing}
      </footer>
      ${this.renderDialog()}
    </cw-dock-panel>`;
  }

  private renderToolbar() {
    return html`<cw-flow-panel spacing="8" vertical-align="center">
      <h1 class="title" size="1fr" style="min-width: max-content">Shipping desk</h1>
      <cw-button ?disabled=${!this.selected} @click=${this.openTab}>Open</cw-button>
      <cw-button ?disabled=${!this.selected} @click=${this.delete}>Delete</cw-button>
      <cw-button variant="primary" @click=${() => this.querySelector('cw-dialog-box')!.show()}>New shipment</cw-button>
    </cw-flow-panel>`;
  }

  private renderViews(label: string, field: keyof Shipment, values: string[]) {
    const show = (value?: string) =>
      (this.querySelector('cw-cell-table')!.filters = value ? { [field]: { op: 'in', values: [value] } } : {});
    return html`<cw-vertical-panel label=${label} horizontal-align="start" style="padding: 0.5rem; overflow: auto">
      <cw-button variant="quiet" @click=${() => show()}>All</cw-button>
      ${values.map((value) => html`<cw-button variant="quiet" @click=${() => show(value)}>${value}</cw-button>`)}
    </cw-vertical-panel>`;
  }

  private renderDialog() {
    return html`<cw-dialog-box caption="New shipment" glass animated>
      <form id="new-shipment" class="stack" @submit=${this.add}>
        <cw-text-box name="destination" label="Destination" required style="width: 100%"></cw-text-box>
        <cw-text-box name="goods" label="Goods" required style="width: 100%"></cw-text-box>
      </form>
      <cw-button slot="footer" @click=${() => this.querySelector('cw-dialog-box')!.requestClose()}>Cancel</cw-button>
      <cw-button slot="footer" type="submit" form="new-shipment" variant="primary">Book</cw-button>
    </cw-dialog-box>`;
  }

  private select({ selection }: SelectionChangeEvent<Shipment>) {
    this.selected = (selection as SingleSelectionModel<Shipment>).row;
  }

  private async openTab() {
    const shipment = this.selected!;
    if (!this.opened.includes(shipment)) this.opened = [...this.opened, shipment];
    await this.updateComplete;
    this.querySelector('cw-tab-panel')!.selectedIndex = this.opened.indexOf(shipment) + 1;
  }

  private closeTab({ index }: TabCloseEvent) {
    this.opened = this.opened.toSpliced(index - 1, 1);
  }

  private add(event: SubmitEvent) {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const typed = Object.fromEntries(new FormData(form));
    this.shipments = [{ ...sampleShipment(this.nextIndex++), ...typed, status: 'Booked' }, ...this.shipments];
    form.reset();
    this.querySelector('cw-dialog-box')!.hide();
  }

  private async delete() {
    const shipment = this.selected!;
    const options = { caption: `Delete ${shipment.id}?`, okLabel: 'Delete', danger: true };
    if (!(await confirmDialog('This cannot be undone.', options))) return;
    this.shipments = this.shipments.filter((other) => other !== shipment);
    this.opened = this.opened.filter((other) => other !== shipment);
    this.selected = undefined;
  }
}

function details({ id, destination, goods, status, weight }: Shipment) {
  const facts = { Goods: goods, Destination: destination, Status: status, Weight: `${weight.toLocaleString()} kg` };
  return html`<h2 class="title">${id}</h2>
    <cw-grid rows="2" columns="4" header-rows="1" label="Facts of ${id}" style="max-width: 34rem; --cw-cell-padding: 0">
      ${[...Object.keys(facts), ...Object.values(facts)].map((text) => html`<span>${text}</span>`)}
    </cw-grid>`;
}

if (!customElements.get('shipping-desk')) customElements.define('shipping-desk', ShippingDesk);

export const Shipping: StoryObj = { render: () => html`<shipping-desk></shipping-desk>` };
