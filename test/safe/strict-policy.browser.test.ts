import { expect, test } from 'vitest';
import { sanitizeHtml, sanitizeStyles } from '../../src/safe/index.js';
import { record, settle } from '../support/browser.js';

test('sanitising works under a strict content security policy', async () => {
  const violations = record<SecurityPolicyViolationEvent>(document, 'securitypolicyviolation');
  const content = "style-src 'self'; require-trusted-types-for 'script'; trusted-types cellwork";
  document.head.append(
    Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
  );
  const target = document.createElement('div');
  target.append(sanitizeHtml('<b onclick="go()" style="color: red">a</b><style>b {}</style>').toFragment());
  sanitizeStyles('width: 20px').applyTo(target);
  document.body.append(target);
  await settle();
  expect([target.innerHTML, target.offsetWidth]).toEqual(['<b>a</b>', 20]);
  // Violations are reported in order, so this one shows that the policy holds and that none came before it.
  expect(() => (target.innerHTML = 'x')).toThrow(TypeError);
  await expect.poll(() => violations.map((event) => event.effectiveDirective)).toEqual(['require-trusted-types-for']);
});
