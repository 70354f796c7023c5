import { html } from 'lit';
import '../../src/define/cell-browser.js';
import '../../src/define/cell-list.js';
import '../../src/define/cell-tree.js';
import { deepAll, fixture, settle } from '../support/browser.js';

export { fruit, numbered, press, silenceErrors } from '../table/harness.js';

export const places = () => [
  {
    id: 'eu',
    name: 'Europe',
    children: [
      {
        id: 'fr',
        name: 'France',
        children: [
          { id: 'lyon', name: 'Lyon' },
          { id: 'paris', name: 'Paris' },
        ],
      },
      { id: 'mt', name: 'Malta' },
    ],
  },
  { id: 'as', name: 'Asia', children: [{ id: 'jp', name: 'Japan' }] },
  { id: 'an', name: 'Antarctica' },
];

/** A model whose requests the test answers. */
export function slowModel() {
  const requests = [];
  const children = (node, signal) => new Promise((resolve, reject) => requests.push({ node, signal, resolve, reject }));
  const answer = async (how: 'resolve' | 'reject', value: unknown, index = -1) => {
    requests.at(index)[how](value);
    await settle();
  };
  return { requests, answer, model: { children } };
}

/** An element between two buttons, and the ways in which a user looks at it. */
export async function mount(tag: string, properties = {}) {
  const frame = await fixture(html`<div><button>before</button><button>after</button></div>`);
  const element = Object.assign(document.createElement(tag), { label: 'Test' }, properties);
  element.style.cssText = 'width: 640px; height: 320px';
  frame.firstElementChild!.after(element);
  await settle();
  const root = element.shadowRoot as ShadowRoot;
  const textOf = (cell) => cell.textContent.trim().replace(/\s+/g, ' ');
  const cells = (within: ParentNode = root) => [...within.querySelectorAll('.row:not([data-offstage]) > [part=cell]')];
  const cell = (text: string) => cells().find((one) => textOf(one) === text) as HTMLElement;
  return {
    element,
    frame,
    root,
    cell,
    texts: () => cells().map(textOf),
    columns: () => [...root.querySelectorAll('[part=column]')].map((column) => cells(column).map(textOf)),
    mark: (text: string, part: string) => cell(text).parentElement!.querySelector(`[part=${part}]`)!,
    button: (name: string) => deepAll(element, 'button').find((one) => (one.ariaLabel ?? textOf(one)) === name)!,
    status: () => root.querySelector('[part=status]') && textOf(root.querySelector('[part=status]')),
    scroller: () => root.querySelector('.scroller')!,
    focused: () => {
      const focused = root.activeElement?.closest('[part=cell]');
      return focused && textOf(focused);
    },
    isOnScreen(text: string) {
      const { left, width, top, bottom } = cell(text).getBoundingClientRect();
      return [top + 2, bottom - 2].every((y) => cell(text).contains(root.elementFromPoint(left + width / 2, y)));
    },
  };
}
