import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';

/** Tells screen readers what just happened. The host renders `region()` once, outside any composite role. */
export class Announcer {
  private text = '';
  private serial = 0;

  constructor(private readonly host: ReactiveControllerHost) {}

  announce(text: string): void {
    this.text = text;
    this.serial++;
    this.host.requestUpdate();
  }

  region(): TemplateResult {
    // A fresh node each time, or the same words twice in a row would be spoken once.
    return html`<div class="visually-hidden" role="status">
      ${keyed(this.serial, html`<span>${this.text}</span>`)}
    </div>`;
  }
}
