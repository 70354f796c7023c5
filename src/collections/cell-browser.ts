import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { isRightToLeft, setAttribute } from '../core/dom.js';
import { nextIcon } from '../core/icons.js';
import { collectionMessages } from '../core/messages/collections.js';
import { SplitterController, splitterStyles, type Splitter } from '../core/splitter.js';
import { scaleOf } from '../core/scale.js';
import { inlineStyle } from '../core/style-directive.js';
import { formatCount } from '../data/values/locale.js';
import { describe } from '../data/problems.js';
import { ancestors, type TreeEntry } from '../data/tree/tree-data.js';
import { LevelRows } from '../data/tree/tree-rows.js';
import { cellBrowserStyles } from './cell-browser.styles.js';
import { ColumnWindow } from './column-window.js';
import { Pane } from './pane.js';
import { isOnMark } from './pattern.js';
import { TreeCollection } from './tree-collection.js';

interface Level<Node> {
  readonly rows: LevelRows<Node>;
  readonly pane: Pane<Node>;
  /** The width that the user chose. */
  width?: number;
  /** The keys of the nodes that it last showed the children of, and last showed as open. */
  parentKey?: unknown;
  openKey?: unknown;
  /** Whether its column has rows. One that is far out of view is left empty. */
  isFilled?: boolean;
}

const MIN_WIDTH = 80;
const MAX_WIDTH = 1200;

/**
 * A tree as side-by-side columns: going to a node shows its children in the next one.
 *
 * @tagname cw-cell-browser
 * @slot loading - Shown until the top level has come.
 * @slot empty - Shown when the top level is empty.
 * @slot error - Shown when the top level could not be loaded.
 * @fires {NodeToggleEvent} cw-node-toggle - The user opened or closed a node. Those that close come first.
 * @fires {SelectionChangeEvent} cw-selection-change - The user changed which nodes are selected.
 * @fires {RowEvent} cw-row-click - The user clicked a row, and no Cell took the click.
 * @fires {RowEvent} cw-row-activate - The user double-clicked a row or pressed Enter on it, and no Cell took that.
 * @fires {EditEvent} cw-edit - The user changed a value, and it has been saved.
 * @fires {ProblemEvent} cw-error - A Cell or accessor threw, or the data has a cycle or a duplicate key.
 * @csspart column - One level.
 * @csspart splitter - The handle that resizes a column.
 * @csspart row - A row. Also `even` or `odd`, and `selected`.
 * @csspart cell - What holds a node's Cell.
 * @csspart toggle - The arrow of a node that has children.
 * @csspart checkbox - A node's tick box.
 * @csspart status - What stands in place of a column's rows.
 * @csspart busy - The bar that shows while a column loads again.
 * @csspart notice - The bar that says what went wrong.
 * @csspart progress - The bar that says how far long work has come.
 * @cssprop --cw-row-height - The height of a row.
 */
export class CellBrowser<Node = unknown> extends TreeCollection<Node> {
  static override styles: CSSResultGroup = [TreeCollection.styles, splitterStyles, cellBrowserStyles];

  private readonly splitters = new SplitterController(this);
  /** As many as have ever been on show; the first `depth` are now. */
  private readonly levels: Level<Node>[] = [];
  private active = this.levelAt(0);
  private depth = 1;
  private readonly window = new ColumnWindow(this, {
    count: () => this.depth,
    columnAt: (index) => this.columnAt(index),
  });
  private defaultWidth = 200;
  private pendingReveal?: number;

  /** How wide a column is, in pixels, until the user resizes it. */
  @property({ type: Number, attribute: 'column-width' })
  get columnWidth(): number {
    return this.defaultWidth;
  }
  set columnWidth(width: number) {
    if (!((width ??= 200) > 0)) throw new RangeError(`column-width must be above 0, not ${describe(width)}.`);
    this.defaultWidth = width;
  }

  protected get activePane(): Pane<Node> {
    return this.active.pane;
  }

  /** @internal Each level's rows reach every node by key. */
  protected override get owner(): LevelRows<Node> {
    return this.levels[0]!.rows;
  }

  protected show(key: unknown, above: readonly unknown[]): void {
    this.tree.openKeys = above.toReversed();
    this.followPath();
    const { rows, pane } = this.levelAt(above.length);
    if (rows.indexOf(key) >= 0) pane.cursor.reveal(rows.indexOf(key));
  }

  protected override willUpdate(): void {
    super.willUpdate();
    this.followPath();
    this.levels.forEach((level, index) => {
      // The first holds the slots and notices, and the active one may hold focus.
      level.isFilled = index < this.depth && (index === 0 || level === this.active || this.window.has(index));
      if (level.isFilled) level.pane.setResting(false);
    });
  }

  protected override render(): TemplateResult {
    const { columnWidth, locale } = this;
    const columns = this.levels.slice(0, this.depth).map((level, index) => {
      const changesWith = [level.isFilled && {}, level.width, columnWidth, locale];
      return guard(changesWith, () => this.renderColumn(level, index));
    });
    return html`<div class="columns" role="group" aria-label=${this.label ?? nothing} @scroll=${this.window.measure}>
        ${columns}
      </div>
      ${this.items.notices.region()}`;
  }

  protected override updated(): void {
    for (const { pane, isFilled } of this.levels) if (!isFilled) pane.setResting(true);
    this.revealPending();
    this.window.measure();
  }

  /** Brings a new column into view, but never at the cost of the one that the user is in. */
  private revealPending(): void {
    const { pendingReveal } = this;
    this.pendingReveal = undefined;
    if (pendingReveal === undefined) return;
    this.revealColumn(pendingReveal);
    if (this.active.pane.cursor.hasFocus) this.revealColumn(this.levels.indexOf(this.active));
  }

  private renderColumn(level: Level<Node>, index: number): TemplateResult {
    const { rows, pane } = level;
    const parent = rows.parent!;
    const look =
      index === 0
        ? { label: this.label, loading: this.loading }
        : { label: this.items.textOf(this.levels[index - 1]!.rows, parent.node, parent.position), secondary: true };
    const width = { 'inline-size': `${level.width ?? this.columnWidth}px` };
    return html`<div id="column-${index}" class="column" part="column" ${inlineStyle(width)}>
        ${level.isFilled ? pane.render(look) : nothing}
      </div>
      ${this.splitters.render(this.splitterOf(level, index))}`;
  }

  private splitterOf(level: Level<Node>, index: number): Splitter {
    const resize = (width: number | undefined): void => {
      level.width = width;
      this.requestUpdate();
    };
    return {
      label: collectionMessages(this.locale).resizeColumn(formatCount(index + 1, this.locale)),
      side: 'end',
      controls: `column-${index}`,
      measure: () => ({ size: level.width ?? this.columnWidth, min: MIN_WIDTH, max: MAX_WIDTH }),
      begin: () => {
        const before = level.width;
        return { resize, cancel: () => resize(before) };
      },
      toggle: () => resize(undefined),
    };
  }

  private levelAt(index: number): Level<Node> {
    if (this.levels[index]) return this.levels[index];
    const rows = new LevelRows(this.tree, index > 0 ? this.levelAt(index - 1).rows : undefined);
    const pane = new Pane(this.items, {
      roles: ['tree', 'none', 'treeitem'],
      provider: () => rows,
      describe: ({ element, cell }, line, selected) => {
        const entry = rows.entryAt(line.index);
        const open = !entry || this.tree.isLeaf(entry) ? undefined : entry.key === level.openKey;
        const arrow =
          open === undefined ? undefined : html`<span class="row-toggle" part="toggle">${nextIcon()}</span>`;
        setAttribute(element, 'data-open', open || undefined);
        return { marks: [this.describeNode(cell, entry, selected, open), arrow] };
      },
      onEnter: () => (this.active = level),
      onMove: (row) => this.visit(level, row, true),
      onKey: (key, row) => this.onKey(key, index, row),
      onClick: (event, row) => {
        this.visit(level, row, false);
        // A click that opens a node must not tick all that is in it.
        const isBranch = this.selectionMode === 'checkbox' && !this.tree.isLeaf(rows.entryAt(row)!);
        return isBranch && !isOnMark(event, '.tick');
      },
    });
    const level: Level<Node> = { rows, pane };
    return (this.levels[index] = level);
  }

  /** Makes the columns those of the open nodes, whoever opened them. */
  private followPath(): void {
    let depth = 0;
    for (let parent: TreeEntry<Node> | undefined = this.tree.shape.root; parent; depth++) {
      const level = this.levelAt(depth);
      const { cursor } = level.pane;
      const { opened } = level.rows;
      if (level.parentKey !== parent.key) {
        cursor.place(-1);
        cursor.reveal(0, 'start');
        this.pendingReveal = depth;
      }
      if (opened && opened.key !== level.openKey && opened.key !== cursor.key) {
        cursor.place(opened.position);
        cursor.reveal(opened.position);
      }
      level.parentKey = parent.key;
      level.openKey = opened?.key;
      parent = opened;
    }
    this.depth = depth;
    for (const level of this.levels.slice(depth)) level.parentKey = level.openKey = undefined;
    if (this.levels.indexOf(this.active) < depth) return;
    const hadFocus = this.active.pane.cursor.hasFocus;
    this.active = this.levels[depth - 1]!;
    if (hadFocus) this.active.pane.cursor.focus();
  }

  private onKey(key: string, index: number, row: number): boolean {
    const level = this.levels[index]!;
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return false;
    if (key === 'ArrowRight') this.visit(level, row, false);
    this.followPath();
    const to = index + (key === 'ArrowRight' ? 1 : -1);
    if (to < 0 || to >= this.depth) return true;
    level.pane.cursor.leave();
    this.active = this.levels[to]!;
    this.pendingReveal = to;
    const { cursor } = this.active.pane;
    const line = Math.max(0, this.active.rows.opened?.position ?? cursor.line);
    cursor.moveTo(line);
    this.visit(this.active, line, true);
    return true;
  }

  /** Opens a row in place of whichever was open at its level. With a single selection, that follows the keys. */
  private visit({ rows }: Level<Node>, row: number, byKey: boolean): void {
    const entry = rows.entryAt(row);
    if (!entry) return;
    const { opened } = rows;
    if (entry !== opened) {
      const opens = !this.tree.isLeaf(entry);
      const closing = this.levels.slice(entry.level - 1).flatMap((level) => level.rows.opened ?? []);
      this.tree.openKeys = [...ancestors(entry).toReversed(), ...(opens ? [entry] : [])].map(({ key }) => key);
      for (const closed of closing.toReversed()) this.reportToggle(closed, false);
      if (opens) this.reportToggle(entry, true);
    }
    if (byKey && this.selectionMode === 'single') this.items.selection.choose(row, {});
  }

  private columnAt(index: number): HTMLElement | null {
    return this.shadowRoot?.getElementById(`column-${index}`) ?? null;
  }

  private revealColumn(index: number): void {
    const column = this.columnAt(index);
    const strip = column?.parentElement;
    if (!column || !strip) return;
    const [box, view] = [column.getBoundingClientRect(), strip.getBoundingClientRect()];
    const [left, right] = [box.left - view.left, box.right - view.right];
    // Of a column wider than the view, the start is what must show.
    const distance = isRightToLeft(this) ? Math.max(right, Math.min(0, left)) : Math.min(left, Math.max(0, right));
    strip.scrollLeft += distance / scaleOf(strip).x;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cw-cell-browser': CellBrowser;
  }
}
