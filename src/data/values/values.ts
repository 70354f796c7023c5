import { isRecord } from '../problems.js';
import { dayOf, startOfDay } from './day.js';
import { compareNumbers, numericValue, type NumericValue } from './decimal.js';
import { instantOf, isoParts } from './iso.js';
import { perLocale } from './locale.js';

export type ColumnType = 'text' | 'number' | 'date' | 'boolean';

/** A value as sorting and filtering see it. Every kind of blank is `null`. */
export type TypedValue = NumericValue | Date | string | boolean | null;

/** A value as it stands in a filter: plain JSON, with a date as `YYYY-MM-DD` and `null` for blank. */
export type FilterValue = string | number | boolean | null;

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
/** A number and nothing else: with a zero or a plus before it, it is rather a code or a telephone number. */
export const PLAIN_DECIMAL = /^-?((0|[1-9]\d*)(\.\d+)?|\.\d+)([eE][+-]\d+)?$/;
/** The ways in which booleans are stored, in pairs of false and true. */
export const TRUTH_WORDS = ['false', 'true', '0', '1', 'no', 'yes', 'n', 'y'];
const SPACE = 32;
const NO_BREAK_SPACE = 160;

/** Reads a value as its column's declared type, if it has one. What does not fit that type keeps its own. */
export function typedValue(value: unknown, declared?: ColumnType, timeZone?: string): TypedValue {
  if (declared === 'boolean') return truthOf(value) ?? typedValue(value);
  if (typeof value === 'string') return typedText(value, declared, timeZone);
  if (value == null) return null;
  if (typeof value === 'number') {
    if (Number.isNaN(value)) return null;
    if (declared === 'date') return typedValue(new Date(value));
    return declared === 'text' ? String(value) : value;
  }
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : declared === 'text' ? dayOf(value) : value;
  if (declared !== 'text') {
    if (typeof value === 'boolean') return value;
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }
  return typedText(plainText(value), declared, timeZone);
}

function typedText(text: string, declared?: ColumnType, timeZone?: string): TypedValue {
  const first = text.charCodeAt(0);
  if ((!(first > SPACE) || first >= NO_BREAK_SPACE) && text.trim() === '') return null;
  if (declared === 'number') return DECIMAL.test(text) ? numericValue(text) : text;
  if (declared === 'date') return isoDate(text.trim(), timeZone) ?? text;
  return text;
}

function isoDate(text: string, timeZone?: string): Date | undefined {
  if (text.length === 10 && !timeZone) return startOfDay(text);
  const parts = isoParts(text);
  const instant = parts ? instantOf(parts, timeZone) : NaN;
  return Number.isNaN(instant) ? undefined : new Date(instant);
}

function truthOf(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  const place = TRUTH_WORDS.indexOf(plainText(value).toLowerCase());
  return place < 0 ? undefined : place % 2 === 1;
}

/** Any value as text, with no locale: nothing for a blank, a day for a date, a list for an array. */
export function plainText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value == null || Number.isNaN(value)) return '';
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : dayOf(value);
  if (Array.isArray(value)) return value.map(plainText).join(', ');
  const printable = value as { toString?: () => string };
  if (printable.toString && printable.toString !== Object.prototype.toString) return printable.toString();
  try {
    return JSON.stringify(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

export function typeOfValue(value: NonNullable<TypedValue>): ColumnType {
  if (typeof value === 'string') return 'text';
  if (typeof value === 'boolean') return 'boolean';
  return value instanceof Date ? 'date' : 'number';
}

/** The type that a stored value has by itself, or `undefined` for a blank. */
export function ownTypeOf(stored: unknown): ColumnType | undefined {
  // It may be a whole tree of rows, which would take long to write out.
  if (isRecord(stored) && !(stored instanceof Date)) return 'text';
  const value = typedValue(stored);
  return value === null ? undefined : typeOfValue(value);
}

export function isOfType(value: TypedValue, type: ColumnType): boolean {
  return value !== null && typeOfValue(value) === type;
}

export function filterValue(value: TypedValue): FilterValue {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  return typeof value === 'bigint' || (value && typeof value === 'object') ? plainText(value) : value;
}

/** Whether two stored values mean the same, as an edit that changes nothing does. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => sameValue(item, b[i]));
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  return a === b || (plainText(a) === '' && plainText(b) === '');
}

const TYPE_ORDER: Record<ColumnType, number> = { number: 0, date: 1, text: 2, boolean: 3 };

/** The one comparison: numbers, then dates, then text in the locale's natural order, then false and true. */
export const comparisonFor = perLocale((locale) => {
  const collate = new Intl.Collator(locale, { numeric: true }).compare;
  const compare = (a: NonNullable<TypedValue>, b: NonNullable<TypedValue>): number => {
    if (a === b) return 0;
    if (typeof a === 'string' && typeof b === 'string') return collate(a, b);
    if (typeof a === 'number' && typeof b === 'number') return a - b;
    const type = typeOfValue(a);
    if (type !== typeOfValue(b)) return TYPE_ORDER[type] - TYPE_ORDER[typeOfValue(b)];
    return type === 'number' ? compareNumbers(a as NumericValue, b as NumericValue) : Number(a) - Number(b);
  };
  return Object.assign(compare, { locale });
});
