/** Well under what any browser allows an element, at any zoom, and small enough for exact pixel positions. */
const MAX_EXTENT = 4_000_000;
/** At each end this much scrolls one to one, so that the first and last rows are reached without a jump. */
const MARGIN = 20_000;
/** A longer step than this comes from the scrollbar's thumb, not from a wheel, finger or key. */
const LONGEST_STEP = 1_500;

/**
 * Maps a scrollbar onto content that is taller than an element may be. Small steps move the content by as much as
 * they move the scrollbar, so no row is skipped; leaps land in proportion.
 */
export class ScrollScale {
  /** How far into the content the viewport begins. */
  offset = 0;
  /** Where the scrollbar stands, or must be put. */
  position = 0;
  private content = 0;
  private viewport = 0;

  /** The height to give the scrolled element. */
  get extent(): number {
    return Math.min(this.content, MAX_EXTENT);
  }

  private get excess(): number {
    return this.content - this.extent;
  }

  private get maxPosition(): number {
    return Math.max(0, this.extent - this.viewport);
  }

  resize(content: number, viewport: number): void {
    if (content === this.content && viewport === this.viewport) return;
    this.content = content;
    this.viewport = viewport;
    this.moveTo(this.offset);
  }

  moveTo(offset: number): void {
    this.offset = Math.max(0, Math.min(offset, this.maxPosition + this.excess));
    this.position = this.offset - this.excess * this.progress(this.offset, this.maxPosition + this.excess);
  }

  /** Follows the scrollbar. `position` differs from the argument afterwards if the scrollbar must be put right. */
  scrolled(position: number): void {
    const step = position - this.position;
    const leap = Math.abs(step) > LONGEST_STEP;
    const progress = this.progress(position, this.maxPosition);
    this.offset = leap || this.excess === 0 ? position + this.excess * progress : this.offset + step;
    this.position = position;
    // Steps drift from the proportion, which must be made up before the scrollbar runs out of room.
    const shift = this.offset - position;
    const drifted = progress === 0 ? shift > 1 : progress === 1 && shift < this.excess - 1;
    if (drifted && Math.min(position, this.maxPosition - position) < MARGIN / 2) this.moveTo(this.offset);
  }

  private progress(value: number, max: number): number {
    return this.excess === 0 ? 0 : Math.max(0, Math.min(1, (value - MARGIN) / (max - 2 * MARGIN)));
  }
}
