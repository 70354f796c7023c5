import { inChunks, type Steps } from '../slices.js';
import { delimitedLine } from '../text/delimited.js';
import type { LinePlan } from '../values/line-writer.js';
import { isMuch } from './filter-slots.js';
import { loadShortcuts, shortcuts } from './shortcut-loader.js';

/** Takes the text of the rows up to `end`. */
export type TakeLines = (text: string, end: number) => void;

/** Rows as lines of CSV or TSV. With `take`, the text goes to that, a piece at a time. */
export function* delimitedLines<Row>(rows: readonly Row[], plan: LinePlan<Row>, take?: TakeLines): Steps<string> {
  const { writers, separator } = plan;
  const lineOf = (row: Row): string =>
    delimitedLine(
      writers.map((write) => write(row)),
      separator,
    );
  if (isMuch(rows.length, writers.length)) void loadShortcuts();
  let text = '';
  let quickly: ((rows: readonly Row[]) => string) | undefined;
  const write = (start: number, end: number): void => {
    const some = rows.slice(start, end);
    const lines = (quickly ??= shortcuts?.lineWriter(plan))?.(some) ?? some.map(lineOf).join('');
    if (take) take(lines, end);
    else text += lines;
  };
  // Pieces of few rows stay short of the longest string, however long their values are.
  yield* inChunks(rows.length, write, Math.max(writers.length, take ? 64 : 1));
  return text;
}
