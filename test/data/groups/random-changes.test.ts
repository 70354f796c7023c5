import { expect, test } from 'vitest';
import { groupKey } from '../../../src/data/index.js';
import { LiveTotals } from '../../../src/data/totals/live-totals.js';
import { seededRandom } from '../../support/random.js';
import { grouped } from './support.js';

const NAMES = ['sum', 'average', 'min', 'max', 'count'];
const LEVELS = {
  team: (row) => row.team || null,
  size: (row) => row.size,
  'on:year': (row) => row.on?.slice(0, 4) ?? null,
  'on:month': (row) => row.on?.slice(0, 7) ?? null,
};
const columns = [
  { field: 'team', type: 'text' },
  { field: 'size', type: 'number' },
  { field: 'on', type: 'date' },
  { field: 'cost', type: 'number' },
];

/** In whole cents, where plain arithmetic is exact. */
function figureOf(rows, name) {
  const cents = rows.flatMap(({ cost }) => (cost === null ? [] : Math.round(cost * 100)));
  const sum = cents.reduce((a, b) => a + b, 0);
  if (name === 'count') return cents.length;
  if (cents.length === 0) return null;
  if (name === 'sum') return sum / 100;
  return name === 'average' ? sum / (100 * cents.length) : Math[name](...cents) / 100;
}

const blankLast = (a, b, sign = 1) => Number(a === null) - Number(b === null) || (a < b ? -sign : a > b ? sign : 0);

function linesAfresh(rows, { groupBy, aggregates, sort }, isOpen, path = []) {
  const sign = sort[0]?.direction === 'desc' ? -1 : 1;
  const valueOf = LEVELS[groupBy[path.length]];
  if (!valueOf) return sort.length > 0 ? rows.toSorted((a, b) => blankLast(a.cost, b.cost, sign)) : rows;
  return [...new Set(rows.map(valueOf))]
    .map((value) => ({ value, members: rows.filter((row) => valueOf(row) === value) }))
    .map((group) => ({ ...group, figure: figureOf(group.members, aggregates.cost) }))
    .sort((a, b) => (sort.length > 0 && blankLast(a.figure, b.figure, sign)) || blankLast(a.value, b.value))
    .flatMap(({ value, members, figure }) => [
      [[...path, value], members.length, figure],
      ...(isOpen(groupKey(...path, value))
        ? linesAfresh(members, { groupBy, aggregates, sort }, isOpen, [...path, value])
        : []),
    ]);
}

test.each([1, 2, 3, 4, 5, 6])('after any changes, groups and totals equal those computed afresh (seed %i)', (seed) => {
  const random = seededRandom(seed * 7919);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const made = (id) => ({
    id,
    team: pick(['a', 'b', 'c', '', null]),
    size: pick([9, 10, null]),
    on: pick(['2023-12-31', '2024-01-05', '2024-01-20', '2024-11-02', null]),
    cost: random() < 0.2 ? null : Math.round(random() * 2000 - 500) / 100,
  });
  let rows = Array.from({ length: 40 }, (_, id) => made(id));
  let [nextId, least] = [40, undefined];
  const provider = grouped(rows, { columns, groupBy: ['team'], aggregates: { cost: 'sum' } });
  const footers = new LiveTotals(provider, () => {});
  const onRow = (change) => () => rows.length > 0 && change(pick(rows));
  const steps = [
    () => provider.add((rows = [...rows, made(nextId++)]).at(-1)),
    onRow(({ id }) =>
      provider.update((rows = rows.map((row) => (row.id === id ? made(id) : row))).find((row) => row.id === id)),
    ),
    onRow((row) => provider.update(Object.assign(row, made(row.id)))),
    onRow(({ id }) => ((rows = rows.filter((row) => row.id !== id)), provider.remove(id))),
    () =>
      (provider.filters = (least = pick([undefined, 0, 8])) === undefined ? {} : { cost: { op: 'gte', value: least } }),
    () =>
      (provider.groupBy = Object.keys(LEVELS)
        .filter(() => random() < 0.5)
        .sort(() => random() - 0.5)),
    () => (provider.aggregates = { cost: pick(NAMES) }),
    () => (provider.sort = pick([[], [{ column: 'cost', direction: pick(['asc', 'desc']) }]])),
    () => provider.setOpen(provider.groupAt(Math.floor(random() * provider.size))?.key, random() < 0.7),
    () => provider.setAllOpen(random() < 0.7),
  ];

  for (let round = 0; round < 250; round++) {
    for (let count = pick([1, 1, 4]); count > 0; count--) pick(random() < 0.6 ? steps.slice(0, 4) : steps)();
    const passing = rows.filter(({ cost }) => least === undefined || (cost !== null && cost >= least));
    const lines = Array.from({ length: provider.size }, (_, line) => {
      const group = provider.groupAt(line);
      expect(provider.indexOf(group?.key ?? provider.rowAt(line).id)).toBe(line);
      return group ? [group.path, group.count, group.total('cost')] : provider.rowAt(line);
    });
    expect(lines).toEqual(linesAfresh(passing, provider, (key) => provider.isOpen(key)));
    const figures = footers.figuresOf(NAMES.map((name) => ({ column: provider.readers.get('cost'), name })));
    expect(figures).toEqual(NAMES.map((name) => figureOf(passing, name)));
  }
});
