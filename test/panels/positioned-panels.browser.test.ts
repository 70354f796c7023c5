import { html } from 'lit';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import '../../src/define/absolute-panel.js';
import type { ChildMoveEvent } from '../../src/define/absolute-panel.js';
import '../../src/define/layout-panel.js';
import { axeViolations, centreOf, fixture, mouse, record, settle } from '../support/browser.js';
import { boxIn, captureWarnings, childBoxes } from './support.js';

async function board(dir = 'ltr') {
  const panel = await fixture(
    html`<cw-absolute-panel movable dir=${dir} style="width: 400px; height: 300px">
      <div x="10" y="20" z="2" style="width: 100px; height: 100px"><input aria-label="Note" size="2" /></div>
      <div x="25%" y="50px" movable="false" style="width: 500px; height: 50px"></div>
    </cw-absolute-panel>`,
  );
  const moves = record<ChildMoveEvent>(panel, 'cw-child-move');
  const card = panel.firstElementChild as HTMLElement;
  return { panel, card, moves: () => moves.map(({ x, y }) => [x, y]) };
}

test('children are placed, stacked and clipped', async () => {
  const { panel, card } = await board();
  const { x, y } = panel.getBoundingClientRect();
  expect(childBoxes(panel)).toEqual([
    [10, 20, 100, 100],
    [100, 50, 500, 50],
  ]);
  expect(document.elementFromPoint(x + 105, y + 60)).toBe(card);
  expect(panel.contains(document.elementFromPoint(x + 450, y + 60))).toBe(false);
  expect(await axeViolations(panel)).toEqual([]);
});

test.each(['ltr', 'rtl'])('%s: pointer and keys move a child inside the panel, and report it', async (dir) => {
  const { panel, card, moves } = await board(dir);
  await mouse.drag(card, { x: centreOf(card).x + 30, y: centreOf(card).y + 40 });
  await userEvent.keyboard('{ArrowRight}{Shift>}{ArrowUp}{/Shift}');
  await mouse.drag(card, { x: 1199, y: 799 });
  expect(moves().join(' ')).toBe('40,60 50,60 50,59 300,200');
  expect([boxIn(panel, card), card.getAttribute('x')]).toEqual([[300, 200, 100, 100], '300']);
});

test('Escape undoes a drag, and controls and fixed children are left alone', async () => {
  const { panel, card, moves } = await board();
  await mouse.move(card);
  await mouse.down();
  await mouse.move({ x: 200, y: 200 }, 3);
  await userEvent.keyboard('{Escape}');
  await mouse.up();
  await mouse.drag(panel.lastElementChild!, { x: 200, y: 200 });
  await mouse.drag(card.firstElementChild!, { x: 200, y: 200 });
  await userEvent.keyboard('{ArrowDown}');
  expect([moves(), boxIn(panel, card)]).toEqual([[], [10, 20, 100, 100]]);
  panel.removeAttribute('movable');
  await expect.poll(() => card.hasAttribute('tabindex')).toBe(false);
});

test.each([
  ['ltr', 0],
  ['rtl', 300],
])('%s: layers are pinned in any unit', async (dir, start) => {
  const panel = await fixture(
    html`<cw-layout-panel dir=${dir} style="width: 400px; height: 200px; font-size: 10px">
      <iframe title="Fill"></iframe>
      <div start="0" width="25%" top="2em"></div>
      <div right="10" width="50" bottom="10%" height="calc(1em + 5px)"></div>
    </cw-layout-panel>`,
  );
  expect(childBoxes(panel)).toEqual([
    [0, 0, 400, 200],
    [start, 20, 100, 180],
    [340, 165, 50, 15],
  ]);
  panel.toggleAttribute('fill-viewport');
  await settle();
  expect(panel.firstElementChild!.getBoundingClientRect()).toMatchObject({ x: 0, y: 0, width: 1200, height: 800 });
});

test('bad and conflicting positions are named', async () => {
  const warnings = captureWarnings();
  const panel = await fixture(
    html`<cw-layout-panel style="width: 400px; height: 200px">
      <cw-absolute-panel left="10" right="10" width="5" top="high"><b x="near" z="1.5">A</b></cw-absolute-panel>
    </cw-layout-panel>`,
  );
  expect(childBoxes(panel)).toEqual([[10, 0, 380, 200]]);
  for (const text of ['width="5"', 'top="high"', '<cw-absolute-panel>: x="near"', 'z="1.5"']) {
    expect(warnings()).toContain(text);
  }
});
