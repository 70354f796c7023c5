import { describe, expect, it, vi } from 'vitest';
import { TreeDataProvider } from '../../../src/data/index.js';
import { Links } from '../../../src/data/tree/links.js';
import { TreeData } from '../../../src/data/tree/tree-data.js';
import { LevelRows, OutlineRows } from '../../../src/data/tree/tree-rows.js';

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** Each gives the means to open nodes and to count the lines, which it reads after each change as a display does. */
const TREES = {
  'a tree element': (rows, rowKey, children) => {
    const tree = new TreeData(() => queueMicrotask(() => outline.size));
    const outline = new OutlineRows(Object.assign(tree, { rows, rowKey, source: { children } }));
    return { open: (keys) => (tree.openKeys = keys), size: () => outline.size };
  },
  'a provider': (rows, rowKey, children) => {
    const tree = new TreeDataProvider(rows, { rowKey, children });
    const open = (keys) => [tree.setAllOpen(false), ...keys.map((key) => tree.setOpen(key, true))];
    return { open, size: () => tree.size };
  },
};

describe.each(Object.entries(TREES))('the loads of %s', (_, makeTree) => {
  function opened(count: number) {
    const [requests, work] = [[], { keys: 0 }];
    const rows = Array.from({ length: count }, (_, id) => ({ id }));
    const children = ({ id }) =>
      new Promise((resolve, reject) => {
        requests.push({ id, reject, answer: () => resolve([...'abcde'].map((letter) => ({ id: id + letter }))) });
      });
    const tree = makeTree(rows, ({ id }) => (work.keys++, id), children);
    tree.open([...rows.keys()]);
    return { tree, requests, work };
  }

  it('cost about ten times as much for ten times as many, with twelve under way at most', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const workFor = async (count: number): Promise<number> => {
      const linking = vi.spyOn(Links, 'building');
      const { tree, requests, work } = opened(count);
      for (await turn(); requests.length > 0; await turn()) {
        expect(requests.length).toBeLessThanOrEqual(12);
        requests.shift().answer();
      }
      expect(tree.size()).toBe(6 * count);
      const linked = linking.mock.calls.reduce((sum, [parents]) => sum + parents.length, 0);
      linking.mockRestore();
      return work.keys + linked;
    };
    const [few, many] = [await workFor(40), await workFor(400)];
    vi.useRealTimers();
    expect(many / few).toBeLessThan(15);
  });

  it('are each shown as they come, if none had to wait', async () => {
    const { tree, requests } = opened(12);
    await turn();
    for (const { answer } of requests) {
      const before = tree.size();
      answer();
      await turn();
      expect(tree.size()).toBeGreaterThan(before);
    }
  });

  it('show what has come though the rest never do, go on after a failure, and are not sent once closed', async () => {
    const { tree, requests } = opened(100);
    await turn();
    requests[0].reject(new Error('Refused'));
    for (let index = 1; index <= 42; index++) {
      requests[index].answer();
      await turn();
    }
    await expect.poll(() => tree.size() >= 100 + 42 * 5).toBe(true);
    expect(requests).toHaveLength(43 + 12);
    tree.open([99]);
    await turn();
    expect(requests.slice(55).map(({ id }) => id)).toEqual([99]);
  });
});

it('has the children by the time that their promise gives them to the application', async () => {
  const children = turn().then(() => ['child']);
  const tree = Object.assign(new TreeData(() => {}), { rows: ['top'], source: { children: () => children } });
  tree.openKeys = ['top'];
  expect(tree.shape.byKey.has('child')).toBe(false);
  await children;
  expect(tree.shape.byKey.has('child')).toBe(true);
});

it('asks once for children that are fetched at each `then`, as with a query builder', async () => {
  const then = vi.fn((resolve) => resolve(['child']));
  const tree = Object.assign(new TreeData(() => {}), { rows: ['top'], source: { children: () => ({ then }) } });
  tree.openKeys = ['top'];
  await expect.poll(() => tree.shape.byKey.has('child')).toBe(true);
  expect(then).toHaveBeenCalledOnce();
});

it("finds each level's open node once for a change, however deep the path", () => {
  let asked = 0;
  const source = { children: (node) => [node + 1], isLeaf: () => (asked++, false) };
  const tree = Object.assign(new TreeData(() => {}), { rows: [0], source });
  tree.openKeys = Array.from({ length: 120 }, (_, node) => node);
  const levels = [new LevelRows(tree)];
  while (levels.length < 120) levels.push(new LevelRows(tree, levels.at(-1)));
  expect(levels.map((level) => level.opened.node)).toEqual(tree.openKeys);
  expect(asked).toBeLessThan(3 * 120);
  tree.openKeys = [0];
  expect(levels[1].opened).toBeUndefined();
});

it('goes through the open keys once for all levels', () => {
  const tree = Object.assign(new TreeData(() => {}), { rows: [0], source: { children: (node) => [node + 1] } });
  tree.openKeys = Array.from({ length: 120 }, (_, node) => node);
  const levels = [new LevelRows(tree)];
  while (levels.length < 120) levels.push(new LevelRows(tree, levels.at(-1)));
  const lookUps = vi.spyOn(tree.shape.byKey, 'get');
  expect(levels.at(-1).opened.node).toBe(119);
  expect(lookUps.mock.calls.length).toBeLessThan(2 * 120);
});
