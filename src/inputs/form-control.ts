import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { controlStyles } from '../core/control.styles.js';
import { setAttribute } from '../core/dom.js';
import { byDefault } from './native-events.js';
import { formControlStyles } from './form-control.styles.js';
import { FormMember } from './form-member.js';
import { submitImplicitly } from './submission.js';

/** What is wrong with a value: the flag of `ValidityState`, and the sentence for the user. */
export type Problem = readonly [flag: keyof ValidityStateFlags, message: string];

/**
 * The one base of the controls that have a value: it submits, validates, resets, labels and reports as `<input>` does.
 *
 * @fires {Event} input - The user changed the value.
 * @fires {Event} change - The user finished changing the value.
 * @csspart label - The label.
 * @csspart control - What has focus and shows the value.
 * @csspart hint - The hint.
 * @csspart message - The validation message.
 * @cssstate user-invalid - The validation message is shown.
 */
export abstract class FormControl extends FormMember {
  static override styles: CSSResultGroup = [controlStyles, formControlStyles];

  /** The label to show. A `<label>` element or `aria-label` names it just as well. */
  @property() label = '';

  /** A line of help under the control. */
  @property() hint = '';

  /** Makes it invalid while it is empty. */
  @property({ type: Boolean, reflect: true }) required = false;

  private customMessage = '';
  private edited = false;
  private showsProblems = false;
  private checkingQuietly = false;

  constructor() {
    super();
    this.addEventListener('invalid', () => this.checkingQuietly || this.showProblems());
    // An outer label may have come or changed since the last update.
    this.addEventListener('focusin', () => this.publishName());
    this.addEventListener('focusout', () => this.left());
    this.addEventListener('click', (event) => this.clicked(event), { capture: true });
    // Unlike `keydown`, this is not fired for a key that an input method or a listener has taken.
    this.addEventListener('keypress', (event) => this.keyPressed(event), { capture: true });
  }

  /** Which rules the value breaks. */
  get validity(): ValidityState {
    return this.drawnInternals().validity;
  }

  /** Why the value is invalid, or nothing. */
  get validationMessage(): string {
    return this.drawnInternals().validationMessage;
  }

  /** Whether the form checks it. */
  get willValidate(): boolean {
    return this.drawnInternals().willValidate;
  }

  /** Says whether the value is valid, and fires `invalid` if not. */
  checkValidity(): boolean {
    this.checkingQuietly = true;
    const valid = this.drawnInternals().checkValidity();
    this.checkingQuietly = false;
    return valid;
  }

  /** Like `checkValidity()`, and shows the user what is wrong. */
  reportValidity(): boolean {
    return this.drawnInternals().reportValidity();
  }

  /** Makes it invalid with a message of your own, until this is called with an empty one. */
  setCustomValidity(message: string): void {
    this.customMessage = message;
    this.refresh();
  }

  /** Moves focus to it. */
  override focus(options?: FocusOptions): void {
    this.refresh();
    this.focusTarget?.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('pointerup', this.showProblems, true);
  }

  /** @internal */
  formResetCallback(): void {
    this.edited = this.showsProblems = false;
    this.reset();
    this.refresh();
  }

  /** @internal */
  formStateRestoreCallback(state: FormData | FormDataEntryValue | null): void {
    if (state !== null) this.restore(state instanceof FormData ? [...state.values()] : [state]);
  }

  /** What it adds to the form's data. */
  protected abstract entries(): FormDataEntryValue[];

  protected abstract problem(): Problem | undefined;

  /** Goes back to the default value. */
  protected abstract reset(): void;

  /** Takes back what `entries()` gave, when the user returns to the page. */
  protected abstract restore(entries: FormDataEntryValue[]): void;

  /** Draws an element with the id `control`, which gets the name, the description and the invalid state. */
  protected abstract renderControl(): TemplateResult;

  protected get control(): HTMLElement | null {
    return this.shadowRoot?.getElementById('control') ?? null;
  }

  protected get focusTarget(): HTMLElement | null {
    return this.control;
  }

  /** Whether the browser may keep the value in the session history. */
  protected get restorable(): boolean {
    return true;
  }

  /** Answers a click on an outer label, or `click()`. */
  protected activate(): void {
    this.focus();
  }

  /** Whether Enter on this inner element submits the form. */
  protected submitsOnEnter(target: EventTarget | undefined): boolean {
    return target instanceof HTMLInputElement;
  }

  /** Called when the user presses Enter or leaves. */
  protected commit(): void {}

  /** Draws a change that the user made, then tells the page. */
  protected notify(...types: ('input' | 'change')[]): void {
    this.edited = true;
    this.refresh();
    for (const type of types) this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  protected renderLabel(): unknown {
    return this.label ? html`<label class="label" part="label" for="control">${this.label}</label>` : nothing;
  }

  protected override render(): TemplateResult {
    return html`${this.renderLabel()}${this.renderControl()}
      <div id="hint" class="note" part="hint" ?hidden=${!this.hint}>${this.hint}</div>
      <div id="message" class="note error" part="message" aria-live="polite"></div>`;
  }

  protected override updated(): void {
    this.publishValue();
    const message = this.publishValidity();
    const shown = this.showsProblems && this.internals.willValidate ? message : '';
    const [control, note] = [this.control!, this.shadowRoot!.getElementById('message')!];
    if (note.textContent !== shown) note.textContent = shown;
    this.setState('user-invalid', shown !== '');
    this.publishName();
    setAttribute(control, 'aria-describedby', 'message hint');
    setAttribute(control, 'aria-invalid', shown ? true : undefined);
  }

  private publishName(): void {
    setAttribute(this.control!, 'aria-label', this.label || this.outerName());
  }

  private publishValue(): void {
    const entries = this.entries();
    const data = new FormData();
    for (const entry of entries) data.append(this.name, entry);
    this.internals.setFormValue(this.name ? data : null, this.restorable ? data : null);
  }

  private publishValidity(): string {
    const [flag, found = ''] = this.problem() ?? [];
    const message = this.customMessage || found;
    const flags = { customError: Boolean(this.customMessage), ...(flag && { [flag]: true }) };
    this.internals.setValidity(flags, message, this.focusTarget ?? undefined);
    return message;
  }

  private drawnInternals(): ElementInternals {
    this.performUpdate();
    return this.internals;
  }

  private readonly showProblems = (): void => {
    this.showsProblems = true;
    this.refresh();
  };

  private left(): void {
    this.commit();
    if (!this.edited) return;
    // A message that appeared now would push away the button that is being pressed.
    if (document.body.matches(':active'))
      addEventListener('pointerup', this.showProblems, { once: true, capture: true });
    else this.showProblems();
  }

  private clicked(event: MouseEvent): void {
    if (event.composedPath()[0] === this && !this.isDisabled) byDefault(event, () => this.activate());
  }

  private keyPressed(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !this.submitsOnEnter(event.composedPath()[0])) return;
    byDefault(event, () => {
      this.commit();
      if (this.edited) this.showProblems();
      if (!this.form) return;
      event.preventDefault();
      submitImplicitly(this.form);
    });
  }
}
