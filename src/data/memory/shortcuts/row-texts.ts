import { isOrdinary } from '../../query/number-finder.js';
import { OPAQUE } from '../../text/letters.js';
import type { JoinedTexts } from '../../text/text-sieve.js';
import type { ColumnValues } from '../../values/column-values.js';
import { layoutOf, type Layout } from '../../values/row-reader.js';

/** Columns of plain text, at least one, and columns of numbers, in which a word can only be if a value is no ordinary number. */
export interface SiftedColumns<Row> {
  readonly texts: readonly ColumnValues<Row>[];
  readonly numbers: readonly ColumnValues<Row>[];
}

/** The text of a chunk of rows, each row's end to end. The array that it reads them into serves again for the next. */
export class RowTexts<Row> implements JoinedTexts {
  joined = '';
  /** How many cells it reads of a row. */
  readonly cells: number;
  /** How many of those are texts. */
  private readonly width: number;
  /** Those of text first. */
  private readonly columns: readonly ColumnValues<Row>[];
  private readonly onlyField: string | undefined;
  private texts: string[] = [];
  private knownEnds?: Int32Array;
  private layout?: Layout;

  constructor({ texts, numbers }: SiftedColumns<Row>) {
    this.columns = [...texts, ...numbers];
    this.width = texts.length;
    this.cells = this.columns.length;
    const { field, path, value } = texts[0]?.column ?? {};
    this.onlyField = this.cells === 1 && !value && path == null ? field : undefined;
  }

  get ends(): Int32Array {
    return (this.knownEnds ??= endsOf(this.texts, this.width));
  }

  read(rows: readonly Row[], slots: Uint32Array): void {
    const count = slots.length * this.width;
    if (this.texts.length !== count) this.texts = new Array<string>(count).fill('');
    if (this.onlyField === undefined || !this.readField(rows, slots, this.onlyField)) this.readRows(rows, slots);
    this.knownEnds = undefined;
    try {
      this.joined = this.texts.join('');
    } catch {
      // Together they are longer than a string can be.
      this.joined = this.texts.fill(OPAQUE).join('');
    }
  }

  /** Those of the row at a place in the chunk. */
  textsAt(place: number): string[] {
    return this.texts.slice(place * this.width, (place + 1) * this.width);
  }

  /** The columns' own readers see every property, so the engine must look it up each time. Here it seldom changes. */
  private readField(rows: readonly Row[], slots: Uint32Array, field: string): boolean {
    const [{ texts }, records] = [this, rows as readonly Record<string, unknown>[]];
    try {
      for (let place = 0; place < slots.length; place++) texts[place] = textOf(records[slots[place]!]![field]);
      return true;
    } catch {
      // The column reads them again, and reports it.
      return false;
    }
  }

  private readRows(rows: readonly Row[], slots: Uint32Array): void {
    const layout = (this.layout ??= layoutOf(rows[slots[0]!]!, this.columns));
    for (let place = 0; place < slots.length; place++) {
      const row = rows[slots[place]!]!;
      const at = place * this.width;
      const left = layout.names.length > 0 && this.readAlike(row, layout, at) ? layout.others : layout.all;
      if (left.length > 0) this.readEach(row, left, at);
    }
  }

  /** As `rowReader` reads a row, but straight into the texts, which halves the time. False for any that is unusual. */
  private readAlike(row: unknown, { names, places }: Layout, at: number): boolean {
    const { texts, width } = this;
    const record = row as Record<string, unknown>;
    let index = 0;
    try {
      for (const name in record) {
        if (name !== names[index]) return false;
        const column = places[index++]!;
        if (column < 0) continue;
        if (column < width) texts[at + column] = textOf(record[name]);
        else if (!isRegularNumber(record[name])) return false;
      }
    } catch {
      // The column reads it again, and reports it.
      return false;
    }
    return index === names.length;
  }

  private readEach(row: Row, columns: readonly number[], at: number): void {
    const { texts, width } = this;
    for (const column of columns) {
      const stored = this.columns[column]!.raw(row);
      if (column < width) texts[at + column] = textOf(stored);
      else if (!isRegularNumber(stored)) texts[at] = OPAQUE;
    }
  }
}

function textOf(stored: unknown): string {
  return typeof stored === 'string' ? stored : stored == null ? '' : OPAQUE;
}

function isRegularNumber(stored: unknown): boolean {
  return typeof stored === 'number' ? isOrdinary(stored) : stored == null;
}

function endsOf(texts: readonly string[], width: number): Int32Array {
  const ends = new Int32Array(texts.length / width);
  for (let place = 0, index = 0, end = 0; place < ends.length; place++) {
    for (let column = 0; column < width; column++) end += texts[index++]!.length;
    ends[place] = end;
  }
  return ends;
}
