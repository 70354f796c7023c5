import type { ReactiveController, ReactiveElement } from 'lit';
import { MINUTE } from './clock.js';
import type { Scene } from './scene.js';

/** The lanes of bars above the hours. */
const ALL_DAY_LANES = 3;

/** Watches what changes without being told: the calendar's size, and the time. */
export class ViewportController implements ReactiveController {
  private monthLanes = ALL_DAY_LANES;
  private resizes?: ResizeObserver;
  private timer?: ReturnType<typeof setTimeout>;
  /** The hour that the hours were last scrolled to. Unset while they are not on show. */
  private scrolledTo?: number;

  constructor(
    private readonly host: ReactiveElement,
    private readonly scene: () => Scene,
  ) {
    host.addController(this);
  }

  /** How many bars fit in a row of days. */
  get lanes(): number {
    return this.scene().period.hasHours ? ALL_DAY_LANES : this.monthLanes;
  }

  hostConnected(): void {
    this.scrolledTo = undefined;
    this.resizes = new ResizeObserver(() => this.host.requestUpdate());
    this.resizes.observe(this.host);
    this.tick();
  }

  hostDisconnected(): void {
    this.resizes?.disconnect();
    clearTimeout(this.timer);
  }

  hostUpdated(): void {
    const find = (selector: string): HTMLElement => this.host.renderRoot.querySelector(selector)!;
    const [scroller, band, area] = [find('.scroller'), find('.band'), find('.area')];
    if (area.offsetHeight === 0) return;
    const { period, scrollHour } = this.scene();
    if (!period.hasHours) {
      this.scrolledTo = undefined;
      return this.fitLanes(band);
    }
    // The headings stay put, so what is scrolled into view must clear them.
    scroller.style.scrollPaddingBlockStart = `${find('.headings').offsetHeight + band.offsetHeight}px`;
    if (this.scrolledTo === scrollHour) return;
    this.scrolledTo = scrollHour;
    // A little earlier, so that the hour's label is whole.
    scroller.scrollTop = (area.offsetHeight * (this.scrolledTo - 0.25)) / 24;
  }

  private fitLanes(band: HTMLElement): void {
    const { paddingTop, gridAutoRows } = getComputedStyle(band);
    const lanes = Math.max(1, Math.floor((band.offsetHeight - parseFloat(paddingTop)) / parseFloat(gridAutoRows)));
    if (lanes === this.monthLanes) return;
    this.monthLanes = lanes;
    this.host.requestUpdate();
  }

  private tick(): void {
    this.host.requestUpdate();
    this.timer = setTimeout(() => this.tick(), MINUTE - (Date.now() % MINUTE));
  }
}
