import { css, html, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { heightOf } from './dom.js';
import { AfterFrames } from './after-frames.js';
import { withElement } from './element-directive.js';
import { RowHeights } from './row-heights.js';
import { Scrollbar } from './scrollbar.js';
import { SizeWatcher } from './size-watcher.js';
import { inlineStyle } from './style-directive.js';

export interface VirtualWindowOptions {
  /** How much of the top of the view is covered while a row is there. */
  coverAt?(index: number): number;
  /** The element that scrolls, and holds what `render()` gives. */
  scroller(): HTMLElement | null | undefined;
  /** The height that sticky headers and footers take from the viewport. */
  inset?(): number;
  /** The elements of the rows from `start` up to `end`. Given, a row may be taller than `--_row-height`. */
  drawnRows?(): HTMLElement[];
  /** How much of a drawn row's foot need not come into view with it. */
  overhangOf?(row: HTMLElement): number;
  /** Whether rows that are drawn have yet to get their content, and with it their height. */
  isAwaitingRows?(): boolean;
}

type Edge = 'start' | 'end';

export const virtualWindowStyles = css`
  .virtual-canvas {
    position: relative;
    flex: none;
    overflow-y: clip;
    overflow-anchor: none;
  }

  .virtual-probe {
    position: absolute;
    block-size: var(--_row-height);
    inline-size: 1px;
    visibility: hidden;
  }
`;

const OVERSCAN = 4;
/** Rows settle in two or three. A Cell that is of another height each time must not hang the page. */
const MOST_PASSES = 16;

/**
 * Decides which of `count` rows must be in the DOM. The host sets `count` before it renders, draws the rows from
 * `start` up to `end`, and passes them through `render()`. Taller rows are measured once they are drawn, and the host
 * is updated again, before anything is painted, until they fill the view.
 */
export class VirtualWindow implements ReactiveController {
  private readonly heights = new RowHeights();
  private readonly scrollbar = new Scrollbar({
    moved: (distance) => this.followUser(distance),
    rested: () => this.rest(),
  });
  private readonly scale = this.scrollbar.scale;
  private probe?: HTMLElement;
  private readonly quietFrame = new AfterFrames();
  private readonly aimExpiry = new AfterFrames();
  private rowCount = 0;
  private viewport = 0;
  private overscan = OVERSCAN;
  private drawn = { start: 0, end: 0, top: 0, extent: 0 };
  /** The first row that has been on show since before the last scroll, and so has its place. */
  private firstPlaced = 0;
  private passes = 0;
  /** Gives the offset that was asked for, which is known better each time that rows are measured. */
  private aim?: (offset: number) => number;
  private isAimDue = false;

  constructor(
    private readonly host: ReactiveElement,
    private readonly options: VirtualWindowOptions,
  ) {
    host.addController(this);
  }

  get count(): number {
    return this.rowCount;
  }

  set count(count: number) {
    this.rowCount = count;
    this.scrollbar.steer((scale) => scale.resize(this.heights.topOf(count), this.viewport));
  }

  /** The height of the scrolled content in pixels. */
  get extent(): number {
    return this.scale.extent;
  }

  /** The row at the top of the viewport. */
  get first(): number {
    return this.heights.indexAt(this.scale.offset);
  }

  /** The row at its bottom. */
  get last(): number {
    return this.heights.indexAt(this.scale.offset + this.viewport - 0.01);
  }

  /** The first row to draw. */
  get start(): number {
    return Math.max(0, this.first - this.overscan);
  }

  /** The row after the last one to draw. */
  get end(): number {
    return Math.min(this.count, this.last + 1 + this.overscan);
  }

  /** How many rows of the usual height fit in the viewport whole. */
  get rowsPerScreen(): number {
    return Math.max(1, Math.floor(this.viewport / this.heights.usual));
  }

  /** Whether the first row is wholly in view. */
  get isAtTop(): boolean {
    this.scrollbar.follow();
    return this.scale.offset < 1;
  }

  /** Where Page Down or Page Up leads from a row: as far as whole rows fit. It may scroll there to find that out. */
  screenFrom(index: number, direction: 1 | -1): number {
    const { heights, viewport, scale } = this;
    const next = index + direction;
    if (next < 0 || next >= this.count) return index;
    const ifAllAlike = Math.max(0, Math.min(index + direction * this.rowsPerScreen, this.count - 1));
    if (!heights.varies) this.revealNow(ifAllAlike, 'nearest');
    if (!heights.varies) return ifAllAlike;
    this.revealNow(next, direction > 0 ? 'start' : 'end');
    if (direction > 0) return Math.max(next, heights.indexAt(scale.offset + viewport + 0.5) - 1);
    return Math.min(next, heights.indexAt(scale.offset - 0.5) + 1);
  }

  /** Scrolls as little as will show a row whole, or so that it is at an edge. While hidden, it waits to be shown. */
  reveal(index: number, align: Edge | 'nearest' = 'nearest'): void {
    this.scrollbar.follow();
    // Once a row has been found to be above or below the view, it stays at that edge while the rows are measured.
    let edge = align === 'nearest' ? undefined : align;
    this.aimAt((offset) => {
      const top = this.heights.topOf(index) - (this.options.coverAt?.(index) ?? 0);
      const withFootInView = this.heights.topOf(index + 1) - this.overhangOf(index) - this.viewport;
      const [least, most] = [Math.min(top, withFootInView), Math.max(top, withFootInView)];
      if (align !== 'nearest') return edge === 'start' ? top : withFootInView;
      edge ??= offset < least ? 'end' : offset > most ? 'start' : undefined;
      return edge === 'end' ? least : edge === 'start' ? most : offset;
    });
    this.isAimDue = true;
    if (this.viewport > 0 && index < this.count) this.applyDueAim();
    this.host.requestUpdate();
  }

  /** Scrolls by whole rows, to keep those on show in place when that many have come or gone above them. */
  shift(rows: number, count: number): void {
    this.scrollbar.follow();
    const { first, heights } = this;
    const into = this.scale.offset - heights.topOf(first);
    heights.shift(rows);
    this.firstPlaced += rows;
    if (!this.isAimDue) this.aim = undefined;
    this.count = count;
    this.scrollbar.steer((scale) => scale.moveTo(heights.topOf(first + rows) + into));
  }

  /** Call when all rows on show are about to be replaced. Those beyond the edges then wait for a quiet frame. */
  leap(): void {
    if (this.viewport === 0) return;
    this.overscan = 0;
    this.quietFrame.start(() => {
      this.overscan = OVERSCAN;
      this.host.requestUpdate();
    });
  }

  render(rows: unknown): TemplateResult {
    const { start, end, extent } = this;
    const { top } = (this.drawn = { start, end, extent, top: this.placeOf(start) });
    return html`<div class="virtual-canvas" ${inlineStyle({ height: `${extent}px` })}>
      <div class="virtual-probe" ${withElement((probe) => (this.probe = probe))}></div>
      <div class="virtual-rows" ${inlineStyle({ transform: `translateY(${top}px)` })}>${rows}</div>
    </div>`;
  }

  hostConnected(): void {
    // Leaving the document resets an element's scroll position.
    this.scrollbar.isBehind = true;
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.hostUpdated();
    this.quietFrame.cancel();
    this.overscan = OVERSCAN;
  }

  hostUpdated(): void {
    const [scroller, probe] = [this.options.scroller(), this.probe];
    const isThere = scroller && probe?.isConnected;
    this.scrollbar.attach(isThere ? scroller : undefined);
    if (!isThere) return SizeWatcher.of(this.host).watch(this.onResize, []);

    const holder = probe.nextElementSibling as HTMLElement;
    if (scroller.clientHeight === 0) this.scrollbar.isBehind = true;
    else if (this.measureFrame(scroller, probe) || this.applyDueAim() || this.measureRows(holder))
      this.host.requestUpdate();
    else if (this.scrollbar.catchUp()) this.host.requestUpdate();
    else this.noteSettled();
    // While rows are of one height, the height of them all tells when that ends.
    const rows = this.heights.varies ? this.options.drawnRows!() : [];
    SizeWatcher.of(this.host).watch(this.onResize, [scroller, probe, holder, ...rows]);
  }

  private revealNow(index: number, align: Edge | 'nearest'): void {
    this.reveal(index, align);
    for (let pass = 0; this.host.isUpdatePending && pass < MOST_PASSES; pass++) this.host['performUpdate']();
  }

  private readonly onResize = (): void => {
    // What is drawn is about to be replaced, and will be measured then.
    if (!this.host.isUpdatePending) this.hostUpdated();
  };

  /** Where a row is drawn in the scrolled element. */
  private placeOf(index: number): number {
    return this.heights.topOf(index) - this.scale.offset + this.scale.position;
  }

  private overhangOf(index: number): number {
    const row = this.heights.varies ? this.options.drawnRows!()[index - this.drawn.start] : undefined;
    return (row && this.options.overhangOf?.(row)) ?? 0;
  }

  private followUser(distance: number): void {
    if (distance > this.viewport) this.leap();
    if (!this.isAimDue) this.aimAt(this.scale.isAtEnd ? () => Infinity : undefined);
    this.host.requestUpdate();
  }

  private aimAt(aim: typeof this.aim): void {
    this.aim = aim;
    this.aimExpiry.cancel();
  }

  private applyDueAim(): boolean {
    if (!this.isAimDue) return false;
    this.isAimDue = false;
    const offset = this.aim!(this.scale.offset);
    this.scrollbar.steer((scale) => scale.moveTo(offset));
    return true;
  }

  /** A framework fills its cells a moment after they are drawn, so the aim outlasts the update. */
  private noteSettled(): void {
    this.passes = 0;
    this.firstPlaced = this.first;
    if (this.options.isAwaitingRows?.()) this.aimExpiry.cancel();
    else if (this.aim && !this.aimExpiry.isRunning) this.aimExpiry.start(() => (this.aim = undefined));
  }

  /** Says whether anything changed. */
  private measureFrame(scroller: HTMLElement, probe: HTMLElement): boolean {
    const { heights } = this;
    const usual = heightOf(probe) || heights.usual;
    // A scroller that nothing bounds is as tall as all its rows, which must not all be drawn.
    const visible = Math.min(scroller.clientHeight, 4 * Math.max(innerHeight, screen.height));
    const viewport = Math.max(1, visible - (this.options.inset?.() ?? 0));
    if (usual === heights.usual && viewport === this.viewport) return false;
    const { first } = this;
    const into = (this.scale.offset - heights.topOf(first)) * (heights.varies ? 1 : usual / heights.usual);
    const isFirst = this.viewport === 0;
    if (usual !== heights.usual) heights.reset(usual);
    this.viewport = viewport;
    if (isFirst) this.leap();
    this.scrollbar.steer((scale) => {
      scale.resize(heights.topOf(this.count), viewport);
      scale.moveTo(heights.topOf(first) + into);
    });
    return true;
  }

  /** Says whether the rows must be drawn again. */
  private measureRows(holder: HTMLElement): boolean {
    const { heights, drawn, options, scrollbar } = this;
    const surplus = heightOf(holder) - (drawn.end - drawn.start) * heights.usual;
    if (!options.drawnRows || !(heights.varies || surplus > 0.5)) return false;
    const measured = options.drawnRows().map((row) => heightOf(row) || heights.usual);
    this.keepingPlace(() => heights.record(drawn.start, measured) || (this.scale.isHeld && !scrollbar.isInUse));

    const isCovered = drawn.start <= this.first && Math.min(this.count, this.last + 1) <= drawn.end;
    const isInPlace = Math.abs(drawn.top - this.placeOf(drawn.start)) < 0.01 && drawn.extent === this.extent;
    return !(isCovered && isInPlace) && this.passes++ < MOST_PASSES;
  }

  private rest(): void {
    this.keepingPlace(() => true);
    this.host.requestUpdate();
  }

  /** Makes a change to the heights, if `change` says that it made one, under a top row that keeps its pixel. */
  private keepingPlace(change: () => boolean): void {
    const { heights, scrollbar, first, firstPlaced } = this;
    const anchor = firstPlaced > first && firstPlaced <= this.last ? firstPlaced : first;
    const into = this.scale.offset - heights.topOf(anchor);
    if (!change()) return;
    if (!scrollbar.isInUse) heights.guessAgain();
    // Far into a tall row that has collapsed, the same distance would be many rows on.
    const [top, bottom] = [heights.topOf(anchor), heights.topOf(anchor + 1)];
    const offset = top + into > bottom + this.viewport ? bottom : top + into;
    scrollbar.refit(heights.topOf(this.count), this.aim?.(offset) ?? offset);
    this.aimExpiry.cancel();
  }
}
