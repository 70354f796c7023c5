import type { Appointment, AppointmentTimes } from './appointment.js';
import type { CalendarView } from './period.js';

/** The user marked out a new appointment. Unless this is cancelled, the calendar adds an untitled one. */
export class AppointmentCreateEvent extends Event {
  constructor(readonly times: AppointmentTimes) {
    super('cw-appointment-create', { cancelable: true });
  }
}

/** The user moved or resized an appointment. Unless this is cancelled, the calendar shows a copy at the new times. */
export class AppointmentChangeEvent<Item extends Appointment = Appointment> extends Event {
  constructor(
    /** As it was before. */
    readonly appointment: Item,
    readonly times: AppointmentTimes,
  ) {
    super('cw-appointment-change', { cancelable: true });
  }
}

/** The user pressed Delete on an appointment. Unless this is cancelled, the calendar stops showing it. */
export class AppointmentDeleteEvent<Item extends Appointment = Appointment> extends Event {
  constructor(readonly appointment: Item) {
    super('cw-appointment-delete', { cancelable: true });
  }
}

/** The user clicked an appointment, or pressed Enter or Space on it. */
export class AppointmentOpenEvent<Item extends Appointment = Appointment> extends Event {
  constructor(
    readonly appointment: Item,
    /** The element that draws it, to anchor a popup to. */
    readonly anchor: HTMLElement,
  ) {
    super('cw-appointment-open');
  }
}

/** An appointment cannot be shown, because a time cannot be read or it ends before it starts. */
export class AppointmentErrorEvent<Item extends Appointment = Appointment> extends Event {
  constructor(
    readonly appointment: Item,
    readonly error: RangeError,
  ) {
    super('cw-appointment-error');
  }
}

/** The user went to other days or to another view. */
export class CalendarNavigateEvent extends Event {
  constructor(
    readonly date: string,
    readonly view: CalendarView,
  ) {
    super('cw-calendar-navigate');
  }
}

declare global {
  interface HTMLElementEventMap {
    'cw-appointment-create': AppointmentCreateEvent;
    'cw-appointment-change': AppointmentChangeEvent;
    'cw-appointment-delete': AppointmentDeleteEvent;
    'cw-appointment-open': AppointmentOpenEvent;
    'cw-appointment-error': AppointmentErrorEvent;
    'cw-calendar-navigate': CalendarNavigateEvent;
  }
}
