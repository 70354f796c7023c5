import type { Period } from '../groups/grouping.js';
import { lacksDates, Level, levelName } from '../groups/level.js';
import type { ListDataProvider } from '../memory/list-data-provider.js';
import type { RowStore } from '../memory/row-store.js';
import { describe } from '../problems.js';
import { readsDifferently } from '../query/query-provider.js';
import { Follower } from '../totals/follower.js';
import type { ColumnValues } from '../values/column-values.js';
import type { Aggregate, DataColumn } from '../values/data-column.js';
import { CrossTally, type CrossPlan, type PivotMeasure } from './cross-tally.js';
import { checkedLayout, type PivotLayout, type PivotValue } from './pivot-layout.js';
import { PivotSource } from './pivot-source.js';

/** What a value aggregates a column by, if it does not say. */
function defaultAggregate<Row>(values: ColumnValues<Row>): Aggregate<Row> {
  return (
    values.column.aggregate ?? (values.type === 'number' && !values.survey.identifies(values.id) ? 'sum' : 'count')
  );
}

const readAlike = <Row>(a: ColumnValues<Row>, b: ColumnValues<Row>): boolean =>
  a.id === b.id && !readsDifferently(a, b);

function areAlike<Item>(a: readonly Item[], b: readonly Item[], isAlike: (a: Item, b: Item) => boolean): boolean {
  return a.length === b.length && a.every((item, place) => isAlike(item, b[place]!));
}

/** Keeps the tally of a list's rows in step with the rows, the columns and the layout. */
export class PivotModel<Row> {
  readonly source: PivotSource<Row>;
  private readonly follower: Follower<Row, CrossTally<Row>>;
  private currentLayout = checkedLayout({});
  /** The layout is a stored one, whose word on columns that have gone is to be dropped without a report. */
  private isStored = false;
  private plan?: CrossPlan<Row>;
  private plannedFrom: readonly unknown[] = [];
  private filterRevision?: number;

  /** `onDone` hears of a tally that was made in slices. Other changes are told by `source`. */
  constructor(list: ListDataProvider<Row>, columns: readonly DataColumn<Row>[] | undefined, onDone: () => void) {
    this.source = new PivotSource(list);
    this.source.columns = columns;
    const start = (store: RowStore<Row>): CrossTally<Row> => new CrossTally(store, this.plan!);
    this.follower = new Follower(list, start, onDone);
  }

  get layout(): PivotLayout {
    return this.currentLayout;
  }

  /** Resolves when the tally that is being made is done or replaced. Call `catchUp` first. */
  get work(): Promise<void> | undefined {
    return this.follower.work;
  }

  change(parts: Partial<PivotLayout>): void {
    this.currentLayout = checkedLayout({ ...this.layout, ...parts });
  }

  restore(layout: PivotLayout): void {
    this.change(layout);
    this.isStored = true;
  }

  /** Goes on where another left off. */
  takeOver(other: PivotModel<Row>): void {
    this.currentLayout = other.currentLayout;
    this.isStored = other.isStored;
  }

  /** The column and period that a field names, if that column is there. */
  fieldOf(field: string): { column: ColumnValues<Row>; period?: Period } | undefined {
    const { readers } = this.source;
    const { id, period } = levelName(field, (name) => readers.has(name));
    return readers.has(id) ? { column: readers.get(id)!, period } : undefined;
  }

  measureOf({ column: id, aggregate }: PivotValue): PivotMeasure<Row> | undefined {
    const column = this.source.readers.get(id);
    return column && { column, aggregate: aggregate ?? defaultAggregate(column) };
  }

  /** Takes in what has changed. While a new tally is being made, it gives the last. */
  catchUp(): CrossTally<Row> | undefined {
    const { source, follower } = this;
    const inputs = (): unknown[] => [this.layout, source.readers, source.filterRevision, source.locale];
    if (!areAlike(inputs(), this.plannedFrom, Object.is)) this.followPlan();
    this.plannedFrom = inputs();
    const tally = follower.catchUp();
    if (!tally?.deservesRetry || follower.work) return tally;
    follower.outdate();
    return follower.catchUp();
  }

  /** A parent that renders again may give new columns and fields that mean the same, which is no reason to start again. */
  private followPlan(): void {
    const { source, plan: before } = this;
    const { rowFields, columnFields, values, filters } = this.knownLayout();
    source.filters = filters;
    const { locale, problems, filterRevision } = source;
    const levelOf = (field: string): Level<Row> => {
      const { column, period } = this.fieldOf(field)!;
      if (period && lacksDates(column))
        problems.report(`Column ${describe(column.id)} holds no dates, so a pivot cannot divide it by ${period}`);
      return new Level(column, period, locale);
    };
    const [rowLevels, columnLevels] = [rowFields.map(levelOf), columnFields.map(levelOf)];
    const measures = values.map((value) => this.measureOf(value)!);
    const isSameLevel = (a: Level<Row>, b: Level<Row>): boolean =>
      a.period === b.period && readAlike(a.column, b.column);
    const isSame =
      before !== undefined &&
      filterRevision === this.filterRevision &&
      areAlike(rowLevels, before.rowLevels, isSameLevel) &&
      areAlike(columnLevels, before.columnLevels, isSameLevel) &&
      areAlike(measures, before.measures, (a, b) => a.aggregate === b.aggregate && readAlike(a.column, b.column));
    this.plan = { rowLevels, columnLevels, measures, test: source.rowTest(), locale, problems };
    this.filterRevision = filterRevision;
    if (!isSame) this.follower.outdate();
  }

  /** The layout without what it says of columns that are not there. */
  private knownLayout(): PivotLayout {
    const { readers, problems } = this.source;
    const keeps = (isKnown: boolean, name: string, part: keyof PivotLayout): boolean => {
      if (!isKnown && !this.isStored && readers.size > 0)
        problems.report(`Unknown column ${describe(name)} in ${part}`);
      return isKnown;
    };
    const fields = (part: 'rowFields' | 'columnFields'): string[] =>
      this.layout[part].filter((field) => keeps(this.fieldOf(field) !== undefined, field, part));
    const known = checkedLayout({
      rowFields: fields('rowFields'),
      columnFields: fields('columnFields'),
      values: this.layout.values.filter(({ column }) => keeps(readers.has(column), column, 'values')),
      filters: Object.fromEntries(
        Object.entries(this.layout.filters).filter(([id]) => keeps(readers.has(id), id, 'filters')),
      ),
    });
    if (this.isStored && readers.size > 0) {
      this.currentLayout = known;
      this.isStored = false;
    }
    return known;
  }
}
