import { cellMessages } from '../../core/messages/cells.js';
import { groupMessages } from '../../core/messages/groups.js';
import { tableControlMessages } from '../../core/messages/table-controls.js';
import type { Period } from '../../data/groups/grouping.js';
import type { ColumnValues } from '../../data/values/column-values.js';
import type { Aggregate } from '../../data/values/data-column.js';
import { dateText, showsTime, STOCK_DATE } from '../../data/values/date-text.js';
import { formatCount } from '../../data/values/locale.js';
import { numberText, STOCK_NUMBER } from '../../data/values/number-text.js';
import { isOfType, plainText, typedValue, type FilterValue } from '../../data/values/values.js';

const PERIOD = /^(\d{4})(?:-Q(\d)|-(\d\d))?$/;
// Periods are cut by the Gregorian calendar, so they are named by it too.
const YEAR: Intl.DateTimeFormatOptions = { year: 'numeric', calendar: 'gregory' };
const MONTH: Intl.DateTimeFormatOptions = { ...YEAR, month: 'long' };
export const AVERAGE: Intl.NumberFormatOptions = { maximumFractionDigits: 2 };
const SMALL_AVERAGE: Intl.NumberFormatOptions = { maximumSignificantDigits: 3 };

/** The value that a group's rows share, in the column's format. */
export function groupText<Row>(
  values: ColumnValues<Row>,
  { value, period }: { readonly value: FilterValue; readonly period?: Period },
  locale: string,
): string {
  if (value === null) return tableControlMessages(locale).blanks;
  const [, year, quarter, month] = (period && PERIOD.exec(String(value))) ?? [];
  if (year) {
    const text = dateText(`${year}-${month ?? '01'}-01`, month ? MONTH : YEAR, locale);
    return quarter ? groupMessages(locale).quarterOf(formatCount(Number(quarter), locale), text) : text;
  }
  const { dateOptions } = values;
  return dateOptions && showsTime(dateOptions) ? dateText(value, STOCK_DATE, locale) : valueText(values, value, locale);
}

/** An aggregate in the column's format. The column's Cell is not asked, as it may need a row. */
export function figureText<Row>(
  values: ColumnValues<Row>,
  aggregate: Aggregate<Row> | undefined,
  figure: unknown,
  locale: string,
): string {
  if (figure == null) return '';
  if (aggregate === 'count') return numberText(figure, STOCK_NUMBER, locale);
  if (aggregate === 'min' || aggregate === 'max') return valueText(values, figure, locale);
  if (figure instanceof Date) return dateText(figure, values.dateOptions ?? STOCK_DATE, locale);
  const isNumber =
    typeof aggregate === 'string'
      ? isOfType(typedValue(figure, 'number'), 'number')
      : ['number', 'bigint'].includes(typeof figure);
  if (!isNumber) return plainText(figure);
  return numberText(
    figure,
    values.format.number ?? (aggregate === 'sum' ? STOCK_NUMBER : averageFormat(figure)),
    locale,
  );
}

/** For a column that has no format of its own. */
export const averageFormat = (figure: unknown): Intl.NumberFormatOptions =>
  Math.abs(Number(figure)) < 1 ? SMALL_AVERAGE : AVERAGE;

function valueText<Row>(values: ColumnValues<Row>, stored: unknown, locale: string): string {
  const value = values.compared(stored);
  return typeof value === 'boolean' ? cellMessages(locale)[value ? 'yes' : 'no'] : values.text(stored, locale);
}
