// node test/bench/run.mjs [--grids cellwork,revogrid] [--sizes 100000,1000000] [--runs 3] [--out results.json]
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

const { values: options } = parseArgs({
  options: {
    grids: { type: 'string', default: 'cellwork,ag-grid,tabulator,vaadin,revogrid' },
    sizes: { type: 'string', default: '10000,100000,1000000' },
    runs: { type: 'string', default: '3' },
    out: { type: 'string' },
  },
});
const grids = options.grids.split(',');
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'cellwork-bench-'));

/** One minified script and its styles. */
async function bundle(entry, name) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: { input: entry, preserveEntrySignatures: 'strict', output: { format: 'iife', name } },
    },
  });
  const styles = output.filter(({ fileName }) => fileName.endsWith('.css')).map(({ source }) => source);
  return { script: output[0].code, styles: styles.join('') };
}

const weigh = ({ script, styles }) => gzipSync(script + styles, { level: 9 }).length / 1000;

/** Gives the bundle of the entry, which the page has as `subject`. */
async function writePage(name, entry, after = '') {
  const { script, styles } = await bundle(here(entry), 'subject');
  writeFileSync(join(folder, `${name}.js`), `${script};${after}`);
  const body = `<div id="grid" style="width: 1240px; height: 720px"></div><script src="${name}.js"></script>`;
  writeFileSync(
    join(folder, `${name}.html`),
    `<!doctype html><html lang="en"><meta charset="utf-8"><style>${styles}</style><body>${body}`,
  );
  return { script, styles };
}

async function openPage(browser, name) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-US' });
  await page.goto(pathToFileURL(join(folder, `${name}.html`)).href);
  return page;
}

async function megabytes(session) {
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return (usedSize + embedderHeapUsedSize + backingStorageSize) / 1e6;
}

/** Every step once, in a new page, so that each is cold. A step that fails or takes too long has no figure. */
async function measure(browser, grid, size) {
  const page = await openPage(browser, grid);
  const session = await page.context().newCDPSession(page);
  const figures = {};
  const run = async (name) => {
    try {
      figures[name] = await page.evaluate((step) => globalThis.steps[step](), name);
    } catch (error) {
      console.error(`${grid}, ${size} rows, ${name}: ${error.message.split('\n')[0]}`);
    }
  };

  await page.evaluate((count) => globalThis.steps.prepare(count), size);
  const rowsAlone = await megabytes(session);
  // For a second or so a new page's own start-up takes one of the cores, which a small first paint would be charged for.
  await pause(1500);
  for (const name of ['paint', 'scroll', 'filter', 'sortNumber', 'sortCategory', 'sortUnique']) await run(name);
  if (grid === 'cellwork') for (const name of ['filterList', 'updates']) await run(name);
  // Last, because a forced collection tightens the engine's heap limit, which sets off another in the next step.
  figures.memory = (await megabytes(session)) - rowsAlone;
  await page.close();
  return figures;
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

const browser = await chromium.launch(await chromiumLaunchOptions());
try {
  const steps = `${(await bundle(here('steps.js'), 'harness')).script};harness.install(subject.mount);`;
  const results = { kilobytes: {}, runs: [], extras: await measureExtras(browser) };
  for (const grid of grids) {
    const lean = weigh(await writePage(grid, `grids/${grid}.js`, steps));
    // This entry adds what a peer offers of the features that Cellwork's always has.
    const fuller = here(`featured/${grid}.js`);
    results.kilobytes[grid] = { lean, featured: existsSync(fuller) ? weigh(await bundle(fuller, 'subject')) : lean };
  }
  for (const size of options.sizes.split(',').map(Number)) {
    // The grids take turns, so that a slow spell of the machine falls on them all.
    for (let run = 1; run <= Number(options.runs); run++) {
      for (const grid of grids) {
        console.error(`${size} rows, run ${run}: ${grid}`);
        results.runs.push({ grid, size, ...(await measure(browser, grid, size)) });
      }
    }
  }
  if (options.out) writeFileSync(options.out, JSON.stringify(results));
  const { dependencies } = JSON.parse(readFileSync(here('package.json'), 'utf8'));
  const peers = Object.entries(dependencies).map((entry) => entry.join(' '));
  console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}; ${peers.join(', ')}.\n`);
  console.log(report(results));
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
