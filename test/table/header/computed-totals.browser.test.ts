import { expect, test } from 'vitest';
import { mountGrouped } from '../groups/support.js';
import { mount, numbered } from '../harness.js';

/** A column whose function stays the same while what it gives does not. */
function converted(field) {
  const money = { rate: 1 };
  const column = { id: 'eur', value: (row) => row[field] * money.rate, aggregate: 'sum', footer: { total: 'sum' } };
  return { money, column };
}

test.each([3, 30_001])("new columns have a computed column's total of %i rows worked out again", async (count) => {
  const { money, column } = converted('id');
  const t = await mount({ columns: [column], rows: numbered(count) });
  const footer = () => Number(t.all('[part~=footer-cell]')[0].textContent.replaceAll(',', ''));
  const sum = (count * (count - 1)) / 2;
  await expect.poll(footer).toBe(sum);
  money.rate = 10;
  t.table.columns = [column];
  await expect.poll(footer).toBe(10 * sum);
});

test('new columns have its sort, filter and groups worked out again too', async () => {
  const { money, column } = converted('price');
  const columns = [{ field: 'name' }, column, { field: 'origin' }];
  const { table, provider, after } = await mountGrouped('memory', { columns });
  const groups = () => provider.groupsOf().map(({ value, total }) => `${value} ${total('eur')}`);
  const atRate = (rate) => after(() => ((money.rate = rate), (table.columns = [...columns])));
  await atRate(2);
  expect(groups()).toEqual(['Chile 0.5', 'Italy 2406', 'Spain 5.2']);
  const filters = { eur: { op: 'gt', value: -10 } };
  await after(() => Object.assign(table, { sort: [{ column: 'eur', direction: 'asc' }], filters }));
  await atRate(-1);
  expect(groups()).toEqual(['Italy -3', 'Spain -2.6', 'Chile -0.25']);
});
