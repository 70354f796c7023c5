import { html } from 'lit';
import { expect, test } from 'vitest';
import { devtools, fixture, mouse, settle, survivors } from '../support/browser.js';
import { openOverlays, place, tags } from './samples.js';

/** The event types that the test page's window and document are listened to for, as DevTools sees them. */
async function globalListeners() {
  const objectGroup = 'leaks';
  top.inspected = document;
  const { result: outside } = await devtools('Runtime.evaluate', { expression: 'inspected', objectGroup });
  // A window's listeners show only through a handle from its own frame, which resolving the node gives.
  const { node } = await devtools('DOM.describeNode', { objectId: outside.objectId });
  const { object } = await devtools('DOM.resolveNode', { backendNodeId: node.backendNodeId, objectGroup });
  const functionDeclaration = 'function () { return this.defaultView; }';
  const { result: view } = await devtools('Runtime.callFunctionOn', { objectId: object.objectId, functionDeclaration });
  const types = [];
  for (const [name, { objectId }] of Object.entries({ window: view, document: object })) {
    const { listeners } = await devtools('DOMDebugger.getEventListeners', { objectId });
    types.push(...listeners.map(({ type }) => `${name} ${type}`));
  }
  await devtools('Runtime.releaseObjectGroup', { objectGroup });
  return types.sort();
}

test('a listener that is left behind would be seen', async () => {
  const before = await globalListeners();
  const listeners = new AbortController();
  for (const target of [window, document]) target.addEventListener('left-behind', () => {}, listeners);
  expect(await globalListeners()).toEqual([...before, 'document left-behind', 'window left-behind'].sort());
  listeners.abort();
});

test.each(tags)(
  '%s, made, opened and removed 200 times, leaves nothing behind',
  async (tag) => {
    const page = await fixture(html`<div style="height: 300vh"></div>`);
    const before = await globalListeners();
    const references = [];
    const round = async (turn) => {
      const element = await place(tag, page, turn);
      references.push(new WeakRef(element));
      element.remove();
    };
    for (let turn = 0; turn < 200; turn++) await round(turn);

    // The browser may hold on to the last element that it drew or focused.
    expect(await survivors(references)).toBeLessThanOrEqual(2);
    expect([await globalListeners(), openOverlays(), document.querySelector('[inert]')]).toEqual([before, [], null]);
    scrollTo(0, 0);
    await mouse.move({ x: 400, y: 400 });
    await mouse.wheel(0, 100);
    await expect.poll(() => scrollY).toBeGreaterThan(0);
    await settle();
  },
  120_000,
);
