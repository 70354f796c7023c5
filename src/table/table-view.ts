import { html, nothing, type TemplateResult } from 'lit';
import { busyView } from '../rows/feedback/status-view.js';
import { loadFailureView, noticeView } from '../rows/feedback/notice-view.js';
import { RangeController } from '../rows/range-controller.js';
import { inlineStyle } from '../core/style-directive.js';
import { BodyView, type RowPart } from './body/body-view.js';
import { Clipboard } from './clipboard/clipboard.js';
import { GUTTER } from './columns/column-layout.js';
import { extras, loadExtras } from './extras-loader.js';
import { GridInput } from './body/grid-input.js';
import { hiddenFiltersView } from './filter/hidden-filters.js';
import type { Grid } from './grid.js';
import { ColumnActions } from './header/column-actions.js';
import { HeaderInput } from './header/header-input.js';
import { HeadingView } from './header/heading-view.js';
import { FOOTER_LINE } from './header/headings.js';
import { TableMenus } from './menus/table-menus.js';
import { TotalsController } from './header/totals-controller.js';
import { cellAtPoint } from './body/cell-at-point.js';
import { isBodyLine } from './body/cursor.js';
import { BulkWriter } from './clipboard/bulk-writer.js';
import { Targets } from './clipboard/targets.js';
import { ShapeLoader } from './shape/shape-loader.js';
import { statusOf, statusView } from './status-view.js';

interface ViewHost<Row> {
  readonly label?: string;
  readonly loading: boolean;
  readonly selectionMode: string;
  readonly rowPart?: RowPart<Row>;
}

/** Makes the parts that draw a table and take its input, and puts what they draw together. */
export class TableView<Row> {
  readonly ranges: RangeController<Row>;
  readonly headings: HeadingView<Row>;
  readonly shapeLoader: ShapeLoader<Row>;
  private readonly targets: Targets<Row>;
  private readonly writer: BulkWriter<Row>;
  private readonly columnActions: ColumnActions<Row>;
  private readonly menus: TableMenus<Row>;
  private readonly headers: HeaderInput<Row>;
  private readonly input: GridInput<Row>;
  private body?: BodyView<Row>;
  private rangeTools?: { readonly view: unknown };

  constructor(
    private readonly grid: Grid<Row>,
    private readonly host: ViewHost<Row>,
  ) {
    this.ranges = new RangeController(grid, {
      cellAt: (x, y) => cellAtPoint(grid, x, y),
      scroller: () => grid.scroller ?? undefined,
      columns: () => grid.layout.shown.map(({ id }) => id),
      cursor: () => (isBodyLine(grid.cursor.line) ? grid.cursor.position : undefined),
    });
    this.targets = new Targets(grid, this.ranges);
    this.writer = new BulkWriter(grid, this.targets);
    new Clipboard(grid, this.targets, this.writer);
    this.columnActions = new ColumnActions(grid);
    this.menus = new TableMenus(grid, this.columnActions);
    this.headers = new HeaderInput(grid, this.columnActions, this.menus);
    this.input = new GridInput(grid, this.headers, this.ranges, this.writer);
    this.headings = new HeadingView(grid, this.headers, new TotalsController(grid));
    this.shapeLoader = new ShapeLoader(grid, (to) => this.input.moveTo(to));
  }

  prepareRangeTools(): void {
    if (!this.ranges.enabled || this.rangeTools) return;
    this.rangeTools = extras?.addRangeTools(this.grid, this.ranges, this.targets, this.writer);
    // If it fails, the next update tries again.
    if (!extras)
      loadExtras().then(
        () => this.grid.host.requestUpdate(),
        () => {},
      );
  }

  drawRows(): void {
    const { ranges } = this;
    (this.body ??= new BodyView(this.grid)).draw(
      ranges.enabled ? (ranges.bounds ?? null) : undefined,
      this.host.rowPart,
    );
  }

  render(): TemplateResult {
    const { grid, input, headings, host } = this;
    const { layout, provider, viewport } = grid;
    const status = statusOf(grid, host.loading);
    const busy = !status && (host.loading || provider.status === 'busy');
    const lineCount = grid.headings.depth + viewport.count + Number(grid.hasLine(FOOTER_LINE));
    const tracks = {
      '--_tracks': layout.shown.map(({ width }) => `${width}px`).join(' '),
      '--_shares': layout.shown.map(({ width }) => `minmax(0, ${width}fr)`).join(' '),
      '--_gutter': `${GUTTER}px`,
      // It changes when a scrollbar comes or goes, and every cell would then be styled again.
      '--_room': (grid.shapes ?? grid.grouped) && `${layout.room}px`,
      '--_width': `${layout.totalWidth}px`,
    };
    return html`<div
        class="scroller"
        role=${provider.hierarchy ? 'treegrid' : 'grid'}
        tabindex="-1"
        aria-label=${host.label ?? nothing}
        aria-rowcount=${provider.exact ? lineCount : -1}
        aria-colcount=${layout.shown.length}
        aria-multiselectable=${host.selectionMode === 'multi' || this.ranges.enabled ? 'true' : nothing}
        aria-busy=${busy || status === 'loading' ? 'true' : nothing}
        data-selects=${host.selectionMode}
        data-rows=${viewport.arrangement}
        ?data-overflows=${layout.overflows}
        ?data-adrift=${grid.aim.isAdrift}
        ${inlineStyle(tracks)}
        @scroll=${layout.followScroll}
        @focusin=${input.onFocusIn}
        @focusout=${input.onFocusOut}
        @keydown=${input.onKeyDown}
        @input=${input.onInput}
        @pointerdown=${input.onPointerDown}
        @pointerover=${input.onPointerOver}
        @click=${input.onClick}
        @contextmenu=${input.onContextMenu}
      >
        ${headings.head()}${grid.grouped?.view}${viewport.render(this.body?.element)}${headings.foot()}
      </div>
      <div class="gauge"></div>
      ${this.menus.renderMove(this.headers.move)}${busy ? busyView(grid.locale) : nothing}
      ${statusView(grid, status, () => this.menus.clearFilters())}${loadFailureView(grid)}
      ${this.rangeTools?.view}${hiddenFiltersView(grid, this.columnActions)} ${noticeView(grid, grid.cursor)}
      ${viewport.renderPager()} ${grid.shapes?.view}${this.menus.render()}${grid.notices.region()}`;
  }
}
