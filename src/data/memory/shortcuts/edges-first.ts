import type { RowRange } from '../../data-provider.js';
import type { RowTest } from '../../query/filter.js';
import type { Steps } from '../../slices.js';
import { pickEdge } from '../../sorting/edge.js';
import { filterSlots } from '../filter-slots.js';
import { keptSlots } from './kept-slots.js';
import type { Edges, Plan } from '../row-order.js';

/** How far from an end a display may be to get its rows ahead of the sort. */
const EDGE_REACH = 1000;
const LEAST_EDGE = 128;
const FIRST_LOOK = 2048;

/** What a long sort or filter works on, and who is waiting for it. */
export interface EdgeScope<Row> {
  readonly rows: readonly Row[];
  readonly slots: Uint32Array;
  /** All slots that hold a row, ascending. */
  readonly live: Uint32Array;
  readonly plan: Plan<Row>;
  readonly ranges: ReadonlyMap<object, RowRange>;
  readonly publish: (slots: Uint32Array, edges: Edges) => void;
}

/** Filters slots that are in order. Once all displays are at the top, it first serves them the earliest rows that pass. */
export function* filterHeadFirst<Row>(plain: Steps<Uint32Array>, scope: EdgeScope<Row>): Steps<Uint32Array> {
  const { rows, slots, live, plan, ranges, publish } = scope;
  const filtering = slots === live ? plain : passingInOrder(scope);
  for (let tried = ranges.size === 0; ; yield) {
    if (!tried && [...ranges.values()].every(({ end }) => end <= LEAST_EDGE)) {
      tried = true;
      // Where few rows pass, looking on would only do the filter's work twice.
      const head = yield* firstPassing(rows, slots.subarray(0, slots.length / 8), plan.test!);
      if (head) {
        publish(head.toSorted(), { head, tail: new Uint32Array(), more: true });
        yield 'show';
      }
    }
    const step = filtering.next();
    if (step.done) return step.value;
  }
}

/** The first of `slots` whose rows pass, enough for an edge. It gives up where they come too seldom to be that many. */
function* firstPassing<Row>(
  rows: readonly Row[],
  slots: Uint32Array,
  test: RowTest<Row>,
): Steps<Uint32Array | undefined> {
  const found: number[] = [];
  for (let start = 0, end = FIRST_LOOK; start < slots.length; start = end, end = Math.ceil(1.5 * end)) {
    const passing = yield* filterSlots(rows, slots.subarray(start, end), test, true);
    found.push(...passing.subarray(0, LEAST_EDGE - found.length));
    if (found.length === LEAST_EDGE) return Uint32Array.from(found);
    if (2 * (found.length + 1) * slots.length < LEAST_EDGE * end) break;
  }
  return undefined;
}

/** Sorts, but breaks off whenever a display looks at an end of the order that is not yet known, and serves that. */
export function* sortEdgesFirst<Row>(
  sorting: Steps<Uint32Array>,
  { rows, slots, plan, ranges, publish }: EdgeScope<Row>,
): Steps<Uint32Array> {
  let edges: Edges = { head: new Uint32Array(), tail: new Uint32Array() };
  for (; ; yield) {
    for (const { start, end } of ranges.values()) {
      const side = end <= EDGE_REACH ? 'head' : 'tail';
      const reach = side === 'head' ? end : slots.length - start;
      if (reach > EDGE_REACH || Math.max(reach, 1) <= edges[side].length) continue;
      const count = Math.max(LEAST_EDGE, 2 * reach);
      edges = { ...edges, [side]: yield* pickEdge(rows, slots, plan.keys, side === 'head' ? 1 : -1, count) };
      publish(slots, edges);
      yield 'show';
    }
    const step = sorting.next();
    if (step.done) return step.value;
  }
}

/** Rows lie in memory much as they lie in their array, so testing in that order is several times faster. */
function* passingInOrder<Row>({ rows, slots, live, plan }: EdgeScope<Row>): Steps<Uint32Array> {
  const passing = yield* filterSlots(rows, live, plan.test!);
  if (passing.length < 2) return passing;
  const marks = new Uint8Array(rows.length);
  for (let index = 0; index < passing.length; index++) marks[passing[index]!] = 1;
  return yield* keptSlots(slots, (chunk, kept) => {
    let count = 0;
    for (let index = 0; index < chunk.length; index++) if (marks[chunk[index]!] === 1) kept[count++] = chunk[index]!;
    return count;
  });
}
