import { html, nothing, type TemplateResult } from 'lit';
import { define } from '../../core/define.js';
import { closeIcon, plusIcon } from '../../core/icons.js';
import { cellMessages } from '../../core/messages/cells.js';
import { folderFor } from '../../data/text/fold.js';
import { plainText } from '../../data/values/values.js';
import { PopupPanel } from '../../overlays/popup-panel.js';
import { isKey, targetIn } from '../abstract-cell.js';
import { AbstractEditableCell, type EditableCellOptions } from './abstract-editable-cell.js';
import type { Cell, CellContext } from '../cell.js';
import type { Parsed } from './parse-text.js';
import { tagsStyles } from './tags-cell.styles.js';

/** Apart from `styles`, which a subclass may set. */
const look: Cell = { render: () => nothing, styles: tagsStyles };

type Tags = readonly string[] | null | undefined;

function listOf(value: unknown): string[] {
  return (Array.isArray(value) ? (value as unknown[]) : [value]).map(plainText).filter(Boolean);
}

/** A row's tags as buttons that remove them, and a + that opens the list of those that can be added. */
export class TagsCell<Row = unknown> extends AbstractEditableCell<Tags, Row> {
  /** `choices` are all the tags there are, or a function that gives those for a row. */
  constructor(
    private readonly choices: readonly string[] | ((row: Row) => readonly string[]) = [],
    options?: EditableCellOptions<Tags, Row>,
  ) {
    super(options, 'cw-close');
  }

  override parse(context: CellContext<Row>, text: string, current: Tags): Parsed<Tags> {
    const fold = folderFor(context.locale);
    const known = [...this.choicesFor(context), ...listOf(current)];
    const byFolded = new Map(known.map((tag) => [fold(tag.trim()), tag]));
    const tagNamed = (name: string): string | undefined =>
      known.includes(name) ? name : byFolded.get(fold(name.trim()));
    const mostPieces = known.reduce((most, tag) => Math.max(most, tag.split(/[,;]/).length), 1);
    const tags = new Set<string>();
    let rest = text;
    while ((rest = rest.replace(/^[,;\s]+/, ''))) {
      // A tag may itself hold a comma, so the longest start of the text that is one is taken.
      const starts = rest
        .split(/[,;]/, mostPieces)
        .map((_, last, pieces) => rest.slice(0, pieces.slice(0, last + 1).join().length));
      const start = starts.findLast((one) => tagNamed(one) !== undefined);
      if (start === undefined) return { refusal: cellMessages(context.locale).notAnOption(starts[0]!.trim()) };
      tags.add(tagNamed(start)!);
      rest = rest.slice(start.length);
    }
    return { value: [...tags] };
  }

  protected renderValue(context: CellContext<Row>, value: Tags): TemplateResult {
    context.prepare?.(look);
    const cells = cellMessages(context.locale);
    const tags = listOf(value);
    const addable = this.choicesFor(context).filter((choice) => !tags.includes(choice));
    const open = this.isEditing(context);
    const tagButton = (tag: string): TemplateResult =>
      html`<button class="cell-tag" part="tag" type="button" data-remove=${tag} aria-label=${cells.removeTag(tag)}>
        <span>${tag}</span>${closeIcon()}
      </button>`;
    const choiceButton = (tag: string, index: number): TemplateResult =>
      html`<button type="button" role="menuitem" data-add=${tag} ?data-autofocus=${index === 0}>${tag}</button>`;
    return html`<span class="cell-tags">${tags.map(tagButton)}</span>
      <button
        class="icon-button"
        type="button"
        data-open
        id=${open ? 'tags-anchor' : nothing}
        aria-label=${cells.addTag}
        aria-haspopup="menu"
        aria-expanded=${open}
        ?disabled=${addable.length === 0}
      >
        ${plusIcon()}
      </button>
      ${
        open
          ? html`<cw-popup-panel class="cell-menu" open auto-hide anchor="tags-anchor">
              <div role="menu" aria-label=${cells.addTag}>${addable.map(choiceButton)}</div>
            </cw-popup-panel>`
          : nothing
      }`;
  }

  protected onEditEvent(
    context: CellContext<Row>,
    parent: HTMLElement,
    value: Tags,
    event: Event,
    commit: (value: Tags) => boolean,
  ): void {
    const button = targetIn(parent, event, 'button');
    const { add, remove, open } = button?.dataset ?? {};
    const close = (): void => this.setViewData(context.key, { draft: undefined });
    if (event.type === 'cw-close') close();
    else if (add !== undefined && event.type === 'keydown') {
      if (isKey(event, 'Tab')) close();
      else this.moveInMenu(button!, event as KeyboardEvent);
    } else if (event.type !== 'click') return;
    else if (open !== undefined) {
      // Importing a Cell registers no element.
      define('cw-popup-panel', PopupPanel);
      this.setViewData(context.key, { draft: this.isEditing(context) ? undefined : '' });
    } else if (add !== undefined || remove !== undefined) {
      close();
      commit(add === undefined ? listOf(value).filter((tag) => tag !== remove) : [...listOf(value), add]);
      // The clicked button is about to go, and would take focus with it.
      parent.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
    }
  }

  private choicesFor({ row }: CellContext<Row>): readonly string[] {
    return typeof this.choices === 'function' ? this.choices(row) : this.choices;
  }

  private moveInMenu(item: HTMLElement, event: KeyboardEvent): void {
    if (!isKey(event, 'ArrowDown', 'ArrowUp', 'Home', 'End')) return;
    event.preventDefault();
    const items = [...item.parentElement!.querySelectorAll('button')];
    const at = items.indexOf(item as HTMLButtonElement);
    items.at({ ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, End: -1 }[event.key] ?? 0)?.focus();
  }
}
