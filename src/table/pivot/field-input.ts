import type { LitElement } from 'lit';
import type { Announcer } from '../../core/announcer.js';
import { logicalKey } from '../../core/dom.js';
import { DragController, type DragPoint } from '../../core/drag-controller.js';
import { pivotMessages } from '../../core/messages/pivot.js';
import type { PivotLayout } from '../../data/pivot/pivot-layout.js';
import type { PivotModel } from '../../data/pivot/pivot-model.js';
import { formatCount } from '../../data/values/locale.js';
import { CHIP_THRESHOLD, placeAt } from '../groups/chips.js';
import { AREAS, moved, withField, without, type Area, type Spot } from './field-moves.js';
import type { PivotWords } from './pivot-words.js';

/** What the field chooser needs of its pivot table. */
export interface ChooserScope<Row> {
  readonly host: LitElement;
  readonly announcer: Announcer;
  model(): PivotModel<Row>;
  words(): PivotWords<Row>;
  /** Makes a change as the user's. */
  change(parts: Partial<PivotLayout>): void;
}

/** Adds, moves and removes the chooser's fields, by pointer and by keys. */
export class FieldInput<Row> {
  dragged?: { readonly from: Spot; readonly to: Spot | undefined };
  private readonly drag: DragController;

  constructor(private readonly scope: ChooserScope<Row>) {
    this.drag = new DragController(scope.host);
  }

  nameAt({ area, place }: Spot): string {
    const [model, words] = [this.scope.model(), this.scope.words()];
    const item = model.layout[area][place]!;
    const id = typeof item === 'string' ? item : item.column;
    const field = model.fieldOf(id);
    return field ? words.field(field) : id;
  }

  add(field: string, area: Area): void {
    const model = this.scope.model();
    this.scope.change(withField(model, model.layout, field, { area, place: Infinity }));
    this.announcePlace({ area, place: model.layout[area].length - 1 });
  }

  remove(spot: Spot): void {
    const { scope } = this;
    scope.announcer.announce(pivotMessages(scope.words().locale).removed(this.nameAt(spot)));
    scope.change(without(scope.model().layout, spot));
    void this.focus(this.nearest(spot));
  }

  startDrag(event: PointerEvent, from: Spot): void {
    const { layout } = this.scope.model();
    const show = (dragged?: typeof this.dragged): void => {
      this.dragged = dragged;
      this.scope.host.requestUpdate();
    };
    this.drag.start(event, {
      threshold: CHIP_THRESHOLD,
      move: (point) => show({ from, to: this.spotAt(point, from) }),
      end: (point) => {
        const to = this.spotAt(point, from);
        // If the application has changed the fields meanwhile, another may be in the place of the one that was dragged.
        const isSame = JSON.stringify(layout[from.area]) === JSON.stringify(this.scope.model().layout[from.area]);
        if (to && isSame) this.move(from, to);
        show();
      },
      cancel: show,
    });
  }

  onKeyDown(event: KeyboardEvent, from: Spot): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const key = logicalKey(event, this.scope.host);
    const [along, across] = [{ ArrowLeft: -1, ArrowRight: 1 }[key], { ArrowUp: -1, ArrowDown: 1 }[key]];
    const area = AREAS[AREAS.indexOf(from.area) + (across ?? 0)] ?? from.area;
    const to =
      area === from.area ? this.nearest({ area, place: from.place + (along ?? 0) }) : { area, place: Infinity };
    if (key === 'Delete' || key === 'Backspace') this.remove(from);
    else if (!along && !across) return;
    else if (event.shiftKey) this.move(from, to);
    else void this.focus(this.nearest(to));
    event.preventDefault();
  }

  private move(from: Spot, to: Spot): void {
    if (from.area === to.area && from.place === to.place) return;
    this.scope.change(moved(this.scope.model(), from, to));
    this.announcePlace(this.nearest(to));
    void this.focus(this.nearest(to));
  }

  private nearest({ area, place }: Spot): Spot {
    return { area, place: Math.max(0, Math.min(place, this.scope.model().layout[area].length - 1)) };
  }

  private announcePlace(spot: Spot): void {
    const { locale } = this.scope.words();
    const words = pivotMessages(locale);
    this.scope.announcer.announce(
      words.placed(this.nameAt(spot), words[spot.area], formatCount(spot.place + 1, locale)),
    );
  }

  private elementOf(area: Area): Element | null {
    return this.scope.host.renderRoot.querySelector(`[data-area=${area}]`);
  }

  private async focus({ area, place }: Spot): Promise<void> {
    await this.scope.host.updateComplete;
    this.elementOf(area)?.querySelectorAll<HTMLElement>('.name, .add select')[place]?.focus();
  }

  private spotAt({ x, y }: DragPoint, from: Spot): Spot | undefined {
    for (const area of AREAS) {
      const box = this.elementOf(area);
      const place = box ? placeAt(box, x, y, area === from.area ? from.place : -1) : undefined;
      if (place !== undefined) return { area, place };
    }
    return undefined;
  }
}
