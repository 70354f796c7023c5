import { expect, it } from 'vitest';
import { TypeAhead } from '../../src/core/type-ahead.js';

const texts = ['Aachen', 'Álava', undefined, 'New Delhi', 'New York', 'Nice'];
const key = (key: string, timeStamp: number, more = {}) =>
  ({ key, timeStamp, getModifierState: () => false, ...more }) as KeyboardEvent;

function type(keys: string, gap = 50) {
  const typeAhead = new TypeAhead();
  return [...keys].reduce(
    (current, letter, at) =>
      typeAhead.find(key(letter, at * gap), { count: texts.length, current, locale: 'en', textAt: (i) => texts[i] }),
    -1,
  );
}

it('finds by prefix, ignoring case and accents', () => {
  expect([type('AL'), type('new y'), type('aa'), type('x')]).toEqual([1, 4, 0, -1]);
});

it('steps through the items of a repeated letter, and starts again after a pause', () => {
  expect([type('nn'), type('nnnn'), type('na', 2000)]).toEqual([4, 3, 0]);
});

it('leaves shortcuts, named keys and a leading space alone', () => {
  const keys = [key('a', 0, { ctrlKey: true }), key('Enter', 0), key(' ', 0), key('a', 0)];
  expect(keys.map((event) => new TypeAhead().accepts(event))).toEqual([false, false, false, true]);
});
