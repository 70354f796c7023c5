import type { ReactiveController } from 'lit';
import { editMessages } from '../../core/messages/edits.js';
import type { SliceOptions } from '../../data/data-provider.js';
import { inChunks, runAtOnce, runInSlices, type Steps } from '../../data/slices.js';
import { TooManyRows, wasStopped } from '../../rows/feedback/scans.js';
import type { ShownColumn } from '../columns/column.js';
import type { Grid } from '../grid.js';
import { MOST_CELLS, type BulkWriter } from './bulk-writer.js';
import { clipboardOptions, delimitedRows } from './export.js';
import { pendingValues } from './pending-values.js';
import { RowsMoved, type Target, type Targets } from './targets.js';

type ClipboardScope<Row> = Pick<
  Grid<Row>,
  | 'cells'
  | 'cursor'
  | 'copied'
  | 'count'
  | 'grouped'
  | 'aim'
  | 'edits'
  | 'scans'
  | 'notices'
  | 'host'
  | 'provider'
  | 'layout'
  | 'locale'
  | 'words'
  | 'placeOf'
  | 'reportScanFailure'
>;

/** What a copy took. */
interface Copy<Row> {
  readonly text: string;
  readonly rows: readonly Row[];
  readonly keys: ReadonlySet<unknown>;
}

/** Takes the table's copy, cut and paste events. Cells travel as the tab-separated text that spreadsheets share. */
export class Clipboard<Row> implements ReactiveController {
  private listeners?: AbortController;
  /** The last copy, if its range began in a column that it left out. */
  private copied?: { readonly text: string; readonly leftOutFirst: string };

  constructor(
    private readonly grid: ClipboardScope<Row>,
    private readonly targets: Targets<Row>,
    private readonly writer: BulkWriter<Row>,
  ) {
    grid.host.addController(this);
  }

  hostConnected(): void {
    this.listeners = new AbortController();
    // With no text selected, browsers differ on which element these events go to.
    for (const type of ['copy', 'cut', 'paste'] as const)
      document.addEventListener(type, this.onClipboard, { signal: this.listeners.signal });
  }

  hostDisconnected(): void {
    this.listeners?.abort();
  }

  private readonly onClipboard = (event: ClipboardEvent): void => {
    const { cursor, cells, copied } = this.grid;
    // Wherever on the page it is made, a copy takes the place of the last.
    if (event.type !== 'paste') copied.clear();
    const data = event.clipboardData;
    if (event.defaultPrevented || !data || !cursor.hasFocus || (cursor.element && cells.isEditing(cursor.element)))
      return;
    if (event.type !== 'paste') this.copy(event, data);
    else if (this.paste(data)) event.preventDefault();
  };

  private paste(data: DataTransfer): boolean {
    const { scans, notices, locale } = this.grid;
    // The clipboard still holds what it did before that copy.
    if (scans.isRunning('copy', 'cut')) {
      notices.warn(editMessages(locale).stillCopying);
      return true;
    }
    const [text, html] = [data.getData('text/plain'), data.getData('text/html')];
    const isOwn = this.copied?.text === text.replaceAll('\r', '').trimEnd();
    return this.writer.paste({ text, html }, isOwn ? this.copied!.leftOutFirst : undefined);
  }

  private copy(event: ClipboardEvent, data: DataTransfer): void {
    const { host, scans, aim } = this.grid;
    const hasMarkedText = !host.shadowRoot!.activeElement?.matches('input, textarea') && String(getSelection()) !== '';
    if (hasMarkedText) return;
    const target = this.targets.forCopying;
    // A text field in a column that is not exportable would be copied by the browser.
    if (target || this.targets.area) event.preventDefault();
    if (!target) return;
    if (this.grid.grouped?.targets.copyFigures(this.targets.area, data)) return;
    const cuts = event.type === 'cut';
    if (cuts && !aim.confirm()) return;
    scans.stop('copy', 'cut');

    const { rows, columns } = target;
    if (typeof rows === 'function' || rows.length * columns.length > MOST_CELLS)
      return void this.copyLater(target, cuts);
    const copy = runAtOnce(this.copyOf(target, rows));
    data.setData('text/plain', withoutLoneBreak(copy.text, rows.length));
    this.finish(target, copy, cuts);
  }

  private async copyLater(target: Target<Row>, cuts: boolean): Promise<void> {
    const { provider, scans, words } = this.grid;
    const readAndCopy = async (options: Required<Pick<SliceOptions, 'signal' | 'onProgress'>>): Promise<Copy<Row>> => {
      const reading = this.writer.read(target, options, cuts);
      const copying = reading.then((rows) => runInSlices(this.copyOf(target, rows), options.signal));
      // The write must start during the event, so it is given a promise of the text.
      const blob = copying.then(({ text }) => new Blob([text], { type: 'text/plain' }));
      const [copy] = await Promise.all([
        copying,
        navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]),
      ]);
      return copy;
    };
    try {
      const toRead = typeof target.rows === 'function' ? target.height : 0;
      this.finish(target, await scans.run(cuts ? 'cut' : 'copy', provider, toRead, readAndCopy), cuts);
    } catch (error) {
      const isForeseen = wasStopped(error) || error instanceof TooManyRows || error instanceof RowsMoved;
      if (!isForeseen) provider.problems.report('Copying failed', error);
      this.grid.reportScanFailure(error, 'copy', words.copyFailed);
    }
  }

  /** The cells are marked last, as blanking them is an edit, which takes the mark away. */
  private finish(target: Target<Row>, { rows, keys }: Copy<Row>, cuts: boolean): void {
    const { grid } = this;
    const columns = target.columns.flatMap((column) => column?.id ?? []);
    grid.notices.succeeded('copy');
    grid.notices.announce(grid.words.cellsCopied(grid.count(rows.length * columns.length)));
    if (cuts) this.writer.blank(target, rows);
    grid.copied.mark(keys, columns);
  }

  /** A value that is being saved is copied as the user sees it, and one that was refused is not. */
  private *copyOf(target: Target<Row>, rows: readonly Row[]): Steps<Copy<Row>> {
    const { grid } = this;
    const columns = target.columns.filter((column): column is ShownColumn<Row> => column !== undefined);
    const text = yield* delimitedRows(
      grid,
      rows,
      columns,
      clipboardOptions(grid.locale),
      pendingValues(grid, 'saving', 'saved'),
    );
    const { leftOutFirst } = target;
    this.copied = leftOutFirst === undefined ? undefined : { text: text.replaceAll('\r', '').trimEnd(), leftOutFirst };
    const keys = new Set<unknown>();
    yield* inChunks(rows.length, (start, end) => {
      for (let index = start; index < end; index++) keys.add(grid.provider.keyOf(rows[index]!));
    });
    return { text, rows, keys };
  }
}

/** A single line goes without its break, so that it can be pasted into a field. A blank one needs it to be anything. */
export function withoutLoneBreak(text: string, lines: number): string {
  return lines === 1 && text.length > 2 ? text.slice(0, -2) : text;
}
