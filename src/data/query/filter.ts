import type { Steps } from '../slices.js';
import { matcherFor } from '../text/match.js';
import type { ColumnValues } from '../values/column-values.js';
import { isDay } from '../values/iso.js';
import { DAY, instantAt } from '../values/time-zone.js';
import { comparisonFor, isOfType, plainText, typedValue, typeOfValue } from '../values/values.js';
import type { FilterValue, TypedValue } from '../values/values.js';
import type { Filter } from './query.js';

export interface RowTest<Row> {
  (row: Row): boolean;
  /** How many cells of a row it may read, if more than one. */
  readonly cells?: number;
  /** Finds those of very many slots whose rows pass, as the `plain` steps do, but sooner if it can. */
  readonly hasten?: (plain: Steps<Uint32Array>, rows: readonly Row[], slots: Uint32Array) => Steps<Uint32Array>;
}
type Condition = Extract<Filter, { value: FilterValue }>;

const SECOND = 1000;
const MINUTE = 60 * SECOND;

export function passingAll<Row>(tests: readonly RowTest<Row>[]): RowTest<Row> {
  return tests.length === 1 ? tests[0]! : (row) => tests.every((test) => test(row));
}

export function passingAny<Row>(tests: readonly RowTest<Row>[]): RowTest<Row> {
  return (row) => tests.some((test) => test(row));
}

/** Turns one column's filter into a test of rows. All that depends on the filter alone is done once, here. */
export function compileFilter<Row>(filter: Filter, column: ColumnValues<Row>, locale: string): RowTest<Row> {
  const compile = (part: Filter): RowTest<Row> => compileFilter(part, column, locale);
  switch (filter.op) {
    case 'and':
      return passingAll(filter.filters.map(compile));
    case 'or':
      return passingAny(filter.filters.map(compile));
    case 'in':
    case 'notIn': {
      const isListed = listTest(filter.values, column);
      const wanted = filter.op === 'in';
      return (row) => isListed(column.raw(row)) === wanted;
    }
    case 'between': {
      const ends = [
        { ...filter, op: 'gte', value: filter.from },
        { ...filter, op: 'lte', value: filter.to },
      ] as const;
      const closed = ends.filter(({ value }) => typedValue(value) !== null);
      return compile(closed.length > 0 ? { op: 'and', filters: closed } : { op: 'notEquals', value: null });
    }
    case 'notContains':
    case 'notEquals': {
      const test = compile({ ...filter, op: filter.op === 'notEquals' ? 'equals' : 'contains' });
      return (row) => !test(row);
    }
    case 'contains':
    case 'startsWith':
    case 'endsWith':
      return textTest(filter.op, filter.value, filter.asShown ? column : column.asStored, locale);
    default:
      return comparingTest(filter.op, filter, comparedBy(filter, column), locale);
  }
}

function listTest<Row>(operands: readonly FilterValue[], column: ColumnValues<Row>): (stored: unknown) => boolean {
  const { asStored, type } = column;
  const entryOf = (operand: FilterValue): FilterValue =>
    asStored.type === 'date' ? asStored.listed(typedValue(operand, 'date', column.timeZone)) : asStored.listed(operand);
  const entries = new Set(operands.map(entryOf));
  // Strings and timestamps that only the Cell makes dates of may be listed one by one, as well as by the day.
  if (type === 'date' && asStored !== column)
    return (stored) => entries.has(column.listed(stored)) || entries.has(asStored.listed(stored));
  // A number stands for all the longer decimals that it is the nearest to.
  const isNearest = (entry: FilterValue): boolean => typeof entry === 'string' && entries.has(Number(entry));
  const hasDecimals = column.column.type === 'number';
  return (stored) => {
    const entry = column.listed(stored);
    return entries.has(entry) || (hasDecimals && isNearest(entry));
  };
}

/** A condition is on what the values mean, unless its operand can only be meant for them as they are stored. */
function comparedBy<Row>({ op, value, asShown }: Condition, column: ColumnValues<Row>): ColumnValues<Row> {
  const { type, storedType, format } = column;
  if (format.labels) return asShown ? column : column.asStored;
  const isSpelling = op === 'equals' && typeof value === 'string' && storedType === 'text' && type !== 'date';
  return isOfType(typedValue(value, type), type) && !isSpelling ? column : column.asStored;
}

function textTest<Row>(
  op: 'contains' | 'startsWith' | 'endsWith',
  operand: FilterValue,
  column: ColumnValues<Row>,
  locale: string,
): RowTest<Row> {
  const sought = plainText(operand);
  const isIn = matcherFor(sought, locale, op);
  // A space after a word says that the word ends there, as it does at the end of the text.
  const ending = sought.trim() && sought.slice(sought.trimEnd().length);
  const matches = ending ? (text: string): boolean => isIn(text.trimEnd() + ending) : isIn;
  if (column.format.labels) return (row) => matches(column.text(column.raw(row), locale));
  // Most strings can be ruled out unread. Another type may read one as a value that is written differently.
  const keepsStrings = column.type === 'text';
  return (row) => {
    const stored = column.raw(row);
    if (keepsStrings && typeof stored === 'string' && !matches(stored)) return false;
    return matches(plainText(column.listed(stored)));
  };
}

const ACCEPTS = {
  equals: (order: number) => order === 0,
  lt: (order: number) => order < 0,
  lte: (order: number) => order <= 0,
  gt: (order: number) => order > 0,
  gte: (order: number) => order >= 0,
};

function comparingTest<Row>(
  op: keyof typeof ACCEPTS,
  condition: Condition,
  column: ColumnValues<Row>,
  locale: string,
): RowTest<Row> {
  const { type, format, timeZone } = column;
  const declared = format.labels ? 'text' : column.column.type;
  const bound = typedValue(condition.value, type === 'text' ? declared : type, timeZone);
  const valueOf = (row: Row): TypedValue => column.compared(column.raw(row));
  if (bound === null) return (row) => op === 'equals' && valueOf(row) === null;
  const accepts = ACCEPTS[op];

  const order = column.order(locale);
  if (!order.natural && op !== 'equals' && !format.labels) {
    return (row) => {
      const value = order.valueOf(row);
      return value !== null && accepts(order.compare(value, condition.value));
    };
  }
  const placeOf =
    bound instanceof Date ? placeInTime(+bound, condition, timeZone) : placeAgainst(bound, op === 'equals', locale);
  const boundType = typeOfValue(bound);
  return (row) => {
    const value = valueOf(row);
    return value !== null && typeOfValue(value) === boundType && accepts(placeOf(value));
  };
}

/** Says whether a value of the bound's type is below it, at it or above it. */
type Placing = (value: NonNullable<TypedValue>) => number;

function placeAgainst(bound: NonNullable<TypedValue>, forEquality: boolean, locale: string): Placing {
  const compare = comparisonFor(locale);
  if (typeof bound !== 'string') return (value) => compare(value, bound);
  const isEqual = matcherFor(bound.trimEnd(), locale, 'equals');
  return (value) => (isEqual((value as string).trimEnd()) ? 0 : forEquality ? 1 : compare(value, bound));
}

/** A day takes in all of its hours, and a time as it is shown all of its minute, or else of its second. */
function placeInTime(start: number, { value: operand, asShown }: Condition, timeZone?: string): Placing {
  const shownLength = start % MINUTE === 0 ? MINUTE : SECOND;
  const end = isDay(operand)
    ? instantAt(Date.parse(operand.trim()) + DAY, timeZone)
    : start + (asShown ? shownLength : 1);
  return (value) => (+(value as Date) < start ? -1 : +(value as Date) < end ? 0 : 1);
}
