// @vitest-environment node
import { expect, test } from 'vitest';

const entries = import.meta.glob<object>('../../src/define/{*-panel,grid,flex-table,dialog-box}.ts');

test.each(Object.keys(entries))('%s imports without a DOM', async (path) => {
  expect(Object.keys(await entries[path]())).not.toEqual([]);
});
