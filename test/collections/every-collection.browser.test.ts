import { describe, expect, test } from 'vitest';
import { ListDataProvider, MultiSelectionModel } from '../../src/data/index.js';
import { mouse, settle, survivors } from '../support/browser.js';
import { mount, numbered, places } from './support.js';

describe.each(['cw-cell-list', 'cw-cell-tree', 'cw-cell-browser'])('%s', (tag) => {
  test('made while hidden, it draws when shown', async () => {
    const { element, isOnScreen } = await mount(tag, { rows: numbered(1000), hidden: true });
    element.hidden = false;
    await settle();
    expect(isOnScreen('Row 8')).toBe(true);
  });

  test('equal but new rows and rowKey leave selection, focus and scroll alone', async () => {
    const fresh = () => ({ rows: numbered(1000), rowKey: (row) => row.id, selectionMode: 'single' });
    const { element, scroller, cell, focused } = await mount(tag, fresh());
    scroller().scrollTop = 3200;
    await settle();
    await mouse.click(cell('Row 102'));
    Object.assign(element, fresh());
    await settle();
    expect([scroller().scrollTop, focused(), element.selection.keys]).toEqual([3200, 'Row 102', [102]]);
  });

  test('text that is cut off gets a tooltip', async () => {
    const long = 'Long name '.repeat(30).trim();
    const { cell } = await mount(tag, { rows: ['Short', long] });
    for (const text of ['Short', long]) await mouse.move(cell(text));
    expect([cell('Short').title, cell(long).title]).toEqual(['', long]);
  });

  test('moved elsewhere on the page, it keeps its place in the rows', async () => {
    const { element, frame, scroller, isOnScreen } = await mount(tag, { rows: numbered(1000) });
    scroller().scrollTop = 3200;
    await settle();
    frame.append(element);
    await settle();
    expect(isOnScreen('Row 100')).toBe(true);
  });

  test('removed ones are collected, though their provider and selection live on', async () => {
    const provider = new ListDataProvider(places(), { rowKey: 'id' });
    const selection = new MultiSelectionModel();
    const use = async () => {
      const source = tag === 'cw-cell-list' ? { provider } : { model: { roots: () => provider }, rowKey: 'id' };
      const element = Object.assign(document.createElement(tag), source, { selection, openKeys: ['eu'] });
      document.body.append(element);
      await element.updateComplete;
      element.remove();
      element.label = 'Removed';
      await element.updateComplete;
      return new WeakRef(element);
    };
    const references = [];
    for (let round = 0; round < 200; round++) references.push(await use());
    expect(await survivors(references)).toBeLessThanOrEqual(2);
    expect([provider.size, selection.size]).toEqual([3, 0]);
  });
});
