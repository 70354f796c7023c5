import { isKey } from '../cells/abstract-cell.js';
import { selectionKeys, type SelectionKeys } from '../rows/row-selection.js';
import { isRowInSight } from '../rows/row-in-sight.js';
import { isComposing, isModifierKey, logicalKey, shortcutLetter, titleIfCutOff } from '../core/dom.js';
import type { RowViewport } from '../rows/row-viewport.js';
import { ownTarget } from '../rows/slotted.js';
import { TypeAhead } from '../core/type-ahead.js';
import type { ItemCursor } from './item-cursor.js';
import type { Items } from './items.js';
import { isOnMark, type Pattern } from './pattern.js';

/** Routes the keys and clicks of a column of rows: to the Cell first, then to the pattern, cursor and selection. */
export class ItemInput<Row> {
  private readonly typeAhead = new TypeAhead();

  constructor(
    private readonly items: Items<Row>,
    private readonly pattern: Pattern<Row>,
    private readonly viewport: RowViewport<Row>,
    private readonly cursor: ItemCursor<Row>,
  ) {}

  readonly onFocusIn = (event: FocusEvent): void => {
    const { cursor } = this;
    const at = cursor.locate(event);
    this.pattern.onEnter?.();
    if (!at) return cursor.focus();
    cursor.place(at.index);
    const fromOutside = !(event.currentTarget as Element).contains(event.relatedTarget as Node | null);
    // Only for the keyboard: scrolling under a press would move the row away before the click lands.
    if (fromOutside && at.element.matches(':focus-visible')) cursor.reveal(at.index);
    cursor.syncTabStop();
  };

  readonly onFocusOut = (): void => {
    this.cursor.syncTabStop();
    if (this.viewport.rows.outOfPlace) this.items.host.requestUpdate();
  };

  readonly onPointerOver = (event: PointerEvent): void => {
    titleIfCutOff(this.cursor.locate(event)?.element);
  };

  /** A press beside the cell, on a tick box or an indent, focuses the row as a press on the cell does. */
  readonly onMouseDown = (event: MouseEvent): void => {
    const at = this.cursor.locate(event);
    if (!at || at.element.contains(ownTarget(event))) return;
    event.preventDefault();
    this.items.aim.choose();
    this.cursor.place(at.index);
    this.cursor.focus();
  };

  readonly onClick = (event: MouseEvent): void => {
    const at = this.cursor.locate(event);
    if (!at) return;
    this.typeAhead.reset();
    this.pattern.onEnter?.();
    if (this.pattern.onClick?.(event, at.index)) return;
    if (isOnMark(event, '.tick')) this.choose(at.index, { toggle: true, extend: event.shiftKey });
    else if (!this.items.cells.takesClick(at.element, event)) this.choose(at.index, selectionKeys(event));
  };

  readonly onContextMenu = (event: MouseEvent): void => {
    const at = this.cursor.locate(event);
    if (!at || this.items.cells.wasEditing(event)) return;
    this.pattern.onEnter?.();
    this.cursor.place(at.index);
    this.items.selection.include(at.index);
  };

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const at = this.cursor.locate(event);
    if (isComposing(event)) return;
    const mustShow = !isModifierKey(event) && (event.key !== 'Tab' || at?.row.hasAttribute('data-offstage'));
    if (at && mustShow && !isRowInSight(at.element)) this.cursor.reveal(at.index);
    if (at && this.items.cells.takesKey(at.element, event)) return;
    const index = at?.index ?? -1;
    const isPlain = isKey(event, event.key);
    const used =
      (isPlain && this.pattern.onKey?.(logicalKey(event, this.items.host), index)) ||
      (at && (this.navigate(event, index) || this.search(event, index) || this.command(event, index)));
    const activated = isKey(event, 'Enter') && this.items.rowEvents.activate(event);
    if (used || activated) event.preventDefault();
  };

  /** Where there are three states, every choice is a tick that leaves the others alone. */
  private choose(index: number, keys: SelectionKeys): void {
    const { selection } = this.items;
    selection.choose(index, { ...keys, toggle: keys.toggle || 'coverageOf' in (selection.model ?? {}) });
  }

  private navigate(event: KeyboardEvent, from: number): boolean {
    const { viewport } = this;
    const destinations: Record<string, (() => number) | undefined> = {
      ArrowUp: () => from - 1,
      ArrowDown: () => from + 1,
      PageUp: () => viewport.screenFrom(from, -1),
      PageDown: () => viewport.screenFrom(from, 1),
      Home: () => 0,
      End: () => Infinity,
    };
    const destination = event.altKey ? undefined : destinations[event.key];
    if (!destination) return false;
    const to = Math.max(0, Math.min(destination(), viewport.count - 1));
    this.typeAhead.reset();
    if (event.shiftKey && to !== from) this.items.selection.sweep(from, to);
    this.moveTo(to);
    return true;
  }

  private search(event: KeyboardEvent, current: number): boolean {
    // Typing on a Cell with an editor opens that.
    if ((event.target as Element).matches('[data-stands-in]') || !this.typeAhead.accepts(event)) return false;
    const { provider, rows } = this.viewport;
    const found = this.typeAhead.find(event, {
      count: rows.size,
      current,
      locale: this.items.locale,
      textAt: (index) => {
        const row = rows.rowAt(index);
        return row === undefined ? undefined : this.items.textOf(provider, row, index);
      },
    });
    if (found >= 0) this.moveTo(found);
    return true;
  }

  private command(event: KeyboardEvent, index: number): boolean {
    const { edits, selection, scans } = this.items;
    const replayed = edits.replayOnKey(event);
    if (replayed) {
      if (replayed[0]) this.viewport.rows.keep(undefined);
      const changed = replayed[0] ? this.viewport.rows.indexOf(replayed[0].context.key) : -1;
      if (changed >= 0) this.moveTo(changed);
    } else if (shortcutLetter(event) === 'a' && selection.mode === 'multi') selection.setAll(true);
    else if (isKey(event, 'Escape')) return scans.cancel();
    else if (event.key === ' ') this.choose(index, { extend: event.shiftKey, toggle: true });
    else if (isKey(event, 'Enter') && selection.model) this.choose(index, {});
    else return false;
    return true;
  }

  private moveTo(index: number): void {
    this.cursor.moveTo(index);
    this.pattern.onMove?.(this.cursor.line);
  }
}
