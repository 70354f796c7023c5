import type { Group } from '../../data/groups/group-tree.js';
import { axisOf } from '../../data/pivot/axis.js';
import type { CrossTally } from '../../data/pivot/cross-tally.js';
import { TreeDataProvider } from '../../data/tree/tree-data-provider.js';
import { joined, type PivotWords } from './pivot-words.js';

/** A line shows its own name. A copy or an export has no indents, so there it follows the names of those above it. */
export class LineName {
  constructor(
    readonly text: string,
    readonly position: number,
    readonly isBlank: boolean,
    private readonly above: LineName | undefined,
  ) {}

  toString(): string {
    return this.above ? joined([String(this.above), this.text]) : this.text;
  }
}

/** A row of the inner table. Its figures are read from the tally as they are needed. */
export interface PivotLine<Row> {
  readonly key: string;
  readonly parentKey: string | undefined;
  readonly name: LineName;
  readonly group: Group<Row>;
  /** That of the group, when the table was last told of it. */
  readonly revision: number;
}

/** The id of the column of names. */
export const NAMES = 'name';
const SAMPLED_LINES = 50;

export class LineProvider<Row> extends TreeDataProvider<PivotLine<Row>> {
  constructor() {
    super([], { rowKey: 'key', parentKey: 'parentKey', columns: [] });
  }

  /** A blank has a name, so the sort does not know to keep it last, and would turn it round with the others. */
  readonly compareNames = (a: LineName, b: LineName): number => {
    const sign = this.sort.some(({ column, direction }) => column === NAMES && direction === 'desc') ? -1 : 1;
    return sign * (Number(a.isBlank) - Number(b.isBlank)) || a.position - b.position;
  };

  /** @internal Few, with the grand total first, as the table works out every column's figure for each. */
  override sample(): readonly PivotLine<Row>[] {
    const lines = super.sample();
    const step = Math.ceil(lines.length / SAMPLED_LINES);
    return lines.filter((_, place) => place % step === 0);
  }
}

export const lineKey = (path: readonly unknown[]): string => JSON.stringify(path);

/** The grand total, and below it a line for each group of the row fields. */
export function pivotLines<Row>({ rowTree, plan }: CrossTally<Row>, words: PivotWords<Row>): PivotLine<Row>[] {
  const lastAtDepth: PivotLine<Row>[] = [];
  return axisOf(rowTree, 'before', plan.locale).map((group, position) => {
    const { depth, path, revision, value, rank } = group;
    const parent = lastAtDepth[depth - 1];
    const isBlank = value === null || rank === null;
    const name = new LineName(words.group(rowTree, group), position, isBlank, depth > 1 ? parent!.name : undefined);
    return (lastAtDepth[depth] = { key: lineKey(path), parentKey: parent?.key, name, group, revision });
  });
}
