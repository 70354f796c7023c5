import type { RowStore } from '../memory/row-store.js';
import type { ColumnValues } from '../values/column-values.js';
import type { AggregateName } from '../values/data-column.js';
import type { Aggregator } from './aggregator.js';
import { Counts } from './counts.js';
import { Extremes } from './extremes.js';
import { Sums } from './sums.js';

/** A named figure of a column. */
export interface Measure<Row> {
  readonly column: ColumnValues<Row>;
  readonly name: AggregateName;
}

export function aggregatorOf<Row>(
  { column, name }: Measure<Row>,
  store: Pick<RowStore<Row>, 'rows' | 'slotCount'>,
  locale: string,
): Aggregator<Row> {
  if (name === 'min' || name === 'max')
    return new Extremes(column, (slot) => store.rows[slot]!, name === 'min' ? 1 : -1, locale, store.slotCount);
  // Ids that are stored as numbers add up as those.
  const values = column.type === 'number' ? column : column.asStored;
  return name === 'count' ? new Counts(values, store.slotCount) : new Sums(values, store.slotCount, name === 'average');
}

/** In a header or footer, a sum of nothing is 0, as under a spreadsheet's column. A group's or a pivot's stays empty. */
export const headingFigure = (total: unknown, figure: unknown): unknown =>
  total === 'sum' && figure === null ? 0 : figure;
