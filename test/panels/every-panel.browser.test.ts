import { html } from 'lit';
import { expect, test } from 'vitest';
import { fixture, record, settle, survivors } from '../support/browser.js';
import { boxIn, element } from './support.js';

const modules = import.meta.glob(['../../src/define/{*-panel,grid,flex-table,dialog-box}.ts', '!**/form-panel.ts'], {
  eager: true,
});
const tags = Object.keys(modules).map((path) => `cw-${/([\w-]+)\.ts$/.exec(path)![1]}`);

function filled(tag: string) {
  const settings = { open: '', modal: 'false', rows: '1', columns: '1', scrollbars: 'overlay', 'selected-index': '0' };
  const panel = element(tag, settings);
  panel.append(element('div', { label: 'A', dock: 'west', size: '120', x: '5' }, 'Text'));
  return panel;
}

test.each(tags)('%s is collected once removed', async (tag) => {
  const page = await fixture(html`<div></div>`);
  const references = Array.from({ length: 200 }, () => new WeakRef(page.appendChild(filled(tag))));
  await settle();
  page.replaceChildren();
  // The browser may hold on to the last box that it drew or focused.
  expect(await survivors(references)).toBeLessThanOrEqual(2);
});

test('every panel shows its child under a strict content security policy, also after a move', async () => {
  const page = await fixture(html`<div></div>`);
  const violations = record(document, 'securitypolicyviolation');
  const content = "style-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html cellwork";
  document.head.append(element('meta', { 'http-equiv': 'Content-Security-Policy', content }));
  const panels = tags.map(filled);
  for (let round = 0; round < 2; round++) {
    page.append(...panels);
    await settle();
    expect(panels.filter((panel) => !panel.firstElementChild!.checkVisibility())).toEqual([]);
  }
  const split = page.querySelector('cw-split-panel')!;
  expect([boxIn(split, split.firstElementChild!)[2], violations]).toEqual([120, []]);
});
