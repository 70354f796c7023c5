import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { commonMessages } from '../../core/messages/common.js';
import { inputMessages } from '../../core/messages/inputs.js';
import { Choice, defaultChoice, type ChoiceRules } from './choice.js';
import { FormControl, type Problem } from '../form/form-control.js';
import { ItemSource, type Item, type ListItems } from './item-source.js';
import { isCastOf, VueModel } from './vue-model.js';

/** An item as an `<option>` has it, which is how form libraries read and write a choice. */
export interface ListOption {
  readonly text: string;
  readonly value: string;
  readonly disabled: boolean;
  /** Whether it is chosen at first and after a reset. */
  readonly defaultSelected: boolean;
  /** Whether it is chosen. Setting this fires no event. */
  selected: boolean;
}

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

  protected readonly choice: Choice = new Choice(() => this.rules);
  protected readonly source: ItemSource = new ItemSource(this, {
    changed: () => this.refresh(),
    isChosen: (item) => this.choice.items.has(item),
    setChosen: (item, chosen) => this.setChosen(item, chosen),
    selectedInMarkup: (items, earlierList) => this.choice.admit(items, earlierList),
  });
  private readonly vueModel = new VueModel(this, this.source, {
    choosesMany: () => this.choosesMany,
    chosen: () => this.chosen(),
    pick: (items) => this.pick(items),
    want: (values) => this.want(values),
  });
  private isNotifying = false;
  /** A binding that knows only `value`, and has put an array there, must not get one item back. */
  private valueIsArray = false;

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
    const values = this.chosenValues();
    return this.valueIsArray && this.choosesMany ? (values as unknown as string) : (values[0] ?? '');
  }

  set value(value: string | number | null | undefined) {
    this.vueModel.attach();
    if (this.vueModel.isBound) {
      // With `.number` or `.trim`, Vue answers `change` by writing back the first value alone.
      if (!this.isNotifying || !isCastOf(this.value, value)) this.vueModel.show(value);
      return;
    }
    if (value) this.valueIsArray = Array.isArray(value);
    this.want([value ?? []].flat().map(String));
  }

  /** The position of the first chosen item, or -1. */
  @property({ attribute: false })
  get selectedIndex(): number {
    const [first] = this.choice.items;
    return first ? this.source.items.indexOf(first) : -1;
  }

  set selectedIndex(index: number) {
    this.want(index);
  }

  /** The text of the first chosen item, or an empty string. */
  get selectedText(): string {
    return this.chosen()[0]?.text ?? '';
  }

  /** The items, as `<select>` has them. */
  get options(): ListOption[] {
    return this.optionsFor(this.source.items);
  }

  /** The chosen items, as `<select>` has them. */
  get selectedOptions(): ListOption[] {
    return this.optionsFor(this.chosen());
  }

  protected override get builtInType(): string {
    return this.choosesMany ? 'select-multiple' : 'select-one';
  }

  protected get choosesMany(): boolean {
    return false;
  }

  /** Whether the first item stands in when nothing else is chosen. */
  protected get choosesFirst(): boolean {
    return false;
  }

  /** Shown for the values that are held while the items are awaited, so that nothing is submitted unseen. */
  protected get standIns(): Item[] {
    const held = this.source.isWaiting ? this.chosenValues().filter(Boolean) : [];
    return held.map((value) => this.source.standInFor(value));
  }

  /** Whether an item only asks the user to choose. */
  protected abstract isPrompt(item: Item): boolean;

  protected chosen(): Item[] {
    return [...this.choice.items];
  }

  protected chosenValues(): string[] {
    return this.source.isWaiting ? [...this.choice.wantedValues] : this.chosen().map((item) => item.value);
  }

  protected want(wanted: readonly string[] | number): void {
    this.choice.want(wanted);
    this.refresh();
  }

  protected override notify(...types: ('input' | 'change')[]): void {
    this.isNotifying = true;
    super.notify(...types);
    this.isNotifying = false;
  }

  protected override entries(): string[] {
    if (this.source.isWaiting) return this.chosenValues();
    return this.chosen()
      .filter((item) => !item.disabled)
      .map((item) => item.value);
  }

  protected override problem(): Problem | undefined {
    if (!this.required || this.standIns.length > 0) return undefined;
    const isAnswered = this.chosen().some((item) => !item.disabled && !this.isPrompt(item));
    return isAnswered ? undefined : ['valueMissing', inputMessages(this.locale).chooseItem];
  }

  protected override reset(): void {
    this.choice.reset();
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

  private get rules(): ChoiceRules {
    const { items, version } = this.source;
    const { defaultValue, choosesMany, choosesFirst } = this;
    return { items, version, defaultValue, choosesMany, choosesFirst };
  }

  private pick(items: readonly Item[]): void {
    const chosen = this.choice.items;
    // Of items that have the same value, the one that the user chose stays.
    const bound = this.source.boundValues();
    const isTwin = items.length === 1 && chosen.size === 1 && bound.get(items[0]!) === bound.get(this.chosen()[0]!);
    this.choice.pick(isTwin ? [...chosen] : items);
    this.refresh();
  }

  private setChosen(item: Item, chosen: boolean): void {
    if (this.choice.items.has(item) === chosen) return;
    this.choice.set(item, chosen);
    this.refresh();
  }

  private optionsFor(items: readonly Item[]): ListOption[] {
    const { choice } = this;
    const defaults = new Set(defaultChoice(this.rules));
    const setChosen = this.setChosen.bind(this);
    return items.map((item) => ({
      text: item.text,
      value: item.value,
      disabled: item.disabled,
      defaultSelected: defaults.has(item),
      get selected(): boolean {
        return choice.items.has(item);
      },
      set selected(selected: boolean) {
        setChosen(item, Boolean(selected));
      },
    }));
  }

  private retry(): void {
    this.focus();
    this.source.load(this.source.given);
  }
}
