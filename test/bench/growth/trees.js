import '../../../src/define/cell-browser.ts';
import '../../../src/define/cell-tree.ts';
import { all, check, drawn, mount, nextTask, numbers, time } from './support.js';

const nodesUnder = (id, count) => numbers(count).map((index) => ({ id: `${id}.${index}`, name: `Node ${index}` }));

export async function openLevels(depth, isLazy = false) {
  const levels = numbers(depth).map((level) => nodesUnder(level, 5));
  let loaded = 1;
  const children = ({ id }) => {
    const answer = () => (loaded++, levels[parseInt(id) + 1]);
    return isLazy ? nextTask().then(answer) : answer();
  };
  const browser = await mount('cw-cell-browser', { rows: levels[0], rowKey: 'id', model: { children } });
  const ms = await time(async () => {
    browser.openKeys = levels.slice(0, -1).map(([first]) => first.id);
    await drawn(browser);
    while (loaded < depth) await nextTask();
    await drawn(browser);
  });
  check('Columns', all(browser, '[part=column]').length, depth);
  check('Rows in the last', all(browser, `[aria-level="${depth}"]`).length, 5);
  return ms;
}

export async function loadLazily(count) {
  const rows = nodesUnder('top', count);
  let answered = 0;
  const children = async ({ id }) => {
    await nextTask();
    answered++;
    return nodesUnder(id, 5);
  };
  const tree = await mount('cw-cell-tree', { rows, rowKey: 'id', model: { children } });
  const ms = await time(async () => {
    tree.openKeys = rows.map(({ id }) => id);
    while (answered < count) await nextTask();
    await drawn(tree);
  });
  check('Loaded', rows.filter(({ id }) => tree.scrollToNode(`${id}.4`)).length, count);
  return ms;
}
