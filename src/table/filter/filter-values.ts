import { html, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { cellText } from '../../cells/cell-text.js';
import type { Cell, CellContext } from '../../cells/cell.js';
import { valuesIn } from '../../cells/values-in.js';
import { commonMessages } from '../../core/messages/common.js';
import { tableControlMessages } from '../../core/messages/table-controls.js';
import { matcherFor } from '../../data/text/match.js';
import type { Facet, QueryProvider } from '../../data/query/query-provider.js';
import { inChunks, runInSlices } from '../../data/slices.js';
import { plainText } from '../../data/values/values.js';
import { DateNames, DateTree } from './date-tree.js';
import { Ticks, type TickFilter } from './filter-draft.js';
import { flatEntries } from './tick-entries.js';
import { TickList } from './tick-list.js';

export interface FilteredColumn {
  readonly provider: QueryProvider;
  readonly cell: Cell;
  /** Has the column's id, type and locale, and no row. */
  readonly context: CellContext;
}

/** Up to this many values, a Cell's markup is drawn to find their labels. */
const FEW_VALUES = 2000;
/** More values than this scroll. */
const SHORT_LIST = 8;

/** The tick list of a filter menu: a column's distinct values, with search and select-all. */
export class FilterValues implements ReactiveController {
  private readonly tickList: TickList;
  /** Set for a column of dates. */
  private readonly dateNames?: DateNames;
  private readonly ticks: Ticks;
  /** While there is search text, what counts is the ticks among its matches, which all start ticked. */
  private searchTicks?: Ticks;
  private facets?: readonly Facet[] | 'failed';
  private listed: readonly Facet[] = [];
  private readonly searchTexts: string[] = [];
  private search = '';
  private touched = false;
  private tickedCount?: number;
  private abort?: AbortController;
  /** Under way until the list is that of the search text. */
  private listing?: Promise<void>;

  constructor(
    private readonly host: LitElement,
    private readonly column: FilteredColumn,
    filter: TickFilter | undefined,
  ) {
    this.ticks = new Ticks(filter);
    const { locale } = column.context;
    const values = valuesIn(column.context, null);
    if (values.type === 'date') this.dateNames = new DateNames(values, locale);
    this.tickList = new TickList(host, {
      locale,
      isTicked: (value) => (this.searchTicks ?? this.ticks).has(value),
      setTicked: (chosen, ticked) => this.change((ticks) => chosen.forEach((value) => ticks.set(value, ticked))),
    });
    host.addController(this);
  }

  get filter(): TickFilter | undefined {
    const { searchTicks } = this;
    if (searchTicks)
      return { op: 'in', values: this.listed.map(({ value }) => value).filter((value) => searchTicks.has(value)) };
    return this.touched && this.ticked === this.listed.length ? undefined : this.ticks.filter;
  }

  /** The user has left nothing ticked, which could only empty the table. */
  get excludesAll(): boolean {
    return (this.touched || this.searchTicks !== undefined) && this.ticked === 0;
  }

  /** What `filter` must wait for. Without a search it needs no list. */
  get pendingSearch(): Promise<void> | undefined {
    return this.search || this.searchTicks ? this.listing : undefined;
  }

  hostConnected(): void {
    this.refresh();
  }

  hostDisconnected(): void {
    this.abort?.abort();
  }

  render(): TemplateResult {
    const words = tableControlMessages(this.column.context.locale);
    const onSearch = (event: Event): void => {
      this.search = (event.target as HTMLInputElement).value.trim();
      this.refresh();
    };
    const all = this.listed.length > 0 && this.ticked === this.listed.length;
    return html`<input
        class="field search"
        part="filter-field"
        type="search"
        autocomplete="off"
        data-autofocus
        aria-label=${words.search}
        placeholder=${words.search}
        @input=${onSearch}
        @keydown=${this.onSearchKey}
      />
      <label class="value all" part="filter-value">
        <input
          class="checkbox"
          type="checkbox"
          .checked=${live(all)}
          .indeterminate=${live(!all && this.ticked > 0)}
          ?disabled=${this.listed.length === 0}
          @change=${() => this.change((ticks) => ticks.setAll(!all))}
        />
        <span class="text">${words.selectAll}</span>
      </label>
      ${this.listed.length > 0 ? this.renderList() : html`<div class="no-values" role="status">${this.renderNoList()}</div>`}`;
  }

  private get ticked(): number {
    const ticks = this.searchTicks ?? this.ticks;
    return (this.tickedCount ??= this.listed.reduce((count, { value }) => count + Number(ticks.has(value)), 0));
  }

  private renderList(): TemplateResult {
    const { length } = this.facets!;
    // The years and months of dates take lines too.
    return this.tickList.render(length > (this.dateNames ? SHORT_LIST / 3 : SHORT_LIST));
  }

  private renderNoList(): unknown {
    const common = commonMessages(this.column.context.locale);
    const table = tableControlMessages(this.column.context.locale);
    if (!this.facets) return html`<span class="spinner"></span>${common.loading}`;
    if (this.facets !== 'failed') return table.noValues;
    return html`${common.loadFailed}<button class="button" type="button" @click=${() => this.refresh()}>
        ${common.retry}
      </button>`;
  }

  private labelOf({ value, row }: Facet): string {
    const { cell, context } = this.column;
    const values = valuesIn(context, value);
    if (value === null) return tableControlMessages(context.locale).blanks;
    // A date's entry stands for its whole day. Any other is worded from the value as the application stores it.
    const stored = row === undefined || values.type === 'date' ? value : values.raw(row);
    return cellText(cell, { ...context, row }, stored, (this.facets?.length ?? 0) <= FEW_VALUES) || plainText(value);
  }

  /** A date is also found by the name of its month, which its Cell may not show. */
  private searchTextOf(facet: Facet): string {
    const isLookup = this.column.cell.valueFormat?.labels !== undefined;
    const day = this.dateNames?.dayOf(facet);
    const month = day ? this.dateNames!.of(day, 'monthOfYear') : '';
    return `${this.labelOf(facet)}\n${isLookup ? '' : plainText(facet.value)}\n${month}`;
  }

  private refresh(): void {
    this.abort?.abort();
    const { signal } = (this.abort = new AbortController());
    if (this.facets === 'failed') this.facets = undefined;
    this.host.requestUpdate();
    this.listing = this.list(signal)
      .catch(() => {
        if (!signal.aborted) this.facets = 'failed';
        this.host.requestUpdate();
      })
      .then(() => {
        if (this.abort?.signal === signal) this.listing = undefined;
      });
  }

  private async list(signal: AbortSignal): Promise<void> {
    const { provider, context } = this.column;
    const facets = (this.facets as readonly Facet[] | undefined) ?? (await provider.facets(context.column, signal));
    signal.throwIfAborted();
    this.facets = facets;
    const needle = this.search;
    const hasNeedle = matcherFor(needle, context.locale);
    const matches: Facet[] = [];
    const searching = inChunks(needle ? facets.length : 0, (start, end) => {
      for (let index = start; index < end; index++) {
        const facet = facets[index]!;
        if (hasNeedle((this.searchTexts[index] ??= this.searchTextOf(facet)))) matches.push(facet);
      }
    });
    await runInSlices(searching, signal);
    const listed = needle ? matches : facets;
    const labelOf = (facet: Facet): string => this.labelOf(facet);
    const entries = this.dateNames
      ? await runInSlices(DateTree.of(listed, this.dateNames, labelOf, needle !== ''), signal)
      : flatEntries(listed, labelOf);
    this.listed = listed;
    this.searchTicks = needle ? new Ticks() : undefined;
    this.tickedCount = undefined;
    this.tickList.show(entries);
  }

  private change(apply: (ticks: Ticks) => void): void {
    apply(this.searchTicks ?? this.ticks);
    this.touched ||= !this.searchTicks;
    this.tickedCount = undefined;
    this.host.requestUpdate();
  }

  private readonly onSearchKey = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' || event.isComposing) return;
    event.preventDefault();
    this.tickList.element?.focus();
  };
}
