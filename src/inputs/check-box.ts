import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { inputMessages } from '../core/messages/inputs.js';
import { choiceStyles } from './choice.styles.js';
import { FormControl, type Problem } from './form-control.js';

/**
 * A box that is ticked, clear or mixed.
 *
 * @tagname cw-check-box
 * @slot - The label, in place of `label`.
 * @cssstate checked - It is ticked.
 * @cssstate indeterminate - It is mixed.
 */
export class CheckBox extends FormControl {
  static override styles = [FormControl.styles, choiceStyles];

  /** What is submitted while it is ticked. */
  @property() value = 'on';

  /** Whether it is ticked at first and after a reset. */
  @property({ type: Boolean, attribute: 'checked' }) defaultChecked = false;

  /** Shows it as mixed, until the user clicks it. What is submitted still depends on `checked`. */
  @property({ type: Boolean }) indeterminate = false;

  private assigned?: boolean;

  /** Whether it is ticked. */
  @property({ attribute: false })
  get checked(): boolean {
    return this.assigned ?? this.defaultChecked;
  }

  set checked(checked: boolean) {
    this.assigned = Boolean(checked);
  }

  protected override entries(): string[] {
    return this.checked ? [this.value ?? 'on'] : [];
  }

  protected override problem(): Problem | undefined {
    return this.required && !this.checked ? ['valueMissing', inputMessages(this.locale).tickBox] : undefined;
  }

  protected override reset(): void {
    this.assigned = undefined;
  }

  protected override restore(entries: FormDataEntryValue[]): void {
    this.checked = entries.length > 0;
  }

  protected override activate(): void {
    this.assigned = !this.checked;
    this.indeterminate = false;
    this.notify('input', 'change');
  }

  protected override renderLabel(): unknown {
    return nothing;
  }

  protected override renderControl(): TemplateResult {
    return html`<label class="choice">
      <input
        id="control"
        class="checkbox"
        part="control"
        type="checkbox"
        ?required=${this.required}
        ?disabled=${this.isDisabled}
        .checked=${live(this.checked)}
        .indeterminate=${live(this.indeterminate)}
        @input=${this.onInput}
      />
      <span part="label">${this.label || html`<slot></slot>`}</span>
    </label>`;
  }

  protected override updated(): void {
    super.updated();
    this.setState('checked', this.checked);
    this.setState('indeterminate', this.indeterminate);
  }

  private onInput(event: Event): void {
    event.stopPropagation();
    this.activate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cw-check-box': CheckBox;
  }
}
