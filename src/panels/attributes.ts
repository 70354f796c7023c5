import { warn } from '../core/warn.js';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)$/;

/** Names a child in a message. */
export function describe(child: Element): string {
  return `<${child.localName}${child.id ? ` id="${child.id}"` : ''}>`;
}

export function warnOfAttribute(panel: Element, owner: Element, name: string, problem: string): void {
  const where = owner === panel ? '' : ` on ${describe(owner)}`;
  warn(panel, `${name}="${owner.getAttribute(name)}"${where} ${problem}.`);
}

/** A CSS length or percentage, where a bare number means pixels. Undefined for anything else. */
export function parseLength(text: string, signed = false): string | undefined {
  const length = NUMBER.test(text.trim()) ? `${Number(text)}px` : text.trim();
  // CSS.supports() also accepts keywords such as `inherit`.
  const valid = /^[-+.\d]|\(/.test(length) && CSS.supports(signed ? 'margin-top' : 'padding-top', length);
  return valid ? length : undefined;
}

/** Reads a length from an attribute of a child. A bad one is warned about and counts as absent. */
export function readLength(panel: Element, child: Element, name: string, signed = false): string | undefined {
  const text = child.getAttribute(name);
  if (!text || text === 'auto') return undefined;
  // On these, a bare `size` is HTML's own count of characters or rows.
  if (name === 'size' && child.matches('input, select') && NUMBER.test(text)) return undefined;
  const length = parseLength(text, signed);
  if (!length) warnOfAttribute(panel, child, name, 'is not a length such as 200px or 25%, and is ignored');
  return length;
}

/** Reads a whole number from an attribute of a child. A bad one is warned about and counts as absent. */
export function readInteger(
  panel: Element,
  child: Element,
  name: string,
  min: number,
  max: number,
): number | undefined {
  const text = child.getAttribute(name);
  if (!text) return undefined;
  const value = Number(text);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  warnOfAttribute(panel, child, name, `is not a whole number from ${min} to ${max}, and is ignored`);
  return undefined;
}

/** Checks a property that takes one of a few words. A bad one is warned about and counts as absent. */
export function oneOf<Word extends string>(
  panel: Element,
  name: string,
  value: Word | undefined,
  words: readonly Word[],
): Word | undefined {
  if (!value || words.includes(value)) return value || undefined;
  warn(panel, `${name}="${value}" is not one of ${words.join(', ')}, and is ignored.`);
  return undefined;
}

/** Frameworks drop a false boolean attribute, or write it as "false". */
export function hasFlag(child: Element, name: string): boolean {
  return (child.getAttribute(name) ?? 'false') !== 'false';
}

/** A child's `label`, which a framework sets as a property if the child has one of that name. */
export function labelOf(child: Element): string | undefined {
  const label = child.getAttribute('label') ?? (child as { label?: unknown }).label;
  return typeof label === 'string' && label ? label : undefined;
}
