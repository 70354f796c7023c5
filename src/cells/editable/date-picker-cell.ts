import { html, nothing, type TemplateResult } from 'lit';
import { define } from '../../core/define.js';
import { clockOf } from '../../data/values/clock.js';
import { startOfDay } from '../../data/values/day.js';
import { unmistakable } from '../../data/values/iso.js';
import type { ValueFormat } from '../../data/values/value-format.js';
import { DatePicker, DatePickEvent } from '../../inputs/dates/date-picker.js';
import { dayProblem, type DayRules } from '../../inputs/dates/day-rules.js';
import { PopupPanel } from '../../overlays/popup-panel.js';
import { isKey, targetIn } from '../abstract-cell.js';
import { AbstractEditableCell, type EditableCellOptions } from './abstract-editable-cell.js';
import type { CellContext } from '../cell.js';
import { DateCell } from '../display/date-cell.js';
import type { Parsed } from './parse-text.js';

export interface DatePickerCellOptions<Row = unknown> extends EditableCellOptions<unknown, Row>, DayRules {
  /** How the date is shown. Its `timeZone` holds for the calendar and the limits too. */
  readonly format?: Intl.DateTimeFormatOptions;
}

function dayIn(value: unknown, format?: Intl.DateTimeFormatOptions): string {
  return clockOf(value, format?.timeZone)?.day ?? '';
}

/** Shows a date, and opens a calendar on a click, Enter or F2. A picked day is stored as the column stores its dates. */
export class DatePickerCell<Row = unknown> extends AbstractEditableCell<unknown, Row> {
  readonly valueFormat: ValueFormat;
  private readonly display: DateCell;
  private readonly rules: DayRules;

  constructor({ format, validate, ...rules }: DatePickerCellOptions<Row> = {}) {
    const check = (value: unknown, context: CellContext<Row>): string | null | void =>
      dayProblem(dayIn(value, format), rules, context.locale)?.[1] ?? validate?.(value, context);
    super({ validate: check }, 'cw-date-pick', 'cw-close', 'focusout');
    for (const limit of [rules.min, rules.max]) {
      if (limit && !startOfDay(limit))
        throw new RangeError(`DatePickerCell: "${limit}" is not a day written as YYYY-MM-DD.`);
    }
    this.display = new DateCell(format);
    this.valueFormat = this.display.valueFormat;
    this.rules = rules;
  }

  /** Reads a date even where the column has none yet to infer its type from. */
  override parse(context: CellContext<Row>, text: string, current: unknown): Parsed {
    return super.parse({ ...context, type: 'date' }, text, current);
  }

  protected renderValue(context: CellContext<Row>, value: unknown): TemplateResult {
    const open = this.isEditing(context);
    // The no-break space gives a blank date a line for the calendar to hang from.
    const text = this.display.render(context, value) || '\u00a0';
    return html`<span class="cell-text" id=${open ? 'date-anchor' : nothing}>${text}</span
      >${open ? this.renderPopup(context, value) : nothing}`;
  }

  protected onEditEvent(
    context: CellContext<Row>,
    parent: HTMLElement,
    value: unknown,
    event: Event,
    commit: (value: unknown) => boolean,
  ): void {
    const close = (): void => this.setViewData(context.key, { draft: undefined });
    if (event instanceof DatePickEvent) {
      parent.querySelector('cw-popup-panel')?.hide();
      close();
      if (event.day === dayIn(value, this.valueFormat.date)) return;
      const picked = super.parse(
        { ...context, type: 'date' },
        unmistakable(event.day, context.locale, this.valueFormat.date?.calendar),
        value,
      );
      if ('value' in picked) commit(picked.value);
    } else if (event.type === 'cw-close' || leaves(event, parent)) {
      close();
    } else if ((event.type === 'click' || isKey(event, 'Enter', 'F2')) && !targetIn(parent, event, 'cw-popup-panel')) {
      event.preventDefault();
      if (this.isEditing(context)) return close();
      // Importing a Cell registers no element.
      define('cw-popup-panel', PopupPanel);
      define('cw-date-picker', DatePicker);
      this.setViewData(context.key, { draft: '', refusal: undefined });
    }
  }

  private renderPopup(context: CellContext<Row>, value: unknown): TemplateResult {
    const { min, max, isDateDisabled } = this.rules;
    return html`<cw-popup-panel role="dialog" aria-label=${context.label} open auto-hide anchor="date-anchor">
      <cw-date-picker
        data-autofocus
        .min=${min}
        .max=${max}
        .isDateDisabled=${isDateDisabled}
        .value=${dayIn(value, this.valueFormat.date)}
      ></cw-date-picker>
    </cw-popup-panel>`;
  }
}

/** Whether focus is going to something outside the cell. */
function leaves(event: Event, parent: HTMLElement): boolean {
  const next = event.type === 'focusout' && (event as FocusEvent).relatedTarget;
  return next instanceof Node && !parent.contains(next);
}
