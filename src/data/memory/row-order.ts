import type { RowTest } from '../query/filter.js';
import { firstPast } from '../sorting/merge-sort.js';
import { withoutSlots, type RowStore } from './row-store.js';
import { slotComparison, type SlotComparison, type SortKey } from '../sorting/sort.js';

/** So many added rows are kept beside an order, which is then copied once for them all. */
const MOST_BESIDE = 128;

/** A sort and filters, ready to be applied to rows. */
export interface Plan<Row> {
  readonly keys: readonly SortKey<Row>[];
  readonly test?: RowTest<Row>;
}

/** The first slots of a sort that is still under way, and the last ones, last first. */
export interface Edges {
  readonly head: Uint32Array;
  readonly tail: Uint32Array;
  /** The filter is still under way too, and may find more rows than the order has. */
  readonly more?: boolean;
}

/** The rows of a store that pass a plan's test, in its order. With `edges`, only those are in order yet. */
export class RowOrder<Row> {
  /** Slots from this one on were added later. */
  private readonly slotCount: number;
  /** Added slots that `main` lacks, and their positions in the whole order, ascending. */
  private besideSlots: number[] = [];
  private besidePositions: number[] = [];

  constructor(
    readonly store: RowStore<Row>,
    readonly plan: Plan<Row>,
    private main: Uint32Array,
    readonly edges?: Edges,
  ) {
    this.slotCount = store.slotCount;
  }

  get size(): number {
    return this.main.length + this.besideSlots.length;
  }

  get slots(): Uint32Array {
    if (this.besideSlots.length === 0) return this.main;
    const whole = new Uint32Array(this.size);
    let read = 0;
    for (const [index, position] of this.besidePositions.entries()) {
      whole.set(this.main.subarray(read, position - index), read + index);
      whole[position] = this.besideSlots[index]!;
      read = position - index;
    }
    whole.set(this.main.subarray(read), read + this.besideSlots.length);
    this.besideSlots = [];
    this.besidePositions = [];
    return (this.main = whole);
  }

  slotAt(position: number): number | undefined {
    if (this.edges) return this.edges.head[position] ?? this.edges.tail[this.size - 1 - position];
    const before = this.besideBefore(position);
    return this.besidePositions[before] === position ? this.besideSlots[before] : this.main[position - before];
  }

  positionOf(slot: number): number {
    if (!this.edges) {
      const beside = this.besideSlots.indexOf(slot);
      if (beside >= 0) return this.besidePositions[beside]!;
      let position = this.main.indexOf(slot);
      for (const taken of this.besidePositions) if (taken <= position) position++;
      return position;
    }
    const fromEnd = this.edges.tail.indexOf(slot);
    return fromEnd >= 0 ? this.size - 1 - fromEnd : this.edges.head.indexOf(slot);
  }

  /** The order after the rows in some slots were added, updated or removed. Only those rows are tested and placed. */
  patched(changed: ReadonlySet<number>): RowOrder<Row> {
    if (changed.size === 0) return this;
    const { store, plan, edges } = this;
    const entering = [...changed].filter(
      (slot) => !store.removed.has(slot) && (plan.test?.(store.rows[slot]!) ?? true),
    );
    const compare = slotComparison(store.rows, plan.keys);
    const known = [...changed].filter((slot) => slot < this.slotCount);
    if (!edges && known.length === 0 && this.besideSlots.length + entering.length <= MOST_BESIDE)
      return this.withBeside(entering, compare);
    const patch = (slots: Uint32Array, added: readonly number[], order: SlotComparison): Uint32Array =>
      merged(withoutSlots(slots, known, store.slotCount, added.length), added, order);
    if (!edges) return new RowOrder(store, plan, patch(this.slots, entering, compare));

    // What comes after an edge's last row is unknown, so nothing can be placed there.
    const patchedEdge = (edge: Uint32Array, inward: SlotComparison): Uint32Array => {
      const last = edge.findLast((slot) => !changed.has(slot));
      const inside = entering.filter((slot) => last !== undefined && inward(slot, last) < 0);
      return patch(edge, inside, inward);
    };
    const slots = patch(this.slots, entering, (a, b) => a - b);
    const [head, tail] = [patchedEdge(edges.head, compare), patchedEdge(edges.tail, (a, b) => compare(b, a))];
    return new RowOrder(store, plan, slots, { ...edges, head, tail });
  }

  private besideBefore(position: number): number {
    const positions = this.besidePositions;
    return firstPast(0, positions.length, (index) => positions[index]! >= position);
  }

  /** Shares `main` with this order, which stays as it is for the jobs that read it. */
  private withBeside(added: readonly number[], compare: SlotComparison): RowOrder<Row> {
    const next = new RowOrder(this.store, this.plan, this.main);
    const slots = (next.besideSlots = [...this.besideSlots]);
    const positions = (next.besidePositions = [...this.besidePositions]);
    for (const slot of added) {
      const position = firstPast(0, next.size, (at) => compare(next.slotAt(at)!, slot) > 0);
      const before = next.besideBefore(position);
      for (let index = before; index < positions.length; index++) positions[index]!++;
      slots.splice(before, 0, slot);
      positions.splice(before, 0, position);
    }
    return next;
  }
}

/** Merges in place: `slots` begins with an empty place for each one that enters, and is in order from there on. */
function merged(slots: Uint32Array, entering: readonly number[], compare: SlotComparison): Uint32Array {
  let [read, written] = [entering.length, 0];
  for (const slot of entering.toSorted(compare)) {
    const place = firstPast(read, slots.length, (position) => compare(slots[position]!, slot) > 0);
    slots.copyWithin(written, read, place);
    written += place - read;
    slots[written++] = slot;
    read = place;
  }
  return slots;
}
