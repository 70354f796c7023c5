import { css, html } from 'lit';
import { expect, test } from 'vitest';
import { DragController } from '../../src/core/drag-controller.js';
import { CellworkElement } from '../../src/core/element.js';
import { registerMessages } from '../../src/core/messages.js';
import { commonMessages } from '../../src/core/messages/common.js';
import { VirtualWindow, virtualWindowStyles } from '../../src/core/virtual-window.js';
import { userEvent } from 'vitest/browser';
import { fixture, mouse, settle } from '../support/browser.js';

class TestList extends CellworkElement {
  static styles = [
    virtualWindowStyles,
    css`
      .scroller {
        height: 320px;
        overflow: auto;
      }
      p {
        height: 32px;
        margin: 0;
      }
    `,
  ];
  drag = new DragController(this);
  window = new VirtualWindow(this, { scroller: () => this.scroller });

  get scroller() {
    return this.renderRoot.querySelector<HTMLElement>('.scroller')!;
  }

  get firstVisible() {
    const { x, y } = this.scroller.getBoundingClientRect();
    return Number(this.shadowRoot!.elementFromPoint(x + 5, y + 5)!.textContent);
  }

  render() {
    this.window.count = 10_000_000;
    const { start, end } = this.window;
    const rows = Array.from({ length: end - start }, (_, offset) => html`<p>${start + offset}</p>`);
    return html`<div class="scroller">${this.window.render(rows)}</div>
      <b>${commonMessages(this.locale).cancel}</b>`;
  }
}
customElements.define('test-list', TestList);

test('the virtual window steps by the pixel and reaches both ends of ten million rows', async () => {
  const list = await fixture<TestList>(html`<test-list></test-list>`);
  list.window.reveal(5_000_000, 'start');
  await settle();
  expect(list.firstVisible).toBe(5_000_000);
  list.scroller.scrollTop += 96;
  await settle();
  expect(list.firstVisible).toBe(5_000_003);
  list.scroller.scrollTop = 1e9;
  await settle();
  expect(list.firstVisible).toBe(9_999_990);
  list.scroller.scrollTop = 0;
  await settle();
  expect(list.firstVisible).toBe(0);
});

test('messages follow the nearest lang, and a malformed one is harmless', async () => {
  const parent = await fixture(html`<div lang="not a language"><test-list></test-list></div>`);
  const word = () => parent.firstElementChild!.shadowRoot!.querySelector('b')!.textContent;
  expect(word()).toBe('Cancel');
  registerMessages('nl', { common: { cancel: 'Annuleren' } });
  parent.lang = 'nl_BE';
  await expect.poll(word).toBe('Annuleren');
});

test('a drag reports its distance, and Escape cancels it', async () => {
  const list = await fixture<TestList>(html`<test-list></test-list>`);
  const log: unknown[] = [];
  list.addEventListener('pointerdown', (event) =>
    list.drag.start(event, { move() {}, end: (point) => log.push(point), cancel: () => log.push('cancel') }),
  );
  await mouse.drag({ x: 50, y: 50 }, { x: 90, y: 700 });
  await mouse.move({ x: 50, y: 50 });
  await mouse.down();
  await mouse.move({ x: 60, y: 60 });
  await userEvent.keyboard('{Escape}');
  await mouse.up();
  expect(log).toEqual([{ x: 90, y: 700, dx: 40, dy: 650 }, 'cancel']);
});
