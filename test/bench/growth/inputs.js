import '../../../src/define/list-box.ts';
import { MultiWordSuggestOracle } from '../../../src/define/suggest-box.ts';
import { makeRows } from '../rows.js';
import { all, check, drawn, mount, numbers, time } from './support.js';

const itemsOf = (count) => numbers(count).map((index) => ({ text: `Item ${index}`, selected: true }));

function checkChoice(box, items) {
  const texts = (box.multiple ? items : items.slice(-1)).map(({ text }) => text);
  check('Submitted', new FormData(box.form).getAll('item'), texts);
  check('Options', all(box, 'option').length, items.length);
}

export async function addItems(count, multiple = false) {
  const [box, items] = [await mount('cw-list-box', { name: 'item', multiple }), itemsOf(count)];
  const ms = await time(() => {
    for (const item of items) box.addItem(item);
    return drawn(box);
  });
  checkChoice(box, items);
  return ms;
}

export async function removeItems(count, multiple = false) {
  const items = itemsOf(count + 1);
  const box = await mount('cw-list-box', { name: 'item', multiple, items });
  if (!multiple) box.selectedIndex = 0;
  const ms = await time(() => {
    while (box.itemCount > 1) box.removeItem(0);
    return drawn(box);
  });
  checkChoice(box, items.slice(-1));
  return ms;
}

export async function fillOracle(count, batch) {
  const names = makeRows(count).map(({ name }) => name);
  const oracle = new MultiWordSuggestOracle();
  let found;
  const ms = await time(() => {
    if (batch === 1) for (const name of names) oracle.add(name);
    else for (let start = 0; start < count; start += batch) oracle.addAll(names.slice(start, start + batch));
    [found] = oracle.suggest({ query: names.at(-1) });
  });
  check('Suggested', found, names.at(-1));
  return ms;
}
