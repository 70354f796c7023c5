import { describe, expect, test } from 'vitest';
import { AsyncDataProvider } from '../../../src/data/index.js';
import { seededRandom } from '../../support/random.js';
import { fakeServer } from './async-fake-server.js';

const columns = [{ field: 'id' }, { field: 'name' }];
const byName = { sort: [{ column: 'name', direction: 'asc' }] };
const ids = (rows) => rows.map(({ id }) => id).sort((a, b) => a - b);

/** The server leaves out archived rows, of which the provider knows nothing. */
function setUp(counts, options = {}, length = 35) {
  const server = fakeServer(length, { counts });
  const { matching } = server;
  server.matching = async (query) => (await matching(query)).filter((row) => !row.archived);
  let meanwhile;
  const fetchRows = async (request) => {
    const reply = await server.fetchRows(request);
    meanwhile?.(request);
    return reply;
  };
  const provider = new AsyncDataProvider(fetchRows, { rowKey: 'id', blockSize: 10, columns, ...options });
  return {
    server,
    provider,
    change: (row) => provider.update(server.update(row)),
    /** Reads all rows. Each step is taken when the first block of one reading is on its way back. */
    read(...steps) {
      meanwhile = ({ start }) => start === 0 && steps.shift()?.();
      return provider.slice();
    },
    given: async () => ids(await server.matching(provider)),
    readings: () => server.requests.filter(({ start }) => start === 0).length,
  };
}

describe.each([true, false])('a whole read (total: %s)', (counts) => {
  const archived = (id) => ({ id, name: 'Row archived', archived: true });

  test.each(['', 'row'])('holds no row that the server leaves out (quickFilter: "%s")', async (quickFilter) => {
    const { provider, read, given } = setUp(counts, { quickFilter });
    expect(ids(await read(() => provider.update(archived(99))))).toEqual(await given());
  });

  test.each(['', 'row'])('tells a row that moved from one left out (quickFilter: "%s")', async (quickFilter) => {
    const { provider, change, read, given } = setUp(counts, { ...byName, quickFilter });
    const rows = await read(() => (change({ id: 30, name: 'A row' }), provider.update(archived(99))));
    expect(ids(rows)).toEqual(await given());
  });

  test('ends under a steady feed of rows that are left out', async () => {
    const { provider, read, given, readings } = setUp(counts, { quickFilter: 'row' });
    const feed = [97, 98, 99].map((id) => () => provider.update(archived(id)));
    expect(ids(await read(...feed))).toEqual(await given());
    expect(readings()).toBe(counts ? 1 : 2);
  });

  test('misses no row that slips back as the server takes another out', async () => {
    const { change, read, given } = setUp(counts);
    expect(ids(await read(() => change(archived(2))))).toEqual(expect.arrayContaining(await given()));
  });

  test('does not let a row that left stand in for one that moved', async () => {
    const { change, read, given } = setUp(counts, byName);
    expect(ids(await read(() => (change(archived(1)), change({ id: 30, name: 'A' }))))).toEqual(await given());
  });

  test('drops a row that has left the filters since it was read', async () => {
    const { change, read, given } = setUp(counts, { filters: { name: { op: 'contains', value: 'Row' } } });
    expect(ids(await read(() => change({ id: 2, name: 'Other' })))).toEqual(await given());
  });

  test('misses no row when another moves to the very edge of a block', async () => {
    const { change, read, given } = setUp(counts, byName);
    expect(ids(await read(() => change({ id: 2, name: 'Row 10 b' })))).toEqual(await given());
  });

  test('misses no row that a new one pushes past the known end', async () => {
    const { server, provider, read, given } = setUp(counts, byName, 30);
    provider.setRange(server, { start: 10, end: 40 });
    await provider.settled();
    provider.setRange(server);
    expect(ids(await read(() => provider.add(server.create({ id: 99, name: 'A' }))))).toEqual(await given());
  });

  test('misses no row that moves back with only a refresh() to tell of it', async () => {
    const { server, provider, read, given } = setUp(counts, byName);
    const rows = await read(() => (server.update({ id: 30, name: 'A' }), provider.refresh()));
    expect(ids(rows)).toEqual(await given());
  });

  test('ends though refresh() is called all the time', async () => {
    const { provider, read, given } = setUp(counts);
    expect(ids(await read(...Array(5).fill(() => provider.refresh())))).toEqual(await given());
  });

  test('is made once if the rows that change stay among those read', async () => {
    const { change, read, readings } = setUp(counts, { quickFilter: 'row' });
    const rows = await read(() => change({ id: 2, name: 'Row two' }));
    expect([rows.length, rows[2].name, readings()]).toEqual([35, 'Row two', 1]);
  });

  test('ends when whole blocks of rows change between any two requests', async () => {
    const rows = Array.from({ length: 95 }, (_, id) => ({ id, name: 'Row' }));
    const fetchRows = async ({ start, count }) => {
      await Promise.resolve();
      provider.updateAll(rows.filter(({ id }) => id < 55));
      return { rows: rows.slice(start, start + count), total: counts ? rows.length : undefined };
    };
    const provider = new AsyncDataProvider(fetchRows, { rowKey: 'id', blockSize: 10, columns, ...byName });
    expect(await provider.slice()).toEqual(rows);
  });

  test('holds each row that was there throughout and none that never was, whatever comes, goes and moves', async () => {
    for (let seed = 1; seed <= 500; seed++) {
      const random = seededRandom(seed);
      const below = (limit) => Math.floor(random() * limit);
      const rows = new Map(Array.from({ length: 45 }, (_, id) => [id, { id, name: below(1000), archived: id < 5 }]));
      const view = () => [...rows.values()].filter((row) => !row.archived).sort((a, b) => a.name - b.name);
      const states = [ids(view())];
      const change = () => {
        while (states.length < 9 && below(2) === 0) {
          const id = below(50);
          rows.set(id, { id, name: below(1000), archived: below(3) === 0 });
          if (below(6) === 0) provider.remove((rows.delete(id), id));
          else provider.add(rows.get(id));
          states.push(ids(view()));
        }
      };
      const fetchRows = async ({ start, count }) => {
        await Promise.resolve();
        change();
        const all = view();
        change();
        return { rows: all.slice(start, start + count), total: counts ? all.length : undefined };
      };
      const provider = new AsyncDataProvider(fetchRows, { rowKey: 'id', blockSize: 10, columns, ...byName });
      const read = ids(await provider.slice());
      const lacking = states[0].filter((id) => !read.includes(id) && states.every((state) => state.includes(id)));
      const foreign = read.filter((id) => !states.some((state) => state.includes(id)));
      expect({ seed, lacking, foreign }).toEqual({ seed, lacking: [], foreign: [] });
    }
  });

  test('settles rows that keep moving by the total, and without one fails', async () => {
    const { change, read, given } = setUp(counts, byName);
    const reading = read(...[30, 31, 32].map((id) => () => change({ id, name: 'A' })));
    if (counts) expect(ids(await reading)).toEqual(await given());
    else await expect(reading).rejects.toThrow('Rows moved while they were being read');
  });
});
