// Reached only through `extras.ts`.
import { cellText } from '../../cells/cell-text.js';
import type { Cell, CellContext } from '../../cells/cell.js';
import { formatCount } from '../../data/values/locale.js';
import { numberText, STOCK_NUMBER } from '../../data/values/number-text.js';
import type { ShownColumn, Total } from '../columns/column.js';
import { averageFormat } from '../groups/group-text.js';

/** A header's or footer's total, as the column's Cell words it. An average has the decimals of a group's. */
export function totalText<Row>(
  shown: ShownColumn<Row>,
  total: Total<Row>,
  context: CellContext,
  value: unknown,
): string {
  const { values, column } = shown;
  const [cell, { locale }] = [shown.cell as Cell, context];
  if (total === 'count') return formatCount(value as number, locale);
  // Only a stored value has a way in which it was written.
  if (total === 'sum' && values.isWritten) return numberText(value, STOCK_NUMBER, locale);
  if (total !== 'average' || values.format.number) return cellText(cell, context, value);
  const format = averageFormat(value);
  if (values.isWritten || !column.cell) return numberText(value, format, locale);
  const rounded =
    typeof value === 'number' ? Number(value.toLocaleString('en', { ...format, useGrouping: false })) : value;
  return cellText(cell, context, rounded);
}
