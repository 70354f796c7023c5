import type { ReactiveControllerHost } from 'lit';
import { Announcer } from '../../core/announcer.js';
import { editMessages } from '../../core/messages/edits.js';

/** A notice names this many of a kind, and counts the rest. */
export const MOST_LISTED = 3;

/** Text that reached no record. It grows if the user goes on typing. */
export interface LostText {
  text: string;
}

/** What the user may try again after it has failed. */
export type Attempt = 'select' | 'copy' | 'export';

/** What an element has to tell its user, on show and to screen readers. */
export class Notices extends Announcer {
  private warning: readonly string[] = [];
  /** What the warning is about, if a later success makes it untrue. */
  private failed?: Attempt;
  private readonly lost = new Set<LostText>();

  constructor(
    private readonly element: ReactiveControllerHost,
    private readonly locale: () => string,
  ) {
    super(element);
  }

  get lines(): string[] {
    const words = editMessages(this.locale());
    return [...[...this.lost].flatMap(({ text }) => (text ? words.lost(text) : [])), ...this.warning];
  }

  /** Says what went wrong with the user's last action, until the next; with no lines, takes that away. */
  warn(...lines: string[]): void {
    this.warning = lines;
    this.failed = undefined;
    if (lines.length > 0) this.announce(lines.join(' '));
    this.element.requestUpdate();
  }

  fail(attempt: Attempt | undefined, text: string): void {
    this.warn(text);
    this.failed = attempt;
  }

  succeeded(attempt: Attempt): void {
    if (attempt === this.failed) this.warn();
  }

  /** Shows text that could not be saved, until the user dismisses it. Give what it returns to show that again. */
  keep(text: string | LostText): LostText {
    const loss = typeof text === 'string' ? ([...this.lost].find((kept) => kept.text === text) ?? { text }) : text;
    if (!this.lost.has(loss)) this.announce(editMessages(this.locale()).lost(loss.text));
    this.lost.add(loss);
    this.element.requestUpdate();
    return loss;
  }

  dismiss(): void {
    this.lost.clear();
    this.warn();
  }
}
