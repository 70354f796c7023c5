import { html, nothing } from 'lit';
import { expect, inject, it, vi } from 'vitest';
import '../../src/define/button.js';
import '../../src/define/file-upload.js';
import type { FormPanel, SubmitCompleteEvent } from '../../src/define/form-panel.js';
import '../../src/define/form-panel.js';
import '../../src/define/text-area.js';
import { axeViolations, fixture, mouse, record, settle } from '../support/browser.js';
import { dataOf, part, type } from './support.js';

const origin: string = inject('formServer');
const ask = async (path: string) => (await fetch(origin + path)).text();

async function mount(path: string, method = 'post', enctype?: string) {
  const panel = await fixture<FormPanel>(
    html`<cw-form-panel>
      <form action=${origin + path} method=${method} enctype=${enctype ?? nothing}>
        <cw-text-area name="action" label="Note" value=${'é &\n='} required></cw-text-area>
        <cw-button type="submit" name="method" value="save">Save</cw-button>
      </form>
    </cw-form-panel>`,
  );
  const completions = record<SubmitCompleteEvent>(panel, 'cw-submit-complete');
  const completion = async (index = 0) => {
    await expect.poll(() => completions[index]).toBeDefined();
    await settle();
    return completions[index]!;
  };
  const echo = async () => JSON.parse((await completion()).body);
  return { panel, completion, echo, form: panel.querySelector('form')!, button: panel.querySelector('cw-button')! };
}

const encoded = 'action=%C3%A9+%26%0D%0A%3D&method=save';

it('sends GET in the query', async () => {
  const { button, echo, completion } = await mount('/echo?old=1', 'get');
  await mouse.click(button);
  expect(await echo()).toMatchObject({ method: 'GET', search: `?${encoded}`, body: '' });
  expect(await completion()).toMatchObject({ ok: true, status: 200, failure: undefined });
});

it('sends POST url-encoded, with its headers and what a listener adds, where the button says', async () => {
  const { panel, button, echo } = await mount('/status/404');
  panel.headers = { 'X-Token': 't' };
  panel.addEventListener('cw-submit', ({ formData }) => formData.append('more', '1'));
  button.setAttribute('formaction', `${origin}/echo?keep=1`);
  await mouse.click(button);
  const headers = { 'x-token': 't', 'content-type': expect.stringContaining('x-www-form-urlencoded') };
  expect(await echo()).toMatchObject({ method: 'POST', search: '?keep=1', body: `${encoded}&more=1`, headers });
});

it('sends files as multipart, and reports progress', async () => {
  const { panel, form, echo } = await mount('/echo', 'post', 'multipart/form-data');
  const content = 'x'.repeat(500_000);
  form.append(
    Object.assign(document.createElement('cw-file-upload'), { name: 'f', files: [new File([content], 'a.txt')] }),
  );
  const progress = record(panel, 'cw-submit-progress');
  panel.submit();
  const { headers, body } = await echo();
  const received = await new Response(body, { headers }).formData();
  expect(await (received.get('f') as File).text()).toBe(content);
  expect(progress.at(-1)).toMatchObject({
    loaded: Number(headers['content-length']),
    total: Number(headers['content-length']),
  });
});

it('sends nothing that is cancelled or invalid', async () => {
  const { panel, form } = await mount('/echo');
  for (const [target, name] of [
    [panel, 'cw-submit'],
    [form, 'submit'],
    [panel.parentElement!, 'submit'],
    [window, 'submit'],
  ] as const) {
    target.addEventListener(name, (event) => event.preventDefault(), { once: true });
    panel.submit();
    expect(panel.submitting).toBe(false);
  }
  form.querySelector('cw-text-area')!.value = '';
  panel.submit();
  expect(panel.submitting).toBe(false);
});

it.each([
  ['resets the form', (form) => form.reset()],
  ['disables its fields', (form) => (form.querySelector('cw-text-area').disabled = true)],
])('sends what was entered, though a listener further up %s', async (_, change) => {
  const { panel, form, echo } = await mount('/echo');
  form.querySelector('cw-text-area')!.value = 'typed';
  panel.parentElement!.addEventListener('submit', () => change(form));
  panel.submit();
  expect((await echo()).body).toBe('action=typed');
});

it('sends once, however often the user presses', async () => {
  const id = crypto.randomUUID();
  const { panel, button, completion } = await mount(`/held/${id}`);
  const submits = record(panel, 'cw-submit');
  await mouse.click(button, { clickCount: 2 });
  panel.submit();
  await expect.poll(() => ask(`/count/${id}`)).toBe('1');
  expect([submits.length, part(panel, 'progress').checkVisibility()]).toEqual([1, true]);
  await ask(`/release/${id}`);
  expect([(await completion()).body, panel.submitting]).toEqual(['released', false]);
});

it.each([
  ['/status/503', 0, { failure: 'status', status: 503, body: 'Out of order' }, 'error 503'],
  ['/drop', 0, { failure: 'network', status: 0 }, 'could not be reached'],
  ['/held/for-ever', 50, { failure: 'timeout', status: 0 }, 'in time'],
])('keeps the input after %s fails, says so, and can send again', async (path, timeout, result, words) => {
  const { panel, form, button, completion } = await mount(path);
  panel.timeout = timeout;
  await type(form.querySelector('cw-text-area')!, 'mine');
  await mouse.click(button);
  expect(await completion()).toMatchObject({ ok: false, ...result });
  expect([dataOf(form), part(panel, 'failure').innerText]).toEqual(['action=mine', expect.stringContaining(words)]);
  expect(await axeViolations(panel)).toEqual([]);
  form.setAttribute('action', `${origin}/echo`);
  panel.timeout = 0;
  await mouse.click(button);
  expect([(await completion(1)).ok, part(panel, 'failure')]).toEqual([true, undefined]);
});

it('shows no message after abort(), or if the application shows its own', async () => {
  const { panel, completion } = await mount('/status/401');
  panel.submit();
  panel.abort();
  expect([(await completion()).failure, part(panel, 'failure')]).toEqual(['abort', undefined]);
  panel.addEventListener('cw-submit-complete', (event) => event.preventDefault());
  panel.submit();
  expect([(await completion(1)).status, part(panel, 'failure')]).toEqual([401, undefined]);
});

it('sends a form whose submit event was only stopped', async () => {
  const { panel, form, completion } = await mount('/echo');
  form.addEventListener('submit', (event) => event.stopPropagation());
  Object.assign(panel, { headers: undefined }).submit();
  expect((await completion()).ok).toBe(true);
});

it.each([
  [{ 'X-User': '山田' }, '/echo', 'The header "X-User" cannot be sent'],
  [{ 'X User': 'a' }, '/echo', 'The header "X User" cannot be sent'],
  [{}, 'x', 'is not an address'],
])('shows and reports that headers %j to %s cannot be sent', async (headers, path, cause) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { panel, completion } = await mount(path);
  Object.assign(panel, { headers }).submit();
  const { ok, error } = await completion();
  expect([ok, panel.submitting, error!.message]).toEqual([false, false, expect.stringContaining(cause)]);
  expect([logged.mock.lastCall![1], part(panel, 'failure').innerText]).toEqual([
    error,
    expect.stringContaining('could not be sent'),
  ]);
});

it('says when it has no form', () => {
  expect(() => document.createElement('cw-form-panel').submit()).toThrow('there is no <form> inside it');
});
