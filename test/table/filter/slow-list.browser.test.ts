import { expect, test } from 'vitest';
import { AsyncDataProvider } from '../../../src/data/index.js';
import { mouse, settle } from '../../support/browser.js';
import { mount, press } from '../harness.js';

async function openedWhileLoading(filters = {}) {
  const { promise, resolve } = Promise.withResolvers();
  const provider = new AsyncDataProvider(async () => ({ rows: [{ id: 1, v: 'echo' }], total: 1 }), {
    rowKey: 'id',
    fetchFacets: () => promise,
  });
  const t = await mount({ provider, columns: [{ field: 'v' }], filters });
  await mouse.click(t.all('[part=filter-button]')[0]);
  await expect.poll(() => t.all('.no-values')[0]?.textContent).toContain('Loading');
  return { ...t, arrive: (...values) => resolve(values.map((value) => ({ value, count: 1 }))) };
}

test('a condition applies without waiting for the list, and keeps the ticks', async () => {
  const ticks = { op: 'notIn', values: ['alfa'] };
  const t = await openedWhileLoading({ v: ticks });
  await mouse.click(t.all('.condition input')[0]);
  await press('echo{Enter}');
  expect(t.table.filters.v.filters).toEqual(expect.arrayContaining([ticks, { op: 'contains', value: 'echo' }]));
});

test('a search of the list shows that it waits, and applies all that was typed', async () => {
  const t = await openedWhileLoading();
  await press('ec{Enter}');
  expect(t.all('[part=filter-apply][aria-busy=true] .spinner')).toHaveLength(1);
  await press('h');
  t.arrive('echo', 'eclair', 'alfa');
  await settle();
  await expect.poll(() => t.table.filters).toEqual({ v: { op: 'in', values: ['echo'] } });
});
