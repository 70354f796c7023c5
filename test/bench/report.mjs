import { suites } from './suites.mjs';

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

/** The best peer's figure over Cellwork's. */
function lead(grids, figures) {
  const peers = figures.filter((figure, index) => !grids[index].startsWith('cellwork') && figure !== undefined);
  const own = figures[grids.indexOf('cellwork')];
  return peers.length > 0 && own ? Math.min(...peers) / own : undefined;
}

function suiteTable({ unit, lines }, size, runs) {
  const grids = [...new Set(runs.map(({ grid }) => grid))];
  const aim = (cell) => (size === 1_000_000 ? [cell] : []);
  return table(
    [`${written(size)} ${unit}`, ...grids, 'Best peer ÷ Cellwork', ...aim('Aim')],
    lines.map(([name, figureOf, target]) => {
      const figures = grids.map((grid) => median(runs.filter((run) => run.grid === grid).map(figureOf)));
      return [name, ...figures.map(written), written(target && lead(grids, figures)), ...aim(written(target))];
    }),
  );
}

function bundleTable(kilobytes) {
  const grids = Object.keys(kilobytes);
  const lines = [
    ['First load', ({ lean }) => lean.first],
    ['First load, with like features', ({ featured }) => featured.first],
    ['The same, and what loads later', ({ featured }) => featured.all],
  ].map(([name, figureOf]) => {
    const figures = Object.values(kilobytes).map(figureOf);
    return [name, ...figures.map(written), written(lead(grids, figures))];
  });
  return table(['Bundle, KB gzipped', ...grids, 'Best peer ÷ Cellwork'], lines);
}

function growthTable(growth) {
  const lines = Object.entries(growth).map(([name, { size, small, large }]) => [
    name,
    `${written(size)} → ${written(10 * size)}`,
    ...[median(small), median(large), median(large) / median(small)].map(written),
  ]);
  return table(['Growth', 'Sizes', 'Small, ms', 'Tenfold, ms', 'Ratio'], lines);
}

/** The medians as Markdown tables, in milliseconds unless a line says otherwise. */
export function report({ kilobytes, runs, extras, growth, unfinished }) {
  const sections = Object.entries(suites).flatMap(([name, suite]) => {
    const own = runs.filter((run) => run.suite === name);
    const sizes = [...new Set(own.map(({ size }) => size))].reverse();
    const runsOf = (size) => own.filter((run) => run.size === size);
    return sizes.map((size) => suiteTable(suite, size, runsOf(size)));
  });
  if (kilobytes) sections.push(bundleTable(kilobytes));
  if (extras) {
    const alone = Object.entries(extras).map(([name, times]) => [name, written(median(times))]);
    sections.push(table(['Cellwork alone', 'ms'], alone));
  }
  if (growth) sections.push(growthTable(growth));
  if (unfinished.length > 0) sections.push(unfinished.map((line) => `- ${line}`).join('\n'));
  return sections.join('\n\n');
}
