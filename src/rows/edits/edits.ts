import type { ReactiveControllerHost } from 'lit';
import type { CellColumn, CellContext, ValueUpdater } from '../../cells/cell.js';
import type { AbstractEditableCell } from '../../cells/editable/abstract-editable-cell.js';
import { shortcutLetter } from '../../core/dom.js';
import { editMessages } from '../../core/messages/edits.js';
import type { DataProvider } from '../../data/data-provider.js';
import { addressOf } from '../../data/values/data-column.js';
import { formatCount } from '../../data/values/locale.js';
import { sameValue } from '../../data/values/values.js';
import type { Notices } from '../feedback/notices.js';
import { EditEvent } from './edit-events.js';
import {
  expectedAt,
  idOf,
  placeOfPart,
  ProviderEdits,
  slotAt,
  storedAt,
  type Edit,
  type EditPlace,
} from './provider-edits.js';
import { Saver, type SaveEdits, type Write } from './saver.js';

export interface EditsOptions<Row> {
  /** Whose records are on show. */
  provider(): DataProvider<Row>;
  locale(): string;
  /** A place's column as the application now defines it, if it still does. */
  columnNow(place: EditPlace<Row>): CellColumn<Row> | undefined;
  saveEdits(): SaveEdits<Row> | undefined;
  /** The user has written to the rows with these keys. */
  onGesture(keys: ReadonlySet<unknown>, isReplay: boolean): void;
  onFailure(place: EditPlace<Row>, error: unknown, amongOthers: boolean): void;
}

type Direction = 'undo' | 'redo';

/** The edit that a write undoes or redoes, and which of its values the write is. */
interface Replayed<Row> {
  readonly edit: Edit<Row>;
  readonly side: 'oldValue' | 'newValue';
}

/** The writes of one gesture, which make one undo step. */
interface Gesture<Row> {
  readonly writes: Write<Row>[];
  readonly edits: Set<Edit<Row>>;
  /** How many of the writes have gone to the saver ahead of the rest. */
  sent: number;
}

/** The one door through which typing, pasting, clearing and undoing reach records. */
export class Edits<Row = unknown> {
  /** How far the saves have come that began since there were last none. */
  readonly progress = { done: 0, total: 0 };
  private readonly byProvider = new WeakMap<DataProvider<Row>, ProviderEdits<Row>>();
  private readonly saver: Saver<Row>;
  /** By row key, in order, the writes that have not settled. */
  private readonly unsettled = new Map<unknown, Map<Write<Row>, Edit<Row> | undefined>>();
  private gesture?: Gesture<Row>;

  constructor(
    private readonly host: ReactiveControllerHost & EventTarget,
    private readonly notices: Pick<Notices, 'warn'>,
    private readonly options: EditsOptions<Row>,
  ) {
    this.saver = new Saver({
      locale: () => options.locale(),
      updateOf: (place) => (this.columnNow(place) ?? place.column).update,
      saveEditsOf: (records) => (records === this.records ? options.saveEdits() : undefined),
    });
  }

  /** What is held for the provider on show. */
  get records(): ProviderEdits<Row> {
    const provider = this.options.provider();
    if (!this.byProvider.has(provider))
      this.byProvider.set(provider, new ProviderEdits(provider, () => this.host.requestUpdate()));
    return this.byProvider.get(provider)!;
  }

  placeOf(column: CellColumn<Row>, context: CellContext<Row>): EditPlace<Row> {
    return this.records.placeOf(column, context);
  }

  /** The function that a Cell calls with a new value. */
  updater(place: EditPlace<Row>): ValueUpdater {
    return (value, part) =>
      this.group(() => this.write(part ? placeOfPart(place, part as CellColumn<Row>) : place, value));
  }

  /** Enters text as if it had been typed and committed. Gives the reason if it is refused. */
  enter(place: EditPlace<Row>, cell: AbstractEditableCell, text: string): string | undefined {
    if (this.isLocked(place)) return editMessages(this.options.locale()).locked;
    const { context } = place;
    const [slot, stored] = [slotAt(place)!, storedAt(place)];
    const current = slot.shown(context.key, stored);
    const parsed = cell.parse(context, text, current);
    if ('refusal' in parsed) return parsed.refusal;
    const failed = slot.hasFailed(context.key);
    const isChange = !sameValue(parsed.value, failed ? stored : current);
    // A rule that looks at other cells must see the gesture's earlier ones, as if they had been typed.
    if (cell.validate && this.gesture && !this.options.saveEdits()) this.send(this.gesture);
    const refusal = isChange ? cell.refusalOf(context, parsed.value) : undefined;
    if (refusal) return refusal;
    slot.change(context.key, { draft: undefined, refusal: undefined, ...(failed && { pending: undefined }) });
    if (isChange) slot.save(context.key, stored, parsed.value, this.updater(place));
    return undefined;
  }

  /** Makes the writes of `work` one gesture: one undo step, and one call of `saveEdits`. */
  group<Result>(work: () => Result, isReplay = false): Result {
    if (this.gesture) return work();
    const gesture: Gesture<Row> = (this.gesture = { writes: [], edits: new Set(), sent: 0 });
    const { writes, edits } = gesture;
    try {
      return work();
    } finally {
      this.gesture = undefined;
      if (writes.length > 0) {
        writes[0]!.place.records.history.record(edits);
        if (gesture.sent === 0) this.notices.warn();
        this.options.onGesture(new Set(writes.map(({ place }) => place.context.key)), isReplay);
        this.send(gesture);
      }
    }
  }

  /** Undoes or redoes a step, and gives the places that it changed. What has changed or gone since is passed over. */
  replay(direction: Direction): EditPlace<Row>[] {
    const { history, provider } = this.records;
    const step = history.take(direction);
    const isIntact = ({ place, oldValue, newValue }: Edit<Row>): boolean =>
      provider.get(place.context.key) !== undefined &&
      !this.isLocked(place) &&
      [oldValue, newValue].some((value) => sameValue(value, expectedAt(place)));
    const intact = new Set(step.filter(isIntact));
    for (const edit of step) if (!intact.has(edit)) history.forget(edit);

    this.group(() => {
      for (const edit of direction === 'undo' ? [...intact].reverse() : intact) this.writeAgain(edit, direction);
    }, true);
    const locale = this.options.locale();
    if (intact.size < step.length)
      this.notices.warn(editMessages(locale).passedOver(formatCount(step.length - intact.size, locale)));
    return Array.from(intact, ({ place }) => place);
  }

  /** Undoes on Ctrl+Z, redoes on Ctrl+Y or Ctrl+Shift+Z, and gives the changed places; `undefined` for other keys. */
  replayOnKey(event: KeyboardEvent): EditPlace<Row>[] | undefined {
    const letter = shortcutLetter(event);
    if (letter !== 'z' && letter !== 'y') return undefined;
    event.preventDefault();
    return this.replay(letter === 'z' && !event.shiftKey ? 'undo' : 'redo');
  }

  private send(gesture: Gesture<Row>): void {
    this.saver.send(gesture.writes.slice(gesture.sent, (gesture.sent = gesture.writes.length)));
  }

  private columnNow(place: EditPlace<Row>): CellColumn<Row> | undefined {
    const now = place.records === this.records && !place.whole ? this.options.columnNow(place) : undefined;
    return now && addressOf(now) === addressOf(place.column) ? now : undefined;
  }

  /** By the row and column as they are now, which may be newer than what is drawn, but without what this gesture saved. */
  private isLocked(place: EditPlace<Row>): boolean {
    const { records, column, context, whole } = place;
    const row = (this.gesture?.sent ? undefined : records.provider.get(context.key)) ?? context.row;
    return (
      records.locks(this.columnNow(place) ?? column, row, context.key) || (whole !== undefined && this.isLocked(whole))
    );
  }

  private writeAgain(edit: Edit<Row>, direction: Direction): void {
    const { place } = edit;
    const side = direction === 'undo' ? 'oldValue' : 'newValue';
    let isFirstTry = true;
    const update = (value: unknown): Promise<unknown> => {
      // To retry what failed is the user's choice, and an edit of its own.
      const replayed: Replayed<Row> | undefined = isFirstTry ? { edit, side } : undefined;
      isFirstTry = false;
      return this.group(() => this.write(place, value, replayed));
    };
    const slot = slotAt(place);
    if (slot) slot.save(place.context.key, storedAt(place), edit[side], update);
    else void update(edit[side]);
  }

  /** Call within `group`. Resolves with what the row stores afterwards. */
  private write(place: EditPlace<Row>, newValue: unknown, replayed?: Replayed<Row>): Promise<unknown> {
    const { writes, edits } = this.gesture!;
    const { key } = place.context;
    const earlier = this.unsettledAt(place).at(-1);
    const oldValue = earlier ? earlier.newValue : expectedAt(place);
    const isEdit = !sameValue(oldValue, newValue);
    const edit = isEdit && !replayed ? { place, oldValue, newValue } : undefined;
    const isOvertaken = isEdit && !earlier ? overtakingTest(place, oldValue, replayed !== undefined) : () => false;

    const saved = new Promise((resolve, reject) => {
      const write: Write<Row> = {
        place,
        oldValue,
        newValue,
        isEdit,
        isLocked: isEdit && this.isLocked(place),
        isOvertaken,
        succeed: (changed) => {
          if (!this.settle(write)) return;
          place.records.saveCounts.set(key, (place.records.saveCounts.get(key) ?? 0) + 1);
          write.noteStored = () => {
            if (edit) edit.newValue = storedAt(place);
            if (replayed) replayed.edit[replayed.side] = storedAt(place);
          };
          if (changed) write.noteStored();
          resolve(storedAt(place));
          if (isEdit && !sameValue(write.oldValue, newValue))
            this.host.dispatchEvent(new EditEvent(key, idOf(place), write.oldValue, newValue));
        },
        fail: (error) => {
          const next = this.unsettledAt(place).find((_, index, all) => all[index - 1] === write);
          if (!this.settle(write)) return;
          if (next) this.rebase(next, write.oldValue);
          if (edit) edits.delete(edit);
          if (replayed) place.records.history.putBack(replayed.edit, replayed.side === 'oldValue' ? 'undo' : 'redo');
          // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- It is the application's own.
          reject(error);
          this.options.onFailure(place, error, writes.length > 1 || this.gesture !== undefined);
        },
      };
      if (!this.unsettled.has(key)) this.unsettled.set(key, new Map());
      this.unsettled.get(key)!.set(write, edit);
      writes.push(write);
    });
    if (edit) edits.add(edit);
    place.records.keep(key);
    this.progress.total++;
    // The failure is shown here, so a Cell need not handle it.
    saved.catch(() => {});
    return saved;
  }

  private unsettledAt(place: EditPlace<Row>): Write<Row>[] {
    const isSame = (other: EditPlace<Row>): boolean =>
      other.records === place.records && other.context.column === place.context.column && idOf(other) === idOf(place);
    return [...(this.unsettled.get(place.context.key)?.keys() ?? [])].filter((write) => isSame(write.place));
  }

  /** An edit made on top of one that failed replaces what that one would have. */
  private rebase(write: Write<Row>, oldValue: unknown): void {
    const edit = this.unsettled.get(write.place.context.key)?.get(write);
    write.oldValue = oldValue;
    if (edit) edit.oldValue = oldValue;
  }

  /** Says false if it has settled already. */
  private settle(write: Write<Row>): boolean {
    const { key } = write.place.context;
    const writes = this.unsettled.get(key);
    if (!writes?.delete(write)) return false;
    if (writes.size === 0) this.unsettled.delete(key);
    if (++this.progress.done === this.progress.total) Object.assign(this.progress, { done: 0, total: 0 });
    this.host.requestUpdate();
    return true;
  }
}

/** Tells a value that is no longer the one that the user saw. Saving one of a row's values may itself change others. */
function overtakingTest<Row>(place: EditPlace<Row>, shown: unknown, isReplay: boolean): (stored: unknown) => boolean {
  const saveCount = (): number | undefined => place.records.saveCounts.get(place.context.key);
  const [seen, savesBefore] = [[storedAt(place), shown], saveCount()];
  return (stored) => (isReplay || saveCount() === savesBefore) && !seen.some((value) => sameValue(value, stored));
}
