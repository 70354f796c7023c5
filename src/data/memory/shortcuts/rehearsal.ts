import { runAtOnce } from '../../slices.js';
import { sequence } from '../../sorting/radix-sort.js';
import type { ColumnValues } from '../../values/column-values.js';
import type { ListDataProvider } from '../list-data-provider.js';
import { filterSifter, isPlainText } from './sifting.js';

const REHEARSED_ROWS = 16_384;

interface Stage<Row> {
  readonly list: ListDataProvider<Row>;
  readonly readers: ReadonlyMap<string, ColumnValues<Row>>;
  readonly locale: string;
}

const rehearsedLocales = new Set<string>();

/** A page's first text filter must learn the locale's letters and have its loops compiled, which doubles its time. */
export function rehearseWhenIdle<Row>(stage: Stage<Row>): void {
  if (typeof requestIdleCallback !== 'undefined') requestIdleCallback(() => rehearse(stage));
}

function rehearse<Row>({ list: { store }, readers, locale }: Stage<Row>): void {
  if (rehearsedLocales.has(locale)) return;
  const column = [...readers.values()].find((values) => !values.column.value && isPlainText(values));
  if (!column) return;
  rehearsedLocales.add(locale);
  const sift = filterSifter({ op: 'contains', value: 'ore' }, column, locale);
  runAtOnce(sift(store.rows, sequence(Math.min(store.slotCount, REHEARSED_ROWS))));
}
