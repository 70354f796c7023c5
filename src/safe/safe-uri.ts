import { requireString, SafeValue, vouch } from './safe-value.js';

/** An address that is safe as the target of a link or the source of an image. */
export class SafeUri extends SafeValue {
  /** Keeps TypeScript from taking one kind of safe value for another. */
  declare private readonly kind: 'uri';
}

const SAFE_START = /^((https?|ftp|mailto|tel):|data:image\/(png|jpeg|gif|webp|avif)[;,])/i;
/** Anything before a colon may be a scheme, and a character reference could spell one if the address met a parser. */
const POSSIBLE_SCHEME = /^[^/?#]*(:|&#|&\w+;)/;

/**
 * Accepts relative addresses, http, https, ftp, mailto and tel, and bitmap images as `data:`. Anything else becomes
 * `#`. A SafeUri passes unchanged.
 */
export function sanitizeUri(uri: string | SafeUri): SafeUri {
  if (uri instanceof SafeUri) return uri;
  // Browsers ignore tabs and line breaks anywhere in an address.
  const text = requireString(uri, 'sanitizeUri')
    .trim()
    .replace(/[\t\n\r]/g, '');
  return new SafeUri(vouch, SAFE_START.test(text) || !POSSIBLE_SCHEME.test(text) ? encode(text) : '#');
}

/** Takes an address as safe without checking it. Never pass it anything that a user wrote. */
export function trustUri(uri: string): SafeUri {
  return new SafeUri(vouch, requireString(uri, 'trustUri'));
}

/** Percent-encodes, keeping existing escapes and the brackets of an IPv6 host. */
function encode(text: string): string {
  return text
    .replace(/\p{Surrogate}/gu, '\uFFFD')
    .split(/(%[\da-f]{2}|[[\]])/i)
    .map((piece, index) => (index % 2 ? piece : encodeURI(piece)))
    .join('');
}
