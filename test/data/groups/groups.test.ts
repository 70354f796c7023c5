import { expect, test, vi } from 'vitest';
import { groupKey, ListDataProvider, MultiSelectionModel } from '../../../src/data/index.js';
import { grouped, linesOf, withIds } from './support.js';

const totalOf = (values, aggregate) => {
  const columns = [{ field: 'team' }, { field: 'n', aggregate }];
  const rows = withIds(values.map((n) => ({ team: 'a', n })));
  return grouped(rows, { columns, groupBy: ['team'] })
    .groupAt(0)
    .total('n');
};

test.each([
  [[-5, 5], 'average', 0],
  [[1, 1, 1, null], 'average', 1],
  [[null], 'average', null],
  [[null, ''], 'sum', null],
  [[null, -5, 5], 'sum', 0],
  [[1, null, '', 0], 'count', 2],
  [[0.1, 0.2], 'sum', 0.3],
  [[1e16, 1, -1e16], 'sum', 1],
  [[10n ** 18n, 5n], 'sum', 10n ** 18n + 5n],
  [['0.1', '12345678901234567.25'], 'sum', '12345678901234567.35'],
  [['2024-03-01', '2023-12-31'], 'min', '2023-12-31'],
])('of %s the %s is %s', (values, aggregate, expected) => expect(totalOf(values, aggregate)).toBe(expected));

test('an average is of the rows, and not of the averages below it', () => {
  const rows = withIds([10, 1, 1, 1].map((n) => ({ team: 'a', n })));
  const provider = grouped(rows, { groupBy: ['team', 'n'], aggregates: { n: 'average' } });
  expect(provider.groupAt(0).total('n')).toBe(3.25);
});

test('a column that is grouped by has its aggregate above, which follows edits and filters at once', () => {
  const rows = withIds([10, 30].map((age) => ({ team: 'a', age })));
  const provider = grouped(rows, { groupBy: ['team', 'age'], aggregates: { age: 'min' } });
  const least = () => provider.groupAt(0).total('age');
  expect(least()).toBe(10);
  provider.update({ ...rows[0], age: 20 });
  expect(least()).toBe(20);
  provider.filters = { age: { op: 'gt', value: 20 } };
  expect(least()).toBe(30);
});

test('a sum follows a value to blank and back, and does not drift', () => {
  const rows = withIds([5, 0.7].map((n) => ({ team: 'a', n })));
  const provider = grouped(rows, { groupBy: ['team'], aggregates: { n: 'sum' } });
  const sumWith = (n) => (provider.update({ ...rows[0], n }), provider.groupAt(0).total('n'));
  expect([5, null, 5, null].map(sumWith)).toEqual([5.7, 0.7, 5.7, 0.7]);
  for (let step = 1; step <= 20_000; step++) sumWith((step % 7) * 0.1 + (step % 1000 ? 0 : 1e15));
  expect(sumWith(0.1)).toBe(0.8);
});

test('a keyed change reads only its own row', () => {
  const value = vi.fn((row) => row.n);
  const rows = withIds(Array.from({ length: 2000 }, (_, n) => ({ team: n % 7, n })));
  const provider = grouped(rows, {
    columns: [{ field: 'team' }, { id: 'n', value, aggregate: 'sum' }],
    groupBy: ['team'],
  });
  const before = provider.groupAt(0).total('n');
  value.mockClear();
  provider.update({ ...rows[0], n: 5 });
  expect(provider.groupAt(0).total('n')).toBe(before + 5);
  expect(value.mock.calls.length).toBeLessThan(5);
});

test('names of object members are ordinary groups, and all blanks are one, which is last', () => {
  const provider = grouped(withIds([null, '__proto__', ''].map((name) => ({ name }))), { groupBy: ['name'] });
  expect(provider.size).toBe(2);
  provider.add({ id: 7, name: undefined }, { id: 8, name: 'constructor' });
  expect(linesOf(provider)).toEqual(['__proto__ (1)', 'constructor (1)', 'null (3)']);
  provider.sort = [{ column: 'name', direction: 'desc' }];
  expect(linesOf(provider)).toEqual(['constructor (1)', '__proto__ (1)', 'null (3)']);
});

test('dates group by year, quarter and month', () => {
  const rows = withIds(['2024-04-01', '2023-12-31', '2024-03-31T23:30:00'].map((on) => ({ on })));
  const by = (period) => linesOf(grouped(rows, { groupBy: [`on:${period}`] }));
  expect(by('year')).toEqual(['2023 (1)', '2024 (2)']);
  expect(by('quarter')).toEqual(['2023-Q4 (1)', '2024-Q1 (1)', '2024-Q2 (1)']);
  expect(by('month')).toEqual(['2023-12 (1)', '2024-03 (1)', '2024-04 (1)']);
});

test('a sort that is given at the start orders the rows of each group', () => {
  const provider = grouped(withIds([2, 1].map((n) => ({ team: 'a', n }))), {
    groupBy: ['team'],
    sort: [{ column: 'n', direction: 'asc' }],
  });
  provider.setAllOpen(true);
  expect(linesOf(provider)).toEqual(['a (2)', 1, 0]);
});

test('a group comes and goes with its row, and an edit keeps a row in its place', () => {
  const provider = grouped([], { columns: [{ field: 'team' }, { field: 'n' }], groupBy: ['team'] });
  provider.setOpen(groupKey('a'), true);
  provider.add({ id: 1, team: 'a', n: 1 }, { id: 2, team: 'a', n: 1 });
  provider.update({ id: 1, team: 'a', n: 9 });
  expect(linesOf(provider)).toEqual(['a (2)', 1, 2]);
  provider.remove(1, 2);
  expect(linesOf(provider)).toEqual([]);
});

test('a function that throws spoils its own figure only', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const aggregate = (rows) => rows[0].note.length;
  const columns = [{ field: 'team' }, { field: 'note', aggregate }, { field: 'id', aggregate: 'count' }];
  const provider = grouped(withIds([{ team: 'a' }, { team: 'b', note: 'four' }]), { columns, groupBy: ['team'] });
  expect(provider.groupsOf().map(({ total }) => [total('note'), total('id')])).toEqual([
    [expect.any(TypeError), 1],
    [4, 1],
  ]);
});

test('many rows are grouped in slices, and take in what changed meanwhile', async () => {
  const list = new ListDataProvider(withIds(Array.from({ length: 30_000 }, (_, n) => ({ team: n % 2, n: 1 }))), {
    rowKey: 'id',
  });
  const provider = grouped(list, { groupBy: ['team'], aggregates: { n: 'sum' } });
  expect(provider.status).toBe('loading');
  list.update({ id: 0, team: 2, n: 5 });
  await provider.settled();
  expect(provider.groupsOf().map(({ total }) => total('n'))).toEqual([14_999, 15_000, 5]);
});

test('malformed groups and aggregates are refused with the cause', () => {
  expect(() => grouped([], { groupBy: 'team' })).toThrow(/array of column ids/);
  expect(() => grouped([], { groupBy: ['a', 'a'] })).toThrow(/each named once/);
  expect(() => grouped([], { columns: [{ field: 'n', aggregate: 'mean' }] })).toThrow(/unknown aggregate "mean"/);
});

test.each([
  ['a group', 0, 1, [0]],
  ['all', 0, Infinity, [0, 1]],
])('%s that is selected while a filter is running has only the rows that pass it', async (_, start, end, keys) => {
  const rows = withIds(Array.from({ length: 30_000 }, (_, n) => ({ team: n % 2, n })));
  const provider = grouped(rows, { groupBy: ['team'] });
  await provider.settled();
  provider.filters = { n: { op: 'lt', value: 2 } };
  const selection = new MultiSelectionModel();
  await selection.setRangeSelected(provider, true, start, end);
  expect([selection.size, selection.keys.slice(0, 2)]).toEqual([keys.length, keys]);
});

test.each([
  [['red', 'blue'], true],
  [[12, 2024], true],
  [[true, false], true],
  [['2024-03-01', 'unknown'], false],
  [[Date.UTC(2024, 2, 1)], false],
  [[null], false],
])('a period of the values %j is reported: %s', async (values, isReported) => {
  const errors = vi
    .spyOn(console, 'error')
    .mockImplementation(() => {})
    .mockClear();
  const rows = withIds(values.map((when) => ({ when })));
  await grouped(rows, { columns: [{ field: 'when' }], groupBy: ['when:year'] }).settled();
  await Promise.resolve();
  const messages = errors.mock.calls.map(([{ message }]) => message);
  errors.mockRestore();
  expect(messages).toEqual(isReported ? ['Column "when" holds no dates, so groupBy cannot divide it by year'] : []);
});
