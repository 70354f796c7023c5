import { RowCursor, type CursorScope } from '../../rows/row-cursor.js';
import { isRowInSight } from '../../rows/row-in-sight.js';
import { ownTarget } from '../../rows/slotted.js';
import type { CellPosition } from '../../data/selection/cell-range.js';
import type { ColumnLayout } from '../columns/column-layout.js';
import { FOOTER_LINE, HEADER_LINE, type Headings } from '../header/headings.js';

interface CellCursorScope<Row> extends CursorScope<Row> {
  readonly layout: Pick<ColumnLayout<Row>, 'shown' | 'reveal' | 'chooseDrawn'>;
  readonly headings: Headings<Row>;
  hasLine(line: number): boolean;
  revealRow(index: number): void;
}

const CELL = '[aria-colindex]';

export const isBodyLine = (line: number): boolean => line >= 0 && line !== FOOTER_LINE;

/** The cell that is the grid's one tab stop. It stays with its row's key and its column's id as they move. */
export class Cursor<Row> extends RowCursor<Row> {
  override line = HEADER_LINE;
  column = 0;
  private columnId?: string;

  constructor(private readonly grid: CellCursorScope<Row>) {
    super(grid);
  }

  get position(): CellPosition {
    return { row: this.line, column: this.column };
  }

  get element(): HTMLElement | null {
    const { headings, scroller } = this.grid;
    const line = this.line === FOOTER_LINE ? '.foot > *' : `[aria-rowindex="${this.line + headings.depth + 1}"]`;
    return scroller?.querySelector(`${line} > [aria-colindex="${this.column + 1}"]`) ?? null;
  }

  protected get isOnRow(): boolean {
    return isBodyLine(this.line);
  }

  isAt(line: number, column: number): boolean {
    return line === this.line && column === this.column;
  }

  /** Whether it is on a cell, and on the record that the cell shows. */
  isOn({ row, column }: CellPosition): boolean {
    return this.isAt(row, column) && this.key === this.keyHere();
  }

  /** The cell in which an event happened. */
  locate(event: Event): (CellPosition & { element: HTMLElement }) | undefined {
    const element = ownTarget(event).closest<HTMLElement>(`.row > ${CELL}`);
    const row = this.lineOf(event);
    if (!element || row === undefined || element.closest('.row-detail')) return undefined;
    return { row, column: Number(element.getAttribute('aria-colindex')) - 1, element };
  }

  /** The line in which an event happened, in a cell or beside the cells. */
  lineOf(event: Event): number | undefined {
    const row = ownTarget(event).closest(':is(.head, .body, .foot) > [aria-rowindex]');
    if (!row) return undefined;
    return row.matches('.foot > *')
      ? FOOTER_LINE
      : Number(row.getAttribute('aria-rowindex')) - this.grid.headings.depth - 1;
  }

  /** Puts the cursor on a cell, without scrolling or taking focus. */
  place({ row: line, column }: CellPosition): void {
    const { layout, headings, host } = this.grid;
    this.placeOn(line);
    this.column = headings.spanAt(line, column)?.first.index ?? column;
    this.columnId = layout.shown[this.column]?.id;
    host.requestUpdate();
  }

  /** Puts the cursor on the cell that the user has chosen, and focuses it. */
  goTo({ row, column }: CellPosition): void {
    this.place({ row: this.aimAt(row), column });
    this.focus();
  }

  reveal(): void {
    if (isBodyLine(this.line)) this.grid.revealRow(this.line);
    this.grid.layout.reveal(this.column);
  }

  revealIfHidden(): void {
    this.grid.layout.reveal(this.column);
    if (!isRowInSight(this.element)) this.reveal();
  }

  override hostUpdate(): void {
    const { layout } = this.grid;
    super.hostUpdate();
    const moved = layout.shown.findIndex(({ id }) => id === this.columnId);
    this.column = moved >= 0 ? moved : Math.max(0, Math.min(this.column, layout.shown.length - 1));
    if (!this.isOnRow && !this.grid.hasLine(this.line)) this.line = HEADER_LINE;
    this.column = this.grid.headings.spanAt(this.line, this.column)?.first.index ?? this.column;
    // Until the user has been here, the cursor is simply on the first column, whichever that is.
    if (this.wantsFocus || this.columnId !== undefined) this.columnId = layout.shown[this.column]?.id;
    layout.chooseDrawn(this.column);
  }
}
