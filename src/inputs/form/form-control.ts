import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { controlStyles } from '../../core/control.styles.js';
import { setAttribute } from '../../core/dom.js';
import { byDefault } from './native-events.js';
import { formControlStyles } from './form-control.styles.js';
import { FormMember } from './form-member.js';
import { FormValue } from './form-value.js';
import { entriesIn, NOTHING_TO_RESTORE, stateFor, type HistoryState } from './history-state.js';
import { focusIfFirst, isOnlyBeingChecked, noticeChecksOf } from './invalid-report.js';
import { fieldsOf, submitImplicitly } from './submission.js';
import { SHARED_FLAGS } from './validity-flags.js';

/** What is wrong with a value: the flag of `ValidityState`, and the sentence for the user. */
export type Problem = readonly [flag: keyof ValidityStateFlags, message: string];

/**
 * The one base of the controls that have a value: it submits, validates, resets, labels and reports as `<input>` does.
 *
 * @attr {string} aria-invalid - Marks the inner field as invalid, for an error that the page shows itself.
 * @attr {string} aria-required - Marks the inner field as required, without validating it.
 * @fires {Event} input - The user changed the value.
 * @fires {Event} change - The user finished changing the value.
 * @csspart label - The label.
 * @csspart control - What has focus and shows the value.
 * @csspart hint - The hint.
 * @csspart message - The validation message, or `error`.
 * @cssstate user-invalid - The validation message, or `error`, is shown.
 */
export abstract class FormControl extends FormMember {
  static override styles: CSSResultGroup = [controlStyles, formControlStyles];

  /** The label to show. A `<label>` element or `aria-label` names it just as well. */
  @property() label = '';

  /** A line of help under the control. */
  @property() hint = '';

  /** An error of your own to show under the control. Unlike `setCustomValidity()`, it does not hold the form back. */
  @property() error = '';

  /** What the browser may fill in, as on `<input>`. With `off`, it is not restored when the user returns to the page. */
  @property() autocomplete = '';

  /** Makes it invalid while it is empty. */
  @property({ type: Boolean, reflect: true }) required = false;

  private readonly formValue = new FormValue();
  private customMessage = '';
  private edited = false;
  private showsProblems = false;
  /** The method of its own that is firing `invalid`, if that does not come from the form. */
  private validating?: 'checkValidity' | 'reportValidity';

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-invalid', 'aria-required'];
  }

  constructor() {
    super();
    this.addEventListener('invalid', (event) => this.foundInvalid(event), { capture: true });
    this.addEventListener('focusout', () => this.userLeft());
    this.addEventListener('click', (event) => this.clicked(event), { capture: true });
    // Unlike `keydown`, this is not fired for a key that an input method or a listener has taken.
    this.addEventListener('keypress', (event) => this.keyPressed(event), { capture: true });
  }

  /** The `type` of the built-in control that it stands in for, by which form libraries know how to read it. */
  get type(): string {
    return this.builtInType;
  }

  set type(type: string | null | undefined) {
    // Frameworks set the attribute through the property.
    setAttribute(this, 'type', type || undefined);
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
    return this.validate('checkValidity');
  }

  /** Like `checkValidity()`, and shows the user what is wrong. */
  reportValidity(): boolean {
    return this.validate('reportValidity');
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
  override formAssociatedCallback(): void {
    super.formAssociatedCallback();
    if (this.form) noticeChecksOf(this.form);
  }

  /** @internal */
  formResetCallback(): void {
    this.edited = this.showsProblems = false;
    this.reset();
    this.refresh();
  }

  /** @internal */
  formStateRestoreCallback(state: HistoryState): void {
    const entries = entriesIn(state, this);
    if (entries && this.restorable) {
      this.edited = true;
      this.restore(entries);
    }
    this.refresh();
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

  protected get builtInType(): string {
    return 'text';
  }

  /** A built-in field's verdict on the same value, which has every rule that is broken and not only the first. */
  protected get builtInValidity(): ValidityState | undefined {
    return undefined;
  }

  /** Its own `autocomplete`, or else its form's `off`. */
  protected get autofill(): string {
    return this.autocomplete || (this.form?.getAttribute('autocomplete')?.toLowerCase() === 'off' ? 'off' : '');
  }

  protected get focusTarget(): HTMLElement | null {
    return this.control;
  }

  /** Whether the browser may keep the value in the session history. */
  protected get restorable(): boolean {
    return this.autofill.toLowerCase() !== 'off';
  }

  /** Answers a click on an outer label, or `click()`. */
  protected activate(): void {
    this.focus();
  }

  protected clicked(event: MouseEvent): void {
    if (event.composedPath()[0] === this && !this.isDisabled) byDefault(event, () => this.activate());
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
      <div id="message" class="note error" part="message" aria-live="polite"></div>
      <div id="description" hidden></div>`;
  }

  protected override updated(): void {
    this.publishValue();
    const message = this.publishValidity();
    const shown = this.error || (this.showsProblems && this.internals.willValidate ? message : '');
    const [control, note] = [this.control!, this.shadowRoot!.getElementById('message')!];
    if (note.textContent !== shown) note.textContent = shown;
    this.setState('user-invalid', shown !== '');
    super.updated();
    setAttribute(control, 'aria-describedby', 'message hint description');
    setAttribute(control, 'aria-invalid', shown ? true : (this.getAttribute('aria-invalid') ?? undefined));
    const isRequired = this.required || this.getAttribute('aria-required') === 'true';
    // ARIA has no such state for a group.
    if (!control.matches('[role=group]')) setAttribute(control, 'aria-required', isRequired || undefined);
  }

  private publishValue(): void {
    const entries = this.entries();
    // Only what the user entered comes back, so a default that has changed since is not overruled.
    const state = this.edited && this.restorable ? stateFor(this, entries) : NOTHING_TO_RESTORE;
    this.internals.setFormValue(this.name ? this.formValue.of(this.name, entries) : null, state);
  }

  private publishValidity(): string {
    const [flag, found = ''] = this.problem() ?? [];
    const message = this.customMessage || found;
    const flags: ValidityStateFlags = { customError: Boolean(this.customMessage) };
    if (flag) {
      const verdict = this.builtInValidity;
      for (const other of [flag, ...SHARED_FLAGS.filter((one) => verdict?.[one])]) flags[other] = true;
    }
    this.internals.setValidity(flags, message, this.focusTarget ?? undefined);
    return message;
  }

  private drawnInternals(): ElementInternals {
    this.performUpdate();
    return this.internals;
  }

  private validate(method: 'checkValidity' | 'reportValidity'): boolean {
    const outer = this.validating;
    this.validating = method;
    const valid = this.drawnInternals()[method]();
    this.validating = outer;
    return valid;
  }

  private foundInvalid(event: Event): void {
    if (this.validating === 'checkValidity') return;
    this.showProblems();
    const form = this.validating ? null : this.form;
    if (form && isOnlyBeingChecked(form)) return;
    byDefault(event, () => {
      // The browser's bubble would repeat the message and cover the hint.
      event.preventDefault();
      focusIfFirst(this, form ? fieldsOf(form) : [this]);
    });
  }

  private readonly showProblems = (): void => {
    this.showsProblems = true;
    this.refresh();
  };

  private userLeft(): void {
    this.commit();
    if (!this.edited) return;
    // A message that appeared now would push away the button that is being pressed.
    if (document.body.matches(':active'))
      addEventListener('pointerup', this.showProblems, { once: true, capture: true });
    else this.showProblems();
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
