import { afterEach, expect, test, vi } from 'vitest';
import { ListDataProvider } from '../../../src/data/index.js';
import { axisOf } from '../../../src/data/pivot/axis.js';
import { PivotModel } from '../../../src/data/pivot/pivot-model.js';
import { seededRandom } from '../../support/random.js';

afterEach(() => vi.restoreAllMocks());

function pivotOf(rows, layout, columns?) {
  const list = Array.isArray(rows) ? new ListDataProvider(rows) : rows;
  const model = new PivotModel(list, columns, () => {});
  model.change(layout);
  return model;
}

/** Each line as its path and its figures. */
function sheetOf(model) {
  const tally = model.catchUp();
  const columns = axisOf(tally.columnTree, 'after', 'en');
  const places = Array.from({ length: tally.plan.measures.length || 1 }, (_, place) => place);
  const figuresOf = (row) => columns.flatMap((column) => places.map((place) => tally.figureOf(row, column, place)));
  const lines = axisOf(tally.rowTree, 'before', 'en').map((row) => [row.path, figuresOf(row)]);
  return { columns: columns.map(({ path }) => path), lines };
}

const columnsFor = (values, column = {}, locale = 'en') => {
  const model = pivotOf(
    values.map((x) => ({ x })),
    { columnFields: ['x'] },
    [{ field: 'x', ...column }],
  );
  return axisOf(model.catchUp()!.columnTree, 'after', locale).flatMap(({ path }) => path);
};

test('blanks get one column, the last', () => {
  expect(columnsFor(['', 'x', null, undefined])).toEqual(['x', null]);
});

test('9 goes before 10, as a number and as text', () => {
  expect(columnsFor([10, 9])).toEqual([9, 10]);
  expect(columnsFor(['10', '9'])).toEqual(['9', '10']);
});

test('names of months go in the order of the calendar', () => {
  expect(columnsFor(['April', 'January', 'February'])).toEqual(['January', 'February', 'April']);
  expect(columnsFor(['', 'DEC', 'Later', 'Sept.', 'mar'])).toEqual(['mar', 'Sept.', 'DEC', 'Later', null]);
  expect(columnsFor(['Dezember', 'März', 'Januar'], {}, 'de')).toEqual(['Januar', 'März', 'Dezember']);
});

test('people called April and May, and a column with an order of its own, are left alone', () => {
  expect(columnsFor(['May', 'Anna', 'April', 'Ben'])).toEqual(['Anna', 'April', 'Ben', 'May']);
  expect(columnsFor(['March', 'May'], { compare: (a, b) => a.length - b.length })).toEqual(['May', 'March']);
});

test('a throwing aggregate spoils its own cell only', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const aggregate = (rows) => (rows.length === 1 && rows[0].n === 2 ? rows[0].no.such : rows.length);
  const rows = [
    { a: 'p', b: 'x', n: 1 },
    { a: 'p', b: 'y', n: 2 },
    { a: 'q', b: 'y', n: 4 },
  ];
  const values = [{ column: 'n' }, { column: 'n', aggregate: 'sum' }];
  const model = pivotOf(rows, { rowFields: ['a'], columnFields: ['b'], values }, [
    { field: 'a' },
    { field: 'b' },
    { field: 'n', aggregate },
  ]);
  expect(sheetOf(model).lines).toEqual([
    [[], [1, 1, 2, 6, 3, 7]],
    [['p'], [1, 1, expect.any(TypeError), 2, 2, 3]],
    [['q'], [null, null, 1, 4, 1, 4]],
  ]);
  expect(logged).toHaveBeenCalledOnce();
});

test('too many columns are refused without reading the other rows, until rows are taken away', async () => {
  let reads = 0;
  const list = new ListDataProvider(
    Array.from({ length: 200_000 }, (_, id) => ({ id })),
    { rowKey: 'id' },
  );
  const model = pivotOf(list, { columnFields: ['x'] }, [{ id: 'x', value: ({ id }) => (reads++, id) }]);
  model.catchUp();
  await model.work;
  expect(model.catchUp()!.exceeds).toBe('columns');
  expect(reads).toBeLessThan(10_000);

  list.set(Array.from({ length: 1000 }, (_, id) => ({ id })));
  expect(model.catchUp()!.exceeds).toBe('columns');
  list.remove(5);
  expect(sheetOf(model).columns).toHaveLength(1000);
});

test('an update reads that row alone', () => {
  let reads = 0;
  const list = new ListDataProvider(
    Array.from({ length: 5000 }, (_, id) => ({ id, a: id % 7, n: 0.1 })),
    { rowKey: 'id' },
  );
  const model = pivotOf(list, { rowFields: ['a'], values: [{ column: 'n' }] }, [
    { field: 'a' },
    { id: 'n', value: ({ n }) => (reads++, n) },
  ]);
  sheetOf(model);
  reads = 0;
  list.update({ id: 3, a: 4, n: 0.3 });
  expect(sheetOf(model).lines[0]).toEqual([[], [500.2]]);
  expect(reads).toBe(1);
});

const FIELDS = {
  a: (row) => row.a || null,
  b: (row) => row.b,
  'day:year': (row) => row.day?.slice(0, 4) ?? null,
  'day:month': (row) => row.day?.slice(0, 7) ?? null,
};
const cents = (numbers) => numbers.reduce((sum, number) => sum + Math.round(number * 100), 0);
const FIGURES = {
  sum: (numbers) => (numbers.length ? cents(numbers) / 100 : null),
  average: (numbers) => (numbers.length ? expect.closeTo(cents(numbers) / 100 / numbers.length, 9) : null),
  min: (numbers) => (numbers.length ? Math.min(...numbers) : null),
  max: (numbers) => (numbers.length ? Math.max(...numbers) : null),
  count: (numbers) => numbers.length,
};
const listIds = (rows) => rows.map(({ id }) => id).join();

/** The pivot by its definition, with none of the library's code. */
function afresh(rows, { rowFields, columnFields, values, filters }) {
  const kept = rows.filter((row) => !filters.b || filters.b.values.includes(row.b));
  const blankLast = (x, y) => Number(x === null) - Number(y === null) || (x < y ? -1 : 1);
  const groupsOf = (rows, [field, ...fields], path, totalsFirst) => {
    const parts = (field ? [...new Set(rows.map(FIELDS[field]))].sort(blankLast) : []).flatMap((value) =>
      groupsOf(
        rows.filter((row) => FIELDS[field](row) === value),
        fields,
        [...path, value],
        totalsFirst,
      ),
    );
    return rows.length === 0 ? [] : totalsFirst ? [{ path, rows }, ...parts] : [...parts, { path, rows }];
  };
  const figuresOf = (shared) => {
    const numbers = shared.flatMap(({ n }) => n ?? []);
    const figures = values.map(({ aggregate }) => (aggregate ? FIGURES[aggregate](numbers) : listIds(shared)));
    return (values.length ? figures : [shared.length]).map((figure) => (shared.length ? figure : null));
  };
  const columns = groupsOf(kept, columnFields, [], false).map(({ path, rows }) => ({ path, members: new Set(rows) }));
  const lines = groupsOf(kept, rowFields, [], true).map(({ path, rows }) => [
    path,
    columns.flatMap(({ members }) => figuresOf(rows.filter((row) => members.has(row)))),
  ]);
  return { columns: columns.map(({ path }) => path), lines };
}

test.each([1, 2, 3, 4, 5, 6])('after any changes it equals a pivot computed afresh (seed %i)', async (seed) => {
  const random = seededRandom(seed * 7919);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const some = (items) => items.filter(() => random() < 0.4).sort(() => random() - 0.5);
  const rowWith = (id) => ({
    id,
    a: pick(['p', 'p', 'p', 'q', 'q', 'constructor', '', null]),
    b: pick([9, 10, -1, null]),
    day: pick(['2023-12-31', '2024-01-01', '2024-01-15', '2024-06-30', null]),
    n: random() < 0.2 ? null : Math.round(random() * 2000 - 1000) / 100,
  });
  let nextId = 0;
  const list = new ListDataProvider(
    Array.from({ length: seed * 4 }, () => rowWith(nextId++)),
    { rowKey: 'id' },
  );
  const columns = [
    { field: 'a' },
    { field: 'b', type: 'number' },
    { field: 'day', type: 'date' },
    { field: 'n', type: 'number', aggregate: listIds },
  ];
  const model = pivotOf(list, {}, columns);
  const someId = () => list.rowAt(Math.floor(random() * list.size))?.id;
  const update = () => list.size > 0 && list.update(rowWith(someId()));
  const changes = [
    () => list.add(rowWith(nextId++)),
    () => list.add(rowWith(nextId++), rowWith(nextId++)),
    update,
    update,
    update,
    () => list.size > 0 && list.update(Object.assign(list.get(someId())!, { b: 10, n: 3 })),
    () => list.remove(someId()),
    () => list.remove(someId(), someId()),
  ];
  const layoutChanges = [
    () => model.change({ rowFields: some(Object.keys(FIELDS)), columnFields: some(Object.keys(FIELDS)).slice(0, 2) }),
    () =>
      model.change({
        values: some([...Object.keys(FIGURES), undefined]).map((aggregate) => ({ column: 'n', aggregate })),
      }),
    () => model.change({ filters: random() < 0.5 ? {} : { b: { op: 'in', values: some([9, 10, -1, null]) } } }),
  ];
  for (let step = 0; step < 150; step++) {
    if (step < 2 || random() < 0.15) (layoutChanges[step] ?? pick(layoutChanges))();
    do pick(changes)();
    while (random() < 0.4);
    expect(sheetOf(model), `step ${step}`).toEqual(afresh(await list.slice(), model.layout));
  }
});

test('rows that change while a large pivot is being made are in it', async () => {
  const rows = Array.from({ length: 60_000 }, (_, id) => ({ id, a: 'pq'[id % 2], b: id % 3, n: (id % 1000) / 100 }));
  const list = new ListDataProvider(rows, { rowKey: 'id' });
  const values = ['sum', 'max', 'count'].map((aggregate) => ({ column: 'n', aggregate }));
  const model = pivotOf(list, { rowFields: ['a'], columnFields: ['b'], values });
  model.catchUp();
  list.update({ id: 0, a: 'r', b: 7, n: 50 }, { id: 999, a: 'p', b: 0, n: -1 }, { id: 59_999, a: 'q', b: 1, n: 20 });
  list.remove(1, 59_998);
  list.add({ id: -1, a: 'p', b: 2, n: 30 });
  await model.work;
  expect(sheetOf(model)).toEqual(afresh(await list.slice(), model.layout));
});

test.each([
  [[3, 12], ['Column "x" holds no dates, so a pivot cannot divide it by year']],
  [['2024-03-01'], []],
])('a field that is a period of %j reports %j', (values, expected) => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {});
  pivotOf(
    values.map((x) => ({ x })),
    { rowFields: ['x:year'] },
  ).catchUp();
  expect(errors.mock.calls.map(([{ message }]) => message)).toEqual(expected);
});
