import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { downIcon } from '../../core/icons.js';
import { TypeAhead } from '../../core/type-ahead.js';
import { ChoiceControl } from './choice-control.js';
import type { Item, ListItem } from './item-source.js';
import { listBoxStyles } from './list-box.styles.js';
import { OptionList } from './option-list.js';

const MOST_DRAWN_AT_ONCE = 10;

/**
 * A drop-down or an open list. Inside is a native `<select>`, which brings autofill and the pickers of phones.
 *
 * @tagname cw-list-box
 */
export class ListBox extends ChoiceControl {
  static override styles = [ChoiceControl.styles, listBoxStyles];

  /** Lets the user choose several items. */
  @property({ type: Boolean, reflect: true }) multiple = false;

  /** How many rows it shows. 1 makes a drop-down, and is the default unless it is `multiple`, which shows 4. */
  @property({ type: Number, attribute: 'visible-item-count' }) visibleItemCount?: number;

  /** What a drop-down shows while nothing is chosen. Without it, a drop-down starts on its first item. */
  @property() placeholder = '';

  private readonly typeAhead = new TypeAhead();
  private optionList!: OptionList;
  private drawn = '';
  private isValueOnly = false;

  /** The values of all chosen items. */
  @property({ attribute: false })
  get values(): string[] {
    return this.chosenValues();
  }

  set values(values: readonly string[] | null | undefined) {
    this.want(values?.map(String) ?? []);
  }

  /** The chosen items. */
  get selectedItems(): Required<ListItem>[] {
    return this.chosen();
  }

  /** How many items there are. */
  get itemCount(): number {
    return this.source.items.length;
  }

  /** The item at a position. */
  getItem(index: number): Required<ListItem> {
    const item = this.source.items[index];
    if (!item) throw new RangeError(`<cw-list-box>: there is no item ${index} among ${this.itemCount}.`);
    return item;
  }

  /** Adds an item at the end. */
  addItem(item: string | ListItem): void {
    this.insertItem(item, this.itemCount);
  }

  /** Adds an item at a position, or at the end if there is no such position. */
  insertItem(item: string | ListItem, index: number): void {
    const at = this.source.items[index] ? index : this.itemCount;
    // The first item stays chosen when another comes before it.
    if (at < this.itemCount && this.choosesFirst && this.selectedIndex >= 0) this.choice.pick(this.chosen());
    this.source.splice(at, 0, item);
    if (at === this.itemCount - 1) this.choice.noteAppended();
    const { selected, value } = this.getItem(at);
    // Only a change of value cannot wait, so a loop that adds thousands of items draws once.
    if (this.itemCount === 1 || selected || this.choice.wantedValues.includes(value)) this.refreshValue();
    else this.requestUpdate();
  }

  /** Removes the item at a position. */
  removeItem(index: number): void {
    const wasChosen = this.choice.remove(this.getItem(index), () => this.source.splice(index, 1));
    if (wasChosen) this.refreshValue();
    else this.requestUpdate();
  }

  /** Removes all items, and forgets the choice. */
  clear(): void {
    this.source.splice(0, this.itemCount);
    this.reset();
    this.refresh();
  }

  protected override get choosesMany(): boolean {
    return this.multiple;
  }

  protected override get choosesFirst(): boolean {
    return this.shownRows === 1 && !this.multiple && !this.placeholder;
  }

  /** As in `<select>`, that is a drop-down's first item if it has no value and no group. */
  protected override isPrompt(item: Item): boolean {
    return this.shownRows === 1 && !this.multiple && item === this.source.items[0] && !item.value && !item.group;
  }

  protected override submitsOnEnter(target: EventTarget | undefined): boolean {
    return target === this.select && !this.isOpen;
  }

  protected override renderControl(): TemplateResult {
    const drops = this.shownRows === 1;
    const isLoading = this.source.status === 'loading';
    const isHolding = this.standIns.length > 0;
    const statusIsInside = isLoading && !isHolding;
    return html`<div class="box">
        <select
          id="control"
          class="field ${drops ? 'drop' : 'list'} ${this.selectedIndex < 0 && !isHolding ? 'empty' : ''}"
          part="control"
          size=${this.shownRows}
          name=${this.name || nothing}
          autocomplete=${this.autofill || nothing}
          aria-busy=${isLoading || nothing}
          ?multiple=${this.multiple}
          ?disabled=${this.isDisabled}
          @input=${this.onInput}
          @change=${this.onInput}
          @keydown=${this.onKeyDown}
          @mousedown=${this.prepareForInput}
        ></select>
        ${drops ? downIcon() : nothing}${statusIsInside ? this.renderStatus() : nothing}
      </div>
      ${statusIsInside ? nothing : this.renderStatus()}`;
  }

  protected override updated(): void {
    if (!this.isValueOnly || !this.drawn) this.drawOptions();
    super.updated();
  }

  /** Tells the form at once, and leaves many options to the end of the turn, so that a loop draws them once. */
  private refreshValue(): void {
    this.isValueOnly = this.itemCount > MOST_DRAWN_AT_ONCE;
    this.refresh();
    this.isValueOnly = false;
    this.requestUpdate();
  }

  private drawOptions(): void {
    const list = (this.optionList ??= new OptionList(this.select));
    const { standIns } = this;
    const { version, status } = this.source;
    const isHolding = standIns.length > 0;
    const items = isHolding ? standIns : this.source.items;
    const prompt = this.shownRows === 1 && !this.multiple && status !== 'loading' ? this.placeholder : '';
    const wanted = JSON.stringify([version, prompt, standIns]);
    if (this.drawn !== wanted) list.draw(items, prompt);
    this.drawn = wanted;
    if (this.shownRows > 1) list.layOutGradually();
    const chosen = this.choice.items;
    if (this.multiple) list.showMany((index) => isHolding || chosen.has(items[index]!));
    else list.showOne(isHolding ? 0 : this.selectedIndex);
  }

  private get select(): HTMLSelectElement {
    return this.control as HTMLSelectElement;
  }

  private get shownRows(): number {
    return this.visibleItemCount && this.visibleItemCount >= 1 ? this.visibleItemCount : this.multiple ? 4 : 1;
  }

  private get isOpen(): boolean {
    return this.select.matches(':is(:open)');
  }

  private prepareForInput(): void {
    if (this.shownRows > 1) this.optionList.layOut();
  }

  /** Hears `change` too, because that is all that some autofill tools send. */
  private onInput(event: Event): void {
    event.stopPropagation();
    this.takeChoice();
  }

  private takeChoice(): void {
    const before = this.chosen();
    const after = this.source.items.filter((_, index) => this.optionList.options[index]?.selected);
    if (after.length === before.length && after.every((item, index) => item === before[index])) return;
    this.choice.pick(after);
    this.notify('input', 'change');
  }

  private onKeyDown(event: KeyboardEvent): void {
    this.prepareForInput();
    if (this.isOpen) {
      // This Escape closes the list, and not also a dialog around it.
      if (event.key === 'Escape') event.stopPropagation();
    } else if (this.typeAhead.accepts(event)) {
      event.preventDefault();
      const { items } = this.source;
      const textAt = (index: number): string | undefined => {
        const { text, disabled, hidden } = items[index]!;
        return disabled || hidden ? undefined : text;
      };
      const found = this.typeAhead.find(event, {
        count: items.length,
        current: this.selectedIndex,
        locale: this.locale,
        textAt,
      });
      if (found < 0) return;
      this.select.selectedIndex = this.optionList.options[found]!.index;
      this.takeChoice();
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cw-list-box': ListBox;
  }
}
