import type { CellColumn } from '../../cells/cell.js';
import { editMessages } from '../../core/messages/edits.js';
import type { Callback } from '../../data/callback.js';
import { sameValue } from '../../data/values/values.js';
import { changedCopy } from './changed-copy.js';
import { idOf, storedAt, type EditPlace, type ProviderEdits } from './provider-edits.js';
import { SaveQueue } from './save-queue.js';
import { noteStoredElsewhere, usingSavedValues, withSavedValues } from './saved-values.js';

/** One changed value, as `saveEdits` receives it. */
export interface CellEdit<Row = unknown> {
  readonly row: Row;
  readonly key: unknown;
  /** The column's id. */
  readonly column: string;
  readonly oldValue: unknown;
  readonly newValue: unknown;
  /** Fails this one alone, with the reason to show. */
  refuse(reason: string): void;
}

/** Saves all that one gesture changed. May be async, and throws or rejects to refuse it all. */
export type SaveEdits<Row = unknown> = Callback<[edits: readonly CellEdit<Row>[]], unknown>;

/** A value on its way to a record. */
export interface Write<Row> {
  readonly place: EditPlace<Row>;
  oldValue: unknown;
  readonly newValue: unknown;
  /** A button hands back the value that it was given: that is an action, and no edit. */
  readonly isEdit: boolean;
  /** As it was at the gesture, so that one value of a pasted row cannot lock the others out. */
  readonly isLocked: boolean;
  /** Whether the value that it would replace has been changed by someone else while it waited its turn. */
  isOvertaken(stored: unknown): boolean;
  /** `changed` says whether saving it changed what the row stores. */
  succeed(changed: boolean): void;
  /** Once it has succeeded: takes what the row stores for the application's tidied form of it, and no later change. */
  noteStored?(): void;
  fail(error: unknown): void;
}

export interface SaverOptions<Row> {
  locale(): string;
  /** The application's newest functions, as an older one may close over state that has since changed. */
  updateOf(place: EditPlace<Row>): CellColumn<Row>['update'];
  saveEditsOf(records: ProviderEdits<Row>): SaveEdits<Row> | undefined;
}

/** A write that has been handed over, with the row as it then was. */
interface Sent<Row> {
  readonly write: Write<Row>;
  readonly row: Row;
  readonly before: unknown;
}

/** Longer than a framework takes to begin rendering a change of its state. */
const RENDER_MS = 16;

/** Carries writes to `saveEdits`, to their columns' `update`, or else to the provider as changed copies. */
export class Saver<Row> {
  private readonly queue = new SaveQueue();

  constructor(private readonly options: SaverOptions<Row>) {}

  /** Takes the writes of one gesture, which are all for one provider. */
  send(writes: readonly Write<Row>[]): void {
    const saveEdits = writes[0] && this.options.saveEditsOf(writes[0].place.records);
    const together = writes.filter(({ isEdit }) => saveEdits && isEdit);
    if (together.length > 0) this.inTurn(together, () => this.saveTogether(together, saveEdits!));
    for (const write of writes) {
      if (saveEdits && write.isEdit) continue;
      if (this.options.updateOf(write.place)) this.inTurn([write], () => this.saveAlone(write));
      else if (write.place.records.turns.has(write.place.context.key))
        this.inTurn([write], () => this.storeCopy(write));
      else this.storeCopy(write);
    }
  }

  private inTurn(writes: readonly Write<Row>[], save: () => Promise<void> | void): void {
    const { turns } = writes[0]!.place.records;
    const keys = writes.map(({ place }) => place.context.key);
    const earlier = new Set(keys.flatMap((key) => turns.get(key) ?? []));
    const saving = earlier.size > 0 ? Promise.all(earlier).then(save) : Promise.resolve(save());
    const turn: Promise<void> = saving.finally(() => {
      for (const key of keys) if (turns.get(key) === turn) turns.delete(key);
    });
    for (const key of keys) turns.set(key, turn);
  }

  private saveAlone(write: Write<Row>): Promise<void> {
    const { place, newValue } = write;
    return this.handOver([write], ([sent]) =>
      usingSavedValues(place, sent!.row, (row) =>
        (this.options.updateOf(place) ?? place.column.update)?.(row, newValue),
      ),
    );
  }

  private saveTogether(writes: readonly Write<Row>[], atGesture: SaveEdits<Row>): Promise<void> {
    const editOf = ({ write, row }: Sent<Row>): CellEdit<Row> => ({
      row: withSavedValues(write.place, row),
      key: write.place.context.key,
      column: idOf(write.place),
      oldValue: write.oldValue,
      newValue: write.newValue,
      refuse: (reason) => write.fail(new Error(reason)),
    });
    return this.handOver(writes, (sent) =>
      (this.options.saveEditsOf(writes[0]!.place.records) ?? atGesture)(sent.map(editOf)),
    );
  }

  private async handOver(writes: readonly Write<Row>[], save: (sent: Sent<Row>[]) => unknown): Promise<void> {
    let sent: Sent<Row>[] = [];
    try {
      await this.queue.add(() => {
        sent = writes.flatMap((write) => this.prepare(write) ?? []);
        const answer = sent.length > 0 ? save(sent) : undefined;
        if (answer instanceof Promise) for (const { write } of sent) noteStoredElsewhere(write.place);
        return answer;
      });
      const unanswered = sent.filter((one) => !this.finish(one));
      // A framework hands the changed row back when it next renders. The row's next save must not get the old one.
      if (unanswered.length > 0) await new Promise((resolve) => setTimeout(resolve, RENDER_MS));
      for (const { write, before } of unanswered) if (!sameValue(before, storedAt(write.place))) write.noteStored?.();
    } catch (error) {
      for (const write of writes) write.fail(error);
    }
  }

  /** Says whether the provider has the outcome. */
  private finish({ write, row, before }: Sent<Row>): boolean {
    const { records, context } = write.place;
    const changed = !sameValue(before, storedAt(write.place));
    // A function that changed the row in place has told no one, and the row may now sort elsewhere.
    if (changed && records.provider.get(context.key) === row) records.provider.replace(context.key, row);
    write.succeed(changed);
    return changed || !write.isEdit;
  }

  private storeCopy(write: Write<Row>): void {
    const { place, newValue, isEdit } = write;
    const { provider, ledger } = place.records;
    try {
      const sent = this.prepare(write);
      if (sent && isEdit) {
        const copy = changedCopy(sent.row, place.column, newValue, idOf(place));
        provider.replace(place.context.key, copy);
        ledger.noteCopy(place.context.key, sent.row, copy);
      }
      if (sent) write.succeed(isEdit);
    } catch (error) {
      write.fail(error);
    }
  }

  /** Reads the row at the last moment. Fails a write that its record can no longer take. */
  private prepare(write: Write<Row>): Sent<Row> | void {
    const { place } = write;
    const { provider, ledger } = place.records;
    const words = editMessages(this.options.locale());
    const row = provider.get(place.context.key);
    if (row === undefined) return write.fail(new Error(words.rowGone));
    if (write.isLocked) return write.fail(new Error(words.locked));
    const before = storedAt(place);
    if (write.isOvertaken(before)) return write.fail(new Error(words.changedSince));
    ledger.noteSending(place.context.key, row);
    return { write, row, before };
  }
}
