import { isComposing } from '../core/dom.js';
import type { Cell, CellContent, CellContext, ValueUpdater } from './cell.js';

/** Whether an event is a press of one of these keys, with no Ctrl, Alt or Command and outside an IME composition. */
export function isKey(event: Event, ...keys: string[]): boolean {
  if (event.type !== 'keydown') return false;
  const press = event as KeyboardEvent;
  return keys.includes(press.key) && !press.ctrlKey && !press.metaKey && !press.altKey && !isComposing(press);
}

/** The element inside a cell, matching a selector, at or around which an event happened. */
export function targetIn<Target extends Element = HTMLElement>(
  parent: Element,
  event: Event,
  selector: string,
): Target | undefined {
  const target = (event.target as Element | null)?.closest<Target>(selector);
  return target && target !== parent && parent.contains(target) ? target : undefined;
}

/** A base for Cells that take events: `super('click', 'keydown')`. */
export abstract class AbstractCell<Value = unknown, Row = unknown> implements Cell<Value, Row> {
  readonly consumedEvents: readonly string[];
  readonly dependsOnSelection: boolean = false;
  readonly handlesSelection: boolean = false;

  constructor(...consumedEvents: string[]) {
    this.consumedEvents = [...new Set(consumedEvents)];
  }

  abstract render(context: CellContext<Row>, value: Value): CellContent;

  /** Passes Enter on to `onEnterKeyDown`, if the Cell has one and consumes `keydown`. */
  onBrowserEvent(
    context: CellContext<Row>,
    parent: HTMLElement,
    value: Value,
    event: Event,
    update: ValueUpdater<Value>,
  ): void {
    if (!this.onEnterKeyDown || !isKey(event, 'Enter')) return;
    event.preventDefault();
    this.onEnterKeyDown(context, parent, value, event as KeyboardEvent, update);
  }

  protected onEnterKeyDown?(
    context: CellContext<Row>,
    parent: HTMLElement,
    value: Value,
    event: KeyboardEvent,
    update: ValueUpdater<Value>,
  ): void;
}
