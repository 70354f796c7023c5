import { expect, it } from 'vitest';
import { BookReviews } from '../../stories/applications/book-reviews.stories.js';
import { BookSearch } from '../../stories/applications/book-search.stories.js';
import { Login } from '../../stories/applications/login.stories.js';
import { axeViolations, deepAll, fixture, mouse } from '../support/browser.js';
import { press, type } from './support.js';

async function choose(page: Element, text: string) {
  const option = () => deepAll<HTMLOptionElement>(page, 'option').find((one) => one.text === text);
  await expect.poll(option).toBeDefined();
  await mouse.click(option()!);
}

it('goes from a category to a title to its review', async () => {
  const page = await fixture(BookReviews.render());
  await choose(page, 'Mystery');
  await choose(page, 'The Moonstone');
  await expect.poll(() => page.querySelector('article')!.innerText).toContain('Wilkie Collins, 1868');
  expect(await axeViolations(page)).toEqual([]);
});

it('searches for books and shows them a page at a time', async () => {
  const page = await fixture(BookSearch.render());
  const titles = () => deepAll(page, '[role=gridcell][aria-colindex="1"]').map((cell) => cell.innerText);
  expect(titles()).toHaveLength(5);
  await type(page.querySelector('cw-suggest-box')!, 'wells{Enter}');
  await expect.poll(titles).toEqual(['The Time Machine', 'The War of the Worlds']);
  expect(await axeViolations(page)).toEqual([]);
});

it('answers a wrong password with a dialog, and then signs in', async () => {
  const page = await fixture(Login.render());
  await type(page.querySelector('[name=password]')!, 'wrong{Enter}');
  await expect.poll(() => document.querySelector('cw-dialog-box')?.textContent).toContain('password is wrong');
  await press('{Enter}');
  await press('cellwork{Enter}');
  await expect.poll(() => page.querySelector('output')!.value).toBe('Signed in as reader@example.com');
});
