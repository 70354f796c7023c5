import { describe, expect, test, vi } from 'vitest';
import * as browser from '../../stories/collections/cell-browser.stories.js';
import * as list from '../../stories/collections/cell-list.stories.js';
import * as tree from '../../stories/collections/cell-tree.stories.js';
import { axeViolations, deepAll, fixture } from '../support/browser.js';

describe.each(Object.entries({ list, tree, browser }))('%s', (_, stories) => {
  test.each(Object.keys(stories).filter((name) => name !== 'default'))('%s shows rows and passes axe', async (name) => {
    const errors = vi.spyOn(console, 'error');
    const page = (await fixture(stories[name].render())).parentElement!;
    await expect.poll(() => deepAll(page, '[part~=row]').length > 0 && !deepAll(page, '[aria-busy]')[0]).toBe(true);
    expect([await axeViolations(page), errors.mock.calls]).toEqual([[], []]);
  });
});
