import type { Grid } from '../grid.js';
import type { Destination } from './row-order.js';

/** A place that the user chose, by the row beside it, so that it means the same when other rows come or go. */
export interface Spot {
  readonly side: 'before' | 'after' | 'into';
  readonly key: unknown;
  /** The parent that a row has there. */
  readonly parentKey: unknown;
}

/** Finds places among the rows as the user sees them. Flat rows are a tree of one level. */
export class Spots<Row> {
  constructor(private readonly grid: Pick<Grid<Row>, 'provider' | 'rows'>) {}

  parentOf(key: unknown): unknown {
    return this.grid.provider.hierarchy?.parentOf(key);
  }

  levelAt(line: number): number {
    return this.grid.rows.shapeAt(line)?.level ?? 1;
  }

  /** `undefined` for a row that is not at hand. */
  at(side: Spot['side'], key: unknown): Spot | undefined {
    return key === undefined ? undefined : { side, key, parentKey: side === 'into' ? key : this.parentOf(key) };
  }

  /** After the row on a line, or after the ancestor that it has at a level. */
  afterAncestor(line: number, level: number): Spot | undefined {
    let key = this.grid.rows.keyAt(line);
    for (let steps = this.levelAt(line) - level; steps > 0; steps--) key = this.parentOf(key);
    return this.at('after', key);
  }

  /** Where an arrow key takes the row on a line, with left and right as in left-to-right text. */
  towards(arrow: string, line: number): Spot | undefined {
    const { rows } = this.grid;
    if (arrow === 'ArrowLeft') return this.at('after', this.parentOf(rows.keyAt(line)));
    if (arrow === 'ArrowDown') return this.at('after', rows.keyAt(this.siblingLine(line, 1)));
    return this.at(arrow === 'ArrowUp' ? 'before' : 'into', rows.keyAt(this.siblingLine(line, -1)));
  }

  /** Where an arrow key takes the flat row on a line, from a place at which it does not show yet. */
  onwards(arrow: string, line: number, { beforeKey }: Destination): Spot | undefined {
    const { rows } = this.grid;
    const gap = beforeKey === undefined ? rows.size : rows.indexOf(beforeKey);
    const [side, passed, step] =
      arrow === 'ArrowDown' ? (['after', gap, 1] as const) : (['before', gap - 1, -1] as const);
    return gap < 0 ? undefined : this.at(side, rows.keyAt(passed === line ? passed + step : passed));
  }

  isBelow(key: unknown, { parentKey }: Spot): boolean {
    for (let above = parentKey; above !== undefined; above = this.parentOf(above)) if (above === key) return true;
    return false;
  }

  /** What a spot now means for a row, or `undefined` if either has gone or the row cannot go there. */
  destinationOf(key: unknown, spot: Spot): Destination | undefined {
    const { provider, rows } = this.grid;
    const { side, parentKey } = spot;
    const line = rows.indexOf(spot.key);
    const exist = [key, spot.key].every((one) => provider.get(one) !== undefined);
    if (!exist || line < 0 || spot.key === key || this.isBelow(key, spot)) return undefined;
    if (side === 'into') return { parentKey, beforeKey: undefined };
    if (this.parentOf(spot.key) !== parentKey) return undefined;
    if (side === 'before') return { parentKey, beforeKey: spot.key };
    const gap = this.gapAfter(line);
    return gap?.beforeKey === key ? this.gapAfter(rows.indexOf(key)) : gap;
  }

  /** Whether a row is shown there. */
  standsAt(key: unknown, { parentKey, beforeKey }: Destination): boolean {
    const line = this.grid.rows.indexOf(key);
    const gap = line < 0 ? undefined : this.gapAfter(line);
    return gap !== undefined && gap.parentKey === parentKey && gap.beforeKey === beforeKey;
  }

  /** `undefined` if what follows has yet to be fetched. */
  private gapAfter(line: number): Destination | undefined {
    const { provider, rows } = this.grid;
    const next = this.siblingLine(line, 1);
    const beforeKey = rows.keyAt(next);
    const isKnown = next < 0 ? provider.exact : beforeKey !== undefined;
    return isKnown ? { parentKey: this.parentOf(rows.keyAt(line)), beforeKey } : undefined;
  }

  /** The line of the next or previous sibling on show, or -1. */
  private siblingLine(line: number, step: 1 | -1): number {
    const { rows } = this.grid;
    const shape = rows.shapeAt(line);
    const position = (shape?.position ?? line) + step;
    if (position < 0 || position >= (shape?.siblings ?? rows.size)) return -1;
    let other = line + step;
    while (shape && this.levelAt(other) > shape.level) other += step;
    return other;
  }
}
