import type { ReactiveController } from 'lit';
import type { CellPosition } from '../data/cell-range.js';
import type { Grid } from './grid.js';
import { FOOTER_LINE, HEADER_LINE } from './headings.js';

const CELL = '[aria-colindex]';

export const isBodyLine = (line: number): boolean => line >= 0 && line !== FOOTER_LINE;

/** The cell that is the grid's one tab stop. It stays with its row's key and its column's id as they move. */
export class Cursor<Row> implements ReactiveController {
  line = HEADER_LINE;
  column = 0;
  key: unknown;
  private columnId?: string;
  private page = 0;
  private wantsFocus = false;

  constructor(private readonly grid: Grid<Row>) {
    grid.host.addController(this);
  }

  get position(): CellPosition {
    return { row: this.line, column: this.column };
  }

  get element(): HTMLElement | null {
    const { headings, scroller } = this.grid;
    const line = this.line === FOOTER_LINE ? '.foot > *' : `[aria-rowindex="${this.line + headings.depth + 1}"]`;
    return scroller?.querySelector(`${line} > [aria-colindex="${this.column + 1}"]`) ?? null;
  }

  get hasFocus(): boolean {
    return this.grid.scroller?.contains(this.grid.host.shadowRoot!.activeElement) ?? false;
  }

  isAt(line: number, column: number): boolean {
    return line === this.line && column === this.column;
  }

  /** The cell in which an event happened. */
  locate(event: Event): (CellPosition & { element: HTMLElement }) | undefined {
    const element = (event.target as Element).closest<HTMLElement>(`.row > ${CELL}`);
    const row = element?.parentElement;
    if (!element || !row) return undefined;
    const line = row.matches('.foot > *')
      ? FOOTER_LINE
      : Number(row.getAttribute('aria-rowindex')) - this.grid.headings.depth - 1;
    return { row: line, column: Number(element.getAttribute('aria-colindex')) - 1, element };
  }

  /** Puts the cursor on a cell, without scrolling or taking focus. */
  place({ row: line, column }: CellPosition): void {
    const { layout, headings, host } = this.grid;
    this.line = line;
    this.column = headings.spanAt(line, column)?.first.index ?? column;
    this.columnId = layout.shown[this.column]?.id;
    this.key = this.grid.keyAt(line);
    host.requestUpdate();
  }

  /** Puts the cursor on a cell, brings that into view and focuses it. */
  moveTo(position: CellPosition): void {
    this.place(position);
    this.reveal();
    this.focus();
  }

  focus(): void {
    this.wantsFocus = true;
    this.grid.host.requestUpdate();
  }

  reveal(): void {
    if (isBodyLine(this.line)) this.grid.revealRow(this.line);
    this.grid.layout.reveal(this.column);
  }

  /** A cell's own control must not have the cell as a tab stop before it, or Shift+Tab could never leave. */
  syncTabStop(): void {
    const { element } = this;
    if (element) element.tabIndex = element.querySelector(':focus') ? -1 : 0;
  }

  hostDisconnected(): void {
    this.grid.provider.setRange(this);
  }

  hostUpdate(): void {
    const { layout, provider, host } = this.grid;
    this.wantsFocus ||= this.hasFocus;
    const moved = layout.shown.findIndex(({ id }) => id === this.columnId);
    this.column = moved >= 0 ? moved : Math.max(0, Math.min(this.column, layout.shown.length - 1));
    if (isBodyLine(this.line)) this.followRow();
    else if (!this.grid.hasLine(this.line)) this.line = HEADER_LINE;
    this.column = this.grid.headings.spanAt(this.line, this.column)?.first.index ?? this.column;
    // Until the user has been here, the cursor is simply on the first column, whichever that is.
    if (this.wantsFocus || this.columnId !== undefined) this.columnId = layout.shown[this.column]?.id;
    layout.chooseDrawn(this.column);
    // A server's row must stay in the cache for as long as it can be edited.
    const held = isBodyLine(this.line) && host.isConnected && !provider.slotSet;
    provider.setRange(this, held ? { start: this.line, end: this.line + 1 } : undefined);
  }

  hostUpdated(): void {
    const { element, grid } = this;
    const active = grid.host.shadowRoot!.activeElement;
    if (element && this.wantsFocus && (active === element || !element.contains(active))) grid.cells.focus(element);
    this.wantsFocus = false;
    this.syncTabStop();
  }

  private followRow(): void {
    const { provider, viewport } = this.grid;
    const turned = viewport.page !== this.page && (this.line < viewport.start || this.line >= viewport.end);
    this.page = viewport.page;
    if (turned) this.place({ row: viewport.start, column: this.column });
    if (this.key !== undefined && this.grid.keyAt(this.line) === this.key) return;
    const line = this.key === undefined ? -1 : provider.indexOf(this.key);
    // While rows are on their way, a row that is not found may only not have been placed yet.
    const undecided = provider.status !== 'ready' && this.key !== undefined && provider.get(this.key) !== undefined;
    if (line >= 0) this.line = line;
    else if (!undecided) this.place({ row: Math.min(this.line, viewport.count - 1), column: this.column });
  }
}
