import { html } from 'lit';
import type { Cell } from '../../cells/cell.js';
import { pivotMessages } from '../../core/messages/pivot.js';
import type { Group } from '../../data/groups/group-tree.js';
import { axisOf } from '../../data/pivot/axis.js';
import type { CrossTally, PivotMeasure } from '../../data/pivot/cross-tally.js';
import { STOCK_NUMBER } from '../../data/values/number-text.js';
import { formatCount } from '../../data/values/locale.js';
import type { Column, Heading } from '../columns/column.js';
import { figureText } from '../groups/group-text.js';
import { NAMES, type LineName, type PivotLine } from './pivot-lines.js';
import { joined, type PivotWords } from './pivot-words.js';

/** A generated column. That of the lines' names has no group. */
export interface PivotColumn<Row> extends Column<PivotLine<Row>> {
  readonly id: string;
  readonly group?: Group<Row>;
}

type Look<Row> = Pick<PivotColumn<Row>, 'cell' | 'type' | 'compare'>;

const NAME_CELL: Cell = { render: (_context, name) => (name as LineName).text };

/** The column of names, and then one for each group of the column fields and each value. */
export function pivotColumns<Row>(
  tally: CrossTally<Row>,
  words: PivotWords<Row>,
  isNarrow: boolean,
  compareNames: (a: LineName, b: LineName) => number,
): PivotColumn<Row>[] {
  const { columnTree, plan } = tally;
  const measures = plan.measures.length > 0 ? plan.measures : [undefined];
  const looks = measures.map((measure) => lookOf(measure, words));
  const [valueNames, keys] = [measures.map((measure) => words.measure(measure)), keysOf(measures)];
  const spans = new Map<Group<Row>, Heading<PivotLine<Row>>>();
  const spanOf = (group: Group<Row>, names: readonly string[]): Heading<PivotLine<Row>> =>
    spans.get(group) ?? spans.set(group, { text: joined(names) }).get(group)!;

  const figures = axisOf(columnTree, 'after', plan.locale).flatMap((group) => {
    const isTotal = group.depth < plan.columnLevels.length;
    const names = [...words.path(columnTree, group), ...(isTotal ? [words.total] : [])];
    // The table has one line of spanning headers, so that takes all but the last of a column's names.
    const headingOf = (valueName: string): Pick<PivotColumn<Row>, 'label' | 'header'> => {
      if (names.length === 0) return { label: valueName };
      if (measures.length > 1) return { label: valueName, header: spanOf(group, names) };
      if (plan.columnLevels.length === 1) return { label: names[0], header: spanOf(columnTree.root, [valueName]) };
      const parent = isTotal ? group : group.parent!;
      // A total that follows others of its kind has no neighbour to share a header with.
      if (parent.depth < plan.columnLevels.length - 1)
        return { label: joined(parent.parent ? names : [...names, valueName]) };
      return { label: names.at(-1), header: spanOf(parent, names.slice(0, -1)) };
    };
    return valueNames.map((valueName, place): PivotColumn<Row> => ({
      ...looks[place],
      ...headingOf(valueName),
      id: JSON.stringify([group.path, keys[place]]),
      exportable: (measures[place]?.column.column as Column<Row> | undefined)?.exportable,
      exportedLabel: joined([...names, valueName]),
      group,
      value: (line) => tally.figureOf(line.group, group, place),
      cellPart: () => isTotal && 'total',
      isBold: true,
      // The name of a value would make it wider than what is left beside the lines' names.
      width: isNarrow && measures.length > 1 ? '50%' : undefined,
      filterable: false,
      editable: false,
    }));
  });
  const compare = (a: unknown, b: unknown): number => compareNames(a as LineName, b as LineName);
  return [{ ...namesColumn(tally, words), compare, width: isNarrow ? '50%' : undefined }, ...figures];
}

function namesColumn<Row>({ plan }: CrossTally<Row>, words: PivotWords<Row>): PivotColumn<Row> {
  return {
    id: NAMES,
    label: joined(plan.rowLevels.map((level) => words.field(level))) || pivotMessages(words.locale).rowFields,
    type: 'text',
    cell: NAME_CELL,
    value: ({ name }) => name,
    isBold: true,
    frozen: true,
    filterable: false,
    editable: false,
  };
}

/** What tells the values apart whatever their order, so that a sort stays with its own. */
function keysOf<Row>(measures: readonly (PivotMeasure<Row> | undefined)[]): string[] {
  const keys = measures.map((measure) =>
    measure ? `${measure.column.id}:${typeof measure.aggregate === 'string' ? measure.aggregate : 'own'}` : 'rows',
  );
  return keys.map((key, place) => (keys.indexOf(key) < place ? `${key}:${place}` : key));
}

function lookOf<Row>(measure: PivotMeasure<Row> | undefined, words: PivotWords<Row>): Look<Row> {
  const values = measure && words.current(measure.column);
  const aggregate = measure?.aggregate ?? 'count';
  const toText: NonNullable<Cell['toText']> = ({ locale }, figure) => {
    if (figure instanceof Error) return pivotMessages(locale).failed;
    if (values) return figureText(values, aggregate, figure, locale);
    return figure === null ? '' : formatCount(figure as number, locale);
  };
  const render: Cell['render'] = (context, figure) =>
    figure instanceof Error
      ? html`<span part="failed" title=${figure.message}>${toText(context, figure)}</span>`
      : toText(context, figure);
  if (values && (aggregate === 'min' || aggregate === 'max')) {
    const { type, compare } = values.column;
    return { type, compare, cell: { render, toText, valueFormat: values.format } };
  }
  const number = aggregate === 'count' ? STOCK_NUMBER : (values?.format.number ?? STOCK_NUMBER);
  // What a function gives need not be a number.
  if (typeof aggregate === 'function')
    return { cell: { render, toText, align: 'end', valueFormat: values?.format.number ? { number } : {} } };
  return { type: 'number', cell: { render, toText, valueFormat: { number } } };
}
