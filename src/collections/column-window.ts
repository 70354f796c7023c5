import type { ReactiveController, ReactiveElement } from 'lit';
import { isRightToLeft } from '../core/dom.js';
import { SizeWatcher } from '../core/size-watcher.js';
import { firstPast } from '../data/sorting/merge-sort.js';

/** Up to this many columns all have their rows, wherever they are. */
const FEW_COLUMNS = 8;
const OVERSCAN = 1;

/** Knows which of a browser's columns are in view or next to it. They are measured, as styles may change their widths. */
export class ColumnWindow implements ReactiveController {
  private start = 0;
  private end = 0;

  constructor(
    private readonly host: ReactiveElement,
    private readonly options: { count(): number; columnAt(index: number): HTMLElement | null },
  ) {
    host.addController(this);
  }

  has(index: number): boolean {
    return this.options.count() <= FEW_COLUMNS || (index >= this.start - OVERSCAN && index < this.end + OVERSCAN);
  }

  /** Call after drawing, and when the columns have scrolled. */
  readonly measure = (): void => {
    const { host, options } = this;
    const count = options.count();
    const strip = host.isConnected && count > FEW_COLUMNS ? options.columnAt(count - 1)?.parentElement : undefined;
    SizeWatcher.of(host).watch(this.measure, strip ? [strip] : []);
    if (!strip) return void ([this.start, this.end] = [0, count]);
    const isMirrored = isRightToLeft(host);
    const edgesOf = (element: Element): { from: number; to: number } => {
      const { left, right } = element.getBoundingClientRect();
      return isMirrored ? { from: -right, to: -left } : { from: left, to: right };
    };
    const view = edgesOf(strip);
    const start = firstPast(0, count, (index) => edgesOf(options.columnAt(index)!).to >= view.from);
    const end = firstPast(start, count, (index) => edgesOf(options.columnAt(index)!).from > view.to);
    if (start !== this.start || end !== this.end) host.requestUpdate();
    [this.start, this.end] = [start, end];
  };

  hostDisconnected(): void {
    this.measure();
  }
}
