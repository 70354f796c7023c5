// Reached only through `extras.ts` and `cellwork/files.js`.
import type { SliceOptions } from '../../data/data-provider.js';
import { nextTask } from '../../data/slices.js';
import { wasStopped } from '../../rows/feedback/scans.js';
import type { ExportScope } from './export.js';

/** The table shows an export's progress and a button that cancels it. These let the application do so too. */
export interface ExportOptions {
  /** Stops the export. */
  readonly signal?: AbortSignal;
  /** Hears how much of the work is done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** Call often, with the number of lines written. Wait for what it gives, which rejects once the export is stopped. */
export type Pause = (done: number) => Promise<void> | undefined;

type Scanning = Required<Pick<SliceOptions, 'signal' | 'onProgress'>>;

const SLICE_MS = 12;
/** Each report draws the table again. */
const REPORT_MS = 80;

/** One export: first its rows are read, and then they are written. */
export class ExportJob<Row> {
  /** A server's rows take long to read, and those in memory no time. */
  private readonly readingShare: number;
  private told = 0;

  constructor(
    private readonly grid: ExportScope<Row>,
    private readonly options: ExportOptions,
  ) {
    this.readingShare = grid.provider.slotSet ? 0 : 0.8;
  }

  /** All rows that pass the filters, with those above them in a tree. */
  rows(): Promise<Row[]> {
    const { provider } = this.grid;
    return this.read(
      (options) => provider.hierarchy?.allPassing(true, options) ?? provider.slice(0, Infinity, options),
    );
  }

  async read<Result>(work: (options: Scanning) => Promise<Result>): Promise<Result> {
    const { provider } = this.grid;
    const share = (done: number): number =>
      provider.exact ? Math.min(1, done / provider.size) * this.readingShare : 0;
    try {
      return await this.scan(provider, share, work);
    } catch (error) {
      if (!this.options.signal?.aborted) this.grid.reportScanFailure(error, 'export');
      throw error;
    }
  }

  async write<Result>(size: number, work: (pause: Pause) => Promise<Result>): Promise<Result> {
    const share = (done: number): number => this.readingShare + (0.99 - this.readingShare) * (done / (size || 1));
    const result = await this.scan({ size, exact: true, status: 'ready' }, share, ({ signal, onProgress }) => {
      let deadline = performance.now() + SLICE_MS;
      let nextReport = 0;
      const rest = async (done: number): Promise<void> => {
        if (deadline > nextReport) {
          nextReport = deadline + REPORT_MS;
          onProgress(done);
        }
        await nextTask();
        signal.throwIfAborted();
        deadline = performance.now() + SLICE_MS;
      };
      return work((done) => (signal.aborted || performance.now() > deadline ? rest(done) : undefined));
    });
    this.grid.notices.succeeded('export');
    this.tell(1);
    return result;
  }

  private async scan<Result>(
    source: Parameters<ExportScope<Row>['scans']['run']>[1],
    share: (done: number) => number,
    work: (options: Scanning) => Promise<Result>,
  ): Promise<Result> {
    const [{ scans }, { signal }, kind] = [this.grid, this.options, Symbol()];
    const stop = (): void => void scans.stop(kind);
    signal?.throwIfAborted();
    signal?.addEventListener('abort', stop);
    try {
      return await scans.run(kind, source, Infinity, (scan) =>
        work({ ...scan, onProgress: (done) => (scan.onProgress(done), this.tell(share(done))) }),
      );
    } catch (error) {
      throw signal?.aborted ? signal.reason : error;
    } finally {
      signal?.removeEventListener('abort', stop);
    }
  }

  private tell(share: number): void {
    if (share > this.told) this.options.onProgress?.((this.told = share));
  }
}

/** Saves a file once it is made. If that is cancelled, nothing is saved. */
export async function download(making: Promise<Blob>, fileName: string): Promise<void> {
  try {
    const href = URL.createObjectURL(await making);
    Object.assign(document.createElement('a'), { href, download: fileName }).click();
    // Safari fetches the address some time after the click.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    if (!wasStopped(error)) throw error;
  }
}
