import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { CellHost } from '../rows/cell-host.js';
import type { CursorScope } from '../rows/row-cursor.js';
import { collectionMessages } from '../core/messages/collections.js';
import { RowViewport } from '../rows/row-viewport.js';
import { busyView, rowsStatus, statusContent, statusSlot, type StatusScope } from '../rows/feedback/status-view.js';
import { loadFailureView, noticeView } from '../rows/feedback/notice-view.js';
import type { DataProvider } from '../data/data-provider.js';
import { ItemCursor } from './item-cursor.js';
import { ItemInput } from './item-input.js';
import { ItemView } from './item-view.js';
import type { Items } from './items.js';
import type { Pattern } from './pattern.js';

export interface PaneLook {
  readonly label?: string;
  /** The application is fetching rows. */
  readonly loading?: boolean;
  /** One of several: the element's slots and its notice of a failed save belong to another. */
  readonly secondary?: boolean;
}

/** One scrolling column of rows with its cursor: all of a list or tree, or one level of a browser. */
export class Pane<Row> implements CursorScope<Row>, StatusScope {
  readonly host: LitElement;
  readonly cells: CellHost;
  readonly aim: CursorScope<Row>['aim'];
  readonly work: CursorScope<Row>['work'];
  readonly viewport: RowViewport<Row>;
  readonly cursor: ItemCursor<Row>;
  private readonly input: ItemInput<Row>;
  private readonly scrollerRef = createRef<HTMLElement>();
  private view?: ItemView<Row>;
  private isResting = false;

  constructor(
    private readonly items: Items<Row>,
    private readonly pattern: Pattern<Row>,
  ) {
    this.host = items.host;
    this.cells = items.cells;
    this.aim = items.aim;
    this.work = items.work;
    this.viewport = new RowViewport(items.host, {
      scroller: () => this.scroller,
      provider: () => this.provider,
      onChange: (change) => items.rowsChanged(change),
      keptRow: () => this.cursor.keptRow(),
      fixedOrder: pattern.roles[0] === 'tree',
    });
    this.viewport.reorderListeners.add((changed) => items.reordered(changed));
    this.cursor = new ItemCursor(this, pattern.refuge);
    this.input = new ItemInput(items, pattern, this.viewport, this.cursor);
  }

  get provider(): DataProvider<Row> {
    return this.pattern.provider();
  }

  get locale(): string {
    return this.items.locale;
  }

  get scroller(): HTMLElement | null {
    return this.scrollerRef.value ?? null;
  }

  /** Focuses the row that has the cursor: at once if it is drawn, or else as soon as it is. */
  focus(): void {
    const { element } = this.cursor;
    if (element) this.cells.focus(element);
    else this.cursor.focus();
  }

  /** A pane that is not drawn may rest: it keeps its place, and takes no part in the host's updates. */
  setResting(isResting: boolean): void {
    if (isResting === this.isResting) return;
    this.isResting = isResting;
    for (const controller of [this.viewport, this.viewport.window, this.cursor]) {
      if (!isResting) this.host.addController(controller);
      else {
        this.host.removeController(controller);
        controller.hostDisconnected();
      }
    }
  }

  render({ label, loading = false, secondary }: PaneLook): TemplateResult {
    const { items, input, viewport, provider, locale } = this;
    const [role] = this.pattern.roles;
    const status = rowsStatus(this, loading);
    const content = status && statusContent(this, status, collectionMessages(locale).noItems);
    const busy = !status && (loading || provider.status === 'busy');
    (this.view ??= new ItemView(items, this.pattern, this.cursor)).draw();
    return html`<div
        class="scroller"
        role=${role}
        tabindex="-1"
        aria-label=${label ?? nothing}
        aria-rowcount=${role !== 'grid' ? nothing : provider.exact ? viewport.count : -1}
        aria-multiselectable=${items.selection.mode === 'multi' ? 'true' : nothing}
        aria-busy=${busy || status === 'loading' ? 'true' : nothing}
        data-selects=${items.selection.mode}
        data-rows=${viewport.arrangement}
        ?data-adrift=${items.aim.isAdrift}
        ${ref(this.scrollerRef)}
        @focusin=${input.onFocusIn}
        @focusout=${input.onFocusOut}
        @keydown=${input.onKeyDown}
        @pointerover=${input.onPointerOver}
        @mousedown=${input.onMouseDown}
        @click=${input.onClick}
        @contextmenu=${input.onContextMenu}
      >
        ${viewport.render(this.view.element)}
      </div>
      ${busy ? busyView(locale) : nothing}
      ${!status ? nothing : secondary ? html`<div class="status" part="status">${content}</div>` : statusSlot(status, content)}
      ${loadFailureView(this)}${secondary ? nothing : noticeView(items, this.cursor)}`;
  }
}
