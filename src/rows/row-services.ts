import type { LitElement } from 'lit';
import type { CellColumn, CellContext } from '../cells/cell.js';
import { editMessages } from '../core/messages/edits.js';
import type { DataProvider, ProviderChange } from '../data/data-provider.js';
import { CellHost } from './cell-host.js';
import { Aim } from './edits/aim.js';
import { Edits } from './edits/edits.js';
import type { EditPlace } from './edits/provider-edits.js';
import { RowAtWork } from './edits/row-at-work.js';
import type { SaveEdits } from './edits/saver.js';
import { Unsaved } from './edits/unsaved.js';
import { Notices, type Attempt } from './feedback/notices.js';
import { Scans, TooManyRows, wasStopped } from './feedback/scans.js';
import { failureText } from './feedback/status-view.js';
import { Presses } from './presses.js';
import { RowEvents } from './row-events.js';
import { RowSelection } from './row-selection.js';
import type { Reorder } from './row-viewport.js';
import type { ShownRows } from './shown-rows.js';

export interface RowsHost<Row> extends LitElement {
  readonly saveEdits?: SaveEdits<Row>;
}

/** Makes and connects what the table, list, tree and browser each have one of, however many columns of rows they show. */
export abstract class RowServices<Row> {
  readonly notices: Notices;
  readonly scans: Scans;
  readonly cells: CellHost;
  readonly presses: Presses;
  readonly rowEvents: RowEvents<Row>;
  readonly work: RowAtWork;
  readonly aim: Aim;
  readonly edits: Edits<Row>;
  readonly unsaved: Unsaved<Row>;
  readonly selection: RowSelection<Row>;
  /** The provider whose rows the user has seen last. */
  private seen?: DataProvider<Row>;

  constructor(readonly host: RowsHost<Row>) {
    const locale = (): string => this.locale;
    this.notices = new Notices(host, locale);
    this.scans = new Scans(host, locale);
    this.cells = new CellHost(host, (context, error) => this.reportCellFailure(context, error));
    this.presses = new Presses(host, this.cells);
    this.rowEvents = new RowEvents(this);
    this.work = new RowAtWork(this.cells, this.presses);
    this.aim = new Aim(this);
    this.edits = new Edits(host, this.notices, {
      locale,
      provider: () => this.owner,
      columnNow: (place) => this.columnNow(place),
      saveEdits: () => host.saveEdits,
      onGesture: (keys, isReplay) => this.onGesture(keys, isReplay),
      onFailure: (place, error, amongOthers) => this.unsaved.reportFailure(place, error, amongOthers),
    });
    this.unsaved = new Unsaved(this);
    this.selection = new RowSelection(this);
    host.addController({ hostUpdated: () => this.rows.size > 0 && (this.seen = this.owner) });
  }

  abstract get locale(): string;

  /** The rows that the user is among, as their provider has them and as they are shown. */
  abstract get provider(): DataProvider<Row>;
  abstract get rows(): ShownRows<Row>;

  /** The provider whose records those are. It stays the same for as long as a key means the same record. */
  abstract get owner(): DataProvider<Row>;

  /** The sentence for a save that failed. */
  abstract failureText(label: string, reason: string): string;

  isAmongRows(key: unknown): boolean {
    return this.rows.indexOf(key) >= 0;
  }

  /** Call at once when the provider may have been replaced. */
  followOwner(): void {
    if (!this.seen || this.seen === this.owner) return;
    this.seen = undefined;
    this.scans.stopAll();
    this.forgetRows();
    this.notices.warn();
  }

  rowsChanged(change: ProviderChange): void {
    const { removed, updated = [] } = change;
    this.selection.rowsChanged(removed);
    for (const key of updated) this.edits.records.ledger.noteAnswer(key);
  }

  reordered(changed: Reorder): void {
    this.work.finish();
    if (changed !== 'sort') this.scans.stop('select');
  }

  reportScanFailure(error: unknown, attempt?: Attempt, text = failureText(this.locale, error)): void {
    if (!wasStopped(error)) this.notices.fail(attempt, error instanceof TooManyRows ? error.message : text);
  }

  /** The keys that are held are of another provider's records. */
  protected forgetRows(): void {
    this.selection.forgetRows();
  }

  protected abstract columnNow(place: EditPlace<Row>): CellColumn<Row> | undefined;

  protected abstract reportCellFailure(context: CellContext, error: unknown): void;

  protected onGesture(keys: ReadonlySet<unknown>, isReplay: boolean): void {
    // A paste or cut that is still waiting for its rows must not land on top of what came after it.
    if (this.scans.stop('write', 'cut')) this.notices.warn(editMessages(this.locale).overtaken);
    const [key] = keys;
    if (isReplay || keys.size > 1) return this.work.finish();
    this.work.begin(key);
    this.aim.noteWrite(key);
  }
}
