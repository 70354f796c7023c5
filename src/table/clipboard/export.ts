import type { SliceOptions } from '../../data/data-provider.js';
import { shownText } from '../../cells/cell-text.js';
import { delimitedLines, type TakeLines } from '../../data/memory/delimited-lines.js';
import { isRecord } from '../../data/problems.js';
import { runInSlices, type Steps } from '../../data/slices.js';
import { delimitedLine, guardFormula } from '../../data/text/delimited.js';
import type { FieldOptions } from '../../data/values/column-values.js';
import { spreadsheetPoint } from '../../data/values/number-text.js';
import { isExportable, type ShownColumn } from '../columns/column.js';
import type { Grid } from '../grid.js';
import { pendingValues, type ValueInPlaceOf } from './pending-values.js';

export type ExportScope<Row> = Pick<
  Grid<Row>,
  'layout' | 'provider' | 'locale' | 'dataColumns' | 'scans' | 'notices' | 'reportScanFailure' | 'edits' | 'placeOf'
>;

type CellScope<Row> = Pick<Grid<Row>, 'layout' | 'provider'>;

export interface CsvOptions {
  /** Between fields. The default is a comma. */
  readonly separator?: string;
  /** In numbers. The default is a point. */
  readonly decimalSeparator?: string;
  /** A lookup's labels in place of its stored values. It is the default in `downloadCsv`. */
  readonly labels?: boolean;
}

/** What a spreadsheet in a locale expects: where the decimal sign is a comma, fields end at a semicolon. */
export function spreadsheetOptions(locale: string): Required<CsvOptions> {
  const decimalSeparator = spreadsheetPoint(locale);
  return { separator: decimalSeparator === ',' ? ';' : ',', decimalSeparator, labels: true };
}

export function clipboardOptions(locale: string): CsvOptions & FieldOptions {
  return { ...spreadsheetOptions(locale), separator: '\t', pastedIn: locale };
}

/** A Cell that is given the whole row does not show all of it. Any other value gives `undefined`. */
export function wholeRowText<Row>(
  grid: CellScope<Row>,
  shown: ShownColumn<Row>,
  row: Row,
  value: unknown,
): string | undefined {
  const { cell } = shown.column;
  if (value !== row || !cell || !isRecord(row) || row instanceof Date) return undefined;
  return shownText(cell, grid.layout.contextOf(shown, row, -1, grid.provider.keyOf(row)), row, true) ?? '';
}

export function fieldWriter<Row>(
  grid: CellScope<Row>,
  shown: ShownColumn<Row>,
  options: FieldOptions,
  inPlaceOf: ValueInPlaceOf<Row>,
): (row: Row) => string {
  const { values } = shown;
  return (row) => {
    const value = inPlaceOf(values.raw(row), row, shown);
    const text = wholeRowText(grid, shown, row, value);
    return text === undefined ? values.field(value, options) : guardFormula(text);
  };
}

/** Rows as delimited lines. */
export function* delimitedRows<Row>(
  grid: CellScope<Row>,
  rows: readonly Row[],
  columns: readonly ShownColumn<Row>[],
  { separator = ',', decimalSeparator = '.', ...more }: CsvOptions & Partial<FieldOptions>,
  inPlaceOf: ValueInPlaceOf<Row>,
  take?: TakeLines,
): Steps<string> {
  const options = { ...more, decimalSeparator };
  const writers = columns.map((shown) => fieldWriter(grid, shown, options, inPlaceOf));
  const valueOf = (stored: unknown, row: Row, place: number): unknown => inPlaceOf(stored, row, columns[place]!);
  const plan = { columns: columns.map(({ values }) => values), separator, options, writers, valueOf };
  return yield* delimitedLines(rows, plan, take);
}

export function exportedColumns<Row>(grid: ExportScope<Row>): ShownColumn<Row>[] {
  // The columns are laid out in an update, which a table that is not on the page never has.
  grid.provider.followLocale(grid.locale);
  grid.layout.hostUpdate();
  return grid.dataColumns.filter(isExportable);
}

export function namesLine<Row>(columns: readonly ShownColumn<Row>[], { separator = ',' }: CsvOptions): string {
  return delimitedLine(
    columns.map(({ label, column }) => guardFormula(column.exportedLabel ?? label)),
    separator,
  );
}

export async function csvOf<Row>(grid: ExportScope<Row>, options: CsvOptions): Promise<string> {
  const columns = exportedColumns(grid);
  // A value that the application has saved is stored, even if it has not told the provider.
  const saved = pendingValues(grid, 'saved');
  const lines = await runInSlices(delimitedRows(grid, await allRows(grid), columns, options, saved));
  grid.notices.succeeded('export');
  return namesLine(columns, options) + lines;
}

async function allRows<Row>(grid: ExportScope<Row>): Promise<Row[]> {
  const { provider, scans } = grid;
  const read = (options?: SliceOptions): Promise<Row[]> =>
    provider.hierarchy?.allPassing(true, options) ?? provider.slice(0, Infinity, options);
  if (provider.slotSet) return read();
  try {
    // Each export is of a kind of its own, so none replaces another.
    return await scans.run(Symbol(), provider, Infinity, read);
  } catch (error) {
    grid.reportScanFailure(error, 'export');
    throw error;
  }
}
