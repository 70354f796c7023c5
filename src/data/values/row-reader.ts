import type { ColumnValues } from './column-values.js';

/**
 * Gives a function that reads a row's stored values in some columns, into an array that it uses again. Going through a
 * row's properties is three times as quick as looking each one up, so it does that for rows shaped like the first.
 */
export function rowReader<Row>(columns: readonly ColumnValues<Row>[]): (row: Row) => unknown[] {
  const stored: unknown[] = columns.map(() => null);
  let layout: Layout | undefined;
  return (row) => {
    layout ??= layoutOf(row, columns);
    const isAlike = layout.names.length > 0 && readAlike(row, layout, stored);
    const left = isAlike ? layout.others : layout.all;
    for (let index = 0; index < left.length; index++) stored[left[index]!] = columns[left[index]!]!.raw(row);
    return stored;
  };
}

export interface Layout {
  /** A row's properties, and for each the column that reads it, or -1. */
  readonly names: readonly string[];
  readonly places: readonly number[];
  /** The columns that read none of them. */
  readonly others: readonly number[];
  readonly all: readonly number[];
}

export function layoutOf<Row>(row: Row, columns: readonly ColumnValues<Row>[]): Layout {
  const all = [...columns.keys()];
  const byField = new Map(
    columns.map(({ column }, place) => [column.value ? undefined : (column.field as string), place]),
  );
  const own = typeof row === 'object' && row !== null && !Array.isArray(row) ? Object.keys(row) : [];
  const names = own.length <= 2 * columns.length ? own : [];
  const places = names.map((name) => byField.get(name) ?? -1);
  const read = new Set(places);
  return { names, places, all, others: all.filter((place) => !read.has(place)) };
}

function readAlike(row: unknown, { names, places }: Layout, stored: unknown[]): boolean {
  const record = row as Record<string, unknown>;
  let index = 0;
  try {
    for (const name in record) {
      if (name !== names[index]) return false;
      const place = places[index++]!;
      if (place >= 0) stored[place] = record[name];
    }
  } catch {
    // The column reads it again, and reports it.
    return false;
  }
  return index === names.length;
}
