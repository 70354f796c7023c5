import { adoptSheet, logicalKey } from '../../core/dom.js';
import { movingMessages } from '../../core/messages/moving.js';
import type { CellPosition } from '../../data/selection/cell-range.js';
import type { Column } from '../columns/column.js';
import { handleColumn } from './handle-column.js';
import { movingStyles } from './moving.styles.js';
import { RowDrag, type DragScope } from './row-drag.js';
import { RowMover, type MoverScope } from './row-mover.js';

export type MovesScope<Row> = MoverScope<Row> & DragScope<Row>;

/** Controls to which Alt and an arrow mean something: opening a list, or going by words. */
const USES_ARROWS =
  'select, textarea, input:not([type=checkbox], [type=radio]), [contenteditable], [role=combobox], [aria-haspopup]';

/** Lets the user move a table's rows, by their handles and by Alt with the arrow keys. */
export class RowMoves<Row> {
  private readonly mover: RowMover<Row>;
  private readonly drag: RowDrag<Row>;
  private readonly handles: Column<Row>;

  constructor(
    private readonly grid: MovesScope<Row>,
    moveTo: (to: CellPosition) => void,
  ) {
    this.mover = new RowMover(grid, moveTo);
    this.drag = new RowDrag(grid, this.mover);
    this.handles = handleColumn(this.mover);
    adoptSheet(grid.host.shadowRoot!, movingStyles.styleSheet);
  }

  get columns(): Column<Row>[] {
    return this.mover.isOn ? [this.handles] : [];
  }

  get view(): unknown {
    return this.drag.view.element;
  }

  drawInto(row: HTMLElement, line: number): void {
    row.classList.toggle('dragged', this.drag.isDragging(line));
  }

  /** Says whether it used the key up. */
  onKeyDown(event: KeyboardEvent, { row: line }: CellPosition): boolean {
    const { mover } = this;
    const { host, treeColumn, rows, notices, locale } = this.grid;
    const arrows = ['ArrowUp', 'ArrowDown', ...(treeColumn ? ['ArrowLeft', 'ArrowRight'] : [])];
    const isAltAlone = event.altKey && !event.shiftKey && !event.ctrlKey && !event.metaKey;
    if (!mover.isOn || !isAltAlone || !arrows.includes(event.key) || rows.keyAt(line) === undefined) return false;
    const target = event.composedPath()[0] as Element;
    // An editor that only waits for the first key is no more than its cell.
    if (target.matches(USES_ARROWS) && !target.matches('.cell-editor.idle')) return false;
    const taken = this.drag.isDragging(line) ? undefined : mover.take(line);
    if (!taken) return true;
    const spot = mover.towards(taken, logicalKey(event, host), line);
    if (spot) void mover.move(taken, spot);
    else notices.announce(movingMessages(locale).notMoved);
    return true;
  }
}
