// Runs in the page: the same steps, against whichever grid `mount` makes.
import { fields, landmarks, makeRows } from './rows.js';
import { frame, painted, pause, until } from './timing.js';

const SCROLL_FRAMES = 90;
const NEEDLE = 'bak';

const container = document.querySelector('#grid');

/** The boxes of the texts that pass a test and lie within the grid. */
function visibleTexts(root, accepts) {
  const bounds = container.getBoundingClientRect();
  const [walker, range, boxes] = [document.createTreeWalker(root, NodeFilter.SHOW_TEXT), new Range(), []];
  while (walker.nextNode()) {
    if (!accepts(walker.currentNode.data)) continue;
    range.selectNode(walker.currentNode);
    const box = range.getBoundingClientRect();
    if (box.height > 0 && box.top >= bounds.top && box.top < bounds.bottom) boxes.push(box);
  }
  return boxes;
}

export function install(mount) {
  const blocks = [];
  new PerformanceObserver((list) => blocks.push(...list.getEntries())).observe({ type: 'longtask' });
  let grid;
  let rows;

  const shows = (text) => visibleTexts(grid.root(), (data) => data === text).length > 0;

  /** Times `act` until `text` is painted, and then lets any work that goes on in the background end. */
  async function step(act, text, then) {
    await pause(300);
    if (grid && shows(text)) throw new Error(`"${text}" showed before the step`);
    const start = performance.now();
    act();
    const ms = await until(() => shows(text), start);
    const thenMs = await then?.(start);
    await grid.settled?.();
    await pause(200);
    const own = blocks.filter(({ startTime, duration }) => startTime + duration > start);
    return { ms, thenMs, block: Math.max(0, ...own.map(({ duration }) => duration)) };
  }

  async function scroll() {
    const scroller = grid.scroller();
    // Between frames, as a wheel does it. From inside one, no grid would hear of it before that frame was painted.
    const advance = async () => {
      scroller.scrollTop += 900;
      await frame();
      await painted();
    };
    await pause(300);
    await frame();
    await painted();
    const start = performance.now();
    for (let count = 0; count < SCROLL_FRAMES; count++) await advance();
    const ms = (performance.now() - start) / SCROLL_FRAMES;
    // Looking costs time, so blank frames are counted in a second pass.
    let blank = 0;
    for (let count = 0; count < 20; count++) {
      await advance();
      if (visibleTexts(grid.root(), (data) => /^K\d+$/.test(data)).length < 12) blank++;
    }
    scroller.scrollTop = 0;
    grid.scrollToRow(0);
    await until(() => shows(rows[0].name), performance.now());
    return { ms, blank };
  }

  globalThis.steps = {
    prepare: (count) => void (rows = makeRows(count)),
    paint: () => step(() => (grid = mount(container, fields, rows)), rows[5].name),
    scroll,
    async filter() {
      const match = rows.find((row, index) => index > 100 && row.name.toLowerCase().includes(NEEDLE));
      const result = await step(() => grid.filter('name', NEEDLE), match.name);
      grid.filter('name', '');
      await until(() => !shows(match.name), performance.now());
      return result;
    },
    sortNumber: () => step(() => grid.sort('amount'), landmarks.leastAmountName),
    sortCategory: () => step(() => grid.sort('category'), landmarks.category),
    sortUnique: () =>
      step(
        () => grid.sort('name'),
        landmarks.firstName,
        (start) => {
          grid.scrollToRow(rows.length - 1);
          return until(() => shows(landmarks.lastName), start);
        },
      ),

    // The rest are for Cellwork alone.
    async filterList() {
      const [root, start] = [grid.root(), performance.now()];
      const button = root.querySelector('[aria-label="Filter Category"]');
      button.click();
      const ms = await until(
        () => root.querySelector('cw-filter-menu')?.shadowRoot.querySelector('[role=option]'),
        start,
      );
      button.click();
      return { ms };
    },
    async updates() {
      const { table } = grid;
      table.filters = { quantity: { op: 'gte', value: 100 } };
      await grid.settled();
      const changed = Array.from({ length: 1000 }, (_, n) => ({
        ...rows[(n * 7919) % rows.length],
        name: `A ${n} changed`,
        quantity: 500,
      }));
      return step(() => table.provider.update(...changed), changed[0].name);
    },
  };
}
