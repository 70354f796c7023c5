import type { RowGroup } from '../../data/groups/grouping.js';
import { inChunks, runInSlices, type Steps } from '../../data/slices.js';
import { THE_SET } from '../../data/totals/aggregator.js';
import { aggregatorOf, headingFigure } from '../../data/totals/measure.js';
import type { ExportJob } from '../../table/clipboard/export-job.js';
import type { ShownColumn, Total } from '../../table/columns/column.js';
import type { Grid } from '../../table/grid.js';

/** Where a line stands in an outline. */
export interface Nesting {
  /** From 0 at the top. */
  readonly depth: number;
  readonly isClosed: boolean;
}

/** All that a table would show with everything open. */
export interface Lines<Row> {
  /** `undefined` for a group's line. */
  readonly rows: readonly (Row | undefined)[];
  readonly groups: ReadonlyMap<number, RowGroup>;
  /** One for each line, or none if rows do not lie under one another. */
  readonly nestings: readonly Nesting[];
  readonly deepest: number;
  /** The rows that totals are of. */
  readonly counted: readonly Row[];
}

type Provider<Row> = Grid<Row>['provider'];

const STEP = 1024;

export async function linesOf<Row>(provider: Provider<Row>, job: ExportJob<Row>): Promise<Lines<Row>> {
  const { hierarchy, grouping } = provider;
  const nestings: Nesting[] = [];
  // A million lines share a few objects.
  const kinds: Nesting[] = [];
  const nest = (level: number, isClosed: boolean): void =>
    void nestings.push((kinds[2 * level + Number(isClosed)] ??= { depth: level - 1, isClosed }));
  const deepest = (): number => kinds.at(-1)?.depth ?? 0;
  const groups = new Map<number, RowGroup>();

  if (hierarchy && grouping) {
    const [rows, counted] = [[] as (Row | undefined)[], [] as Row[]];
    const list = function* (outline: Awaited<ReturnType<typeof grouping.outline>>): Steps {
      for (const line of outline) {
        if (line.group) groups.set(rows.length, line.group);
        else counted.push(line.row);
        nest(line.level, line.group !== undefined && !hierarchy.isOpen(line.group.key));
        if (rows.push(line.group ? undefined : line.row) % STEP === 0) yield;
      }
    };
    await job.read(async (options) => runInSlices(list(await grouping.outline(options)), options.signal));
    return { rows, groups, nestings, deepest: deepest(), counted };
  }

  // A filter shows the rows above those that pass it, and totals leave those out.
  const [rows, passing] = await Promise.all([job.rows(), hierarchy?.allPassing(false)]);
  const nestRows = (start: number, end: number): void => {
    for (const row of rows.slice(start, end)) {
      const shape = hierarchy!.shapeOf(provider.keyOf(row));
      nest(shape?.level ?? 1, shape?.open === false);
    }
  };
  if (hierarchy) await job.read(({ signal }) => runInSlices(inChunks(rows.length, nestRows), signal));
  return { rows, groups, nestings, deepest: deepest(), counted: passing ?? rows };
}

/** Worked out from the exported rows, so that it agrees with them whatever has changed since. */
export function* totalOf<Row>(
  total: Total<Row>,
  rows: readonly Row[],
  { values }: ShownColumn<Row>,
  locale: string,
): Steps<unknown> {
  if (typeof total === 'function') {
    try {
      return total(rows);
    } catch (error) {
      return void values.source.problems?.report(`The total of column "${values.id}" failed`, error);
    }
  }
  const aggregator = aggregatorOf({ column: values, name: total }, { rows, slotCount: rows.length }, locale);
  const slots = new Uint32Array(rows.length);
  yield* inChunks(rows.length, (start, end) => {
    for (let slot = start; slot < end; slot++) aggregator.enter((slots[slot] = slot), rows[slot]!, THE_SET);
  });
  const figure = aggregator.figureOf(0, () => ({ rows, slots }));
  return headingFigure(total, figure);
}
