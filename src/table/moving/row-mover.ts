import type { ReactiveController } from 'lit';
import { commonMessages } from '../../core/messages/common.js';
import { movingMessages } from '../../core/messages/moving.js';
import type { CellPosition } from '../../data/selection/cell-range.js';
import type { Grid } from '../grid.js';
import { RowMoveEvent } from './row-move-event.js';
import { asTree, indexAfterMove, moveRow, type Destination } from './row-order.js';
import { Spots, type Spot } from './spots.js';

export type MoverScope<Row> = Pick<
  Grid<Row>,
  'host' | 'provider' | 'rows' | 'cursor' | 'openings' | 'notices' | 'edits' | 'locale' | 'count'
>;

/** A row that the user has taken up. Under another provider, its key would be of another record. */
export interface Taken {
  readonly provider: object;
  readonly key: unknown;
}

/** Nothing tells of a move that a server has failed to make, so one that has not come by then is not built on. */
const PATIENCE_MS = 5000;

/** The one door for moves: it checks each, asks the application, and tells the user when the row has arrived. */
export class RowMover<Row> implements ReactiveController {
  readonly spots: Spots<Row>;
  /** The latest move. A framework or a server may take its time to make it. */
  private awaited?: Taken & { readonly to: Destination; opensParent: boolean };
  /** The latest move of a server's row that the application has accepted, until the row shows there. */
  private promised?: Taken & { readonly to: Destination; readonly time: number };
  /** By key, the spots of the rows that wait for a parent's children. */
  private readonly waiting = new Map<unknown, Spot>();
  private readonly onUpdated: ((nothing?: unknown) => void)[] = [];
  private hasExplained = false;

  constructor(
    private readonly grid: MoverScope<Row>,
    readonly moveTo: (to: CellPosition) => void,
  ) {
    this.spots = new Spots(grid);
    grid.host.addController(this);
  }

  get isOn(): boolean {
    const { host, provider } = this.grid;
    return host.movableRows && (!provider.hierarchy || asTree(provider) !== undefined);
  }

  get isSorted(): boolean {
    return this.grid.provider.sort.length > 0;
  }

  /** Takes up the row on a line, or says why that cannot be. */
  take(line: number): Taken | undefined {
    const { provider, rows, notices, locale } = this.grid;
    const key = rows.keyAt(line);
    if (!this.isSorted) return key === undefined || provider.isShared?.(key) ? undefined : { provider, key };
    this.hasExplained = true;
    notices.warn(movingMessages(locale).sorted);
    return undefined;
  }

  /** Whether a row that was taken up can still be moved. */
  holds({ provider, key }: Taken): boolean {
    return provider === this.grid.provider && this.isOn && !this.isSorted && this.grid.provider.get(key) !== undefined;
  }

  /** Where an arrow key takes the row on a line. Quick presses add up, though a server has yet to follow. */
  towards(taken: Taken, arrow: string, line: number): Spot | undefined {
    const from = this.promisedPlace(taken);
    return from ? this.spots.onwards(arrow, line, from) : this.spots.towards(arrow, line);
  }

  async move(taken: Taken, spot: Spot): Promise<void> {
    const { provider, notices, locale } = this.grid;
    const tree = asTree(provider);
    this.waiting.delete(taken.key);
    // A save ends with the row as it was when that began, which would take it back to the parent that it named then.
    while (tree && this.grid.edits.progress.total > 0) await new Promise((resolve) => this.onUpdated.push(resolve));
    // Children that come replace those that are there, so the row must not arrive before them.
    if (this.holds(taken) && tree?.awaitsChildren(spot.parentKey)) {
      this.waiting.set(taken.key, spot);
      this.open(spot.parentKey);
      await tree.settled();
      if (this.waiting.get(taken.key) !== spot) return;
      this.waiting.delete(taken.key);
      if (!this.holds(taken) || !tree.isOpen(spot.parentKey)) return;
      if (tree.awaitsChildren(spot.parentKey)) return notices.announce(commonMessages(locale).loadFailed);
    }
    const to = this.destinationOf(taken, spot);
    if (!to || this.isAt(taken, to)) return notices.announce(movingMessages(locale).notMoved);
    this.awaited = { ...taken, to, opensParent: to.parentKey !== this.spots.parentOf(taken.key) };
    this.ask(taken, spot, to);
  }

  hostUpdate(): void {
    if (!this.hasExplained || (this.isOn && this.isSorted)) return;
    const { notices, locale } = this.grid;
    this.hasExplained = false;
    if (notices.lines.includes(movingMessages(locale).sorted)) notices.warn();
  }

  hostUpdated(): void {
    for (const resume of this.onUpdated.splice(0)) resume();
    // What follows asks for another update, which is not to be done from within one.
    if (this.awaited) queueMicrotask(() => this.followArrival());
  }

  private promisedPlace({ provider, key }: Taken): Destination | undefined {
    const { promised } = this;
    const holds = promised?.provider === provider && promised.key === key && Date.now() - promised.time < PATIENCE_MS;
    return holds ? promised.to : undefined;
  }

  private isAt(taken: Taken, to: Destination): boolean {
    const place = this.promisedPlace(taken);
    return place ? place.beforeKey === to.beforeKey : this.spots.standsAt(taken.key, to);
  }

  private destinationOf(taken: Taken, spot: Spot): Destination | undefined {
    return this.holds(taken) ? this.spots.destinationOf(taken.key, spot) : undefined;
  }

  private ask(taken: Taken, spot: Spot, to: Destination): void {
    const { host, provider, cursor } = this.grid;
    const { key } = taken;
    // A row that was just edited is held in its place until then.
    cursor.finishRow();
    const index = indexAfterMove(provider, key, to);
    const event = new RowMoveEvent(provider.get(key), key, to.beforeKey, to.parentKey, index);
    if (!host.dispatchEvent(event)) return;
    if (!provider.slotSet) this.promised = { ...taken, to, time: Date.now() };
    // A listener may have changed the rows.
    const now = this.destinationOf(taken, spot);
    if (!now || this.spots.standsAt(key, now)) return;
    moveRow(provider, key, now);
    this.open(now.parentKey);
  }

  private open(key: unknown): void {
    const { provider, openings } = this.grid;
    if (key !== undefined && !openings.isOpen(key)) openings.toggle(provider.get(key));
  }

  private followArrival(): void {
    const { awaited, grid, spots } = this;
    if (!awaited) return;
    const { key, to } = awaited;
    const { rows, cursor } = grid;
    if (awaited.provider !== grid.provider || this.isSorted) return void (this.awaited = undefined);
    if (grid.provider.get(key) === undefined) return;
    // The application may itself have put it under a closed row.
    if (awaited.opensParent && spots.parentOf(key) === to.parentKey) {
      awaited.opensParent = false;
      this.open(to.parentKey);
    }
    if (!spots.standsAt(key, to)) return;
    this.awaited = this.promised = undefined;
    const line = rows.indexOf(key);
    const isWithRow = cursor.key === key || (to.parentKey !== undefined && cursor.key === to.parentKey);
    if (cursor.hasFocus && isWithRow) this.moveTo({ row: line, column: cursor.column });
    this.announcePlace(line);
  }

  private announcePlace(line: number): void {
    const { grid } = this;
    const [shape, words] = [grid.rows.shapeAt(line), movingMessages(grid.locale)];
    const position = grid.count((shape?.position ?? line) + 1);
    grid.notices.announce(shape ? words.movedInTree(position, grid.count(shape.level)) : words.moved(position));
  }
}
