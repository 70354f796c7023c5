import { describe } from '../problems.js';
import { likelyPlace, mayMove } from './placing.js';
import type { ServerParts } from './server-parts.js';

/** Takes the application's word of rows that the server has created, changed or deleted into the rows at hand. */
export class NoticeIntake<Row> {
  constructor(
    private readonly parts: ServerParts<Row>,
    private readonly onStored: (key: unknown) => void,
  ) {}

  add(rows: readonly Row[]): void {
    const { provider, cache, loader } = this.parts;
    for (const [key, row] of this.keyed(rows)) {
      const known = cache.indexOf(key) >= 0;
      const place = known || this.isGrouped || !loader.answered ? -1 : likelyPlace(provider, cache, row);
      if (place >= 0) loader.insert(place, row);
      if (!known || this.mayMove(key, row)) loader.doubt();
      this.store(key, row);
    }
  }

  update(rows: readonly Row[]): void {
    for (const [key, row] of this.keyed(rows)) {
      if (this.mayMove(key, row)) this.parts.loader.doubt();
      this.store(key, row);
    }
  }

  remove(keys: readonly unknown[]): void {
    for (const key of keys) {
      this.parts.link.noteChange(key);
      this.parts.loader.remove(key);
    }
  }

  private get isGrouped(): boolean {
    return this.parts.link.query.readLines !== undefined;
  }

  private keyed(rows: readonly Row[]): [unknown, Row][] {
    return rows.map((row) => {
      const key = row == null ? undefined : this.parts.provider.keyOf(row);
      if (key == null || (key === row && typeof row === 'object'))
        throw new TypeError(`A notice needs a row with a key, by the provider's rowKey, not ${describe(row)} without.`);
      return [key, row];
    });
  }

  private store(key: unknown, row: Row): void {
    this.parts.link.noteChange(key, row);
    this.parts.cache.replace(key, row);
    this.onStored(key);
  }

  private mayMove(key: unknown, row: Row): boolean {
    const { provider, link, cache } = this.parts;
    // An edited copy does not say what the server has.
    return mayMove(provider, link.edits.has(key) ? undefined : cache.rowAt(cache.indexOf(key)), row);
  }
}
