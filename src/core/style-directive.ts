import { noChange, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';

type Declarations = Readonly<Record<string, string | number | undefined>>;

class InlineStyleDirective extends Directive {
  private applied: Declarations = {};

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Lit takes the directive's signature from here.
  render(_declarations: Declarations): typeof noChange {
    return noChange;
  }

  override update(part: ElementPart, [declarations]: [Declarations]): typeof noChange {
    const { style } = part.element as HTMLElement;
    for (const name of Object.keys({ ...this.applied, ...declarations })) {
      if (declarations[name] !== this.applied[name]) style.setProperty(name, String(declarations[name] ?? ''));
    }
    this.applied = declarations;
    return noChange;
  }
}

/**
 * `<div ${inlineStyle({ 'grid-column': 2 })}>`. Lit's `styleMap` writes the `style` attribute on first render, which
 * `style-src 'self'` blocks; the CSS object model is always allowed.
 */
export const inlineStyle = directive(InlineStyleDirective);
