import { html, noChange, type ElementPart, type ReactiveElement, type TemplateResult } from 'lit';
import { Directive, directive } from 'lit/directive.js';

/** Children that take no room where they are written, and so are no pane, page or cell. */
const OUT_OF_FLOW = 'script, style, link, template, datalist, dialog, [popover], cw-dialog-box, cw-popup-panel';

export interface Children {
  /** Elements and non-blank text that take up room, in order. */
  readonly nodes: readonly (Element | Text)[];
  readonly elements: readonly Element[];
  readonly texts: readonly Text[];
  readonly outOfFlow: readonly Element[];
}

/** Redraws a panel when its children, or the given attributes of them, change. */
export class ChildWatcher {
  private readonly observer = new MutationObserver(() => this.invalidate());
  private cached?: Children;
  private changes = 0;

  constructor(
    private readonly host: ReactiveElement,
    private readonly attributes: readonly string[],
  ) {
    // An observer does not keep its target alive, so it can go on while the panel is off the page.
    this.observer.observe(host, { childList: true });
  }

  /** Goes up with each change, including one that was made a moment ago. */
  get revision(): number {
    this.flush();
    return this.changes;
  }

  get current(): Children {
    this.flush();
    return (this.cached ??= this.read());
  }

  private flush(): void {
    if (this.observer.takeRecords().length > 0) this.invalidate();
  }

  private invalidate(): void {
    this.cached = undefined;
    this.changes++;
    this.host.requestUpdate();
  }

  private read(): Children {
    // Each child is watched by itself: watching the subtree would report every change deep inside the content.
    this.observer.disconnect();
    this.observer.observe(this.host, { childList: true });
    const options = { attributeFilter: ['hidden', ...this.attributes], characterData: true };
    const nodes: (Element | Text)[] = [];
    const outOfFlow: Element[] = [];
    for (const node of this.host.childNodes) {
      if (node instanceof Element && node.matches(OUT_OF_FLOW)) outOfFlow.push(node);
      else if (node instanceof Element || (node instanceof Text && node.data.trim())) nodes.push(node);
      this.observer.observe(node, options);
    }
    const elements = nodes.filter((node) => node instanceof Element);
    return { nodes, elements, texts: nodes.filter((node) => node instanceof Text), outOfFlow };
  }
}

class AssignDirective extends Directive {
  private assigned: readonly Node[] = [];

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Lit takes the directive's signature from here.
  render(_nodes: readonly (Element | Text)[]): typeof noChange {
    return noChange;
  }

  override update(part: ElementPart, [nodes]: [readonly (Element | Text)[]]): typeof noChange {
    if (nodes.length !== this.assigned.length || nodes.some((node, index) => node !== this.assigned[index])) {
      (part.element as HTMLSlotElement).assign(...nodes);
    }
    this.assigned = nodes;
    return noChange;
  }
}

/** `<slot ${assign([child])}>` shows a child there, without moving it or writing a `slot` attribute on it. */
export const assign = directive(AssignDirective);

export function slotFor(nodes: readonly (Element | Text)[]): TemplateResult {
  return html`<slot ${assign(nodes)}></slot>`;
}
