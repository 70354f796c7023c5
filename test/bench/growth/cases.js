// Runs in the page: jobs that at ten times the size should cost about ten times as much, or the same.
import { pause } from '../timing.js';
import { changeAppointment, drawWeek } from './calendar.js';
import { addItems, fillOracle, removeItems } from './inputs.js';
import { addEachTurn, feed, updateAfterSelectAll } from './tables.js';
import { loadLazily, openLevels } from './trees.js';

/** The small size, and the job, which checks its result and gives its milliseconds. */
const jobs = {
  'Updates a turn, for 10 turns, to a sorted table of 100,000': [1000, feed],
  'Levels opened in a browser': [12, openLevels],
  'The same, each loaded in turn': [12, (depth) => openLevels(depth, true)],
  'Lazy loads of a tree': [40, loadLazily],
  'List box: `addItem` of a selected item, in a loop': [100, addItems],
  'List box: `removeItem` of the selected item, in a loop': [100, removeItems],
  'List box, `multiple`: `addItem`, all selected': [100, (count) => addItems(count, true)],
  'List box, `multiple`: `removeItem`, all selected': [100, (count) => removeItems(count, true)],
  'Oracle: `addAll` in batches of 100': [5000, (count) => fillOracle(count, 100)],
  'Oracle: `add` in a loop': [5000, (count) => fillOracle(count, 1)],
  'One `add()` a turn to a sorted provider': [2000, addEachTurn],
  '20 updates after select all and new `rows`': [100_000, updateAfterSelectAll],
  'One changed appointment among many': [5000, changeAppointment],
  'Appointments in one week': [300, drawWeek],
};

/** The sizes take turns, so that a slow spell falls on both. The first round is a warm-up. */
async function measure(size, job, runs) {
  const [small, large] = [[], []];
  // A new page's own start-up takes one of the cores for a second or so.
  await pause(1000);
  for (let round = 0; round <= runs; round++) {
    large.push(await job(10 * size));
    await pause(100);
    small.push(await job(size));
    await pause(100);
  }
  return { size, small: small.slice(1), large: large.slice(1) };
}

export const cases = Object.fromEntries(
  Object.entries(jobs).map(([name, [size, job]]) => [name, (runs) => measure(size, job, runs)]),
);
