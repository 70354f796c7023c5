import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { tableControlMessages } from '../../core/messages/table-controls.js';
import { idOf } from '../columns/column-choices.js';
import { labelOf } from '../columns/column.js';
import type { OpenMenu } from './open-menu.js';

/** The list of columns, under the actions for one of them. */
export function columnsPopup<Row>(menu: OpenMenu<Row>): TemplateResult {
  const { grid, actions, column, anchor } = menu;
  const [{ source }, words] = [grid, tableControlMessages(grid.locale)];
  const { choices } = source;
  const onlyOne = choices.visible.length === 1;
  const change = (apply: () => void): void => {
    apply();
    actions.reportState();
  };
  const action = (label: string, run: () => void, enabled = true): TemplateResult =>
    html`<button
      class="menu-item"
      part="menu-item"
      type="button"
      ?disabled=${!enabled}
      @click=${() => (menu.close(), run())}
    >
      ${label}
    </button>`;
  const ticks = choices.all.map((one) => {
    const shown = !choices.isHidden(one);
    const toggle = (): void => change(() => choices.setHidden(idOf(one), shown));
    return html`<label class="menu-item" part="menu-item"
      ><input
        class="checkbox"
        type="checkbox"
        .checked=${live(shown)}
        ?disabled=${shown && onlyOne}
        @change=${toggle}
      /><bdi>${labelOf(one, source.columns)}</bdi></label
    >`;
  });
  const freezing = [
    ['start', words.freezeAtStart],
    ['end', words.freezeAtEnd],
    [false, words.unfreeze],
  ] as const;
  const forColumn = column && [
    action(words.fitColumn, () => actions.fit(column)),
    action(words.moveEarlier, () => actions.moveBy(column, -1), actions.canMoveBy(column, -1)),
    action(words.moveLater, () => actions.moveBy(column, 1), actions.canMoveBy(column, 1)),
    action(words.hideColumn, () => change(() => choices.setHidden(column.id, true)), !onlyOne),
    ...freezing.flatMap(([side, label]) =>
      side === choices.sideOf(column.column) ? [] : action(label, () => actions.freeze(column, side)),
    ),
    html`<hr />`,
  ];
  return html`<cw-popup-panel
    class="columns-popup"
    part="columns-popup"
    role="dialog"
    aria-label=${words.columns}
    placement=${column ? 'bottom-start' : 'bottom-end'}
    open
    auto-hide
    .anchor=${anchor}
    @cw-close=${menu.onClosed}
    @focusout=${menu.onFocusOut}
    @keydown=${stepThroughItems}
  >
    <div class="menu" data-autofocus>
      <div class="menu-list">${grid.groups?.menuItems(column, menu.close)}${forColumn}${ticks}</div>
      <div class="menu-end">${action(words.resetColumns, () => change(() => (choices.state = [])))}</div>
    </div>
  </cw-popup-panel>`;
}

function stepThroughItems(event: KeyboardEvent): void {
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  event.preventDefault();
  const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(':is(button, input):enabled')];
  items.at((items.indexOf(event.target as HTMLElement) + (event.key === 'ArrowDown' ? 1 : -1)) % items.length)?.focus();
}
