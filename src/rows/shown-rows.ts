import type { DataProvider, RowRange, SliceOptions } from '../data/data-provider.js';
import type { RowGroup } from '../data/groups/grouping.js';
import type { RowShape } from '../data/row-shape.js';

/** A row to keep on show, and the line on which it was last. */
export interface KeptRow {
  readonly key: unknown;
  readonly line: number;
  /** It stays among its neighbours even though the provider has another place for it. */
  readonly pinned: boolean;
}

/** A row that is shown elsewhere than the provider has it. */
interface Displaced {
  readonly key: unknown;
  readonly line: number;
  /** Its position in the provider's order, or -1. */
  readonly position: number;
}

/** Enough to get past a row that has itself moved. Finding a row by key may take a pass over all of them. */
const ANCHOR_TRIES = 3;

/**
 * The rows as the user sees them, by line. These are the provider's, except that one may be kept where it was when
 * the sort or filters would take it away. It remembers which were drawn, to tell how far they have moved since.
 */
export class ShownRows<Row> {
  private displaced?: Displaced;
  private drawn = { start: 0, keys: [] as unknown[] };

  constructor(private readonly source: () => DataProvider<Row>) {}

  get size(): number {
    return this.source().size + Number(this.displaced?.position === -1);
  }

  rowAt(line: number): Row | undefined {
    const provider = this.source();
    return line === this.displaced?.line ? provider.get(this.displaced.key) : provider.rowAt(this.positionOf(line));
  }

  /** A group's line has no row. */
  groupAt(line: number): RowGroup | undefined {
    return line === this.displaced?.line ? undefined : this.source().grouping?.groupAt(this.positionOf(line));
  }

  /** The key of a row or a group. `undefined` if that is not at hand, and for a line that is neither. */
  keyAt(line: number): unknown {
    if (!(line >= 0 && line < Infinity)) return undefined;
    const row = this.rowAt(line);
    return row === undefined ? this.groupAt(line)?.key : this.source().keyOf(row);
  }

  /** `undefined` where rows do not lie under one another. */
  shapeAt(line: number): RowShape | undefined {
    const { hierarchy } = this.source();
    const key = hierarchy && this.keyAt(line);
    if (key === undefined) return undefined;
    return hierarchy!.shapeOf(key, line === this.displaced?.line ? undefined : this.positionOf(line));
  }

  /** The line of the row with a key, or -1. */
  indexOf(key: unknown): number {
    if (this.displaced && key === this.displaced.key) return this.displaced.line;
    const position = this.source().indexOf(key);
    return position < 0 ? position : this.lineAt(position);
  }

  /** Where the provider has a line's row, or -1. */
  positionAt(line: number): number {
    return line === this.displaced?.line ? this.displaced.position : this.positionOf(line);
  }

  /** The line on which the row at one of the provider's positions is shown. */
  lineAt(position: number): number {
    const { displaced } = this;
    if (!displaced) return position;
    if (position === displaced.position) return displaced.line;
    const among = position - Number(displaced.position >= 0 && position > displaced.position);
    return among + Number(among >= displaced.line);
  }

  /** The provider's positions that hold the rows of some lines. The displaced row may be missing or too many. */
  spanOf(first: number, last: number): RowRange {
    const { line } = this.displaced ?? {};
    const start = this.positionOf(first + Number(first === line));
    return { start, end: Math.max(start, this.positionOf(last - Number(last === line)) + 1) };
  }

  /** The row that is not where the provider has it, if there is one. */
  get outOfPlace(): { readonly row: Row; readonly line: number } | undefined {
    const row = this.displaced && this.rowAt(this.displaced.line);
    return row === undefined ? undefined : { row, line: this.displaced!.line };
  }

  /** The rows of some lines as they stand now, fetched if need be. */
  async slice(first: number, last: number, options: SliceOptions): Promise<Row[]> {
    const [provider, { displaced, outOfPlace }, { start, end }] = [this.source(), this, this.spanOf(first, last)];
    const rows = await provider.slice(start, end, options);
    if (!outOfPlace) return rows;
    const others = rows.filter((row) => provider.keyOf(row) !== displaced!.key);
    const { row, line } = outOfPlace;
    return line >= first && line <= last ? others.toSpliced(line - first, 0, row) : others;
  }

  /** Call before drawing. `page` is the lines that a pinned row may not be pushed out of. */
  keep(kept: KeptRow | undefined, page?: RowRange): void {
    const provider = this.source();
    const was = kept && this.lastLineOf(kept);
    this.displaced = undefined;
    if (!kept || was === undefined || provider.get(kept.key) === undefined) return;

    const { key, pinned } = kept;
    const position = this.keyAt(was) === key ? was : provider.indexOf(key);
    let line = position >= 0 && (!pinned || position === was) ? position : this.lineAmongNeighbours(was, position);
    if (pinned && page && was >= page.start && was < page.end)
      line = Math.max(page.start, Math.min(line, page.end - 1));
    line = Math.min(line, provider.size - Number(position >= 0));
    if (line !== position) this.displaced = { key, line, position };
  }

  /** Lets the displaced row go, and gives the line on which another line's row then is. */
  release(line: number): number {
    const position = this.positionAt(line);
    this.displaced = undefined;
    return position;
  }

  noteDrawn(start: number, end: number): void {
    this.drawn = { start, keys: Array.from({ length: end - start }, (_, offset) => this.keyAt(start + offset)) };
  }

  forgetDrawn(): void {
    this.drawn = { start: 0, keys: [] };
  }

  /** The line on which the row with a key was drawn, or -1. */
  drawnLineOf(key: unknown): number {
    const offset = this.drawn.keys.indexOf(key);
    return offset < 0 ? -1 : this.drawn.start + offset;
  }

  /** How far the row that was drawn on a line has moved, unless it is gone. */
  movementAt(line: number): number | undefined {
    const key = this.drawnKeyAt(line);
    const now = key === undefined ? -1 : this.keyAt(line) === key ? line : this.indexOf(key);
    return now < 0 ? undefined : now - line;
  }

  /** How far the rows from a line on have moved together. One that was sorted elsewhere does not take the others along. */
  movementFrom(first: number): number {
    let previous = this.movementAt(first);
    for (let line = first + 1; previous !== 0 && line <= first + ANCHOR_TRIES; line++) {
      const movement = this.movementAt(line);
      if (movement !== undefined && movement === previous) return movement;
      previous = movement;
    }
    // Opening all the rows of a tree takes each a different way.
    return (previous !== 0 && this.source().hierarchy && this.movementAt(first)) || 0;
  }

  private drawnKeyAt(line: number): unknown {
    return this.drawn.keys[line - this.drawn.start];
  }

  private lastLineOf({ key, line }: KeptRow): number {
    if (key === this.displaced?.key) return this.displaced!.line;
    const drawnLine = this.drawnLineOf(key);
    return drawnLine < 0 ? line : drawnLine;
  }

  /** Where the provider has the row of any line but the displaced one. */
  private positionOf(line: number): number {
    if (!this.displaced) return line;
    const { position } = this.displaced;
    const among = line - Number(line > this.displaced.line);
    return among + Number(position >= 0 && among >= position);
  }

  /** A row's position if the one at `leftOut` were not there, or -1. */
  private placeWithout(key: unknown, leftOut: number): number {
    const position = key === undefined ? -1 : this.source().indexOf(key);
    return position - Number(leftOut >= 0 && position > leftOut);
  }

  /** Below the row that was above it, or above the one that was below, whichever has moved less. */
  private lineAmongNeighbours(was: number, position: number): number {
    const [above, below] = [was - 1, was + 1].map((line) => this.placeWithout(this.drawnKeyAt(line), position));
    const lines = [above! < 0 ? -1 : above! + 1, below!].filter((line) => line >= 0);
    if (lines.length === 0) return position < 0 ? was : position;
    return lines.includes(position) ? position : lines.sort((a, b) => Math.abs(a - was) - Math.abs(b - was))[0]!;
  }
}
