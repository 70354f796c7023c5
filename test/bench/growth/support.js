// Runs in the page: what the cases of growth share.
const container = document.querySelector('#grid');

// Outside a frame it waits for a task and no more.
export { painted as nextTask } from '../timing.js';

export const numbers = (count) => Array.from({ length: count }, (_, index) => index);

export function check(what, found, expected) {
  if (String(found) !== String(expected)) throw new Error(`${what}: found ${found}, expected ${expected}.`);
}

/** Ends at layout and not at a frame, as waiting for one would pad the small size and flatter the ratio. */
export async function drawn(element) {
  await element.updateComplete;
  element.getBoundingClientRect();
}

/** Puts an element in a form, in place of the last one. */
export async function mount(tag, properties) {
  const element = Object.assign(document.createElement(tag), properties);
  const form = document.createElement('form');
  form.style.height = element.style.height = '100%';
  form.append(element);
  container.replaceChildren(form);
  await drawn(element);
  return element;
}

export const all = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];

export async function time(act) {
  const start = performance.now();
  await act();
  return performance.now() - start;
}
