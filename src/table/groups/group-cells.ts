import { html, nothing } from 'lit';
import { shownText } from '../../cells/cell-text.js';
import type { Cell, CellContent } from '../../cells/cell.js';
import { warningIcon } from '../../core/icons.js';
import { cellMessages } from '../../core/messages/cells.js';
import { groupMessages } from '../../core/messages/groups.js';
import { inlineStyle } from '../../core/style-directive.js';
import type { RowGroup } from '../../data/groups/grouping.js';
import type { CellBinding } from '../../rows/cell-host.js';
import { isOwnColumn, labelOf, type ShownColumn } from '../columns/column.js';
import type { Grid } from '../grid.js';
import { figureText, groupText } from './group-text.js';

export type GroupCellsScope<Row> = Pick<
  Grid<Row>,
  'provider' | 'source' | 'layout' | 'locale' | 'count' | 'treeColumn' | 'dataColumns'
>;

const givenContent: Cell = { render: (_context, content) => content as CellContent };

export const hasTicks = ({ id }: { readonly id: string }): boolean => id === '\0selection';

/** What the cells of a group's line show. No Cell or function of the application's is given the group for a row. */
export class GroupCells<Row> {
  constructor(private readonly grid: GroupCellsScope<Row>) {}

  bindingOf(group: RowGroup, line: number, column: ShownColumn<Row>): CellBinding {
    const context = this.grid.layout.contextOf(column, undefined as Row, line, group.key);
    const cell = hasTicks(column) ? column.cell : givenContent;
    return { cell, context, read: () => this.contentOf(group, column) };
  }

  contentOf(group: RowGroup, column: ShownColumn<Row>): CellContent {
    if (isOwnColumn(column)) return '';
    return column === this.grid.treeColumn ? this.heading(group, column) : this.figure(group, column);
  }

  /** A Cell that words its values itself is asked with one of the group's rows, if there is one. */
  labelOf(group: RowGroup): string {
    const { provider, layout, locale } = this.grid;
    const values = provider.readers.get(group.column);
    if (!values) return String(group.value);
    const cell = values.column.cell as Cell<unknown, Row> | undefined;
    const mayAsk = cell && !cell.valueFormat && group.value !== null && values.type !== 'date';
    const { row, stored } = mayAsk ? group.example() : { row: undefined, stored: undefined };
    if (row === undefined) return groupText(values, group, locale);
    const column = { id: values.id, label: values.id, values, column: {} } as ShownColumn<Row>;
    const context = layout.contextOf(column, row as Row, -1, provider.keyOf(row as Row));
    return shownText(cell!, context, stored, true) || groupText(values, group, locale);
  }

  /**
   * A label in a copy or an export takes the first of `columns` that has no aggregate, so that the figures stay
   * numbers. Failing that, it shares the first column with that one's figure, as `textOf` words it.
   */
  exportedLabel(
    group: RowGroup,
    columns: readonly ShownColumn<Row>[],
    textOf: (column: ShownColumn<Row>) => string,
  ): { place: number; text: string } | undefined {
    const { source, provider } = this.grid;
    // A column that is kept from copy and export is not given away by the labels of its groups.
    if (source.columnWithId(group.column)?.exportable === false || !columns[0]) return undefined;
    const label = this.labelOf(group);
    const place = columns.findIndex(({ id }) => !provider.grouping!.aggregateOf(id));
    if (place >= 0) return { place, text: label };
    const figure = textOf(columns[0]);
    return { place: 0, text: figure ? `${label} (${this.kindOf(columns[0])} ${figure})` : label };
  }

  /** What a column's aggregate is called where it stands beside a label. */
  private kindOf({ id, label }: ShownColumn<Row>): string {
    const aggregate = this.grid.provider.grouping!.aggregateOf(id);
    return typeof aggregate === 'string' ? groupMessages(this.grid.locale)[aggregate] : label;
  }

  private heading(group: RowGroup, column: ShownColumn<Row>): CellContent {
    const { provider, source } = this.grid;
    const own = source.columnWithId(group.column);
    // "Yes" or "12" alone says nothing.
    const isBare =
      group.value === null || ['boolean', 'number'].includes(provider.readers.get(group.column)?.type ?? '');
    const name = own && isBare ? html`<bdi class="group-aside">${labelOf(own, source.columns)}</bdi> ` : nothing;
    const label = this.labelOf(group);
    const shown = provider.grouping!.aggregateOf(column.id) && this.figure(group, column);
    const figure = shown ? html` <span class="group-aside">${this.kindOf(column)}</span> ${shown}` : nothing;
    return html`<span class="group-heading" ${inlineStyle({ '--_beyond': `${this.roomBeyond(column)}px` })}
      >${name}<bdi class="group-label" part="group-label" title=${label}>${label}</bdi>
      <span class="group-count" part="group-count">${this.grid.count(group.count)}</span>${figure}</span
    >`;
  }

  private figure(group: RowGroup, { id, values }: ShownColumn<Row>): CellContent {
    const { provider, locale } = this.grid;
    const figure = group.total(id);
    if (figure instanceof Error)
      return html`<span class="cell-broken" title=${figure.message}
        >${warningIcon()}${cellMessages(locale).broken}</span
      >`;
    const aggregate = provider.grouping!.aggregateOf(id);
    const text = figureText(values, aggregate, figure, locale);
    const title = typeof aggregate === 'string' ? `${groupMessages(locale)[aggregate]} ${text}` : nothing;
    return text && html`<bdi part="aggregate" title=${title}>${text}</bdi>`;
  }

  /** The label runs on over the empty cells that follow, but never over any that scroll while it does not. */
  private roomBeyond(first: ShownColumn<Row>): number {
    const { dataColumns, layout, provider } = this.grid;
    let room = 0;
    for (const { id, width, stuck } of dataColumns.slice(1)) {
      if (provider.grouping!.aggregateOf(id) || (layout.overflows && stuck !== first.stuck)) break;
      room += width;
    }
    return room;
  }
}
