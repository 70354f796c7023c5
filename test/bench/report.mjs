/** The browser reports no task shorter than this. */
const SHORTEST_BLOCK = 50;
const BLOCKING_STEPS = ['paint', 'filter', 'sortNumber', 'sortCategory', 'sortUnique'];

/** Each line: its name, its figure in one run, and the ratio to the best peer that Cellwork aims for at a million rows. */
const LINES = [
  ['First paint', (run) => run.paint?.ms, 2],
  ['Sort by a number', (run) => run.sortNumber?.ms, 4],
  ['Sort by text, 500 distinct', (run) => run.sortCategory?.ms, 10],
  ['Sort by nearly unique text', (run) => run.sortUnique?.ms, 8],
  ['The same, then the last row', (run) => run.sortUnique?.thenMs, 1.3],
  ['Filter by "contains"', (run) => run.filter?.ms, 1.5],
  ['A frame while scrolling', (run) => run.scroll?.ms, 1],
  ['Longest block', (run) => Math.max(SHORTEST_BLOCK, ...BLOCKING_STEPS.map((step) => run[step]?.block ?? 0)), 40],
  ['Blank frames, of 20', (run) => run.scroll?.blank],
  ['Memory beyond the rows, MB', (run) => run.memory],
  ['Open a filter list', (run) => run.filterList?.ms],
  ['1,000 keyed updates', (run) => run.updates?.ms],
];

function median(values) {
  const sorted = values.filter((value) => value !== undefined).sort((a, b) => a - b);
  return sorted.length === 0 ? undefined : (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const written = (figure) => figure?.toLocaleString('en', { maximumFractionDigits: figure < 100 ? 1 : 0 }) ?? '–';

function table(head, lines) {
  return [head, head.map((_, index) => (index ? '--:' : '---')), ...lines]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** The medians as Markdown tables, in milliseconds unless a line says otherwise. */
export function report({ kilobytes, runs, extras }) {
  const grids = Object.keys(kilobytes);
  const line = (name, figures, target, showTarget) => {
    const peers = figures.filter((figure, index) => grids[index] !== 'cellwork' && figure !== undefined);
    const ratio = target && peers.length > 0 ? Math.min(...peers) / figures[grids.indexOf('cellwork')] : undefined;
    return [name, ...figures.map(written), written(ratio), ...(showTarget ? [written(target)] : [])];
  };
  const sections = [...new Set(runs.map(({ size }) => size))].reverse().map((size) => {
    const aims = size === 1_000_000;
    const lines = LINES.map(([name, figureOf, target]) => {
      const figures = grids.map((grid) =>
        median(runs.filter((run) => run.grid === grid && run.size === size).map(figureOf)),
      );
      return line(name, figures, target, aims);
    });
    const weights = (setUp) => grids.map((grid) => kilobytes[grid][setUp]);
    if (aims) {
      lines.push(line('Bundle, KB gzipped', weights('lean'), 1.2, aims));
      lines.push(line('The same, with like features', weights('featured'), 1.2, aims));
    }
    return table([`${written(size)} rows`, ...grids, 'Best peer ÷ Cellwork', ...(aims ? ['Aim'] : [])], lines);
  });
  const alone = Object.entries(extras).map(([name, times]) => [name, written(median(times))]);
  return [...sections, table(['Cellwork alone', 'ms'], alone)].join('\n\n');
}
