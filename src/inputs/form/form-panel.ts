import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { CellworkElement } from '../../core/element.js';
import { warningIcon } from '../../core/icons.js';
import { inputMessages } from '../../core/messages/inputs.js';
import { warn } from '../../core/warn.js';
import { FormSubmitEvent, SubmitCompleteEvent, SubmitProgressEvent } from './form-events.js';
import { formPanelStyles } from './form-panel.styles.js';
import { formSetting, requestFor, send, type SubmitResult } from './form-request.js';
import { byDefault } from './native-events.js';
import { requestSubmit, resetForm } from './submission.js';

/**
 * Sends the `<form>` inside it without leaving the page. The form's own `action`, `method` and `enctype` say how.
 *
 * @tagname cw-form-panel
 * @slot - A `<form>`.
 * @fires {FormSubmitEvent} cw-submit - The form is about to be sent. Cancellable.
 * @fires {SubmitProgressEvent} cw-submit-progress - More of the request has gone out.
 * @fires {SubmitCompleteEvent} cw-submit-complete - The request has ended. Cancel it to hide the failure message.
 * @csspart progress - The bar shown while it sends.
 * @csspart failure - The message shown after a failure.
 * @cssstate submitting - A request is under way.
 */
export class FormPanel extends CellworkElement {
  static override styles = formPanelStyles;

  /** Milliseconds after which a request is given up, or 0 for no limit. */
  @property({ type: Number }) timeout = 0;

  /** More request headers, such as a CSRF token. */
  @property({ attribute: false }) headers: Readonly<Record<string, string>> = {};

  /** Sends cookies to another origin too. */
  @property({ type: Boolean, attribute: 'with-credentials' }) withCredentials = false;

  private readonly internals = this.attachInternals();
  private request?: AbortController;
  private sentShare?: number;
  private failed?: SubmitResult;
  private readonly entered = new WeakMap<Event, FormData>();

  constructor() {
    super();
    // A framework listens further up, and must have its say first.
    this.addEventListener('submit', (event) => byDefault(event, () => this.onSubmit(event)), { capture: true });
    // A listener further up may reset or disable the fields, taking them for sent.
    this.addEventListener('submit', (event) => this.read(event));
    this.addEventListener('reset', (event) => byDefault(event, () => this.showFailure(undefined)), { capture: true });
  }

  /** Whether a request is under way. Until it ends, the form is not sent again. */
  get submitting(): boolean {
    return this.request !== undefined;
  }

  /** Validates and sends the form, as its submit button would. */
  submit(): void {
    requestSubmit(this.innerForm);
  }

  /** Puts the form's fields back to their defaults. */
  reset(): void {
    resetForm(this.innerForm);
  }

  /** Gives up the request that is under way. The server may have acted on it already. */
  abort(): void {
    this.request?.abort();
  }

  protected override render(): TemplateResult {
    const failure = this.failureText();
    return html`<slot></slot>
      ${this.submitting ? html`<progress part="progress" aria-label=${inputMessages(this.locale).sending} value=${this.sentShare ?? nothing}></progress>` : nothing}
      <div role="alert">
        ${failure ? html`<div class="failure" part="failure">${warningIcon()}<bdi>${failure}</bdi></div>` : nothing}
      </div>`;
  }

  private get innerForm(): HTMLFormElement {
    const form = this.querySelector('form');
    if (!form) throw new Error('<cw-form-panel>: there is no <form> inside it.');
    return form;
  }

  private failureText(): string | undefined {
    const inputs = inputMessages(this.locale);
    if (!this.failed?.failure) return undefined;
    const { failure, status, error } = this.failed;
    if (error) return inputs.notSent;
    return {
      status: inputs.serverFailed(String(status)),
      network: inputs.networkFailed,
      timeout: inputs.timedOut,
      abort: undefined,
    }[failure];
  }

  private showFailure(result: SubmitResult | undefined): void {
    this.failed = result;
    this.requestUpdate();
  }

  private read(event: SubmitEvent): void {
    const { target: form, submitter, defaultPrevented } = event;
    if (defaultPrevented || this.submitting || !(form instanceof HTMLFormElement)) return;
    this.entered.set(event, new FormData(form, submitter));
  }

  private onSubmit(event: SubmitEvent): void {
    const { target: form, submitter } = event;
    // After `stopImmediatePropagation()` it is too late: the browser has sent the form.
    if (event.eventPhase === Event.NONE || !(form instanceof HTMLFormElement)) return;
    if (formSetting(form, submitter, 'method').toLowerCase() === 'dialog') return;
    event.preventDefault();
    if (this.submitting) return;
    const data = this.entered.get(event) ?? new FormData(form, submitter);
    if (this.dispatchEvent(new FormSubmitEvent(data))) void this.send(form, submitter, data);
  }

  private async send(form: HTMLFormElement, submitter: HTMLElement | null, data: FormData): Promise<void> {
    const { signal } = (this.request = new AbortController());
    const progress = (loaded: number, total: number): void => {
      // Once all is sent, the wait for the answer is of unknown length.
      this.sentShare = loaded < total ? loaded / total : undefined;
      this.requestUpdate();
      this.dispatchEvent(new SubmitProgressEvent(loaded, total));
    };
    this.internals.states.add('submitting');
    this.showFailure(undefined);
    let result: SubmitResult;
    try {
      const request = requestFor(form, submitter, data);
      const hasFiles = [...data.values()].some((entry) => entry instanceof File && entry.name);
      if (hasFiles && !(request.body instanceof FormData)) {
        warn(this, 'only the names of the files are sent. Give the form method="post" enctype="multipart/form-data".');
      }
      const { headers, timeout, withCredentials } = this;
      result = await send(request, { headers, timeout, withCredentials, signal, progress });
    } catch (error) {
      console.error('<cw-form-panel>: the form could not be sent.', error);
      result = { status: 0, body: '', failure: 'network', error: error as Error };
    } finally {
      this.request = this.sentShare = undefined;
      this.internals.states.delete('submitting');
      this.requestUpdate();
    }
    if (this.dispatchEvent(new SubmitCompleteEvent(result)) && !this.submitting) this.showFailure(result);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cw-form-panel': FormPanel;
  }
}
