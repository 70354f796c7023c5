import type { Messages } from '../core/messages.js';
import type { Entry } from './appointment.js';
import type { Formats } from './formats.js';
import type { Period } from './period.js';
import type { Slot } from './reschedule.js';

/** The minutes in one row of the hours. */
export const ROW_MINUTES = 30;

/** What the calendar shows at this moment. Its templates and controllers share it. */
export interface Scene {
  readonly period: Period;
  /** The appointments that touch the period. */
  readonly entries: readonly Entry[];
  readonly formats: Formats;
  readonly words: Messages['calendar'];
  readonly now: Date;
  readonly step: number;
  readonly scrollHour: number;
  readonly readonly: boolean;
}

export function titleOf(appointment: Entry['appointment'] | undefined, { words }: Scene): string {
  return String(appointment?.title ?? '').trim() || words.untitled;
}

export function canChange(entry: Entry, scene: Scene): boolean {
  return !scene.readonly && !entry.appointment.readonly;
}

/** The appointment or "+n more" button that an event happened in. */
export function itemOf(event: Event): HTMLElement | null {
  return (event.target as Element).closest('[data-key]');
}

export function entryOf(item: HTMLElement | null, { entries }: Scene): Entry | undefined {
  const key = item?.dataset.entry;
  return key === undefined ? undefined : entries.find((entry) => entry.key === key);
}

/** The slot of the grid cell that an event happened in. */
export function slotOf(event: Event): Slot | undefined {
  const { day, minute } = (event.target as Element).closest<HTMLElement>('.cell')?.dataset ?? {};
  return day ? { day, minute: minute ? Number(minute) : undefined } : undefined;
}
