import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { plusIcon } from '../../core/icons.js';
import { groupMessages } from '../../core/messages/groups.js';
import { pivotMessages } from '../../core/messages/pivot.js';
import { tableMessages } from '../../core/messages/table.js';
import { filterOf } from '../../data/query/query.js';
import type { ColumnValues } from '../../data/values/column-values.js';
import type { AggregateName } from '../../data/values/data-column.js';
import type { Column } from '../columns/column.js';
import { chipHandle, dragMark, removeButton, type DragMark } from '../groups/chips.js';
import { openListByArrow } from '../groups/open-list.js';
import { FieldFilters } from './field-filters.js';
import { FieldInput, type ChooserScope } from './field-input.js';
import { aggregatesOf, AREAS, fieldsOf, type Area, type Spot } from './field-moves.js';

/** Draws the four areas in which the user chooses a pivot's fields. */
export class FieldChooser<Row> {
  private readonly input: FieldInput<Row>;
  private readonly filters: FieldFilters<Row>;

  constructor(private readonly scope: ChooserScope<Row>) {
    this.input = new FieldInput(scope);
    this.filters = new FieldFilters(scope);
  }

  render(): TemplateResult {
    return html`<div class="chooser" part="chooser" role="group" aria-label=${this.messages.fields}>
        ${AREAS.map((area) => this.fieldArea(area))}${this.filterArea()}
      </div>
      ${this.filters.render()}`;
  }

  private get locale(): string {
    return this.scope.words().locale;
  }

  private get messages(): ReturnType<typeof pivotMessages> {
    return pivotMessages(this.locale);
  }

  private get columns(): ColumnValues<Row>[] {
    return [...this.scope.model().source.readers.values()].filter(({ format }) => !format.actsOnly);
  }

  private fieldArea(area: Area): TemplateResult {
    const { layout } = this.scope.model();
    const offered =
      area === 'values'
        ? this.columns.map(({ id }) => id)
        : this.columns.flatMap(fieldsOf).filter((field) => !layout[area].includes(field));
    const chips = layout[area].map((_, place) => this.fieldChip({ area, place }));
    return this.area(area, chips, offered, (list) => this.input.add(list.value, area));
  }

  private filterArea(): TemplateResult {
    const { filters } = this.scope.model().layout;
    const offered = this.columns.filter(
      ({ id, column }) => (column as Column<Row>).filterable !== false && !filterOf(filters, id),
    );
    const chips = repeat(Object.keys(filters), String, (id) => this.filterChip(id));
    return this.area(
      'filters',
      chips,
      offered.map(({ id }) => id),
      (list) => this.filters.toggle(list.value, list),
    );
  }

  private area(
    area: Area | 'filters',
    chips: unknown,
    offered: readonly string[],
    onPick: (list: HTMLSelectElement) => void,
  ): TemplateResult {
    const { messages } = this;
    const onChange = ({ target }: Event): void => onPick(target as HTMLSelectElement);
    return html`<div
      class="area"
      part="area"
      role="group"
      aria-labelledby=${area}
      data-area=${area}
      ?data-over=${this.input.dragged?.to?.area === area}
    >
      <span class="title" id=${area}>${messages[area]}</span>
      <span class="chips">
        ${chips}
        <span class="add">
          ${plusIcon()}
          <select
            part="add-list"
            aria-label=${messages.addTo(messages[area])}
            .value=${live('')}
            ?disabled=${this.columns.length === 0}
            @keydown=${openListByArrow}
            @change=${onChange}
          >
            <option value="" hidden></option>
            ${repeat(offered, String, (field) => html`<option value=${field}>${this.nameOf(field)}</option>`)}
          </select>
        </span>
      </span>
    </div>`;
  }

  private fieldChip(spot: Spot): TemplateResult {
    const { input } = this;
    const name = input.nameAt(spot);
    const handle = chipHandle(
      name,
      this.messages.move,
      (event) => input.startDrag(event, spot),
      (event) => input.onKeyDown(event, spot),
    );
    return html`<span class="chip" part="field" data-drag=${this.markOf(spot) ?? nothing}>
      ${handle} ${spot.area === 'values' ? this.aggregateList(spot.place, name) : nothing}
      ${removeButton(this.messages.remove(name), () => input.remove(spot))}
    </span>`;
  }

  private filterChip(id: string): TemplateResult {
    const [{ filters }, name] = [this, this.nameOf(id)];
    return html`<span class="chip filter" part="field">
      <button
        class="name"
        type="button"
        aria-label=${tableMessages(this.locale).filterColumn(name)}
        aria-haspopup="dialog"
        aria-expanded=${filters.isOpen(id)}
        @click=${({ currentTarget }: Event) => filters.toggle(id, currentTarget as HTMLElement)}
      >
        <bdi>${name}</bdi>
      </button>
      ${removeButton(this.messages.remove(name), () => void filters.set(id, undefined))}
    </span>`;
  }

  private aggregateList(place: number, name: string): unknown {
    const [model, words] = [this.scope.model(), groupMessages(this.locale)];
    const { values } = model.layout;
    const measure = model.measureOf(values[place]!);
    if (!measure) return nothing;
    const chosen = typeof measure.aggregate === 'string' ? measure.aggregate : 'custom';
    const own = typeof measure.column.column.aggregate === 'function' ? (['custom'] as const) : [];
    const offered = new Set([...own, ...aggregatesOf(measure.column), chosen] as const);
    const onChange = ({ target }: Event): void => {
      const { value } = target as HTMLSelectElement;
      const aggregate = value === 'custom' ? undefined : (value as AggregateName);
      this.scope.change({ values: values.with(place, { column: measure.column.id, aggregate }) });
    };
    return html`<select
      class="aggregate with-arrow"
      part="aggregate-list"
      aria-label=${this.messages.aggregateOf(name)}
      @change=${onChange}
    >
      ${[...offered].map((one) => html`<option value=${one} .selected=${live(one === chosen)}>${words[one]}</option>`)}
    </select>`;
  }

  private markOf({ area, place }: Spot): DragMark | undefined {
    const { from, to } = this.input.dragged ?? {};
    const count = this.scope.model().layout[area].length;
    return dragMark(place, count, from?.area === area ? from.place : -1, to?.area === area ? to.place : undefined);
  }

  private nameOf(field: string): string {
    const known = this.scope.model().fieldOf(field);
    return known ? this.scope.words().field(known) : field;
  }
}
