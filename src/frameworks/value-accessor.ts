import type { FormControl } from '../inputs/form/form-control.js';
import { SHARED_FLAGS } from '../inputs/form/validity-flags.js';

/** Any of the controls. Which of the members it has follows from its `type`. */
type Control = FormControl & {
  value: unknown;
  checked: boolean;
  values: readonly string[];
  files: readonly File[];
};

type Errors = Record<string, string | true>;

/** The property that holds the value of a control that has more than text. */
const VALUE_PROPERTIES: Readonly<Record<string, 'checked' | 'values' | 'files'>> = {
  checkbox: 'checked',
  'select-multiple': 'values',
  file: 'files',
};

const RULES = ['badInput', ...SHARED_FLAGS] as const;

/** Angular's `ControlValueAccessor` and `Validator` for every control. `cellwork/angular.js` makes it a directive. */
export class ValueAccessor {
  private readonly control: Control;
  private changed?: (value: unknown) => void;
  private touched?: () => void;
  private validateAgain?: () => void;
  private reportedErrors = '';

  constructor(element: { nativeElement: Control }) {
    this.control = element.nativeElement;
    // On a server it is a plain element.
    this.control.addController?.({ hostUpdated: () => queueMicrotask(() => this.noticeNewErrors()) });
  }

  writeValue(value: unknown): void {
    Object.assign(this.control, { [VALUE_PROPERTIES[this.control.type] ?? 'value']: value });
  }

  setDisabledState(disabled: boolean): void {
    this.control.disabled = disabled;
  }

  registerOnChange(listener: (value: unknown) => void): void {
    this.changed = listener;
  }

  registerOnTouched(listener: () => void): void {
    this.touched = listener;
  }

  registerOnValidatorChange(listener: () => void): void {
    this.validateAgain = listener;
  }

  /** Angular turns the browser's validation off, so without this, text that is no number would be saved as null. */
  validate(): Errors | null {
    const errors = this.errors();
    this.reportedErrors = JSON.stringify(errors);
    return errors;
  }

  onInput(): void {
    const { control } = this;
    if (control.type === 'number') this.changed?.(control.value === '' ? null : Number(control.value));
    else this.changed?.(control[VALUE_PROPERTIES[control.type] ?? 'value']);
  }

  onFocusOut(): void {
    this.touched?.();
  }

  private errors(): Errors | null {
    const { validity, validationMessage, willValidate } = this.control;
    if (!willValidate) return null;
    if (validity.valueMissing) return { required: true };
    const broken = RULES.filter((rule) => validity[rule]);
    return broken.length > 0 ? Object.fromEntries(broken.map((rule) => [rule, validationMessage])) : null;
  }

  /** A new limit, or new items, can change the verdict on the same value. */
  private noticeNewErrors(): void {
    const reported = this.reportedErrors;
    this.validate();
    if (this.reportedErrors !== reported) this.validateAgain?.();
  }
}
