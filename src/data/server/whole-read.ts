import type { Reading } from './async-slice.js';
import { rowsKeptMoving, type Crossing, type ServerLink } from './server-link.js';

const MOST_TRIES = 3;

/**
 * All the rows of a query. A row that changed meanwhile and was in no reply has either moved to a place already read,
 * or is one that the server leaves out. Only the server can say which: by its total, or by being read again.
 *
 * @param passes Whether a row passes the query's filters, as far as that can be told here.
 */
export async function readWhole<Row>(
  link: ServerLink<Row>,
  readOnce: (crossing: Crossing<Row>) => Promise<Reading<Row>>,
  passes: (row: Row) => boolean,
): Promise<Row[]> {
  const { keyOf } = link;
  let previous: { found: Reading<Row>['found']; missed: Set<unknown> } | undefined;

  const settle = ({ found, total, isTotalSteady }: Reading<Row>, crossing: Crossing<Row>): Row[] | undefined => {
    const hasLeftFilters = (row: Row): boolean => {
      const latest = crossing.rows.get(keyOf(row));
      // The server may read a filter otherwise, and shows that by giving a row which fails it here.
      return latest !== undefined && !passes(latest) && passes(row);
    };
    const given = [...found.values()];
    if (!crossing.disturbed) return given;
    const rows = given.filter((row) => !hasLeftFilters(row));
    const missed = crossing.rowsBeyond(found).filter(passes);
    const count = link.amend(given, crossing).length;
    const addsUp = count === total && isTotalSteady;
    // A row that changed after it was read may have left, and be counted in place of one that was missed.
    if (addsUp && (missed.length === 0 || !given.some((row) => crossing.rows.has(keyOf(row))))) return rows;
    if (count + missed.length === total && !crossing.refreshed) return [...rows, ...missed];

    const earlier = previous;
    previous = { found, missed: new Set(missed.map(keyOf)) };
    if (!earlier) return missed.length > 0 || crossing.refreshed ? undefined : rows;
    // A row that the reading before neither gave nor may have missed was not among the server's.
    const mayBelong = (key: unknown): boolean => earlier.found.has(key) || (!addsUp && earlier.missed.has(key));
    const hasVanished = (key: unknown): boolean => !found.has(key) && !crossing.rows.has(key);
    const isInDoubt =
      [...previous.missed].some(mayBelong) ||
      (crossing.refreshed && [...earlier.found.keys(), ...earlier.missed].some(hasVanished));
    return isInDoubt ? undefined : rows;
  };

  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const whole = await link.watch(async (crossing) => {
      const rows = settle(await readOnce(crossing), crossing);
      return rows && link.amend(rows, crossing);
    });
    if (whole) return whole;
  }
  throw rowsKeptMoving();
}
