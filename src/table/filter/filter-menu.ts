import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { isKey } from '../../cells/abstract-cell.js';
import { valuesIn } from '../../cells/values-in.js';
import { controlStyles } from '../../core/control.styles.js';
import { scrollRowIntoView } from '../../core/dom.js';
import { CellworkElement } from '../../core/element.js';
import { commonMessages } from '../../core/messages/common.js';
import { tableControlMessages } from '../../core/messages/table-controls.js';
import { virtualWindowStyles } from '../../core/virtual-window.js';
import type { Filter } from '../../data/query/query.js';
import { ConditionTerms } from './condition-terms.js';
import { FilterConditions } from './filter-conditions.js';
import { joinFilter, splitFilter, type FilterParts } from './filter-draft.js';
import { filterMenuStyles } from './filter-menu.styles.js';
import { FilterValues, type FilteredColumn } from './filter-values.js';

export interface FilterSubject extends FilteredColumn {
  readonly filter: Filter | undefined;
  /** Closes the menu, with the filter that the column is to have. */
  readonly finish: (filter: Filter | undefined) => void;
}

const FOCUS_MARGIN = 8;

/**
 * The inside of a column's filter popup. Nothing changes until it is applied.
 *
 * @internal
 */
export class FilterMenu extends CellworkElement {
  static override styles = [controlStyles, virtualWindowStyles, filterMenuStyles];

  @property({ attribute: false }) subject!: FilterSubject;

  @state() private isWaiting = false;
  private parts!: FilterParts;
  private conditions!: FilterConditions;
  private values?: FilterValues;
  private readonly resizes = new ResizeObserver(() => this.revealFocus());

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  protected override willUpdate(): void {
    if (this.hasUpdated) return;
    const { provider, context, filter } = this.subject;
    const terms = new ConditionTerms(valuesIn(context, null), context.locale, provider.slotSet !== undefined);
    this.parts = splitFilter(filter, (condition) => terms.canShow(condition));
    this.conditions = new FilterConditions(this, terms, this.parts);
    if (provider.hasFacets) this.values = new FilterValues(this, this.subject, this.parts.ticks);
  }

  protected override firstUpdated(): void {
    (
      this.renderRoot.querySelector<HTMLElement>('.search') ??
      this.renderRoot.querySelector<HTMLElement>('input, button:enabled')
    )?.focus();
  }

  protected override render(): TemplateResult {
    const { filter, finish } = this.subject;
    const words = tableControlMessages(this.locale);
    const common = commonMessages(this.locale);
    return html`<div class="menu" @keydown=${this.onKeyDown}>
      <div class="choices">
        ${this.parts.other ? html`<p class="conditions">${words.otherCondition}</p>` : this.conditions.render()}
        ${this.values?.render() ?? nothing}
      </div>
      <div class="actions" part="filter-actions">
        <button
          class="button quiet"
          part="filter-clear"
          type="button"
          ?disabled=${!filter}
          @click=${() => finish(undefined)}
        >
          ${words.clear}
        </button>
        <button class="button" part="filter-cancel" type="button" @click=${() => finish(filter)}>
          ${common.cancel}
        </button>
        <button
          class="button primary"
          part="filter-apply"
          type="button"
          ?disabled=${this.values?.excludesAll}
          aria-busy=${this.isWaiting}
          @click=${this.apply}
        >
          ${this.isWaiting ? html`<span class="spinner"></span>` : nothing}${words.apply}
        </button>
      </div>
    </div>`;
  }

  /** The popup is cut to the window after focus is in it, and again when an on-screen keyboard opens. */
  private revealFocus(): void {
    const choices = this.renderRoot.querySelector<HTMLElement>('.choices');
    const focused = choices?.querySelector(':focus');
    if (focused) scrollRowIntoView(choices!, focused, FOCUS_MARGIN, FOCUS_MARGIN);
  }

  private onKeyDown(event: KeyboardEvent): void {
    if (!isKey(event, 'Enter') || (event.target as Element).matches('button, select')) return;
    event.preventDefault();
    void this.apply();
  }

  private async apply(): Promise<void> {
    // Enter may come before the search that was typed has been run.
    while (this.values?.pendingSearch) {
      this.isWaiting = true;
      await this.values.pendingSearch;
    }
    this.isWaiting = false;
    const conditions = this.conditions.read();
    if (!this.isConnected || this.values?.excludesAll) return;
    if (!conditions) {
      await this.updateComplete;
      this.renderRoot.querySelector<HTMLElement>('[aria-invalid]')?.focus();
      return;
    }
    const parts = {
      ...this.parts,
      conditions,
      join: this.conditions.join,
      ticks: this.values ? this.values.filter : this.parts.ticks,
    };
    const unchanged = JSON.stringify(joinFilter(parts)) === JSON.stringify(joinFilter(this.parts));
    this.subject.finish(unchanged ? this.subject.filter : joinFilter(parts));
  }
}
