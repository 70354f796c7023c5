import { html, nothing } from 'lit';
import { rowsStatus, statusContent, statusSlot, type RowsStatus } from '../rows/feedback/status-view.js';
import type { Grid } from './grid.js';

type StatusViewScope<Row> = Pick<Grid<Row>, 'source' | 'viewport' | 'cursor' | 'provider' | 'locale' | 'words'>;

export type TableStatus = RowsStatus | 'no-match';

/** Why a table has no rows to show, if it has none. */
export function statusOf<Row>(grid: StatusViewScope<Row>, loading: boolean): TableStatus | undefined {
  const { provider, source } = grid;
  const status = rowsStatus(grid, loading || source.waiting);
  if (status !== 'empty') return status;
  return provider.isFiltered && (!provider.slotSet || provider.sample().length > 0) ? 'no-match' : 'empty';
}

/** What stands in place of the rows. */
export function statusView<Row>(
  grid: StatusViewScope<Row>,
  status: TableStatus | undefined,
  clearFilters: () => void,
): unknown {
  if (!status) return nothing;
  const { words } = grid;
  if (status !== 'no-match') return statusSlot(status, statusContent(grid, status, words.noRows));
  const clear = html`<button class="button" type="button" @click=${clearFilters}>${words.clearFilters}</button>`;
  return statusSlot(status, [words.noMatch, Object.keys(grid.provider.filters).length > 0 ? clear : nothing]);
}
