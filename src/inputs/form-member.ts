import type { PropertyDeclaration, PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import { CellworkElement } from '../core/element.js';

/**
 * What a button and a field have in common: a form, a name and a disabled state. Unlike other Lit elements it updates
 * at once, because code may read `FormData` or validity on the line after it set a property.
 */
export abstract class FormMember extends CellworkElement {
  /** @internal */
  static readonly formAssociated = true;

  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** The name under which the value is submitted. */
  @property({ reflect: true, useDefault: true }) name = '';

  /** Keeps it from being used and submitted. A disabled `<fieldset>` around it does the same. */
  @property({ type: Boolean }) disabled = false;

  protected readonly internals = this.attachInternals();
  private updating = false;

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Disabled by itself or by a fieldset. */
  protected get isDisabled(): boolean {
    return this.matches(':disabled');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.refresh();
    // A label may follow it in the markup that is being added.
    this.requestUpdate();
  }

  /** @internal */
  formAssociatedCallback(): void {
    if (!this.hasUpdated) this.refresh();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.refresh();
  }

  /** @internal */
  override requestUpdate(name?: PropertyKey, ...details: [unknown?, PropertyDeclaration?]): void {
    super.requestUpdate(name, ...details);
    if (name !== undefined && this.hasUpdated) this.performUpdate();
  }

  /** Draws now, after a change to something that is not a reactive property. */
  protected refresh(): void {
    this.requestUpdate();
    if (this.hasUpdated || this.isConnected || this.form) this.performUpdate();
  }

  protected override performUpdate(): void {
    // Drawing can move focus or change the disabled state, and so lead back here.
    if (this.updating) return;
    this.updating = true;
    try {
      super.performUpdate();
    } finally {
      this.updating = false;
    }
  }

  protected override update(changed: PropertyValues): void {
    // Lit would reflect it after drawing, too late for `isDisabled`.
    this.toggleAttribute('disabled', Boolean(this.disabled));
    super.update(changed);
  }

  protected setState(state: string, on: boolean): void {
    this.internals.states[on ? 'add' : 'delete'](state);
  }

  /** The name that `aria-label` or `<label>` elements give it, which cannot reach into the shadow root by themselves. */
  protected outerName(): string | undefined {
    const textOf = (node: Node): string =>
      node === this ? '' : node instanceof Text ? node.data : [...node.childNodes].map(textOf).join('');
    const root = this.getRootNode() as Partial<Document>;
    const cited = this.getAttribute('aria-labelledby')
      ?.split(/\s+/)
      .flatMap((id) => root.getElementById?.(id) ?? []);
    return (this.ariaLabel ?? (cited ?? [...this.labels]).map(textOf).join(' ')).trim() || undefined;
  }
}
