import { OpenKeys } from '../open-keys.js';
import { describe } from '../problems.js';
import type { QueryProvider } from '../query/query-provider.js';
import { checkedAggregates, checkedGroupBy, sameJson, type Aggregates } from '../query/query.js';
import type { Aggregate } from '../values/data-column.js';
import { groupKey, pathOf } from './group-key.js';
import type { Period } from './grouping.js';
import { lacksDates, levelName } from './level.js';

export interface GroupOptions {
  /** Column ids, outermost first. A date's may end in `:year`, `:quarter` or `:month`. */
  readonly groupBy?: readonly string[];
  readonly aggregates?: Aggregates;
}

/** What a provider is grouped by, which aggregates were chosen, and which groups are open. */
export class GroupQuery<Row> {
  readonly openKeys = new OpenKeys();
  private entries = checkedGroupBy([]);
  private chosen = checkedAggregates({});
  private readonly surveyed = new WeakSet<object>();

  constructor(
    private readonly provider: QueryProvider<Row>,
    private readonly onChange: () => void,
  ) {}

  get groupBy(): readonly string[] {
    return this.entries;
  }

  /** Groups stay open at the levels that stay as they were. */
  set groupBy(groupBy: readonly string[]) {
    const [entries, before] = [checkedGroupBy(groupBy ?? []), this.entries];
    if (sameJson(entries, before)) return;
    this.entries = entries;
    const kept = [...entries, undefined].findIndex((entry, depth) => entry === undefined || entry !== before[depth]);
    for (const key of this.openKeys.singles.keys()) if (pathOf(key)!.length > kept) this.openKeys.singles.delete(key);
    if (kept === 0 && before.length > 0) this.openKeys.setAll(false);
    this.onChange();
  }

  get aggregates(): Aggregates {
    return this.chosen;
  }

  set aggregates(aggregates: Aggregates) {
    const chosen = checkedAggregates(aggregates ?? {});
    if (sameJson(chosen, this.chosen)) return;
    this.chosen = chosen;
    this.onChange();
  }

  /** The levels whose columns are there. */
  get levels(): { id: string; period?: Period }[] {
    return this.entries.map((entry) => this.nameOf(entry)).filter(({ id }) => this.provider.readers.has(id));
  }

  aggregateOf(id: string): Aggregate<Row> | undefined {
    const chosen = Object.hasOwn(this.chosen, id) ? this.chosen[id] : undefined;
    return chosen === 'none' ? undefined : (chosen ?? this.provider.readers.get(id)?.column.aggregate ?? undefined);
  }

  /** Reports each entry that names no column, or a period of one without dates. Either may yet come, so none is dropped. */
  reportMistakes(): void {
    const { readers, problems } = this.provider;
    for (const entry of readers.size > 0 ? this.entries : [])
      if (!this.knows(entry)) problems.report(`Unknown column ${describe(entry)} in groupBy`);
    for (const { id, period } of this.levels) {
      const column = readers.get(id)!;
      if (!period || this.surveyed.has(column) || this.provider.sample().length === 0) continue;
      this.surveyed.add(column);
      if (lacksDates(column))
        problems.report(`Column ${describe(id)} holds no dates, so groupBy cannot divide it by ${period}`);
    }
  }

  restore(groupBy = this.entries, aggregates = this.chosen): void {
    this.groupBy = groupBy.filter((entry) => this.knows(entry));
    this.aggregates = Object.fromEntries(Object.entries(aggregates).filter(([id]) => this.provider.readers.has(id)));
  }

  /** It passes over the key of a row. */
  setOpen(key: unknown, open: boolean): void {
    const path = pathOf(key);
    if (path) this.openKeys.singles.set(groupKey(...path), open);
  }

  private knows(entry: string): boolean {
    return this.provider.readers.has(this.nameOf(entry).id);
  }

  private nameOf(entry: string): { id: string; period?: Period } {
    return levelName(entry, (id) => this.provider.readers.has(id));
  }
}
