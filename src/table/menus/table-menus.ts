import { html, nothing } from 'lit';
import { icon } from '../../core/icons.js';
import { commonMessages } from '../../core/messages/common.js';
import { inlineStyle } from '../../core/style-directive.js';
import type { ShownColumn } from '../columns/column.js';
import { extras, LOAD_FAILURE, loadExtras } from '../extras-loader.js';
import type { ColumnActions } from '../header/column-actions.js';
import type { ColumnMove } from '../header/column-move.js';
import { HEADER_LINE } from '../header/headings.js';
import type { MenuScope } from './open-menu.js';

/** What floats over the header: a column's filter, the menu of columns, and a column that is being dragged. */
export class TableMenus<Row> {
  private open?: { kind: 'filter' | 'columns'; id?: string; anchor: Element };

  constructor(
    private readonly grid: MenuScope<Row>,
    private readonly actions: ColumnActions<Row>,
  ) {
    grid.host.addController({ hostDisconnected: () => (this.open = undefined) });
  }

  /** The id of the column whose filter is open. */
  get filtering(): string | undefined {
    return this.open?.kind === 'filter' ? this.open.id : undefined;
  }

  toggleFilter(column: ShownColumn<Row>): void {
    if (this.filtering === column.id) this.close();
    else this.show({ kind: 'filter', id: column.id, anchor: this.headerOf(column).querySelector('.filter-button')! });
  }

  /** Opens the list of columns, under the actions for one of them. */
  openColumns(column: ShownColumn<Row>): void {
    this.show({ kind: 'columns', id: column.id, anchor: this.headerOf(column) });
  }

  clearFilters(): void {
    this.actions.filter({});
    this.grid.cursor.focus();
  }

  render(): unknown {
    const { layout, words } = this.grid;
    const column = layout.shown.find(({ id }) => id === this.open?.id);
    if (this.open?.kind === 'filter' && !column) this.open = undefined;
    const { open } = this;
    const toggle = (event: Event): void =>
      open?.kind === 'columns' ? this.close() : this.show({ kind: 'columns', anchor: event.currentTarget as Element });
    const button = html`<button
      class="icon-button columns-button"
      part="columns-button"
      type="button"
      tabindex="-1"
      aria-label=${words.columns}
      title=${words.columns}
      aria-haspopup="dialog"
      aria-expanded=${open?.kind === 'columns'}
      ${inlineStyle({ 'inset-inline-end': `${layout.scrollbar}px` })}
      @click=${toggle}
    >
      ${icon('M2.5 3.5h11v9h-11zM6.2 3.5v9M9.8 3.5v9')}
    </button>`;
    return [this.grid.source.columns.length > 0 ? button : nothing, this.popup(column)];
  }

  /** Call when a column may be dragged. Should the code not come, it still moves, only unseen. */
  prepareMove(): void {
    if (!extras)
      loadExtras().then(
        () => this.grid.host.requestUpdate(),
        () => {},
      );
  }

  renderMove(move: ColumnMove<Row> | undefined): unknown {
    return move && this.loaded()?.columnMoveView(this.grid, move);
  }

  private loaded(): typeof extras {
    extras?.addStyles(this.grid.host.shadowRoot!);
    return extras;
  }

  private popup(column: ShownColumn<Row> | undefined): unknown {
    const { open, grid, actions, close, onClosed, onFocusOut } = this;
    const draw = open && this.loaded()?.[open.kind === 'filter' ? 'filterPopup' : 'columnsPopup'];
    return draw?.({ grid, actions, column, anchor: open!.anchor, close, onClosed, onFocusOut });
  }

  private headerOf({ index }: ShownColumn<Row>): HTMLElement {
    this.grid.aim.choose();
    this.grid.cursor.place({ row: HEADER_LINE, column: index });
    return this.grid.cursor.element!;
  }

  private show(open: typeof this.open): void {
    // The popup that is open belongs to another column, and must go with its contents.
    if (this.open) {
      this.open = undefined;
      this.grid.host.requestUpdate();
      void this.grid.host.updateComplete.then(() => this.show(open));
      return;
    }
    this.open = open;
    if (extras) this.grid.host.requestUpdate();
    else void this.showOnceLoaded();
  }

  private async showOnceLoaded(): Promise<void> {
    const { host, provider, notices, locale } = this.grid;
    try {
      await loadExtras();
    } catch (error) {
      this.open = undefined;
      provider.problems.report(LOAD_FAILURE, error);
      notices.warn(commonMessages(locale).loadFailed);
    }
    host.requestUpdate();
  }

  private readonly close = (): void => {
    this.open = undefined;
    this.grid.cursor.focus();
  };

  private readonly onClosed = (event: HTMLElementEventMap['cw-close']): void => {
    this.open = undefined;
    if (event.reason === 'outside') this.grid.host.requestUpdate();
    else this.grid.cursor.focus();
  };

  private readonly onFocusOut = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    const next = relatedTarget as Element | null;
    if (!next || (currentTarget as Element).contains(next) || next === this.open?.anchor || !this.open) return;
    this.open = undefined;
    this.grid.host.requestUpdate();
  };
}
