import type { Messages } from '../core/messages.js';
import { warn } from '../core/warn.js';
import { startOfDay } from '../data/day.js';
import type { Problem } from './form-control.js';

/** Which days may be chosen. Days are `YYYY-MM-DD`, so they compare as text. */
export interface DayRules {
  readonly min?: string;
  readonly max?: string;
  readonly isDateDisabled?: (day: string) => boolean;
}

export function writeDay(day: string, locale: string, options: Intl.DateTimeFormatOptions): string {
  return startOfDay(day)!.toLocaleDateString(locale, { ...options, calendar: 'gregory' });
}

/** The day that a property holds, or an empty string, with a warning if it holds something else. */
export function usableDay(element: Element, property: string, day: string | null | undefined): string {
  if (!day || (typeof day === 'string' && startOfDay(day))) return day ?? '';
  warn(element, `${property} "${day}" is not a day written as YYYY-MM-DD, so it is ignored.`);
  return '';
}

/** The first and last day that may be chosen. */
export function dayLimits(element: Element & DayRules): [min: string, max: string] {
  return [
    usableDay(element, 'min', element.min) || '0001-01-01',
    usableDay(element, 'max', element.max) || '9999-12-31',
  ];
}

export function dayProblem(
  day: string,
  element: Element & DayRules,
  locale: string,
  { inputs }: Messages,
): Problem | undefined {
  if (!day) return undefined;
  const [min, max] = dayLimits(element);
  const write = (shown: string): string => writeDay(shown, locale, { dateStyle: 'long' });
  if (day < min) return ['rangeUnderflow', inputs.tooEarly(write(min))];
  if (day > max) return ['rangeOverflow', inputs.tooLate(write(max))];
  return element.isDateDisabled?.(day) ? ['stepMismatch', inputs.dayUnavailable(write(day))] : undefined;
}
