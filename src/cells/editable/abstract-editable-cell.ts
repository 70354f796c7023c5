import { html, nothing, type TemplateResult } from 'lit';
import { closeIcon, icon } from '../../core/icons.js';
import { cellMessages } from '../../core/messages/cells.js';
import { commonMessages } from '../../core/messages/common.js';
import { sameValue } from '../../data/values/values.js';
import { AbstractCell, isKey, targetIn } from '../abstract-cell.js';
import { errorBubble } from './bubble.js';
import type { Cell, CellContent, CellContext, ValueUpdater } from '../cell.js';
import { valuesIn } from '../values-in.js';
import { EditLedger } from './edit-ledger.js';
import type { EditSlot } from './edit-slot.js';
import { parseText, type Parsed } from './parse-text.js';
import type { PendingValue, ViewData } from './view-data.js';

export type { PendingValue, ViewData };

export interface EditableCellOptions<Value = unknown, Row = unknown> {
  /** Gives the reason to refuse a typed or pasted value, or nothing to accept it. */
  validate?(this: void, value: Value, context: CellContext<Row>): string | undefined | null | void;
}

/** The Cell that is drawing or taking an event, and where. A row key alone does not say which column is meant. */
let atWork: { readonly cell: object; readonly slot: EditSlot } | undefined;

/**
 * A Cell that edits. It keeps nothing about a row: drafts and pending values belong to the element that draws it, by
 * provider, row key and column, and its view data is a view of those.
 */
export abstract class AbstractEditableCell<Value = unknown, Row = unknown> extends AbstractCell<Value, Row> {
  private readonly drawnIn = new Set<WeakRef<EditSlot>>();
  /** For a context that no element made. */
  private readonly spareSlot = new EditLedger().slotNamed('', '');
  /** @internal */
  readonly validate: EditableCellOptions<Value, Row>['validate'];

  constructor({ validate }: EditableCellOptions<Value, Row> = {}, ...consumedEvents: string[]) {
    super('keydown', 'click', ...consumedEvents);
    this.validate = validate;
  }

  getViewData(key: unknown): ViewData<Value> | undefined {
    return this.slotsFor(key)[0]!.get(key) as ViewData<Value> | undefined;
  }

  /** Drops a row's draft and pending value, so that its stored value shows. */
  clearViewData(key: unknown): void {
    for (const slot of this.slotsFor(key)) slot.clear(key);
  }

  render(context: CellContext<Row>, stored: Value): TemplateResult {
    return this.workIn(context, () =>
      this.isShut(context) ? this.renderShut(context, stored) : this.renderWithState(context, stored),
    );
  }

  /** After a failed save, Enter retries and Escape discards. Every other event goes to `onEditEvent`. */
  override onBrowserEvent(
    context: CellContext<Row>,
    parent: HTMLElement,
    stored: Value,
    event: Event,
    update: ValueUpdater<Value>,
  ): void {
    if (this.isShut(context)) return;
    const { key } = context;
    const slot = this.slotIn(context);
    const { draft, refusal, pending } = slot.get(key) ?? {};
    const clicked = event.type === 'click' ? targetIn(parent, event, '[data-action]')?.dataset.action : undefined;
    const failed = draft === undefined && pending?.status === 'failed';
    if (failed && (clicked === 'retry' || isKey(event, 'Enter')))
      this.workIn(context, () => this.save(key, stored, pending.value as Value, update));
    else if (failed && (clicked === 'discard' || isKey(event, 'Escape'))) slot.clear(key);
    else if (draft === undefined && refusal && isKey(event, 'Escape')) slot.closeEditor(key);
    else return this.workIn(context, () => this.passOn(context, parent, stored, event, update));
    event.preventDefault();
    // The clicked button is about to go, and would take focus with it.
    if (clicked) parent.focus({ preventScroll: true });
  }

  isEditing(context: CellContext<Row>, parent?: HTMLElement): boolean;
  isEditing(context: CellContext<Row>): boolean {
    return this.slotIn(context).get(context.key)?.draft !== undefined;
  }

  /** Reads typed or pasted text as a value of the column's type. `current` is the value that it would replace. */
  parse(context: CellContext<Row>, text: string, current: Value): Parsed<Value> {
    return parseText(valuesIn(context, current, this as Cell), text, current, context.locale) as Parsed<Value>;
  }

  /** @internal Why a value is not acceptable. */
  refusalOf(context: CellContext<Row>, value: Value): string | undefined {
    return this.validate?.(value, context) || undefined;
  }

  /** @internal */
  shownValue(key: unknown, stored: Value): Value {
    return this.slotsFor(key)[0]!.shown(key, stored) as Value;
  }

  /** @internal Closes the editor, and sends a value unchecked. */
  save(key: unknown, stored: Value, value: Value, update: ValueUpdater<Value>): void {
    const slot = this.slotsFor(key)[0]!;
    slot.closeEditor(key);
    slot.save(key, stored, value, update as ValueUpdater);
  }

  /** Draws the pending value if there is one, and otherwise the stored one. */
  protected abstract renderValue(context: CellContext<Row>, value: Value): CellContent;

  /** `commit` validates a value and saves it; it returns false, and shows the reason, if the value is refused. */
  protected abstract onEditEvent(
    context: CellContext<Row>,
    parent: HTMLElement,
    value: Value,
    event: Event,
    commit: (value: Value) => boolean,
  ): void;

  /** Changes part of a row's view data. A `draft` other than `undefined` means that its editor is open. */
  protected setViewData(key: unknown, changes: ViewData<Value>): void {
    for (const slot of this.slotsFor(key)) slot.change(key, changes);
  }

  /** @internal The value that a row's editor opened on, unless the user has changed something in it. */
  protected untouchedIn(context: CellContext<Row>): { readonly value: unknown } | undefined {
    return this.slotIn(context).entries.get(context.key)?.untouched;
  }

  /** A value that is locked under an open editor or a failed save keeps those, so that the user's text is not lost. */
  private isShut(context: CellContext<Row>): boolean {
    if (!context.readOnly) return false;
    const { draft, pending } = this.slotIn(context).get(context.key) ?? {};
    return draft === undefined && (pending?.status ?? 'saved') === 'saved';
  }

  private renderShut(context: CellContext<Row>, stored: Value): TemplateResult {
    const [value, { drawnBy }] = [this.shownValue(context.key, stored), this as Cell<Value, Row>];
    if (!drawnBy)
      return html`<fieldset class="cell-editable" role="none" disabled>${this.renderValue(context, value)}</fieldset>`;
    context.prepare?.(drawnBy);
    return html`<div class="cell-editable"><span class="cell-text">${drawnBy.render(context, value)}</span></div>`;
  }

  private renderWithState(context: CellContext<Row>, stored: Value): TemplateResult {
    const value = this.shownValue(context.key, stored);
    const { draft, refusal, pending } = this.getViewData(context.key) ?? {};
    const cells = cellMessages(context.locale);
    const common = commonMessages(context.locale);
    const failure =
      pending?.status === 'failed' && draft === undefined ? cells.notSaved(pending.error ?? '') : undefined;
    const problem = refusal ?? failure;
    const action = (name: string, label: string, picture: TemplateResult): TemplateResult =>
      html`<button
        class="icon-button"
        type="button"
        data-pointer-only
        data-action=${name}
        aria-label=${label}
        title=${label}
      >
        ${picture}
      </button>`;
    return html`<div
      class="cell-editable"
      ?data-invalid=${problem !== undefined}
      title=${(!context.focused && problem) || nothing}
    >
      ${[
        this.renderValue(context, value),
        pending?.status === 'saving'
          ? html`<span class="spinner" role="img" aria-label=${cells.saving}></span>`
          : nothing,
        failure
          ? [
              action('retry', common.retry, icon('M13 8a5 5 0 1 1-1.6-3.7M12 1.8v3H9')),
              action('discard', cells.discard, closeIcon()),
            ]
          : nothing,
        problem && context.focused ? errorBubble(problem) : nothing,
      ]}
    </div>`;
  }

  private passOn(
    context: CellContext<Row>,
    parent: HTMLElement,
    stored: Value,
    event: Event,
    update: ValueUpdater<Value>,
  ): void {
    const { key } = context;
    const { entries } = this.slotIn(context);
    const value = this.shownValue(key, stored);
    const isChange = event.type === 'input' || event.type === 'change';
    const open = entries.get(key)?.view.draft === undefined ? undefined : entries.get(key);
    if (open && isChange) open.untouched = undefined;

    const commit = (next: Value): boolean => this.workIn(context, () => this.commit(context, stored, next, update));
    this.onEditEvent(context, parent, value, event, commit);
    const opened = open ? undefined : entries.get(key);
    if (opened?.view.draft !== undefined && !isChange) opened.untouched = { value };
  }

  private commit(context: CellContext<Row>, stored: Value, value: Value, update: ValueUpdater<Value>): boolean {
    const { key } = context;
    const slot = this.slotIn(context);
    const failed = slot.hasFailed(key);
    const untouched = this.untouchedIn(context);
    // The row may have changed under an editor that was only looked at.
    if ((untouched && sameValue(value, untouched.value)) || (!failed && sameValue(value, slot.shown(key, stored)))) {
      slot.closeEditor(key);
      return true;
    }
    const refusal = this.refusalOf(context, value);
    if (refusal) slot.change(key, { refusal });
    else if (failed && sameValue(value, stored)) slot.clear(key);
    else this.save(key, stored, value, update);
    return !refusal;
  }

  private workIn<Result>(context: CellContext<Row>, work: () => Result): Result {
    const outer = atWork;
    atWork = { cell: this, slot: this.slotIn(context) };
    try {
      return work();
    } finally {
      atWork = outer;
    }
  }

  private slotIn({ edits, label }: CellContext<Row>): EditSlot {
    const slot = edits?.slotOf(this);
    if (!slot) return this.spareSlot;
    slot.label = label;
    if (this.drawnIn.has(slot.reference)) return slot;
    for (const reference of this.drawnIn) if (!reference.deref()) this.drawnIn.delete(reference);
    this.drawnIn.add(slot.reference);
    // View data may have been set before there was an element to hold it.
    for (const { key, view } of this.spareSlot.entries.values()) slot.change(key, view);
    this.spareSlot.entries.clear();
    return slot;
  }

  /** Where it is at work, or else wherever it is drawn. Never none. */
  private slotsFor(key: unknown): EditSlot[] {
    if (atWork?.cell === this) return [atWork.slot];
    const onShow = [...this.drawnIn]
      .flatMap((reference) => reference.deref() ?? [])
      .filter(({ owner }) => owner.active);
    const holding = [...onShow, this.spareSlot].filter((slot) => slot.get(key));
    return holding.length > 0 ? holding : onShow.length > 0 ? onShow : [this.spareSlot];
  }
}
