// @vitest-environment node
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as safe from '../../src/safe/index.js';

const { sanitizeUri, sanitizeStyles, trustUri, trustHtml, trustStyles, escapeHtml } = safe;

test('safe values cannot be constructed, forged or changed', () => {
  for (const Kind of [safe.SafeUri, safe.SafeHtml, safe.SafeStyles]) {
    expect(() => Reflect.construct(Kind, ['x', 'x'])).toThrow(/sanitize… or trust…/);
    expect(() => Object.create(Kind.prototype).asString()).toThrow(TypeError);
  }
  expect(() => Object.assign(trustUri('/'), { asString: () => 'javascript:' })).toThrow(TypeError);
  expect(() => sanitizeUri({ asString: () => 'javascript:' } as never)).toThrow(/sanitizeUri\(\) needs a string/);
  expect(() => trustHtml(null as never)).toThrow(/got null/);
});

test('values are equal by kind and string, and a trusted one passes a sanitiser unchanged', () => {
  expect(trustUri('/a').equals(sanitizeUri('/a'))).toBe(true);
  expect([trustUri('/b'), trustHtml('/a'), '/a', null].some((other) => trustUri('/a').equals(other))).toBe(false);
  expect(sanitizeUri(trustUri('blob:x')).asString()).toBe('blob:x');
  expect(sanitizeStyles(trustStyles('position: fixed')).asString()).toBe('position: fixed');
  expect(JSON.stringify([trustHtml('<b>')])).toBe('["<b>"]');
});

test.each([
  'https://example.com/a?b=c&d=e#f',
  'HTTP://[::1]/%C3%A9',
  'mailto:help@example.com',
  'tel:+15550100',
  '//example.com',
  '?a=b:c',
  'a/b:c',
  'data:image/png;base64,AAAA',
  '',
])('the address %j is kept', (uri) => expect(sanitizeUri(uri).asString()).toBe(uri));

test.each([
  'javascript:go()',
  ' JaVaScRiPt:go()',
  'java\tscr\nipt:go()',
  '\u0001javascript:go()',
  'java\0script:go()',
  '&#106;avascript:go()',
  'javascript&colon;go()',
  'vbscript:go()',
  'data:text/html,x',
  'data:image/svg+xml,x',
  'blob:https://example.com/1',
])('the address %j is refused', (uri) => expect(sanitizeUri(uri).asString()).toBe('#'));

test('addresses are percent-encoded once', () => {
  expect(sanitizeUri('/é "100%" %20\ud800😀').asString()).toBe('/%C3%A9%20%22100%25%22%20%20%EF%BF%BD%F0%9F%98%80');
});

test('no spelling leads to another scheme, and sanitising twice changes nothing', () => {
  const piece = fc.constantFrom(
    'javascript',
    'java',
    'script',
    ':',
    '\t',
    '\n',
    '\0',
    ' ',
    '\u00a0',
    '%',
    '/',
    '#',
    '\\',
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    const uri = sanitizeUri(pieces.join('')).asString();
    expect(URL.parse(uri, 'https://example.com')?.protocol ?? 'https:').toBe('https:');
    expect(sanitizeUri(uri).asString()).toBe(uri);
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
});

test('ordinary styles are kept, from text or an object', () => {
  const css = `color: rgb(0 0 0 / 50%); width: calc((1px + 2%) * var(--x, 2)); font-family: "Noto Sans", serif;`;
  expect(sanitizeStyles(css).asString()).toBe(css);
  expect(sanitizeStyles({ opacity: 0.5, '--tint': '#fff' }).asString()).toBe('opacity: 0.5; --tint: #fff;');
});

test.each([
  'url(x)',
  'URL( "x" )',
  'u\\72l(x)',
  'image-set("x" 1x)',
  'calc(url(x))',
  'url(calc(1))',
  'expression(go())',
  'red; position: fixed',
  'red } * { color: red',
  '"open',
  'rgb(0',
  'red /*',
  '"><b>',
])('the style value %j is dropped', (value) => {
  expect(sanitizeStyles({ background: value, color: 'red', position: 'fixed' }).asString()).toBe('color: red;');
});

test('without a DOM, text can be escaped, and sanitising says what it lacks', () => {
  expect(escapeHtml(`<&>"'`).asString()).toBe('&#60;&#38;&#62;&#34;&#39;');
  expect(() => safe.sanitizeHtml('<b>x</b>')).toThrow(/needs a DOM/);
});
