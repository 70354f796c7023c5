import type { QueryProvider } from '../query/query-provider.js';
import type { BlockCache } from './block-cache.js';
import type { BlockLoader } from './block-loader.js';
import type { ServerLink } from './server-link.js';

/** A provider of a server's rows, and what it asks for them, keeps them in and loads them with. */
export interface ServerParts<Row> {
  readonly provider: QueryProvider<Row>;
  readonly link: ServerLink<Row>;
  readonly cache: BlockCache<Row>;
  readonly loader: BlockLoader<Row>;
}
