import type { Item } from './item-source.js';

/** All that decides which items are chosen, besides what was asked for. */
export interface ChoiceRules {
  readonly items: readonly Item[];
  /** Goes up with each change to the items. */
  readonly version: number;
  readonly defaultValue: string | undefined;
  readonly choosesMany: boolean;
  /** Whether the first item stands in when nothing else is chosen. */
  readonly choosesFirst: boolean;
}

/** The items that are chosen at first and after a reset. */
export function defaultChoice({ items, defaultValue, choosesMany, choosesFirst }: ChoiceRules): Item[] {
  if (defaultValue != null) {
    const matches = items.filter((item) => item.value === defaultValue);
    return choosesMany ? matches : matches.slice(0, 1);
  }
  const marked = items.filter((item) => item.selected);
  if (choosesMany) return marked;
  return marked.length > 0 || !choosesFirst ? marked.slice(-1) : firstUsable(items);
}

function firstUsable(items: readonly Item[]): Item[] {
  const first = items.find((item) => !item.disabled);
  return first ? [first] : [];
}

/** Which items are chosen. It is kept as values, so that it outlasts the items and can come before them. */
export class Choice {
  /** The values, or the index, that the user or code asked for. They hold until such items arrive. */
  private wanted?: readonly string[] | number;
  /** Tells apart items that have the same value. */
  private picked: readonly Item[] = [];
  /** Form libraries ask about each item in turn. */
  private known?: { inputs: readonly unknown[]; chosen: Set<Item> };

  constructor(private readonly rules: () => ChoiceRules) {}

  /** In the order of the list. */
  get items(): ReadonlySet<Item> {
    const rules = this.rules();
    const atIndex = typeof this.wanted === 'number' && rules.items[this.wanted];
    if (atIndex) this.pick([atIndex]);
    return this.knownUnder(rules) ?? this.remember(rules, new Set(this.find(rules)));
  }

  get wantedValues(): readonly string[] {
    const { defaultValue, choosesMany } = this.rules();
    if (typeof this.wanted === 'number') return [];
    const values = this.wanted ?? (defaultValue == null ? [] : [defaultValue]);
    return choosesMany ? values : values.slice(0, 1);
  }

  want(wanted: readonly string[] | number): void {
    // Options that were added before this call must not overrule it when they are read.
    this.rules();
    // A framework that writes back the value it has just heard of must not move the choice to a twin.
    if (String(wanted) !== String(this.wanted)) this.picked = [];
    this.wanted = wanted;
  }

  pick(items: readonly Item[]): void {
    this.picked = items;
    this.wanted = items.map((item) => item.value);
  }

  /** Does what setting an option's `selected` does to a `<select>`. */
  set(item: Item, chosen: boolean): void {
    const { items, choosesMany, choosesFirst } = this.rules();
    const others = choosesMany ? [...this.items].filter((other) => other !== item) : [];
    if (chosen) this.pick([...others, item]);
    else this.pick(choosesFirst ? firstUsable(items) : others);
  }

  /** Call when the last item has just been added. A loop then does not look through all items at each step. */
  noteAppended(): void {
    const rules = this.rules();
    const chosen = this.knownUnder({ ...rules, version: rules.version - 1 });
    if (!chosen || typeof this.wanted === 'number') return;
    const item = rules.items.at(-1)!;
    if (!rules.choosesMany) this.remember(rules, new Set(this.find({ ...rules, items: [...chosen, item] })));
    else if (!this.wanted)
      this.remember(rules, defaultChoice({ ...rules, items: [item] })[0] ? chosen.add(item) : chosen);
    else if (!this.wanted.includes(item.value)) this.remember(rules, chosen);
    // Where no item was picked, none is preferred to its twins.
    else if (this.picked.length === 0) this.remember(rules, chosen.add(item));
  }

  /** Takes an item out of the list by `splice`, and out of the choice. Says whether it was chosen. */
  remove(item: Item, splice: () => void): boolean {
    let chosen = this.items as Set<Item>;
    splice();
    const rules = this.rules();
    const wasChosen = chosen.delete(item);
    if (wasChosen && rules.choosesFirst) chosen = new Set(firstUsable(rules.items));
    if (wasChosen) this.pick([...chosen]);
    this.remember(rules, chosen);
    return wasChosen;
  }

  /** Options that come selected are chosen, unless a value was waiting for them or the defaults see to it. */
  admit(selected: readonly Item[], earlierList: readonly Item[]): void {
    const { wanted } = this;
    if (wanted === undefined ? selected.every((item) => item.selected) : isWaiting(wanted, earlierList)) return;
    this.pick(this.rules().choosesMany ? [...new Set([...this.items, ...selected])] : selected.slice(-1));
  }

  reset(): void {
    this.rules();
    this.wanted = undefined;
    this.picked = [];
  }

  private inputsOf({ version, defaultValue, choosesMany, choosesFirst }: ChoiceRules): unknown[] {
    return [version, defaultValue, choosesMany, choosesFirst, this.wanted];
  }

  private knownUnder(rules: ChoiceRules): Set<Item> | undefined {
    const { known } = this;
    return known && this.inputsOf(rules).every((input, index) => input === known.inputs[index])
      ? known.chosen
      : undefined;
  }

  private remember(rules: ChoiceRules, chosen: Set<Item>): Set<Item> {
    this.known = { inputs: this.inputsOf(rules), chosen };
    return chosen;
  }

  private find(rules: ChoiceRules): Item[] {
    if (this.wanted === undefined) return defaultChoice(rules);
    if (typeof this.wanted === 'number') return [];
    const [values, picked] = [new Set(this.wanted), new Set(this.picked)];
    const matches = rules.items.filter((item) => values.has(item.value));
    const exact = matches.filter((item) => picked.has(item));
    if (rules.choosesMany) return exact.length > 0 && exact.length === picked.size ? exact : matches;
    return (exact.length > 0 ? exact : matches).slice(0, 1);
  }
}

function isWaiting(wanted: readonly string[] | number, list: readonly Item[]): boolean {
  if (list.length === 0) return true;
  if (typeof wanted === 'number') return wanted >= list.length;
  return wanted.some((value) => !list.some((item) => item.value === value));
}
