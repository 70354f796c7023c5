// node test/bench/run.mjs [--suites flat,whole,heights,groups,tree,extras,growth,bundle] [--grids cellwork,revogrid]
//   [--sizes 100000,1000000] [--runs 3] [--limit 60] [--out results.json]
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright';
import { build } from 'vite';
import { chromiumLaunchOptions } from '../support/chromium.mjs';
import { report } from './report.mjs';
import { suites } from './suites.mjs';

const SUITE_NAMES = [...Object.keys(suites), 'extras', 'growth', 'bundle'];

const { values: options } = parseArgs({
  options: {
    suites: { type: 'string', default: SUITE_NAMES.join() },
    grids: { type: 'string', default: 'cellwork,ag-grid,tabulator,vaadin,revogrid,perspective' },
    sizes: { type: 'string', default: '10000,100000,1000000' },
    runs: { type: 'string', default: '3' },
    limit: { type: 'string', default: '60' },
    out: { type: 'string' },
  },
});
const chosen = options.suites.split(',');
for (const name of chosen)
  if (!SUITE_NAMES.includes(name)) throw new Error(`Choose among ${SUITE_NAMES}, not ${name}.`);
const gridsOf = ({ grids }) => grids.filter((grid) => options.grids.split(',').includes(grid.replace('-fixed', '')));
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'cellwork-bench-'));

/** An entry's minified chunks and its styles. */
async function compile(entry, output, preserveEntrySignatures = 'strict') {
  const { output: files } = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input: here(entry), preserveEntrySignatures, output } },
  });
  const styles = files.filter(({ fileName }) => fileName.endsWith('.css')).map(({ source }) => source);
  return { chunks: files.filter(({ type }) => type === 'chunk'), styles: styles.join('') };
}

/** One script, which holds what would load on demand too. */
async function bundle(entry, name) {
  const { chunks, styles } = await compile(entry, { format: 'iife', name });
  return { script: chunks[0].code, styles };
}

/** The gzipped kilobytes of what an entry loads at first, and of all that it can load. */
async function weigh(entry) {
  // An application's entry exports nothing, so what it shares with later parts needs no chunk of its own.
  const application = join(folder, 'application.js');
  writeFileSync(application, `import * as used from ${JSON.stringify(here(entry))}; globalThis.used = used;`);
  const { chunks, styles } = await compile(application, { format: 'es' }, false);
  const first = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of first) for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk);
  const kilobytes = (some) => gzipSync([...some].map(({ code }) => code).join('') + styles, { level: 9 }).length / 1000;
  return { first: kilobytes(first), all: kilobytes(chunks) };
}

async function weighGrids() {
  const kilobytes = {};
  for (const grid of gridsOf(suites.flat)) {
    const lean = await weigh(`grids/${grid}.js`);
    // This entry adds what a peer offers of the features that Cellwork's always has.
    const fuller = `featured/${grid}.js`;
    kilobytes[grid] = { lean, featured: existsSync(here(fuller)) ? await weigh(fuller) : lean };
  }
  return kilobytes;
}

/** The page has the entry's exports as `subject`. */
async function writePage(name, entry, after = '') {
  const { script, styles } = await bundle(entry, 'subject');
  writeFileSync(join(folder, `${name}.js`), `${script};${after}`);
  const body = `<div id="grid" style="width: 1240px; height: 720px"></div><script src="${name}.js"></script>`;
  writeFileSync(
    join(folder, `${name}.html`),
    `<!doctype html><html lang="en"><meta charset="utf-8"><style>${styles}</style><body>${body}`,
  );
}

async function openPage(browser, name, overHttp) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-US' });
  const fromFolder = (route) => route.fulfill({ path: join(folder, new URL(route.request().url()).pathname) });
  if (overHttp) await page.route(`http://localhost/${name}.*`, fromFolder);
  await page.goto(overHttp ? `http://localhost/${name}.html` : pathToFileURL(join(folder, `${name}.html`)).href);
  return page;
}

async function megabytes(session) {
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return (usedSize + embedderHeapUsedSize + backingStorageSize) / 1e6;
}

/** Why each step that has no figure has none. A peer is not made to fail again in later runs. */
const unfinished = new Map();

/** The clock is kept here, as a page that is stuck could not keep it. */
function runStep(page, name) {
  const late = pause(options.limit * 1000, undefined, { ref: false }).then(() => {
    throw new Error(`not finished in ${options.limit} s`);
  });
  return Promise.race([page.evaluate((step) => globalThis.steps[step](), name), late]);
}

/** Each step once, in a new page, so that it is cold. One that fails or takes too long ends the page. */
async function measure(browser, { suite, grid, size }, steps) {
  const page = await openPage(browser, `${suite}-${grid}`, suites[suite].overHttp);
  const session = await page.context().newCDPSession(page);
  const figures = {};
  try {
    await page.evaluate((count) => globalThis.steps.prepare(count), size);
    const rowsAlone = await megabytes(session);
    // For a second or so a new page's own start-up takes one of the cores, which a small first paint would be charged for.
    await pause(1500);
    for (const name of steps) {
      const label = `${suite}, ${grid}, ${size} rows, ${name}`;
      if (unfinished.has(label) && !grid.startsWith('cellwork')) return figures;
      try {
        figures[name] = await runStep(page, name);
      } catch (error) {
        unfinished.set(label, error.message.split('\n')[0]);
        console.error(`${label}: ${unfinished.get(label)}`);
        return figures;
      }
    }
    // Last, because a forced collection tightens the engine's heap limit, which sets off another in the next step.
    const [memory, last] = [(await megabytes(session)) - rowsAlone, steps.at(-1)];
    return { ...figures, [last]: { ...figures[last], memory }, memory };
  } finally {
    await page.close();
  }
}

async function measureSuite(browser, name) {
  const [suite, runs] = [suites[name], []];
  const steps = `${(await bundle(suite.steps, 'harness')).script};harness.install(subject.mount);`;
  for (const grid of gridsOf(suite)) await writePage(`${name}-${grid}`, `${suite.folder}/${grid}.js`, steps);
  for (const size of options.sizes.split(',').map(Number)) {
    // The grids take turns, so that a slow spell of the machine falls on them all.
    for (let count = 1; count <= Number(options.runs); count++) {
      for (const grid of gridsOf(suite)) {
        console.error(`${size} ${suite.unit}, run ${count}: ${grid}`);
        const run = { suite: name, grid, size };
        for (const page of suite.pages(grid)) Object.assign(run, await measure(browser, run, page));
        runs.push(run);
      }
    }
  }
  return runs;
}

/** The times of each case in extras.js, by its name. */
async function measureExtras(browser) {
  await writePage('extras', 'extras.js');
  const page = await openPage(browser, 'extras');
  const times = {};
  for (const name of await page.evaluate(() => Object.keys(globalThis.subject.cases))) {
    for (let run = 1; run <= Number(options.runs); run++) {
      const fresh = await openPage(browser, 'extras');
      (times[name] ??= []).push(await fresh.evaluate((key) => globalThis.subject.cases[key](), name));
      await fresh.close();
    }
  }
  await page.close();
  return times;
}

/** The times of each case in growth/cases.js at its two sizes, by its name. */
async function measureGrowth(browser) {
  await writePage('growth', 'growth/cases.js');
  const page = await openPage(browser, 'growth');
  const times = {};
  for (const name of await page.evaluate(() => Object.keys(globalThis.subject.cases))) {
    const fresh = await openPage(browser, 'growth');
    times[name] = await fresh.evaluate(([key, runs]) => globalThis.subject.cases[key](runs), [name, +options.runs]);
    await fresh.close();
  }
  await page.close();
  return times;
}

const browser = await chromium.launch(await chromiumLaunchOptions());
try {
  const results = { runs: [] };
  for (const name of chosen) {
    if (name === 'extras') results.extras = await measureExtras(browser);
    else if (name === 'growth') results.growth = await measureGrowth(browser);
    else if (name === 'bundle') results.kilobytes = await weighGrids();
    else results.runs.push(...(await measureSuite(browser, name)));
  }
  results.unfinished = [...unfinished].map((entry) => entry.join(': '));
  if (options.out) writeFileSync(options.out, JSON.stringify(results));
  const { dependencies } = JSON.parse(readFileSync(here('package.json'), 'utf8'));
  const peers = Object.entries(dependencies).map((entry) => entry.join(' '));
  console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}; ${peers.join(', ')}.\n`);
  console.log(report(results));
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
