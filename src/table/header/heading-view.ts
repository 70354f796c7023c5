import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { CellBinding } from '../../rows/cell-host.js';
import type { Cell } from '../../cells/cell.js';
import { icon } from '../../core/icons.js';
import { withElement } from '../../core/element-directive.js';
import { inlineStyle } from '../../core/style-directive.js';
import { filterOf } from '../../data/query/query.js';
import { columnPart, placementClass, placementStyle } from '../columns/cell-placement.js';
import { headingOf, isOwnColumn, type Heading, type ShownColumn } from '../columns/column.js';
import { extras } from '../extras-loader.js';
import type { Grid } from '../grid.js';
import type { HeaderInput } from './header-input.js';
import { FOOTER_LINE, GROUP_LINE, HEADER_LINE, type Span } from './headings.js';
import type { TotalsController } from './totals-controller.js';

type HeadingViewScope<Row> = Pick<
  Grid<Row>,
  'viewport' | 'layout' | 'cells' | 'cursor' | 'provider' | 'words' | 'headings' | 'hasLine' | 'count'
>;

/** Draws the lines above and below the rows. */
export class HeadingView<Row> {
  private readonly unfilled = new Map<HTMLElement, CellBinding>();

  constructor(
    private readonly grid: HeadingViewScope<Row>,
    private readonly input: HeaderInput<Row>,
    private readonly totals: TotalsController<Row>,
  ) {}

  head(): unknown {
    if (this.grid.layout.shown.length === 0) return nothing;
    return html`<div class="head" part="header" role="rowgroup">
      ${this.line(GROUP_LINE)}${this.line(HEADER_LINE)}
    </div>`;
  }

  foot(): unknown {
    return this.grid.hasLine(FOOTER_LINE)
      ? html`<div class="foot" part="footer" role="rowgroup">${this.line(FOOTER_LINE)}</div>`
      : nothing;
  }

  /** Draws the headings' Cells. Call once the templates are in the DOM, where each label has its parent. */
  fill(): void {
    for (const [label, binding] of this.unfilled) this.grid.cells.draw(label.parentElement!, binding, label);
    this.unfilled.clear();
  }

  private line(line: number): unknown {
    const { headings, layout, viewport } = this.grid;
    if (!headings.has(line)) return nothing;
    const isDrawn = ({ first, length }: Span<Row>): boolean =>
      layout.drawn.some(({ index }) => index >= first.index && index < first.index + length);
    const cells = repeat(
      headings.spans(line).filter(isDrawn),
      ({ first }) => first.id,
      (span) => (line === HEADER_LINE ? this.header(span) : this.plainCell(line, span)),
    );
    return html`<div
      class="row"
      role="row"
      aria-rowindex=${(line === FOOTER_LINE ? viewport.count : line) + headings.depth + 1}
    >
      ${cells}
    </div>`;
  }

  private header(span: Span<Row>): TemplateResult {
    const { provider, layout, cursor, words } = this.grid;
    const { input } = this;
    const column = span.first;
    const rank = provider.sort.findIndex((entry) => entry.column === column.id);
    const direction = provider.sort[rank]?.direction;
    const filtered = filterOf(provider.filters, column.id) !== undefined;
    const sortable = column.column.sortable !== false;
    const parts = ['header-cell', `header-${columnPart(column.id)}`, direction && 'sorted', filtered && 'filtered'];
    const sortSign = html`<span class="sort-sign" part="sort-indicator" aria-hidden="true"
      >${[
        icon(direction === 'asc' ? 'M8 13V3M4 7l4-4 4 4' : 'M8 3v10M4 9l4 4 4-4'),
        provider.sort.length > 1 ? this.grid.count(rank + 1) : nothing,
      ]}</span
    >`;
    const resizer = html`<span
      class="resizer"
      @pointerdown=${(event: PointerEvent) => input.startResize(event, column)}
      @dblclick=${() => input.actions.fit(column)}
    ></span>`;
    return html`<div
      class=${placementClass(column, layout.shown)}
      part=${parts.filter(Boolean).join(' ')}
      role="columnheader"
      aria-labelledby=${`label-${column.index}`}
      tabindex=${cursor.isAt(HEADER_LINE, column.index) ? 0 : -1}
      aria-colindex=${column.index + 1}
      aria-sort=${direction ? `${direction}ending` : sortable ? 'none' : nothing}
      aria-description=${filtered ? words.filtered : nothing}
      ?data-moving=${input.move?.column.id === column.id}
      ${inlineStyle(placementStyle(column, layout.shown))}
      @pointerdown=${(event: PointerEvent) => input.startMove(event, column)}
    >
      ${[
        this.content(HEADER_LINE, span),
        direction ? sortSign : nothing,
        column.column.filterable === false ? nothing : this.filterButton(column, filtered),
        isOwnColumn(column) ? nothing : resizer,
      ]}
    </div>`;
  }

  private filterButton(column: ShownColumn<Row>, filtered: boolean): TemplateResult {
    return html`<button
      class="icon-button filter-button"
      part="filter-button"
      type="button"
      tabindex="-1"
      data-pointer-only
      ?data-filtered=${filtered}
      aria-label=${this.grid.words.filterColumn(column.label)}
      aria-haspopup="dialog"
      aria-expanded=${this.input.menus.filtering === column.id}
      @click=${() => this.input.menus.toggleFilter(column)}
    >
      ${icon('M2.5 3.5h11L9.3 8.7v4L6.7 11.4V8.7z')}
    </button>`;
  }

  private plainCell(line: number, span: Span<Row>): TemplateResult {
    const { layout, cursor } = this.grid;
    const { first, length, content } = span;
    const kind = line === FOOTER_LINE ? 'footer' : 'group';
    return html`<div
      class=${placementClass(first, layout.shown, length)}
      part=${`${kind}-cell ${kind}-${columnPart(first.id)}`}
      role=${kind === 'group' && content !== undefined ? 'columnheader' : 'gridcell'}
      tabindex=${cursor.isAt(line, first.index) ? 0 : -1}
      aria-colindex=${first.index + 1}
      aria-colspan=${length > 1 ? length : nothing}
      ${inlineStyle(placementStyle(first, layout.shown, length))}
    >
      ${this.content(line, span)}
    </div>`;
  }

  private content(line: number, { first: column, content }: Span<Row>): TemplateResult {
    const heading = headingOf(content);
    const total = this.totals.valueAt(line, column.id);
    const context = {
      ...this.grid.layout.contextOf(column, undefined as Row, -1, undefined),
      prepare: this.grid.cells.prepare,
    };
    const cell = heading.cell ?? this.textCell(heading, column);
    const update = async (value: unknown): Promise<unknown> => (await heading.update?.(value), value);
    const binding = { cell, context, update, read: () => (heading.total ? total : heading.text) };
    return html`<span
      class="label"
      dir="auto"
      id=${line === HEADER_LINE ? `label-${column.index}` : nothing}
      ${withElement((label) => this.unfilled.set(label, binding))}
    ></span>`;
  }

  private textCell({ text = '', total }: Heading<Row>, column: ShownColumn<Row>): Cell {
    const worded: Cell['render'] = (context, value) => {
      if (!total || value == null) return text;
      // What worked the total out came with the extras.
      const figure = extras!.totalText(column, total, context, value);
      return text ? html`${text} <bdi>${figure}</bdi>` : figure;
    };
    return { render: worded };
  }
}
