import './popup-panel.js';
import { Calendar } from '../calendar/calendar.js';
import { define } from '../core/define.js';

define('cw-calendar', Calendar);

export { Calendar };
export type { Appointment, AppointmentTimes } from '../calendar/appointment.js';
export {
  AppointmentChangeEvent,
  AppointmentCreateEvent,
  AppointmentDeleteEvent,
  AppointmentErrorEvent,
  AppointmentOpenEvent,
  CalendarNavigateEvent,
} from '../calendar/events.js';
export type { CalendarView } from '../calendar/period.js';
