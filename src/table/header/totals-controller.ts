import type { ReactiveController } from 'lit';
import { headingOf } from '../columns/column.js';
import { extras, LOAD_FAILURE, loadExtras } from '../extras-loader.js';
import type { HeadingTotals, TotalsScope } from './heading-totals.js';
import { FOOTER_LINE, GROUP_LINE, HEADER_LINE } from './headings.js';

/** Has the totals of headers and footers worked out before each update, by code that it loads when there is one. */
export class TotalsController<Row> implements ReactiveController {
  private totals?: HeadingTotals<Row>;

  constructor(private readonly grid: TotalsScope<Row>) {
    grid.host.addController(this);
  }

  valueAt(line: number, column: string): unknown {
    return this.totals?.valueAt(line, column);
  }

  hostUpdate(): void {
    const { headings, host, provider } = this.grid;
    const hasTotal = (line: number): boolean => headings.spans(line).some(({ content }) => headingOf(content).total);
    if (![GROUP_LINE, HEADER_LINE, FOOTER_LINE].some(hasTotal)) this.totals = undefined;
    else if (extras) (this.totals ??= new extras.HeadingTotals(this.grid)).update();
    else
      loadExtras().then(
        () => host.requestUpdate(),
        (error: unknown) => provider.problems.report(LOAD_FAILURE, error),
      );
  }
}
