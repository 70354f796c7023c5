import { noChange, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';

type Taker = (element: HTMLElement) => unknown;

class WithElementDirective extends Directive {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Lit takes the directive's signature from here.
  render(_take: Taker): typeof noChange {
    return noChange;
  }

  override update(part: ElementPart, [take]: [Taker]): typeof noChange {
    take(part.element as HTMLElement);
    return noChange;
  }
}

/** Hands over an element each time it is rendered. Lit's `ref` also follows disconnection, and weighs far more. */
export const withElement = directive(WithElementDirective);
