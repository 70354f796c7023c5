import type { SliceOptions } from '../data-provider.js';
import type { Query } from './async-request.js';
import { readSlice, type Reading } from './async-slice.js';
import { mayPass } from './placing.js';
import type { Crossing } from './server-link.js';
import type { ServerParts } from './server-parts.js';
import { readWhole } from './whole-read.js';

export interface ReadBounds {
  readonly start: number;
  readonly end: number;
  /** By default, the one on show. */
  readonly query?: Query;
}

/** Some or all of a server's rows, as they are now. The cache gains none, but its stale ones are brought up to date. */
export async function readRows<Row>(
  { provider, link, cache, loader }: ServerParts<Row>,
  { start, end, query = link.query }: ReadBounds,
  options: SliceOptions,
): Promise<Row[]> {
  const readOnce = (crossing: Crossing<Row>): Promise<Reading<Row>> => {
    const size = query === link.query ? loader.end : undefined;
    return readSlice(link, cache, { start, end, size, query }, crossing, options);
  };
  const readPart = async (crossing: Crossing<Row>): Promise<Row[]> => {
    const { found } = await readOnce(crossing);
    return link.amend([...found.values()], crossing).slice(0, end - start);
  };
  const passes = (row: Row): boolean => mayPass(provider, row, query.filters);
  const isWhole = start === 0 && end === Infinity && !query.readLines;
  const rows = await (isWhole ? readWhole(link, readOnce, passes) : link.watch(readPart));
  for (const row of rows) {
    // What is copied from these must be what an undo puts back.
    const key = link.keyOf(row);
    if (!cache.isFresh(cache.indexOf(key))) cache.replace(key, row);
  }
  return rows;
}
