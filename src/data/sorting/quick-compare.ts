import { perLocale } from '../values/locale.js';

/** The natural comparison says what its locale is. */
export type Compare = ((a: unknown, b: unknown) => number) & { readonly locale?: string };

const DIGIT_OR_NOT_ASCII = /[^ -/:-~]/;

const rulesOf = (locale?: string): string =>
  String(new Intl.Locale(new Intl.Collator(locale).resolvedOptions().locale).maximize());

const isEnginesOwn = perLocale((locale) => rulesOf(locale) === rulesOf());

/**
 * Gives a comparison that agrees with `compare` on each pair that has `pivot` in it. In the engine's own locale
 * `localeCompare` is five times as quick as a collator. It reads no numbers, which matters only if both texts have some.
 */
export function comparisonsFor(compare: Compare): (pivot: unknown) => Compare {
  if (compare.locale === undefined || !isEnginesOwn(compare.locale)) return () => compare;
  const quick: Compare = (a, b) =>
    typeof a === 'string' && typeof b === 'string' ? a.localeCompare(b) : compare(a, b);
  return (pivot) => (typeof pivot === 'string' && !DIGIT_OR_NOT_ASCII.test(pivot) ? quick : compare);
}
