import { fileMessages } from '../../core/messages/files.js';
import { padded } from '../../data/values/clock.js';
import type { ColumnValues } from '../../data/values/column-values.js';
import { dateField, showsTime, STOCK_DATE } from '../../data/values/date-text.js';
import { isDay, isoParts } from '../../data/values/iso.js';
import { labelOf } from '../../data/values/labels.js';
import { formatCount } from '../../data/values/locale.js';
import { STOCK_NUMBER, UNGROUPED_NUMBER } from '../../data/values/number-text.js';
import { DAY, instantAt, wallTime } from '../../data/values/time-zone.js';
import { isOfType, plainText, typedValue } from '../../data/values/values.js';
import type { Total } from '../../table/columns/column.js';
import { AVERAGE } from '../../table/groups/group-text.js';
import { END_OF_DATES, MARCH_1900, serialOf } from '../xlsx/format.js';
import { Phrase } from '../zip/packer.js';
import { dateCodeOf, literal, numberCodeOf, type NumberCode } from './format-codes.js';
import type { RowWriter } from './row-writer.js';
import type { Look, Styles } from './styles.js';
import { escaped, isBare } from './xml.js';

/** A cell would have more text than a spreadsheet takes. The message is for the user. */
export class TextTooLong extends RangeError {}

export interface CellSetting<Row> {
  readonly column: { readonly label: string; readonly values: ColumnValues<Row> };
  readonly styles: Styles;
  /** The workbook's shared texts, as XML. */
  readonly texts: string[];
  readonly locale: string;
  readonly look: Look;
  /** Words to show before each value, as a footer has before its total. */
  readonly caption?: string;
}

const MOST_CHARACTERS = 32_767;
/** A spreadsheet keeps 15 digits. */
const TOO_LONG = 1e15;
const MOST_REMEMBERED = 5000;
const LONGEST_REMEMBERED = 200;
/** How many vain looks into `known` one that finds its text makes up for. */
const HIT_WORTH = 3;
/** Without it LibreOffice takes a boolean for a number. */
const BOOLEAN_CODE = '"TRUE";"TRUE";"FALSE"';
const HOUR = 3_600_000;
const LIKE_VALUE = /^[-+=@.\d]/;
const AS_WRITTEN: Intl.NumberFormatOptions = { maximumFractionDigits: 15, useGrouping: false };

/** Writes one column's values in one look. A cell's XML is from after its reference, and `''` is no cell. */
export class CellWriter<Row> {
  private readonly values: ColumnValues<Row>;
  private readonly numberOptions: Intl.NumberFormatOptions;
  private readonly numberStyles = new Map<Intl.NumberFormatOptions, NumberCode & { byPlaces: string[] }>();
  private readonly dateStyles = new Map<Intl.DateTimeFormatOptions, string>();
  /** Columns repeat their texts and days. */
  private readonly known = new Map<string, Phrase>();
  /** It runs out in a column whose texts do not repeat, where looking them up only costs time. */
  private credit = MOST_REMEMBERED;
  private readonly keepsNumbers: boolean;
  private readonly keepsText: boolean;
  /** A cell's XML up to its value. Those of short numbers are by their decimals. */
  private readonly shortOpenings: Phrase[] = [];
  private readonly plainOpening: Phrase;
  private readonly guardedOpening: Phrase;
  private booleanStyle?: string;
  private readonly plain: string;
  private readonly guarded: string;
  private readonly caption: string;

  constructor(private readonly setting: CellSetting<Row>) {
    const { column, styles, look, caption } = setting;
    this.values = column.values;
    this.numberOptions = this.values.isWritten ? AS_WRITTEN : (this.values.numberOptions ?? STOCK_NUMBER);
    const { format, survey } = this.values;
    const keeps = (type: string): boolean => !format.labels && !caption && (survey.types.readAs ?? type) === type;
    this.keepsNumbers = keeps('number');
    this.keepsText = keeps('text');
    this.plain = styles.attributeFor(look);
    this.guarded = styles.attributeFor(look, undefined, true);
    this.plainOpening = new Phrase(`${this.plain} t="inlineStr"><is><t>`);
    this.guardedOpening = new Phrase(`${this.guarded} t="inlineStr"><is><t>`);
    this.caption = caption ? `${caption} ` : '';
  }

  /** Writes a value as its row stores it. The commonest kinds go straight to bytes, as `anew` would have them. */
  write(stored: unknown, out: RowWriter): void {
    if (typeof stored === 'number' && this.keepsNumbers) this.writeNumber(stored, out);
    else if (typeof stored === 'string') this.writeString(stored, out);
    else out.cell(this.anew(stored));
  }

  /** A total of the column, which need not be a value of the kind that it holds. */
  figure(figure: unknown, total: Total<Row> | undefined): string {
    if (figure == null || figure instanceof Error) return this.text(figure?.message ?? '');
    if (total === 'min' || total === 'max') return this.anew(figure);
    if (figure instanceof Date) return this.date(figure, figure);
    const value = typedValue(figure, typeof total === 'string' ? 'number' : undefined);
    if (!isOfType(value, 'number')) return this.text(plainText(figure));
    const usual = total === 'average' && Math.abs(Number(value)) >= 1 ? AVERAGE : STOCK_NUMBER;
    return this.number(value, figure, total === 'count' ? STOCK_NUMBER : (this.values.format.number ?? usual));
  }

  /** It is never run as a formula. Text that will come again is shorter if it is shared. */
  text(words: string, isShared = false): string {
    const text = this.caption && !words ? this.caption.trimEnd() : this.caption + words;
    if (text === '') return this.setting.look.role ? `${this.plain}/>` : '';
    if (text.length > MOST_CHARACTERS) {
      const { locale, column } = this.setting;
      throw new TextTooLong(fileMessages(locale).textTooLong(column.label, formatCount(MOST_CHARACTERS, locale)));
    }
    const space = text.includes('\n') || text !== text.trim() ? ' xml:space="preserve"' : '';
    const [style, run] = [LIKE_VALUE.test(text) ? this.guarded : this.plain, `<t${space}>${escaped(text)}</t>`];
    return isShared
      ? `${style} t="s"><v>${this.setting.texts.push(run) - 1}</v></c>`
      : `${style} t="inlineStr"><is>${run}</is></c>`;
  }

  private writeNumber(number: number, out: RowWriter): void {
    const places = shortPlacesOf(number);
    if (places < 0) return out.cell(this.anew(number));
    out.number(
      (this.shortOpenings[places] ??= new Phrase(`${this.numberStyle(this.numberOptions, places)}><v>`)),
      number,
    );
  }

  private writeString(stored: string, out: RowWriter): void {
    const known = this.remembered(stored);
    if (known) out.phrase(known);
    else if (this.keepsText && stored.length <= MOST_CHARACTERS && isBare(stored))
      out.text(LIKE_VALUE.test(stored) ? this.guardedOpening : this.plainOpening, stored);
    else out.cell(this.anew(stored));
  }

  private remembered(stored: string): Phrase | undefined {
    if (this.credit < 0 || stored.length > LONGEST_REMEMBERED) return undefined;
    let cell = this.known.get(stored);
    if (cell !== undefined) this.credit += HIT_WORTH;
    else if (this.known.size < MOST_REMEMBERED) this.known.set(stored, (cell = new Phrase(this.anew(stored, true))));
    else this.credit--;
    return cell;
  }

  private anew(stored: unknown, isShared = false): string {
    const { values } = this;
    const value = values.compared(stored);
    if (values.format.labels) return this.text(labelOf(stored, values.format.labels), isShared);
    if (value === null) return this.text('');
    if (typeof value === 'string') return this.text(plainText(stored), isShared);
    if (typeof value === 'boolean') return this.boolean(value);
    return value instanceof Date ? this.date(value, stored) : this.number(value, stored, this.numberOptions);
  }

  private boolean(value: boolean): string {
    const { styles, look } = this.setting;
    this.booleanStyle ??= styles.attributeFor(look, BOOLEAN_CODE);
    return `${this.booleanStyle} t="b"><v>${Number(value)}</v></c>`;
  }

  private number(value: unknown, stored: unknown, options: Intl.NumberFormatOptions): string {
    const size = typeof value === 'number' ? Math.abs(value) : Infinity;
    // Beyond the safe integers a number was never exact, and loses nothing more.
    if (size === Infinity || (size >= TOO_LONG && size <= Number.MAX_SAFE_INTEGER))
      return this.text(plainText(stored).trim());
    const digits = String(value);
    const written = options === AS_WRITTEN ? plainText(stored) : digits;
    const isStock = options === STOCK_NUMBER || options === UNGROUPED_NUMBER || options === AS_WRITTEN;
    // Six decimals would show a zero that is none.
    if (isStock && !this.caption && (size >= TOO_LONG || (size < 1e-6 && size > 0)))
      return `${this.plain}><v>${digits}</v></c>`;
    const point = written.indexOf('.');
    const places = size < 1e-6 && size > 0 ? Infinity : point < 0 ? 0 : written.length - point - 1;
    return `${this.numberStyle(options, places)}><v>${digits}</v></c>`;
  }

  private numberStyle(options: Intl.NumberFormatOptions, wanted: number): string {
    const { styles, look, locale } = this.setting;
    let code = this.numberStyles.get(options);
    if (!code) this.numberStyles.set(options, (code = { ...numberCodeOf(options, locale), byPlaces: [] }));
    const places = Math.max(code.least, Math.min(wanted - (options.style === 'percent' ? 2 : 0), code.most));
    return (code.byPlaces[places] ??= styles.attributeFor(look, code.withPlaces(places, literal(this.caption))));
  }

  private date(date: Date, stored: unknown): string {
    const { timeZone, dateOptions = STOCK_DATE } = this.values;
    const serial = serialOf(wallTimeOf(date, stored, timeZone));
    if (!(serial >= MARCH_1900 && serial < END_OF_DATES)) return this.text(dateField(stored, timeZone));
    const options = isDay(stored) && showsTime(dateOptions) ? STOCK_DATE : dateOptions;
    if (!this.dateStyles.has(options)) {
      const { styles, look, locale } = this.setting;
      this.dateStyles.set(options, styles.attributeFor(look, dateCodeOf(options, locale, literal(this.caption))));
    }
    return `${this.dateStyles.get(options)}><v>${serial}</v></c>`;
  }
}

/** The decimals of a number that has few digits, or else -1. */
function shortPlacesOf(number: number): number {
  for (let scale = 1, places = 0; places <= 4 && Math.abs(number) * scale < 1e9; scale *= 10, places++)
    if (Math.round(number * scale) / scale === number) return places;
  return -1;
}

/** What the column's calendar and clock show, as the instant at which UTC shows that. */
function wallTimeOf(date: Date, stored: unknown, timeZone?: string): number {
  if (isDay(stored)) return Date.parse(stored.trim());
  const written = isoParts(stored);
  if (written?.time && !written.offset) return Date.parse(`${written.day}T${padded(written.time).slice(0, 12)}Z`);
  const wall = wallTime(+date, timeZone);
  // Where the clocks go forward at midnight, a day starts at one o'clock.
  return (wall - HOUR) % DAY === 0 && instantAt(wall - HOUR, timeZone) === +date ? wall - HOUR : wall;
}
