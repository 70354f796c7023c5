import type { Plan } from '../memory/row-order.js';
import type { RowStore } from '../memory/row-store.js';
import { slotComparison } from '../sorting/sort.js';
import { markUpwards, NONE, type Links } from './links.js';
import type { Openness } from './tree-view.js';

/** How many cells it may read, or compare, before it gives up. No one is waiting for more than a frame or two. */
const MOST_WORK = 150_000;
const UNKNOWN_COUNT = -1;

export interface HeadLine {
  readonly slot: number;
  readonly position: number;
  /** -1 while a filter has yet to count them, as in ARIA. */
  siblings: number;
  readonly hasChildren: boolean;
}

interface Family {
  /** Those not yet looked at, last first. */
  readonly due: number[];
  readonly shown: HeadLine[];
  readonly size: number;
}

/** The first lines that a new sort and filter will give, found by ordering and testing only the rows on the way. */
export class TreeHead<Row> {
  readonly lines: HeadLine[] = [];
  /** Whether no more lines will follow. */
  readonly isWhole: boolean;
  /** By slot: whether it is known to be a match or to lie above one. */
  private readonly kept: Uint8Array;
  private workLeft = MOST_WORK;

  /** `links` lead to all the rows, in any order. */
  constructor(
    readonly store: RowStore<Row>,
    private readonly links: Links,
    private readonly plan: Plan<Row>,
    isOpen: Openness,
    count: number,
  ) {
    this.kept = new Uint8Array(links.parents.length);
    const families = [this.familyOf(NONE)];
    for (let family = families.at(-1); family && this.lines.length < count; family = families.at(-1)) {
      const slot = family.due.pop();
      const hasChildren = slot !== undefined && this.keepsAnyBelow(slot);
      if (this.workLeft < 0) break;
      if (slot === undefined) {
        for (const line of family.shown) line.siblings = family.shown.length;
        families.pop();
      } else if (hasChildren || this.passes(slot)) {
        const siblings = plan.test ? UNKNOWN_COUNT : family.size;
        const line = { slot, position: family.shown.length, siblings, hasChildren };
        for (const lines of [this.lines, family.shown]) lines.push(line);
        if (hasChildren && isOpen(slot, true)) families.push(this.familyOf(slot));
      }
    }
    this.isWhole = families.length === 0;
  }

  positionOf(slot: number): number {
    return this.lines.findIndex((line) => line.slot === slot);
  }

  /** A slot and all that passes below it, open or not, however long that takes. */
  withAllBelow(top: number): number[] {
    const below = this.links.below(top);
    for (const slot of below) if (this.passes(slot)) markUpwards(this.links.parents, slot, this.kept);
    return [top, ...below.filter((slot) => this.kept[slot] === 1)];
  }

  private familyOf(parent: number): Family {
    const { store, plan, links } = this;
    const count = links.childCount(parent);
    this.workLeft -= count * (plan.keys.length > 0 ? Math.log2(count + 1) : 1);
    const due = this.workLeft < 0 ? [] : links.childrenOf(parent).filter((slot) => !store.removed.has(slot));
    return { due: due.sort(slotComparison(store.rows, plan.keys)).reverse(), shown: [], size: due.length };
  }

  private keepsAnyBelow(top: number): boolean {
    let found = false;
    this.links.walk(top, (slot) => {
      found = this.kept[slot] === 1 || this.passes(slot);
      if (found) markUpwards(this.links.parents, slot, this.kept);
      return found || this.workLeft < 0 ? 'stop' : true;
    });
    return found;
  }

  private passes(slot: number): boolean {
    const [{ rows, removed }, { test }] = [this.store, this.plan];
    this.workLeft -= test?.cells ?? 1;
    return (removed.size === 0 || !removed.has(slot)) && (test?.(rows[slot]!) ?? true);
  }
}
