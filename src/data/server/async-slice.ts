import type { SliceOptions } from '../data-provider.js';
import type { Query } from './async-request.js';
import type { BlockCache } from './block-cache.js';
import { Extent } from './extent.js';
import { unstableOrder, type Crossing, type ServerLink } from './server-link.js';

const LONGEST_RUN = 8;

export interface SliceBounds {
  readonly start: number;
  readonly end: number;
  /** The number of rows, if that is known. */
  readonly size?: number;
  readonly query: Query;
}

export interface Reading<Row> {
  /** By key, as the server gave them. */
  readonly found: ReadonlyMap<unknown, Row>;
  /** That of the last reply. */
  readonly total?: number;
  readonly isTotalSteady: boolean;
}

/**
 * Gathers the rows between two positions, a block at a time and without storing them. It keeps to the query that it
 * began with.
 */
export async function readSlice<Row>(
  link: ServerLink<Row>,
  cache: BlockCache<Row>,
  { start, end, size, query }: SliceBounds,
  crossing: Crossing<Row>,
  { signal = new AbortController().signal, onProgress }: SliceOptions,
): Promise<Reading<Row>> {
  const { query: shown, blockSize, keyOf } = link;
  const found = new Map<unknown, Row>();
  let extent = new Extent();
  let trustsSize = size !== undefined;
  let position = start;
  /** How things stood when the last block that was taken was asked for. */
  let last = { removals: 0, moves: 0, notices: 0, total: size };
  let hasSteppedBack = false;
  const undisturbed = (): boolean => link.query === shown && !crossing.moved && crossing.removals === 0;
  const take = (rows: readonly Row[]): void => {
    for (const row of rows) found.set(keyOf(row), row);
    position += rows.length;
  };
  /** How many changed rows must follow on one another to show a place. At most half a reply, so that reading gains. */
  let run = 1;
  /** Whether a reply begins among the rows found. One changed row does not prove it, as it may have come from anywhere. */
  const joinsOn = (rows: readonly Row[]): boolean => {
    const isFound = (row: Row | undefined): boolean => row !== undefined && found.has(keyOf(row));
    const firstUnchanged = rows.find((row) => !crossing.rows.has(keyOf(row)));
    return isFound(firstUnchanged) || (rows.length >= run && rows.slice(0, run).every(isFound));
  };

  if (size !== undefined) extent.learn({ start: size, count: 1 }, 0, size);
  for (;;) {
    while (position < end && query === shown && undisturbed() && cache.isFresh(position))
      take([cache.rowAt(position)!]);
    if (position >= Math.min(end, extent.end ?? extent.most)) break;
    const from = position;
    const span = { start: from, count: Math.min(blockSize - (hasSteppedBack ? 0 : from % blockSize), end - from) };
    const { removals, moves, notices } = crossing;
    onProgress?.(found.size);
    signal.throwIfAborted();
    const { rows, total } = await link.read(span, query, signal);
    signal.throwIfAborted();

    // Each removal or move may have pulled a row back across the edge of the last block, where it would be missed.
    const slipped = Math.max(crossing.removals - last.removals, (last.total ?? 0) - (total ?? Infinity));
    // Any change may make the server leave a row out, which only a total would show.
    const mayHaveLeft = total === undefined && crossing.notices > last.notices;
    const mayHaveSlipped = slipped > 0 || crossing.moves > last.moves || mayHaveLeft;
    run = Math.max(run, Math.min(LONGEST_RUN, Math.floor(rows.length / 2)));
    const step: number = hasSteppedBack ? run : 1;
    hasSteppedBack = mayHaveSlipped && from > start && !joinsOn(rows);
    if (hasSteppedBack) {
      position = Math.max(start, from - slipped - step);
      continue;
    }
    const before = found.size;
    last = { removals, moves, notices, total };
    // The rows may now end elsewhere, and no total will say so.
    if (trustsSize && total === undefined && crossing.disturbed) [extent, trustsSize] = [new Extent(), false];
    extent.learn(span, rows.length, total);
    take(rows);
    if (rows.length === blockSize && found.size === before && undisturbed()) throw unstableOrder(from);
  }
  // A total that a removal has crossed may or may not count that row.
  const total = crossing.removals === last.removals ? last.total : undefined;
  return { found, total, isTotalSteady: extent.steady };
}
