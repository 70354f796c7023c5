import type { ColumnValues } from '../values/column-values.js';
import { Decimal, numericValue } from '../values/decimal.js';
import { isOfType, plainText } from '../values/values.js';
import { reaching, storesNumbers, type Aggregator, type Bulk } from './aggregator.js';
import { Counters } from './counts.js';
import { decimalScaleOf, ExactSums } from './exact-sums.js';

/** The decimals of an average that is too long for a number, and of one on its way to being a number. */
const [LONG_AVERAGE_PLACES, SPARE_PLACES] = [6, 40];

/** Sums or averages. They leave out blanks, and whatever else is no number. */
export class Sums<Row> implements Aggregator<Row> {
  readonly bulk?: Bulk<Row>;
  private readonly sums = new ExactSums();
  private readonly counts = new Counters();
  private readonly infinities = [new Counters(), new Counters()] as const;
  /** By slot, what it brought. `NaN` is nothing, or one of `longTerms`. */
  private terms: Float64Array;
  private readonly longTerms = new Map<number, Decimal>();
  /** Whether the column has bigints or decimal strings, so that its sums may be those too. */
  private hasExactValues = false;

  constructor(
    private readonly column: ColumnValues<Row>,
    slotCount: number,
    private readonly averages: boolean,
  ) {
    this.terms = new Float64Array(slotCount);
    const numbers = (): Float64Array | undefined => (this.hasExactValues ? undefined : this.terms);
    if (storesNumbers(column)) this.bulk = { column, numbers, enter: this.enterNumbers.bind(this) };
  }

  enter(slot: number, row: Row, sets: readonly number[]): void {
    if (slot >= this.terms.length) this.terms = reaching(this.terms, slot);
    const stored = this.column.raw(row);
    const value = this.column.compared(stored);
    // Ticks that are stored as numbers add up as those.
    const isTerm = isOfType(value, 'number') || (typeof value === 'boolean' && typeof stored === 'number');
    let term = isTerm ? Number(value) : NaN;
    if (typeof stored !== 'number' && Number.isFinite(term)) {
      this.hasExactValues = true;
      if (typeof value !== 'number' || decimalScaleOf(term) === 0) {
        this.longTerms.set(slot, Decimal.of(plainText(stored)));
        term = NaN;
      }
    }
    this.terms[slot] = term;
    this.apply(slot, 1, sets);
  }

  leave(slot: number, sets: readonly number[]): void {
    this.apply(slot, -1, sets);
    this.longTerms.delete(slot);
  }

  include(set: number, sets: readonly number[]): void {
    this.sums.include(set, sets);
    for (const counters of [this.counts, ...this.infinities])
      if (counters.of(set) > 0) counters.add(counters.of(set), sets);
  }

  /** A number wherever that loses nothing, and otherwise a bigint or a decimal string. `null` if it has no terms. */
  figureOf(set: number): number | bigint | string | null {
    const count = this.counts.of(set);
    if (count === 0) return null;
    const [above, below] = this.infinities.map((counters) => counters.of(set) > 0);
    if (above || below) return (above ? Infinity : 0) - (below ? Infinity : 0);
    const short = this.sums.shortQuotient(set, this.averages ? count : 1);
    if (short !== undefined) return short;
    const sum = this.sums.sumOf(set);
    const isLong = this.hasExactValues && typeof numericValue(String(sum)) !== 'number';
    const figure = this.averages ? divided(sum, count, isLong ? LONG_AVERAGE_PLACES : SPARE_PLACES) : sum;
    const value = isLong ? numericValue(String(figure)) : Number(figure);
    return typeof value === 'object' ? String(value) : value;
  }

  private enterNumbers(start: number, values: Float64Array, sets: Int32Array): void {
    const { terms, counts } = this;
    for (let place = 0; place < values.length; place++) {
      if (Number.isNaN(values[place])) continue;
      terms[start + place] = values[place]!;
      counts.addOne(sets[place]!);
    }
    this.sums.addEach(values, sets);
  }

  private apply(slot: number, sign: 1 | -1, sets: readonly number[]): void {
    const term = this.terms[slot]!;
    if (Number.isFinite(term)) this.sums.add(sign * term, sets);
    else if (!Number.isNaN(term)) this.infinities[term > 0 ? 0 : 1].add(sign, sets);
    else if (this.longTerms.has(slot)) this.sums.addDecimal(this.longTerms.get(slot)!, BigInt(sign), sets);
    else return;
    this.counts.add(sign, sets);
  }
}

function divided(sum: Decimal, divisor: number, morePlaces: number): Decimal {
  // Written out and read again, it has no more places than it needs, whichever terms have come and gone.
  const { units, scale } = Decimal.of(String(sum));
  return new Decimal((units * 10n ** BigInt(morePlaces)) / BigInt(divisor), scale + morePlaces);
}
