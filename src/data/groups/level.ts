import { dayAt } from '../values/clock.js';
import { ColumnValues, type ColumnOrder } from '../values/column-values.js';
import { ownTypeOf, type FilterValue } from '../values/values.js';
import type { Period } from './grouping.js';

export const PERIODS: readonly Period[] = ['year', 'quarter', 'month'];
/** Reading a date is dear, and its text comes again and again, unless it has a time. */
const MOST_REMEMBERED = 2 ** 16;
/** As milliseconds, all smaller numbers are within months of the start of 1970, so they are amounts. */
const LEAST_TIMESTAMP = 1e10;

/** The column and period that an entry of `groupBy` names, as `shipped:month` does. A column's whole id goes first. */
export function levelName(entry: string, isColumn: (id: string) => boolean): { id: string; period?: Period } {
  const period = isColumn(entry) ? undefined : PERIODS.find((name) => entry.endsWith(`:${name}`));
  return period ? { id: entry.slice(0, -period.length - 1), period } : { id: entry };
}

/** Whether none of a column's sampled values can be a date, though it has some. */
export function lacksDates<Row>(column: ColumnValues<Row>): boolean {
  if (column.type === 'date') return false;
  const dates = asDates(column);
  const values = column.source
    .sample()
    .map((row) => column.raw(row))
    .filter(ownTypeOf);
  const isDate = (stored: unknown): boolean => {
    const date = dates.compared(stored);
    return date instanceof Date && (typeof stored !== 'number' || Math.abs(stored) >= LEAST_TIMESTAMP);
  };
  return values.length > 0 && !values.some(isDate);
}

const asDates = <Row>(column: ColumnValues<Row>): ColumnValues<Row> =>
  new ColumnValues({ ...column.column, type: 'date' }, column.source, {});

/** A day as `2024`, `2024-Q1` or `2024-03`. */
function periodOf(day: string, period: Period | undefined): string {
  if (period === 'quarter') return `${day.slice(0, -6)}-Q${Math.ceil(Number(day.slice(-5, -3)) / 3)}`;
  return period ? day.slice(0, period === 'year' ? -6 : -3) : day;
}

/** One way to divide rows: by a column's values, or by the periods of its dates. */
export class Level<Row> {
  /** The column's order, in which any row of a group stands for it. */
  readonly order: ColumnOrder<Row>;
  private readonly read: ColumnValues<Row>;
  private readonly hasDates: boolean;
  private readonly takesNumbers: boolean;
  private readonly knownDates = new Map<unknown, FilterValue>();

  constructor(
    readonly column: ColumnValues<Row>,
    readonly period: Period | undefined,
    locale: string,
  ) {
    // To ask for a period says that the values are dates, whatever they were taken for.
    this.read = period && column.type !== 'date' ? asDates(column) : column;
    this.order = this.read.order(locale);
    this.hasDates = this.read.type === 'date';
    this.takesNumbers = column.storedType === 'number' && !this.hasDates;
  }

  valueOf(row: Row): FilterValue {
    const stored = this.column.raw(row);
    if (typeof stored === 'number' && this.takesNumbers && Number.isFinite(stored)) return stored;
    if (!this.hasDates) return this.column.listed(stored);
    let value = this.knownDates.get(stored);
    if (value !== undefined) return value;
    const date = this.read.compared(stored);
    value =
      date instanceof Date ? periodOf(dayAt(date, this.column.timeZone), this.period) : this.column.listed(stored);
    if (typeof stored === 'string' && this.knownDates.size < MOST_REMEMBERED) this.knownDates.set(stored, value);
    return value;
  }
}
