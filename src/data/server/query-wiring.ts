import type { RowRange, SliceOptions } from '../data-provider.js';
import { sameJson } from '../query/query.js';
import type { Query } from './async-request.js';
import type { FetchGroups } from './groups/group-request.js';
import { ServerGroups } from './groups/server-groups.js';
import { readRows, type ReadBounds } from './read-rows.js';
import type { ServerParts } from './server-parts.js';

export interface WiringHost<Row> {
  received(rows: readonly Row[]): void;
  shownRanges(): RowRange[];
  /** Other rows pass the filters now. */
  dropTotals(): void;
  changed(): void;
}

/** Connects a server's groups to the loading of its rows, and has both follow the provider's query. */
export class QueryWiring<Row> {
  readonly groups?: ServerGroups<Row>;

  constructor(
    private readonly parts: ServerParts<Row>,
    fetchGroups: FetchGroups | undefined,
    private readonly host: WiringHost<Row>,
  ) {
    this.groups = fetchGroups && this.groupsFrom(fetchGroups);
  }

  /** Reads again whatever a change of the query, the columns or the open groups has put out of date. */
  follow(isReopened = false): void {
    const { groups, host } = this;
    const { provider, link, cache, loader } = this.parts;
    const { sort, filters, quickFilter } = provider;
    const regrouped = groups?.followPlan() ?? 'nothing';
    const query = { sort, filters, quickFilter, readLines: groups?.lineReader() };
    // How columns are read here means nothing to the server.
    const isSame = sameJson(query, link.query) && regrouped !== 'groups';
    if (isSame && regrouped === 'nothing' && !(isReopened && groups?.plan)) return host.changed();
    const sameRows = filters === link.query.filters && quickFilter === link.query.quickFilter;
    link.query = query;
    if (!sameRows) host.dropTotals();
    if (!isSame) return loader.restart(sameRows && regrouped !== 'groups');
    // The lines on show stay until the new ones are in. The others have moved, where nobody would see it.
    cache.keepOnly(host.shownRanges());
    loader.reload();
  }

  async read(bounds: ReadBounds, options: SliceOptions): Promise<Row[]> {
    const rows = await readRows(this.parts, bounds, options);
    this.host.received(rows);
    return rows;
  }

  private groupsFrom(fetchGroups: FetchGroups): ServerGroups<Row> {
    const { provider, link, cache } = this.parts;
    const flat = (
      { sort, quickFilter }: Pick<Query, 'sort' | 'quickFilter'> = provider,
      filters = provider.filters,
    ): Query => ({ sort, filters, quickFilter });
    return new ServerGroups({
      provider,
      link,
      cache,
      fetchGroups,
      readLines: (start, end, options) => this.read({ start, end }, options),
      readRows: (filters, options, query) =>
        this.read({ start: 0, end: Infinity, query: flat(query, filters) }, options),
      takeSample: async (signal) => {
        if (provider.sample().length === 0)
          await this.read({ start: 0, end: link.blockSize, query: flat() }, { signal });
      },
      changed: (isReopened) => this.follow(isReopened),
    });
  }
}
