import { valueReader } from '../../data/values/data-column.js';
import { sameValue } from '../../data/values/values.js';
import { changedCopy } from './changed-copy.js';
import { slotAt, type EditPlace } from './provider-edits.js';

/** Call when the application takes its time over a save. One that returns at once may only have noted the change. */
export function noteStoredElsewhere<Row>(place: EditPlace<Row>): void {
  const slot = slotAt(place);
  if (slot) place.records.storedElsewhere.set(slot, place.column);
}

/**
 * A row with the values that have been saved for it and that the provider does not have yet. An application that sends
 * whole rows would otherwise take one edit back with the next.
 */
export function withSavedValues<Row>({ records, context: { key } }: EditPlace<Row>, row: Row): Row {
  let current = row;
  for (const [slot, column] of records.storedElsewhere) {
    if (slot.get(key)?.pending?.status !== 'saved') continue;
    try {
      const stored = valueReader(column)(row);
      const saved = slot.shown(key, stored);
      if (!sameValue(saved, stored)) current = changedCopy(current, column, saved, slot.column);
    } catch {
      // A computed value has no place in the row, and some rows cannot be copied.
    }
  }
  return current;
}

/** Gives `update` the row with its saved values. What it changes in that copy, it means for the row itself. */
export function usingSavedValues<Row>(place: EditPlace<Row>, row: Row, update: (row: Row) => unknown): unknown {
  const copy = withSavedValues(place, row);
  if (copy === row) return update(row);
  const before = { ...copy };
  const answer = update(copy);
  for (const name in { ...copy }) if (!Object.is(copy[name], before[name])) row[name] = copy[name];
  return answer;
}
