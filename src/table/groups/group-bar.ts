import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { controlStyles } from '../../core/control.styles.js';
import { DisplayFinder } from '../../core/display-finder.js';
import { logicalKey } from '../../core/dom.js';
import { DragController } from '../../core/drag-controller.js';
import { CellworkElement } from '../../core/element.js';
import { nextIcon } from '../../core/icons.js';
import { groupMessages } from '../../core/messages/groups.js';
import { warn } from '../../core/warn.js';
import type { CellTable } from '../cell-table.js';
import { chipStyles } from './chip.styles.js';
import { CHIP_THRESHOLD, chipHandle, dragMark, placeAt, removeButton } from './chips.js';
import type { GroupActions } from './group-actions.js';
import { groupBarStyles } from './group-bar.styles.js';
import { openListByArrow } from './open-list.js';
import type { DropZone, TableGroups } from './table-groups.js';

/** A level on its way to a place among the others. */
interface Landing {
  readonly entry: string;
  readonly place: number;
}

/**
 * Shows what a table's rows are grouped by. The user drags a header onto it or picks a column from its list, drags a
 * level or presses Shift and an arrow to reorder, and takes one away by its button or Delete.
 *
 * @tagname cw-group-bar
 * @csspart bar - The area onto which a header is dropped.
 * @csspart hint - The text that says so, while nothing is grouped.
 * @csspart level - A column that the rows are grouped by.
 * @csspart remove-button - The button that takes a level away.
 * @csspart columns - The list from which to add a column.
 */
export class GroupBar extends CellworkElement {
  static override styles = [controlStyles, chipStyles, groupBarStyles];

  /** The id of the table to drive. */
  @property() for?: string;

  /** The table to drive, in place of `for`. */
  @property({ attribute: false }) display?: HTMLElement;

  private readonly finder = new DisplayFinder<CellTable>(this, 'groupBy', 'table');
  private readonly drag = new DragController(this);
  private readonly follower: ReactiveController = { hostUpdated: () => this.requestUpdate() };
  private readonly zone: DropZone = {
    dragTo: (dragged) =>
      this.showLanding(dragged && this.landingAt(this.entryFor(dragged.column), dragged.x, dragged.y)),
    drop: () => this.land(),
  };
  private table?: CellTable;
  private groups?: TableGroups<unknown>;
  private landing?: Landing;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.follow(undefined);
  }

  protected override willUpdate(): void {
    this.follow(this.finder.find());
    const { table } = this;
    if (table?.hasUpdated && table.viewport.rows.size > 0 && !table.provider.grouping)
      warn(this, 'its table needs a GroupedDataProvider, or an AsyncDataProvider with fetchGroups.');
  }

  protected override render(): TemplateResult {
    const [words, actions] = [groupMessages(this.locale), this.groups?.actions];
    const groupBy = actions?.groupBy ?? [];
    const unused =
      actions?.columns.flatMap((id) => actions.entriesOf(id)).filter((entry) => !groupBy.includes(entry)) ?? [];
    const levels = repeat(
      groupBy,
      (entry) => entry,
      (entry, place) => [place > 0 ? nextIcon() : nothing, this.level(actions!, entry)],
    );
    return html`<div
      class="bar"
      part="bar"
      role="group"
      aria-label=${words.groups}
      ?data-over=${this.landing !== undefined}
    >
      ${groupBy.length > 0 ? levels : html`<span class="hint" part="hint">${words.dropHere}</span>`}
      <select
        class="field with-arrow"
        part="columns"
        aria-label=${words.addLevel}
        ?disabled=${!actions}
        .value=${live('')}
        @keydown=${openListByArrow}
        @change=${({ target }: Event) => actions!.add((target as HTMLSelectElement).value)}
      >
        <option value="" hidden>${words.addLevel}</option>
        ${repeat(
          unused,
          (entry) => entry,
          (entry) => html`<option value=${entry}>${actions!.nameOf(entry)}</option>`,
        )}
      </select>
    </div>`;
  }

  private level(actions: GroupActions<unknown>, entry: string): TemplateResult {
    const [words, name, { landing }] = [groupMessages(this.locale), actions.nameOf(entry), this];
    const { groupBy } = actions;
    const mark =
      landing && dragMark(groupBy.indexOf(entry), groupBy.length, groupBy.indexOf(landing.entry), landing.place);
    const handle = chipHandle(
      name,
      words.moveLevel,
      (event) => this.startDrag(event, entry),
      (event) => this.onKeyDown(event, entry),
    );
    return html`<span class="chip" part="level" data-drag=${mark ?? nothing}>
      ${handle} ${removeButton(words.removeLevel(name), () => this.removeLevel(entry))}
    </span>`;
  }

  private follow(table: CellTable | undefined): void {
    if (table !== this.table) {
      this.table?.removeController(this.follower);
      table?.addController(this.follower);
    }
    this.groups?.dropZones.delete(this.zone);
    this.table = table;
    this.groups = table?.grid.provider.grouping && (table.grid.groups as TableGroups<unknown> | undefined);
    this.groups?.dropZones.add(this.zone);
  }

  /** A date's header gives its years first, and then ever shorter periods. */
  private entryFor(column: string): string | undefined {
    const { actions } = this.groups!;
    const entries = actions.entriesOf(column);
    return entries.find((entry) => !actions.groupBy.includes(entry)) ?? entries[0];
  }

  private landingAt(entry: string | undefined, x: number, y: number): Landing | undefined {
    if (entry === undefined) return undefined;
    const from = this.groups?.actions.groupBy.indexOf(entry) ?? -1;
    const place = placeAt(this.renderRoot.querySelector('.bar')!, x, y, from);
    return place === undefined ? undefined : { entry, place };
  }

  private showLanding(landing: Landing | undefined): boolean {
    this.landing = landing;
    this.requestUpdate();
    return landing !== undefined;
  }

  private land(): void {
    if (this.landing) this.groups?.actions.place(this.landing.entry, this.landing.place);
    this.showLanding(undefined);
  }

  private startDrag(event: PointerEvent, entry: string): void {
    this.drag.start(event, {
      threshold: CHIP_THRESHOLD,
      move: ({ x, y }) => this.showLanding(this.landingAt(entry, x, y)),
      end: () => this.land(),
      cancel: () => this.showLanding(undefined),
    });
  }

  private onKeyDown(event: KeyboardEvent, entry: string): void {
    const { actions } = this.groups!;
    const step = { ArrowLeft: -1, ArrowRight: 1 }[logicalKey(event, this)];
    const place = Math.max(0, Math.min(actions.groupBy.length - 1, actions.groupBy.indexOf(entry) + (step ?? 0)));
    if (event.key === 'Delete' || event.key === 'Backspace') this.removeLevel(entry);
    else if (!step || event.altKey) return;
    else {
      if (event.shiftKey) actions.place(entry, place);
      void this.focusLevel(place);
    }
    event.preventDefault();
  }

  private removeLevel(entry: string): void {
    const { actions } = this.groups!;
    const place = actions.groupBy.indexOf(entry);
    actions.remove(entry);
    void this.focusLevel(Math.min(place, actions.groupBy.length - 1));
  }

  private async focusLevel(place: number): Promise<void> {
    this.requestUpdate();
    await this.updateComplete;
    const names = this.renderRoot.querySelectorAll<HTMLElement>('.name');
    (names[place] ?? this.renderRoot.querySelector('select'))?.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cw-group-bar': GroupBar;
  }
}
