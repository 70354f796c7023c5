// Reached only through `extras.ts`.
import type { MemoryProvider } from '../../data/memory/memory-provider.js';
import type { QueryProvider } from '../../data/query/query-provider.js';
import { LiveTotals } from '../../data/totals/live-totals.js';
import { headingFigure, type Measure } from '../../data/totals/measure.js';
import type { ColumnValues } from '../../data/values/column-values.js';
import { headingOf, type Total } from '../columns/column.js';
import type { Grid } from '../grid.js';
import { FOOTER_LINE, GROUP_LINE, HEADER_LINE } from './headings.js';

export type TotalsScope<Row> = Pick<Grid<Row>, 'source' | 'dataRevision' | 'host' | 'provider' | 'headings'>;

interface WantedTotal<Row> {
  readonly line: number;
  readonly column: ColumnValues<Row>;
  readonly total: Total<Row>;
}

const placeOf = (line: number, column: string): string => `${line} ${column}`;

/** The totals of headers and footers. One with a name follows each change at once, and a function as soon as it can. */
export class HeadingTotals<Row> {
  private values = new Map<string, unknown>();
  private provider?: QueryProvider<Row>;
  private live?: LiveTotals<Row>;
  private calledFor: readonly unknown[] = [];
  private isCalling = false;

  constructor(private readonly grid: TotalsScope<Row>) {}

  valueAt(line: number, column: string): unknown {
    return this.values.get(placeOf(line, column));
  }

  update(): void {
    const { provider, headings } = this.grid;
    const wanted = [GROUP_LINE, HEADER_LINE, FOOTER_LINE].flatMap((line) =>
      headings.spans(line).flatMap(({ first, content }): WantedTotal<Row>[] => {
        const { total } = headingOf(content);
        return total ? [{ line, column: first.values, total }] : [];
      }),
    );
    if (provider !== this.provider)
      [this.provider, this.values, this.live] = [provider, new Map<string, unknown>(), undefined];
    if (!provider.slotSet) return this.takeFromServer(wanted);
    this.follow(wanted.filter(({ total }) => typeof total === 'string'));
    void this.call(wanted.filter(({ total }) => typeof total === 'function'));
  }

  private takeFromServer(wanted: readonly WantedTotal<Row>[]): void {
    const { provider } = this.grid;
    for (const { line, column, total } of wanted) {
      const figure = typeof total === 'string' ? provider.knownTotal?.(column.id, total) : undefined;
      this.values.set(placeOf(line, column.id), headingFigure(total, figure));
      if (figure !== undefined || provider.status !== 'ready') continue;
      provider.problems.report(
        "A total needs all rows in memory, or else the server's reply must have it among its totals, by name",
      );
    }
  }

  /** Until there are figures for new filters or rows, the last ones stay. */
  private follow(wanted: readonly WantedTotal<Row>[]): void {
    const { provider, host } = this.grid;
    const measures = wanted.map(({ column, total }) => ({ column, name: total }) as Measure<Row>);
    // Groups have added up their own columns already.
    const isKept = ({ column, name }: Measure<Row>): boolean =>
      provider.hierarchy !== undefined && provider.grouping?.aggregateOf(column.id) === name;
    const others = measures.filter((measure) => !isKept(measure));
    this.live ??= new LiveTotals(provider as MemoryProvider<Row>, () => host.requestUpdate());
    const figures = this.live.figuresOf(others);
    measures.forEach((measure, place) => {
      const { column, name } = measure;
      const figure = isKept(measure) ? provider.knownTotal?.(column.id, name) : figures?.[others.indexOf(measure)];
      if (figure !== undefined) this.values.set(placeOf(wanted[place]!.line, column.id), headingFigure(name, figure));
    });
  }

  private async call(wanted: readonly WantedTotal<Row>[]): Promise<void> {
    const { provider, dataRevision, source, host } = this.grid;
    const [inputs, { values }] = [[dataRevision, source.revision], this];
    const isCurrent = inputs.every((input, index) => input === this.calledFor[index]);
    // Under a steady feed of changes, starting again for each would never finish.
    if (wanted.length === 0 || this.isCalling || isCurrent || provider.status !== 'ready') return;
    this.calledFor = inputs;
    this.isCalling = true;
    const rows = await (provider.hierarchy?.allPassing(false) ?? provider.slice());
    for (const { line, column, total } of wanted) {
      try {
        if (typeof total === 'function') values.set(placeOf(line, column.id), total(rows));
      } catch (error) {
        values.delete(placeOf(line, column.id));
        provider.problems.report(`The total of column "${column.id}" failed`, error);
      }
    }
    this.isCalling = false;
    host.requestUpdate();
  }
}
