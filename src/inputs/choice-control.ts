import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { commonMessages } from '../core/messages/common.js';
import { inputMessages } from '../core/messages/inputs.js';
import { FormControl, type Problem } from './form-control.js';
import { ItemSource, type Item, type ListItems } from './item-source.js';

/**
 * A control whose value is chosen from items: its `<option>` and `<optgroup>` children, or `items`.
 *
 * @csspart status - Says that the items are loading, or could not be loaded.
 * @cssstate loading - The items are awaited.
 * @cssstate failed - The items could not be loaded.
 */
export abstract class ChoiceControl extends FormControl {
  /** The value at first and after a reset. Without it, the items marked `selected` are chosen. */
  @property({ attribute: 'value' }) defaultValue?: string;

  protected readonly source = new ItemSource(this, () => this.refresh());
  /** The values, or the index, that the user or code asked for. They hold until such items arrive. */
  private wanted?: readonly string[] | number;
  /** Tells apart items that have the same value. */
  private picked: readonly Item[] = [];

  /** The items, in place of the children. Of several promises the latest wins. */
  @property({ attribute: false })
  get items(): ListItems | undefined {
    return this.source.given;
  }

  set items(items: ListItems | null | undefined) {
    if (items !== this.items) this.source.load(items ?? undefined);
  }

  /** The value of the first chosen item, or an empty string. */
  @property({ attribute: false })
  get value(): string {
    return this.chosenValues()[0] ?? '';
  }

  set value(value: string | number | null | undefined) {
    this.want(value == null ? [] : [String(value)]);
  }

  /** The position of the first chosen item, or -1. */
  @property({ attribute: false })
  get selectedIndex(): number {
    return this.source.items.indexOf(this.chosen()[0]!);
  }

  set selectedIndex(index: number) {
    this.want(index);
  }

  /** The text of the first chosen item, or an empty string. */
  get selectedText(): string {
    return this.chosen()[0]?.text ?? '';
  }

  protected get choosesMany(): boolean {
    return false;
  }

  /** Whether the first item stands in when nothing else is chosen. */
  protected get choosesFirst(): boolean {
    return false;
  }

  protected get wantedValues(): readonly string[] | undefined {
    if (typeof this.wanted === 'number') return undefined;
    return this.wanted ?? (this.defaultValue == null ? undefined : [this.defaultValue]);
  }

  protected chosen(): Item[] {
    const { items } = this.source;
    if (typeof this.wanted === 'number') {
      const item = items[this.wanted];
      if (!item) return [];
      this.pick([item]);
    }
    const values = this.wantedValues && new Set(this.wantedValues);
    const matches = items.filter((item) => values?.has(item.value) ?? item.selected);
    const picked = new Set(this.picked);
    const exact = matches.filter((item) => picked.has(item));
    if (this.choosesMany) return exact.length > 0 && exact.length === picked.size ? exact : matches;
    const fallback = (): Item | undefined => (this.choosesFirst ? items.find((item) => !item.disabled) : undefined);
    const one = values ? (exact[0] ?? matches[0]) : (matches.at(-1) ?? fallback());
    return one ? [one] : [];
  }

  protected chosenValues(): string[] {
    return this.source.isWaiting ? [...(this.wantedValues ?? [])] : this.chosen().map((item) => item.value);
  }

  protected want(wanted: readonly string[] | number): void {
    // A framework that writes back the value it has just heard of must not move the choice to a twin.
    if (String(wanted) !== String(this.wanted)) this.picked = [];
    this.wanted = wanted;
    this.refresh();
  }

  protected pick(items: readonly Item[]): void {
    this.picked = items;
    this.wanted = items.map((item) => item.value);
  }

  protected override entries(): string[] {
    if (this.source.isWaiting) return this.chosenValues();
    return this.chosen().flatMap((item) => (item.disabled ? [] : [item.value]));
  }

  protected override problem(): Problem | undefined {
    return this.required && !this.entries().some(Boolean)
      ? ['valueMissing', inputMessages(this.locale).chooseItem]
      : undefined;
  }

  protected override reset(): void {
    this.wanted = undefined;
    this.picked = [];
  }

  protected override restore(entries: FormDataEntryValue[]): void {
    this.want(entries.filter((entry) => typeof entry === 'string'));
  }

  protected override updated(): void {
    super.updated();
    for (const status of ['loading', 'failed']) this.setState(status, this.source.status === status);
  }

  protected renderStatus(): TemplateResult {
    const common = commonMessages(this.locale);
    const { status, given } = this.source;
    const retry = html`<button class="button quiet" ?disabled=${this.isDisabled} @click=${this.retry}>
      ${common.retry}
    </button>`;
    const content = {
      ready: nothing,
      loading: html`<span class="spinner"></span>${common.loading}`,
      failed: html`<span class="error">${common.loadFailed}</span>${typeof given === 'function' ? retry : nothing}`,
    };
    return html`<div class="note status ${status}" part="status" role="status">${content[status]}</div>`;
  }

  private retry(): void {
    this.focus();
    this.source.load(this.source.given);
  }
}
