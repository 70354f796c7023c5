import { isKey } from '../../cells/abstract-cell.js';
import { editableIn } from '../../cells/editable/editable-in.js';
import type { EditPlace } from '../../rows/edits/provider-edits.js';
import { selectionKeys } from '../../rows/row-selection.js';
import { isComposing, isModifierKey, shortcutLetter, titleIfCutOff } from '../../core/dom.js';
import { PageEvent } from '../../rows/row-viewport.js';
import { boundsContain, type CellPosition } from '../../data/selection/cell-range.js';
import type { BulkWriter } from '../clipboard/bulk-writer.js';
import { isBodyLine } from './cursor.js';
import type { Grid } from '../grid.js';
import type { HeaderInput } from '../header/header-input.js';
import { HEADER_LINE } from '../header/headings.js';
import { ownTarget } from '../../rows/slotted.js';
import { destinationOf } from './navigation.js';
import type { RangeController } from '../../rows/range-controller.js';

type GridInputScope<Row> = Pick<
  Grid<Row>,
  | 'viewport'
  | 'selection'
  | 'layout'
  | 'cells'
  | 'cursor'
  | 'copied'
  | 'edits'
  | 'aim'
  | 'scans'
  | 'presses'
  | 'rowEvents'
  | 'rows'
  | 'host'
  | 'scroller'
  | 'headings'
  | 'dataColumns'
  | 'hasLine'
  | 'shapes'
>;

const isInDetail = (event: Event): boolean => ownTarget(event).closest('.row-detail') !== null;

/** Routes the keys and pointer events of the grid: to the cell first, then to the headers, cursor and selection. */
export class GridInput<Row> {
  private pressing = false;
  /** The cursor's row and those above and below it, as the last Enter or Tab found them. */
  private neighbours: { readonly key: unknown; readonly line: number }[] = [];

  constructor(
    private readonly grid: GridInputScope<Row>,
    private readonly headers: HeaderInput<Row>,
    private readonly ranges: RangeController<Row>,
    private readonly writer: Pick<BulkWriter<Row>, 'clear'>,
  ) {
    // Capturing on the host comes before the Cell, whose edit may change the order.
    grid.host.addEventListener('keydown', (event) => isKey(event, 'Enter', 'Tab') && this.noteNeighbours(), true);
    grid.presses.onStray = () => ranges.collapse();
  }

  readonly onFocusIn = (event: FocusEvent): void => {
    const { cursor, scroller } = this.grid;
    const cell = cursor.locate(event);
    if (event.target === scroller && !this.pressing) cursor.focus();
    // The cursor's row stays drawn when it scrolls away, and so keeps focus for its detail.
    if (isInDetail(event)) cursor.place({ row: cursor.lineOf(event)!, column: cursor.column });
    if (!cell) return;
    if (!cursor.isOn(cell)) {
      cursor.place(cell);
      if (isBodyLine(cell.row)) this.ranges.collapseUnlessAt(cell);
    } else if (event.target === cell.element) this.grid.host.requestUpdate();
    // Scrolling under a press would move the cell away before the click lands.
    if (
      !this.pressing &&
      !scroller!.contains(event.relatedTarget as Node | null) &&
      cell.element.matches(':focus-visible')
    )
      cursor.reveal();
    cursor.syncTabStop();
  };

  readonly onFocusOut = (): void => {
    const { cursor, rows, host } = this.grid;
    cursor.syncTabStop();
    if (rows.outOfPlace) host.requestUpdate();
  };

  /** What is typed must be seen, though its cell be scrolled away or under the frozen columns. */
  readonly onInput = (event: Event): void => {
    if (isInDetail(event) && !ownTarget(event).closest('[data-offstage]')) return;
    if (isBodyLine(this.grid.cursor.line) && !this.grid.presses.isDown) this.grid.cursor.revealIfHidden();
  };

  readonly onPointerDown = (event: PointerEvent): void => {
    const { cursor, cells } = this.grid;
    this.pressing = true;
    setTimeout(() => (this.pressing = false));
    const cell = cursor.locate(event);
    if (this.ranges.enabled && cell && isBodyLine(cell.row) && !cells.wasEditing(event)) {
      this.ranges.gestures.pointerDown(event, { row: cell.row, column: cell.column });
    }
  };

  readonly onClick = (event: MouseEvent): void => {
    const { cursor, cells, selection, layout } = this.grid;
    const cell = cursor.locate(event);
    if (cell?.row === HEADER_LINE) this.headers.onClick(event, cell.element, layout.shown[cell.column]!);
    else if (cell && isBodyLine(cell.row) && !cells.takesClick(cell.element, event))
      selection.choose(cell.row, selectionKeys(event));
  };

  readonly onContextMenu = (event: MouseEvent): void => {
    const cell = this.grid.cursor.locate(event);
    if (cell && isBodyLine(cell.row) && !this.grid.cells.wasEditing(event)) return this.singleOut(cell);
    const column =
      cell?.row === HEADER_LINE ? this.grid.dataColumns.find(({ index }) => index === cell.column) : undefined;
    if (!column) return;
    event.preventDefault();
    this.headers.menus.openColumns(column);
  };

  readonly onPointerOver = (event: PointerEvent): void => {
    titleIfCutOff(this.grid.cursor.locate(event)?.element);
  };

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const { cursor, cells, layout } = this.grid;
    const cell = cursor.locate(event);
    if (!cell || isComposing(event)) return;
    const from = { row: cell.row, column: cell.column };
    const isOffstage = cell.element.parentElement!.hasAttribute('data-offstage');
    const mayWrite = isBodyLine(from.row) && !['a', 'c'].includes(shortcutLetter(event)!) && event.key !== 'Tab';
    if ((isOffstage || mayWrite) && !isModifierKey(event)) cursor.revealIfHidden();
    const taken = cells.takesKey(cell.element, event);
    if (cells.wasEditing(event)) return this.moveOnAfterEdit(event, cell.element, from);
    if (taken) return;
    const used =
      cell.row === HEADER_LINE
        ? this.headers.onKeyDown(event, layout.shown[cell.column]!)
        : this.grid.shapes?.input.onKeyDown(event, from);
    if (used || this.navigate(event, from) || this.command(event, from)) event.preventDefault();
  };

  /** Takes the cursor to what an undo or redo changed, so that the user sees it. */
  showEdit([first]: readonly EditPlace<Row>[]): void {
    const { rows, layout } = this.grid;
    if (!first) return;
    // The row goes back to its place in the order first.
    rows.keep(undefined);
    const row = rows.indexOf(first.context.key);
    const column = layout.shown.findIndex(({ id }) => id === first.context.column);
    if (row >= 0 && column >= 0) this.moveTo({ row, column });
  }

  /** Shows which row a context menu is for. A selection that holds the cell stays. */
  private singleOut({ row, column }: CellPosition): void {
    const { cursor, selection } = this.grid;
    if (!cursor.isOn({ row, column })) cursor.place({ row, column });
    selection.include(row);
    const { enabled, bounds, gestures } = this.ranges;
    if (enabled && !(bounds && boundsContain(bounds, row, column))) gestures.select({ row, column }, false);
  }

  private navigate(event: KeyboardEvent, from: CellPosition): boolean {
    const extending = event.shiftKey && isBodyLine(from.row);
    const range = extending ? this.ranges.range : undefined;
    const to = destinationOf(this.grid, event, range?.end ?? from);
    if (!to) return false;
    if (extending && !isBodyLine(to.row)) return true;
    if (extending && this.ranges.enabled && !range) this.ranges.range = { start: from, end: from };
    if (extending && to.row !== from.row) this.grid.selection.sweep(from.row, to.row);
    this.moveTo(to, extending);
    return true;
  }

  /** Takes the user to a cell. */
  moveTo(to: CellPosition, extending = false): void {
    const { cursor, viewport, host } = this.grid;
    const { page } = viewport;
    cursor.goTo(to);
    this.ranges.catchUp();
    cursor.reveal();
    if (this.ranges.enabled && isBodyLine(to.row)) this.ranges.gestures.select(cursor.position, extending);
    if (viewport.page !== page) host.dispatchEvent(new PageEvent(viewport.page, viewport.pageSize!));
  }

  private command(event: KeyboardEvent, from: CellPosition): boolean {
    const { edits, selection, layout, rows, aim, scans } = this.grid;
    const replayed = edits.replayOnKey(event);
    if (replayed) this.showEdit(replayed);
    else if (shortcutLetter(event) === 'a' && selection.mode === 'multi') selection.setAll(true);
    else if (shortcutLetter(event) === 'a' && this.ranges.enabled && rows.size > 0) {
      aim.choose();
      this.ranges.selectAll();
    } else if (isKey(event, 'Escape')) return scans.cancel() || this.grid.copied.clear();
    else if (!isBodyLine(from.row)) return false;
    else if (isKey(event, 'Enter')) return this.grid.rowEvents.activate(event);
    else if (isKey(event, 'Delete', 'Backspace')) return this.writer.clear();
    else if (event.key !== ' ') return false;
    else if (selection.model) selection.choose(from.row, { extend: event.shiftKey, toggle: true });
    else return !editableIn(layout.shown[from.column]?.cell);
    return true;
  }

  /** What is typed next must have a row to go to, so the lines of groups are passed over. */
  private noteNeighbours(): void {
    const { rows, cursor } = this.grid;
    this.neighbours = [-1, 0, 1].map((step) => {
      let line = cursor.line + step;
      while (step !== 0 && isBodyLine(line) && rows.groupAt(line)) line += step;
      return { key: rows.keyAt(line), line };
    });
  }

  /** After Enter or Tab has closed an editor, goes down or across, as a spreadsheet does. */
  private moveOnAfterEdit(event: KeyboardEvent, element: HTMLElement, { row, column }: CellPosition): void {
    if (
      !isKey(event, 'Enter', 'Tab') ||
      !event.defaultPrevented ||
      !isBodyLine(row) ||
      this.grid.cells.isEditing(element)
    )
      return;
    const { dataColumns, rows, cursor } = this.grid;
    const step = event.shiftKey ? -1 : 1;
    const across = dataColumns.findIndex(({ index }) => index === column) + (event.key === 'Tab' ? step : 0);
    const down = event.key === 'Enter' || across < 0 || across >= dataColumns.length ? step : 0;
    // The edit may have moved rows. The user means the one that they saw next to it, or that is yet to load there.
    const { key, line: was } = this.neighbours[1 + down]!;
    const line = key === undefined ? was : rows.indexOf(key);
    if (line < 0 || line >= this.grid.viewport.count) cursor.finishRow();
    else this.moveTo({ row: line, column: dataColumns.at(across % dataColumns.length)!.index });
  }
}
