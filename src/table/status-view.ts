import { html, nothing, type TemplateResult } from 'lit';
import { closeIcon, warningIcon } from '../core/icons.js';
import { messageOf } from '../data/problems.js';
import type { Grid } from './grid.js';

export type TableStatus = 'loading' | 'empty' | 'no-match' | 'error';

/** Why a table has no rows to show, if it has none. */
export function statusOf<Row>({ provider, source, viewport }: Grid<Row>, loading: boolean): TableStatus | undefined {
  if (viewport.count > 0) return undefined;
  if (provider.status === 'failed') return 'error';
  if (loading || source.waiting || provider.status !== 'ready') return 'loading';
  const filtered = provider.quickFilter.trim() !== '' || Object.keys(provider.filters).length > 0;
  return filtered && (!provider.slotSet || provider.sample().length > 0) ? 'no-match' : 'empty';
}

/** What stands in place of the rows. */
export function statusView<Row>(grid: Grid<Row>, status: TableStatus | undefined, clearFilters: () => void): unknown {
  if (!status) return nothing;
  const { common, table } = grid.messages;
  const clear = html`<button class="button" type="button" @click=${clearFilters}>${table.clearFilters}</button>`;
  const fallback = {
    loading: () => html`<span class="spinner"></span>${common.loading}`,
    empty: () => table.noRows,
    'no-match': () => [table.noMatch, Object.keys(grid.provider.filters).length > 0 ? clear : nothing],
    error: () => html`<span role="alert">${failureText(grid)}</span>${retryButton(grid)}`,
  };
  return html`<div class="status" part="status"><slot name=${status}>${fallback[status]()}</slot></div>`;
}

/** The bar under the rows that says what went wrong: a request while other rows show, a save, or a paste. */
export function noticeView<Row>(grid: Grid<Row>): unknown {
  const bar = (lines: readonly string[], action: TemplateResult, role?: 'alert'): TemplateResult =>
    html`<div class="notice" part="notice" role=${role ?? nothing}>
      ${warningIcon()}
      <div>${lines.map((line) => html`<div>${line}</div>`)}</div>
      ${action}
    </div>`;
  if (grid.provider.status === 'failed' && grid.viewport.count > 0)
    return bar([failureText(grid)], retryButton(grid), 'alert');
  if (!grid.notice) return nothing;
  const dismiss = (): void => {
    grid.warn();
    grid.cursor.focus();
  };
  return bar(
    grid.notice,
    html`<button class="icon-button" type="button" aria-label=${grid.messages.common.close} @click=${dismiss}>
      ${closeIcon()}
    </button>`,
  );
}

function failureText<Row>({ messages, provider }: Grid<Row>): string {
  return `${messages.common.loadFailed} ${messageOf(provider.error ?? '')}`;
}

function retryButton<Row>(grid: Grid<Row>): TemplateResult {
  const retry = (): void => {
    grid.provider.retry();
    grid.cursor.focus();
  };
  return html`<button class="button" type="button" @click=${retry}>${grid.messages.common.retry}</button>`;
}
