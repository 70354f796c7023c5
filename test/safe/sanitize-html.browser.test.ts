import DOMPurify from 'dompurify';
import { expect, test } from 'vitest';
import { escapeHtml, sanitizeHtml, trustHtml } from '../../src/safe/index.js';

test('content is kept', () => {
  const markup =
    '<h2 id="a" title="style">STYLE style="a"</h2><p><b>B</b> <a href="https://example.com/">C</a></p><ul><li>D</li></ul>';
  expect(sanitizeHtml(markup).asString()).toBe(markup);
});

test.each([
  ['a<script>go()</script>', 'a'],
  ['<img src="x" onerror="go()">', '<img src="x">'],
  ['<a href=" jAva&#9;script:go()">a</a>', '<a>a</a>'],
  ['<svg onload="go()"></svg><iframe srcdoc="x"></iframe>', ''],
  ['<p style="position: fixed">a</p><style>* { color: red }</style>', '<p>a</p>'],
  ['<form action="/x"><input name="password">a</form>', 'a'],
  ['<img name="cookie"><cw-dialog-box open>a</cw-dialog-box>', '<img>a'],
])('%s is cleaned', (markup, clean) => expect(sanitizeHtml(markup).asString()).toBe(clean));

test("the application's own DOMPurify settings do not apply", () => {
  DOMPurify.setConfig({ ADD_ATTR: ['onclick'] });
  expect(sanitizeHtml('<b onclick="go()">a</b>').asString()).toBe('<b>a</b>');
  DOMPurify.clearConfig();
});

test('each fragment is fresh, and escaped text stays text', () => {
  const markup = trustHtml('<button>a</button>');
  expect(markup.toFragment().firstChild).toBeInstanceOf(HTMLButtonElement);
  expect(markup.toFragment().firstChild).not.toBe(markup.toFragment().firstChild);
  expect(escapeHtml('<b>x</b> &amp;').toFragment().textContent).toBe('<b>x</b> &amp;');
});
