import type { ReactiveController, ReactiveElement } from 'lit';
import type { Period } from './period.js';
import type { Slot } from './reschedule.js';
import { itemOf, slotOf } from './scene.js';

/** Gives the calendar two tab stops, a slot and an appointment, and keeps focus on them through redraws. */
export class FocusController implements ReactiveController {
  /** The slot that is the tab stop. */
  cursor: Slot = { day: '' };
  private period?: Period;
  private current?: { key?: string; entry?: string };
  private wanted?: 'cursor' | 'item';
  private reveal = false;
  /** The "+n more" list, if focus was in it before this redraw. */
  private list?: Element | null;
  /** Focus can be lost in a redraw without the user having left. */
  redrawing = false;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** Keeps the cursor on show. It goes to `date` when that changes, unless it is what changed it. */
  follow(period: Period, minute: number): void {
    const steered = this.wanted === 'cursor' && this.reveal;
    const stays = period.contains(this.cursor.day) && (steered || period.date === this.period?.date);
    const isTimed = period.hasHours && (this.cursor.minute !== undefined || !this.period?.hasHours);
    this.cursor = {
      day: stays ? this.cursor.day : period.date,
      minute: isTimed ? (this.cursor.minute ?? minute) : undefined,
    };
    this.period = period;
  }

  toSlot(slot: Slot): void {
    this.cursor = slot;
    this.want('cursor');
  }

  toEntry(key: string): void {
    this.current = { entry: key };
    this.want('item');
  }

  /** The appointments and "+n more" buttons beside an element, by day and then from the top. */
  itemsAround(element?: Element): HTMLElement[] {
    const scope = element?.closest('.day-list') ?? this.host.renderRoot.querySelector('.items');
    const items = [...(scope?.querySelectorAll<HTMLElement>('[data-key]') ?? [])];
    return items.sort((a, b) => a.dataset.day!.localeCompare(b.dataset.day!));
  }

  readonly focusIn = (event: FocusEvent): void => {
    const [item, slot] = [itemOf(event), slotOf(event)];
    if (item) this.current = { key: item.dataset.key, entry: item.dataset.entry };
    if (slot) [this.cursor, this.current] = [slot, undefined];
    this.markTabStops();
  };

  hostUpdate(): void {
    const focused = this.host.shadowRoot?.activeElement;
    if (focused?.matches('.cell')) this.wanted ??= 'cursor';
    else if (focused?.matches('.items [data-key]')) this.wanted ??= 'item';
    this.list = focused?.closest('.day-list');
    this.redrawing = true;
  }

  hostUpdated(): void {
    const { cell, item } = this.markTabStops();
    // A listener may have put focus somewhere of its own, such as in a dialog.
    const isElsewhere = !this.host.matches(':focus-within') && document.activeElement !== document.body;
    const target = this.wanted === 'item' ? (item ?? cell) : cell;
    if (this.wanted && !isElsewhere) {
      target?.focus({ preventScroll: true });
      if (this.reveal) target?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    if (this.list && !this.host.matches(':focus-within') && !isElsewhere) {
      // What had focus was deleted. The list goes too once the day has room again.
      const staysOpen = this.host.renderRoot.querySelector('[part=more][aria-expanded=true]');
      (staysOpen ? this.itemsAround(this.list)[0] : cell)?.focus();
    }
    [this.wanted, this.reveal, this.redrawing] = [undefined, false, false];
  }

  private want(target: 'cursor' | 'item'): void {
    [this.wanted, this.reveal] = [target, true];
    this.host.requestUpdate();
  }

  /** Gives the cursor's cell, and the current item if it is on show. */
  private markTabStops(): { cell?: HTMLElement; item?: HTMLElement } {
    const { renderRoot } = this.host;
    const { day, minute } = this.cursor;
    const row = minute === undefined ? ':not([data-minute])' : `[data-minute="${minute}"]`;
    const cell = renderRoot.querySelector<HTMLElement>(`.cell[data-day="${day}"]${row}`) ?? undefined;
    const items = this.itemsAround();
    const { key, entry } = this.current ?? {};
    const item =
      items.find(({ dataset }) => dataset.key === key) ??
      items.find(({ dataset }) => entry !== undefined && dataset.entry === entry);
    const followsCursor = ({ dataset }: HTMLElement): boolean =>
      dataset.day === day ? Number(dataset.bottom ?? 0) > (minute ?? -1) : dataset.day! > day;
    const stops = [cell, item ?? items.find(followsCursor) ?? items.at(-1)];
    for (const old of renderRoot.querySelectorAll<HTMLElement>('.sheet [tabindex="0"]')) {
      if (!stops.includes(old)) old.tabIndex = -1;
    }
    for (const stop of stops) if (stop) stop.tabIndex = 0;
    return { cell, item };
  }
}
