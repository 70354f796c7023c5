import { requireString, SafeValue, vouch } from './safe-value.js';

/** CSS declarations that are safe to give an element. */
export class SafeStyles extends SafeValue {
  /** Adds the declarations to an element's own, in a way that `style-src 'self'` allows. */
  applyTo(element: ElementCSSInlineStyle): void {
    element.style.cssText += this.asString();
  }
}

const PROPERTY = /^(--[\w-]+|-?[a-z][a-z-]*)$/i;
/** `position` could lay the element over the application; the others once ran script. */
const FORBIDDEN_PROPERTY = /^(position|behavior|-moz-binding)$/i;
const QUOTED = /"[\p{L}\p{N} .,_-]*"|'[\p{L}\p{N} .,_-]*'/gu;
const PLAIN = /^[\p{L}\p{N}\s.,%#+*/_-]+$/u;
/** A call with no call inside it, of a function that loads nothing. */
const HARMLESS_CALL =
  /(?<![^\s,(*/])(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark|calc|min|max|clamp|var|(repeating-)?(linear|radial|conic)-gradient|(translate|scale|rotate)[xy]?)?\([^()]*\)/gi;
const MAX_NESTING = 16;

/** Accepts only what it understands: no escapes, comments, braces, addresses or unbalanced quotes and brackets. */
function isSafeValue(value: string): boolean {
  let rest = value.replace(QUOTED, ' text ');
  for (let depth = 0; depth < MAX_NESTING && rest.includes('('); depth++) {
    rest = rest.replace(HARMLESS_CALL, (call) => ` ${call.replace(/[()]/g, ' ')} `);
  }
  return PLAIN.test(rest) && !value.includes('/*');
}

function splitDeclarations(css: string): [string, string][] {
  return css.split(';').map((declaration) => {
    const [name = '', ...value] = declaration.split(':');
    return [name, value.join(':')];
  });
}

/**
 * Takes `color: red; width: 2em` or `{ color: 'red', width: '2em' }`, and drops each declaration that could load a
 * resource, leave its place, or end early. A SafeStyles passes unchanged.
 */
export function sanitizeStyles(styles: string | Readonly<Record<string, string | number>> | SafeStyles): SafeStyles {
  if (styles instanceof SafeStyles) return styles;
  const declarations =
    styles && typeof styles === 'object'
      ? Object.entries(styles)
      : splitDeclarations(requireString(styles, 'sanitizeStyles'));
  const kept = declarations
    .map(([name, value]) => [name.trim(), String(value).trim()] as const)
    .filter(([name, value]) => PROPERTY.test(name) && !FORBIDDEN_PROPERTY.test(name) && isSafeValue(value));
  return new SafeStyles(vouch, kept.map(([name, value]) => `${name}: ${value};`).join(' '));
}

/** Takes declarations as safe without checking them. Never pass it anything that a user wrote. */
export function trustStyles(styles: string): SafeStyles {
  return new SafeStyles(vouch, requireString(styles, 'trustStyles'));
}
