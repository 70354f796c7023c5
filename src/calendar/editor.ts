import type { ReactiveElement } from 'lit';
import type { Announcer } from '../core/announcer.js';
import type { AppointmentSource } from './appointment-source.js';
import { keyOf, sameTimes, withTimes, type AppointmentTimes, type Entry } from './appointment.js';
import { AppointmentChangeEvent, AppointmentCreateEvent, AppointmentDeleteEvent } from './events.js';
import { canChange, titleOf, type Scene } from './scene.js';

/** Times that the user is trying out. */
export interface Draft {
  /** Left out for a new appointment. */
  readonly key?: string;
  readonly times: AppointmentTimes;
  readonly byKeyboard?: boolean;
}

/** Holds the draft, whichever device made it, and turns it into an event and a change. */
export class Editor {
  draft?: Draft;

  constructor(
    private readonly host: ReactiveElement,
    private readonly source: AppointmentSource,
    private readonly announcer: Announcer,
    private readonly scene: () => Scene,
  ) {}

  /** The latest version of the appointment that the draft is of. */
  get entry(): Entry | undefined {
    const key = this.draft?.key;
    return key === undefined ? undefined : this.source.entries.find((entry) => entry.key === key);
  }

  preview(draft: Draft): void {
    if (this.draft && this.draft.key === draft.key && sameTimes(this.draft.times, draft.times)) return;
    const { formats, words } = this.scene();
    const when = formats.when(draft.times);
    if (draft.byKeyboard) this.announcer.announce(this.draft ? when : `${when}. ${words.confirmHelp}`);
    this.draft = draft;
    this.host.requestUpdate();
  }

  cancel(): void {
    if (this.draft) this.finish(this.scene().words.unchanged);
  }

  /** Gives the key that the appointment has now, if anything changed. */
  commit(): string | undefined {
    const { draft, entry } = this;
    if (!draft) return undefined;
    if (draft.key === undefined) return this.create(draft.times);
    const scene = this.scene();
    this.cancel();
    if (!entry || !canChange(entry, scene) || sameTimes(entry, draft.times)) return undefined;
    if (!this.host.dispatchEvent(new AppointmentChangeEvent(entry.appointment, copyOf(draft.times)))) return undefined;
    const changed = withTimes(entry.appointment, draft.times);
    this.source.replace(entry.appointment, changed);
    this.finish(scene.words.changed(titleOf(changed, scene), scene.formats.when(draft.times)));
    return keyOf(changed);
  }

  create(times: AppointmentTimes): string | undefined {
    const { formats, words, readonly } = this.scene();
    const before = this.source.appointments;
    this.cancel();
    if (readonly || !this.host.dispatchEvent(new AppointmentCreateEvent(copyOf(times)))) return undefined;
    // A listener that assigned appointments has added its own.
    if (this.source.appointments === before) this.source.add(copyOf(times));
    this.finish(words.created(formats.when(times)));
    return keyOf(times);
  }

  delete(entry: Entry): void {
    const scene = this.scene();
    if (!canChange(entry, scene) || !this.host.dispatchEvent(new AppointmentDeleteEvent(entry.appointment))) return;
    this.source.remove(entry.appointment);
    this.finish(scene.words.deleted(titleOf(entry.appointment, scene)));
  }

  private finish(outcome: string): void {
    this.draft = undefined;
    this.announcer.announce(outcome);
  }
}

/** Dates can be changed in place, so the application gets its own. */
function copyOf({ start, end, allDay }: AppointmentTimes): AppointmentTimes {
  return { start: new Date(start), end: new Date(end), allDay };
}
