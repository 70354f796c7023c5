import type { CSSResultGroup, CSSResultOrNative } from 'lit';
import { property } from 'lit/decorators.js';
import { CellworkElement } from '../core/element.js';
import { panelStyles } from './panel.styles.js';

/** An element that lays out its children, each through a slot of its own, and leaves them where they are. */
export abstract class Panel extends CellworkElement {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };

  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    return super.finalizeStyles([panelStyles, styles ?? []]);
  }

  /** Makes it cover the viewport, as the root of an application. */
  @property({ type: Boolean, reflect: true, attribute: 'fill-viewport' }) fillViewport = false;

  protected get rightToLeft(): boolean {
    // A panel that its parent panel has yet to slot has no computed style.
    const { direction } = getComputedStyle(this);
    return direction ? direction === 'rtl' : this.matches(':dir(rtl)');
  }
}
