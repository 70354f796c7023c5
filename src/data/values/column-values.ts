import type { Callback } from '../callback.js';
import type { Problems } from '../problems.js';
import { guardFormula } from '../text/delimited.js';
import { dayAt } from './clock.js';
import { columnId, valueReader, type DataColumn } from './data-column.js';
import { dateDraft, dateField, dateText, exactDateField, showsTime, STOCK_DATE } from './date-text.js';
import { isDay, unmistakable } from './iso.js';
import { labelOf } from './labels.js';
import { numberDraft, numberField, numberText, STOCK_NUMBER, UNGROUPED_NUMBER } from './number-text.js';
import { Survey, type SampleSource } from './survey.js';
import { STOCK_FORMAT, type ValueFormat } from './value-format.js';
import { comparisonFor, filterValue, isOfType, PLAIN_DECIMAL, plainText, typedValue } from './values.js';
import type { ColumnType, FilterValue, TypedValue } from './values.js';

/** A column, with as much of its Cell as bears on its values. */
export interface ValueColumn<Row> extends DataColumn<Row> {
  readonly cell?: { readonly valueFormat?: ValueFormat };
}

export interface ValueSource<Row> extends SampleSource<Row> {
  readonly problems?: Problems;
  /** @internal Whether it can read them all again at once. */
  readonly hasFewRows?: boolean;
}

/** How to put one column's values in order. `valueOf` gives `null` for a blank, which `compare` never receives. */
export interface ColumnOrder<Row> {
  readonly valueOf: Callback<[row: Row], unknown>;
  readonly compare: (a: unknown, b: unknown) => number;
  /** Whether numbers and dates are in their usual order, so that they can be sorted without comparing. */
  readonly natural: boolean;
}

export interface FieldOptions {
  readonly decimalSeparator: string;
  /** A lookup's labels in place of its stored values. */
  readonly labels?: boolean;
  /** For the clipboard: the locale in which `parseValue` is to give the same value again, as from a percent sign. */
  readonly pastedIn?: string;
}

/** Follows no Cell, and takes no string for a number unless the column says so. */
const AS_STORED: ValueFormat = {};

/**
 * Turns one column's stored values into what is compared, listed, shown, edited and exported. It follows the column's
 * Cell, and learns the rest from a sample of the rows. `parseValue` is the way back, and stands apart only so that a
 * table which edits nothing does not ship it.
 */
export class ColumnValues<Row = unknown> {
  readonly id: string;
  /** The value as the application stores it. Throws if the column's `value` function does. */
  readonly read: Callback<[row: Row], unknown>;
  readonly timeZone?: string;
  readonly survey: Survey<Row>;
  private lastVariant?: ColumnValues<Row>;

  constructor(
    readonly column: ValueColumn<Row>,
    readonly source: ValueSource<Row>,
    readonly format: ValueFormat = column.cell?.valueFormat ?? STOCK_FORMAT,
  ) {
    this.id = columnId(column);
    this.read = valueReader(column);
    this.timeZone = format.date?.timeZone;
    this.survey = new Survey(source, (row) => this.raw(row), column.type, format === AS_STORED ? undefined : format);
  }

  /** What the values mean: labels are text, and strings of plain decimals are numbers. */
  get type(): ColumnType {
    return this.survey.types.meant;
  }

  /** The declared type, or the one that the first values have in common. */
  get storedType(): ColumnType {
    return this.survey.types.stored;
  }

  /** The column as a server knows it, and as a filter does that speaks of stored values. */
  get asStored(): ColumnValues<Row> {
    const isAlike = this.type === this.storedType && !this.format.labels;
    return isAlike ? this : new ColumnValues(this.column, this.source, AS_STORED);
  }

  /** Whether these are numbers that are stored as strings and shown as they are written. */
  get isWritten(): boolean {
    return this.type === 'number' && this.storedType === 'text' && !this.format.number;
  }

  /** How numbers are shown, if they are shown as numbers. */
  get numberOptions(): Intl.NumberFormatOptions | undefined {
    const { number, date, labels } = this.format;
    if (number ?? date ?? labels ?? this.storedType !== 'number') return number;
    return this.survey.identifies(this.id) ? UNGROUPED_NUMBER : STOCK_NUMBER;
  }

  /** How dates are shown, if they are shown as dates. */
  get dateOptions(): Intl.DateTimeFormatOptions | undefined {
    return this.format.date ?? (this.type === 'date' ? STOCK_DATE : undefined);
  }

  /** The same values as another type, or as another Cell than the column's takes them. */
  variant(type: ColumnType, format: ValueFormat): ColumnValues<Row> {
    const fits = (values?: ColumnValues<Row>): boolean => values?.storedType === type && values.format === format;
    if (fits(this)) return this;
    const column = type === this.storedType ? this.column : { ...this.column, type };
    return fits(this.lastVariant)
      ? this.lastVariant!
      : (this.lastVariant = new ColumnValues(column, this.source, format));
  }

  /** The stored value, or blank if reading it throws. */
  raw(row: Row): unknown {
    try {
      return this.read(row);
    } catch (error) {
      this.source.problems?.report(`Column "${this.id}" failed on a row`, error);
      return null;
    }
  }

  /** A stored value as it is sorted and compared. */
  compared(stored: unknown): TypedValue {
    const { labels } = this.format;
    if (labels) return typedValue(stored) === null ? null : typedValue(labelOf(stored, labels));
    return typedValue(stored, this.survey.types.readAs, this.timeZone);
  }

  /** A stored value as a filter list holds it: as it is stored, but a date as its day. */
  listed(stored: unknown): FilterValue {
    const date = this.type === 'date' && this.compared(stored);
    return date instanceof Date ? dayAt(date, this.timeZone) : filterValue(typedValue(stored, this.column.type));
  }

  order(locale: string): ColumnOrder<Row> {
    const { compare } = this.column;
    if (!compare) {
      const natural = comparisonFor(locale) as ColumnOrder<Row>['compare'];
      return { valueOf: (row) => this.compared(this.raw(row)), compare: natural, natural: true };
    }
    return {
      valueOf: (row) => {
        const stored = this.raw(row);
        return this.compared(stored) === null ? null : stored;
      },
      compare: (a, b) => {
        try {
          return compare(a, b) || 0;
        } catch (error) {
          this.source.problems?.report(`The compare function of column "${this.id}" failed`, error);
          return 0;
        }
      },
      natural: false,
    };
  }

  /** A stored value as it is shown. The words for booleans are the display's to give. */
  text(stored: unknown, locale: string): string {
    const { numberOptions, dateOptions, format } = this;
    if (format.labels) return labelOf(stored, format.labels);
    if (numberOptions) return numberText(stored, numberOptions, locale);
    return dateOptions ? dateText(stored, dateOptions, locale) : plainText(stored);
  }

  /** A stored value as its editor holds it. */
  draft(stored: unknown, locale: string): string {
    const value = this.compared(stored);
    if (value instanceof Date) return dateDraft(stored, this.dateOptions ?? STOCK_DATE, locale);
    if (isFigure(value) && !this.isWritten) return numberDraft(stored, this.format.number ?? STOCK_NUMBER, locale);
    return this.format.labels ? this.text(stored, locale) : plainText(stored);
  }

  /** A stored value as a spreadsheet reads it: a number with all its digits, an ISO date, text that is no formula. */
  field(stored: unknown, { decimalSeparator, labels, pastedIn }: FieldOptions): string {
    const { format, column } = this;
    if (format.labels && labels) return guardFormula(labelOf(stored, format.labels));
    const value = format.labels ? typedValue(stored, column.type) : this.compared(stored);
    if (value instanceof Date) return pastedIn ? this.copiedDate(stored, pastedIn) : dateField(stored, this.timeZone);
    const isPercent = pastedIn !== undefined && format.number?.style === 'percent';
    if (isFigure(value)) return numberField(stored, decimalSeparator, isPercent);
    const text = plainText(stored);
    if (typeof value === 'boolean' && /^[tf]/i.test(text)) return text.toUpperCase();
    const isNumber = column.type !== 'text' && decimalSeparator === '.' && PLAIN_DECIMAL.test(text);
    return isNumber ? text : guardFormula(text);
  }

  /** A day alone would keep the time of the value that it is pasted over, so even midnight may need writing. */
  private copiedDate(stored: unknown, locale: string): string {
    const { date = STOCK_DATE } = this.format;
    const field = dateField(stored, this.timeZone);
    const isTimed = !isDay(field) || (!isDay(stored) && (showsTime(date) || this.survey.hasTimes));
    return unmistakable(isTimed ? exactDateField(stored, this.timeZone) : field, locale, date.calendar);
  }
}

function isFigure(value: TypedValue): boolean {
  return typeof value === 'number' ? Number.isFinite(value) : isOfType(value, 'number');
}
