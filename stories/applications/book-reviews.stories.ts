import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, render } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import { until } from 'lit/directives/until.js';
import type { ListBox } from '../../src/define/list-box.js';
import '../../src/define/list-box.js';
import { later } from '../inputs/samples.js';
import { books } from './books.js';

export default { title: 'Applications/Book reviews' } satisfies Meta;

const service = {
  categories: () => later([...new Set(books.map((book) => book.category))], 400),
  titles: (category: string) =>
    later(
      books.filter((book) => book.category === category).map((book) => book.title),
      400,
    ),
  book: (title: string) =>
    later(
      books.find((book) => book.title === title)!,
      400,
    ),
};

const note = (text: string) => html`<p class="note">${text}</p>`;

async function reviewOf(title: string) {
  const { author, year, review } = await service.book(title);
  return html`<h2 class="title">${title}</h2>
    ${note(`${author}, ${year}`)}
    <p>${review}</p>`;
}

/** Each choice loads the next column. A slow answer to an earlier choice never replaces a later one. */
export const BookReviews: StoryObj = {
  name: 'Book reviews',
  render: () => {
    const titles = createRef<ListBox>();
    const article = Object.assign(document.createElement('article'), { ariaLive: 'polite' });
    const showTitle = (title: string) =>
      render(title ? until(reviewOf(title), note('Loading…')) : note('Choose a title to read its review.'), article);
    const showCategory = (category: string) => {
      Object.assign(titles.value!, { value: null, items: () => service.titles(category) });
      showTitle('');
    };
    showTitle('');
    return html`<div class="row" style="align-items: start; gap: 1.25rem">
      <cw-list-box
        label="Category"
        visible-item-count="8"
        value="Adventure"
        .items=${service.categories}
        @change=${(event: Event) => showCategory((event.target as ListBox).value)}
      ></cw-list-box>
      <cw-list-box
        label="Title"
        visible-item-count="8"
        style="inline-size: 18rem"
        .items=${() => service.titles('Adventure')}
        ${ref(titles)}
        @change=${() => showTitle(titles.value!.value)}
      ></cw-list-box>
      <div style="flex: 1 16rem; max-inline-size: 30rem; padding-block-start: 1.5rem">${article}</div>
    </div>`;
  },
};
