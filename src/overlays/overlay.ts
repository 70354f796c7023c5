import { html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { deepActiveElement } from '../core/dom.js';
import { CellworkElement } from '../core/element.js';
import { ancestry, descendants, focusFirst, hasFocusWithin } from '../core/flat-tree.js';
import { disownHeldKey, watchHeldKey } from '../core/held-key.js';
import { warn } from '../core/warn.js';
import { BeforeCloseEvent, OverlayCloseEvent, type CloseReason } from './close-events.js';
import { focusTrail, returnFocusTo } from './focus-return.js';
import { addLayer, dependantsOf, raiseLayer, refreshModality, removeLayer, type Layer } from './stack.js';
import { isInToast } from './toast/marker.js';

/** What a popup and a dialog share: opening, closing, their place in the stack, and focus. */
export abstract class Overlay extends CellworkElement {
  /** Whether it is shown. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** Closes it when the user presses outside. */
  @property({ type: Boolean, attribute: 'auto-hide' }) autoHide = false;

  /** Blocks the rest of the page and keeps focus inside. `modal="false"` turns it off. */
  @property({ converter: (value) => value !== null && value !== 'false' }) modal = false;

  /** Dims the rest of the page. */
  @property({ type: Boolean, reflect: true }) glass = false;

  /** Fades in and out, unless the user prefers reduced motion. */
  @property({ type: Boolean, reflect: true }) animated = false;

  /** Elements that count as inside. */
  @property({ attribute: false }) partners: readonly Element[] = [];

  private layer?: Layer;
  private heldFocus = false;
  private focusFrame = 0;
  private stopWatchingKeys?: () => void;
  private sight?: IntersectionObserver;
  /** What has become of it since it opened. */
  private visibility: 'unseen' | 'seen' | 'hidden' = 'unseen';

  constructor() {
    super();
    this.addEventListener('focusin', () => {
      // Whether it took focus itself or its opener put focus in it.
      if (!this.heldFocus && this.layer) disownHeldKey();
      this.heldFocus = true;
    });
  }

  /** Opens it at once, so that the caller can focus something inside. */
  show(): void {
    this.setOpen(true);
  }

  /** Closes it at once, without events. */
  hide(): void {
    this.setOpen(false);
  }

  /** Closes it on the user's behalf, as a Cancel button would: `cw-before-close` can refuse, and `cw-close` follows. */
  requestClose(): void {
    this.dismiss('request');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.leave();
  }

  /** The box in the top layer. */
  protected abstract get surface(): HTMLElement;

  protected abstract showSurface(): void;

  protected abstract hideSurface(): void;

  /** Where focus goes on opening if no content has `autofocus`, best first. */
  protected abstract focusCandidates(): HTMLElement[];

  /** Whether it blocks the page just now. */
  protected get blocks(): boolean {
    return this.modal && this.visibility !== 'hidden';
  }

  protected get anchorElement(): Element | undefined {
    return undefined;
  }

  protected dismiss(reason: CloseReason): void {
    if (!this.open || (reason !== 'parent' && !this.dispatchEvent(new BeforeCloseEvent(reason)))) return;
    this.hide();
    this.dispatchEvent(new OverlayCloseEvent(reason));
  }

  /** Makes it the top layer of the stack, and says whether that is a change. */
  protected raise(): boolean {
    return this.layer !== undefined && raiseLayer(this.layer);
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.open) this.visibility = 'unseen';
    if (!this.open || !this.isConnected) this.leave();
    else if (!this.layer) this.enter();
    else if (changed.has('modal')) this.restack();
    else if (this.modal) refreshModality();
  }

  protected tabStops(root: Element = this): HTMLElement[] {
    const isStop = (element: HTMLElement): boolean => element.tabIndex >= 0 || element.contentEditable === 'true';
    return descendants(root).filter((element) => isStop(element) && !element.matches('[data-focus-guard]'));
  }

  /** Puts a tab stop on each side of modal content that sends focus round to the other side. */
  protected guardFocus(content: TemplateResult): TemplateResult {
    const guard = (onFocus: (event: FocusEvent) => void): TemplateResult =>
      html`<span
        class="visually-hidden"
        data-focus-guard
        tabindex="0"
        ?hidden=${!this.modal}
        @focus=${onFocus}
      ></span>`;
    const toFirst = (): boolean => focusFirst(this.tabStops());
    // The first guard is also where focus arrives from outside, which is no reason to go round.
    const toLast = ({ relatedTarget: from }: FocusEvent): boolean =>
      from !== this.surface && ancestry(from as Element | null).includes(this)
        ? focusFirst(this.tabStops().reverse())
        : toFirst();
    return html`${guard(toLast)}${content}${guard(toFirst)}`;
  }

  private setOpen(open: boolean): void {
    this.open = open;
    if (this.isConnected) this.performUpdate();
  }

  private enter(): void {
    this.heldFocus = false;
    this.layer = {
      host: this,
      surface: this.surface,
      cameFrom: focusTrail(),
      blocks: () => this.blocks,
      anchor: () => this.anchorElement,
      // A framework's reference to an element is null until that element exists.
      partners: () => (this.partners ?? []).filter(Boolean),
      dismiss: (reason) => this.dismiss(reason),
    };
    addLayer(this.layer);
    this.stopWatchingKeys = watchHeldKey();
    this.showSurface();
    if (this.modal) this.watchSight();
    this.takeFocus();
    // Custom elements that were created along with this one have drawn nothing to focus yet.
    const focused = deepActiveElement();
    this.focusFrame = requestAnimationFrame(() => deepActiveElement() === focused && this.takeFocus());
  }

  private leave(): void {
    const { layer } = this;
    if (!layer) return;
    this.layer = undefined;
    cancelAnimationFrame(this.focusFrame);
    this.sight?.disconnect();
    if (!this.open) for (const dependant of dependantsOf(layer)) dependant.dismiss('parent');
    const returnFocus = hasFocusWithin(this) || (this.heldFocus && document.activeElement === document.body);
    removeLayer(layer);
    this.hideSurface();
    if (returnFocus) this.giveFocusBack(layer);
    this.stopWatchingKeys?.();
  }

  private giveFocusBack(layer: Layer): void {
    disownHeldKey();
    // Safari does not focus a clicked button, so the anchor stands in for an opener that is the body.
    returnFocusTo(layer.cameFrom, this.anchorElement);
  }

  /** Not even the top layer is drawn inside a hidden element, and the page would stay blocked with nothing to see. */
  private watchSight(): void {
    this.sight = new IntersectionObserver(() => {
      const before = this.visibility;
      const isSeen = this.surface.checkVisibility?.({ visibilityProperty: true }) !== false;
      if (!isSeen && before === 'unseen') {
        warn(this, 'it is modal and inside a hidden element, so it was closed. Move it out of that element.');
        return this.dismiss('parent');
      }
      // Once seen it may hold the user's work, so it only lets go of the page until it is shown again.
      this.visibility = isSeen ? 'seen' : 'hidden';
      if (before !== 'unseen' && before !== this.visibility) this.restack();
    });
    this.sight.observe(this.surface);
  }

  private restack(): void {
    this.leave();
    this.enter();
  }

  private takeFocus(): void {
    // Our own content has the second mark, as Chromium logs an `autofocus` that arrives while something has focus.
    const marked = descendants(this).filter((element) => element.autofocus || element.matches('[data-autofocus]'));
    if (!focusFirst(marked.flatMap((element) => [element, ...this.tabStops(element)]))) {
      // Toasts follow the user in here, and must not be the first thing that Enter presses.
      focusFirst(this.focusCandidates().filter((element) => !isInToast(element)));
    }
  }
}
