import { html } from 'lit';
import { describe, expect, it, vi } from 'vitest';
import '../../src/define/dialog-box.js';
import type { ListBox } from '../../src/define/list-box.js';
import '../../src/define/list-box.js';
import '../../src/define/radio-group.js';
import { axeViolations, deepAll, fixture, mouse, record, settle } from '../support/browser.js';
import { seededRandom } from '../support/random.js';
import { dataOf, inForm, part, press, shownText } from './support.js';

const options = (list: Element) => deepAll<HTMLOptionElement>(list, 'select option');
const texts = (list: Element) => options(list).map((option) => option.text);
const mount = async (properties: Partial<ListBox>) => {
  const mounted = await inForm<ListBox>(html`<cw-list-box name="x" label="List"></cw-list-box>`);
  Object.assign(mounted.control, properties);
  return mounted;
};

describe('items', () => {
  it('come from children, with groups, and follow their changes', async () => {
    const { control } = await inForm<ListBox>(
      html`<cw-list-box>
        <option value="1">One</option>
        <optgroup label="More" disabled><option selected>Two</option></optgroup>
      </cw-list-box>`,
    );
    expect(control.selectedItems).toEqual([
      { text: 'Two', value: 'Two', group: 'More', disabled: true, selected: true },
    ]);
    control.querySelector('option')!.textContent = 'Uno';
    control.append(new Option('Three'));
    await settle();
    expect([texts(control), deepAll(control, 'select optgroup')[0]!.label]).toEqual([['Uno', 'Two', 'Three'], 'More']);
  });

  it('are shown as typed, and a frozen array is left alone', async () => {
    const { control } = await mount({ items: Object.freeze(['<b>x</b>', '__proto__']) });
    control.addItem('more');
    await settle();
    expect(texts(control)).toEqual(['<b>x</b>', '__proto__', 'more']);
  });

  it('can be added, inserted, removed and cleared, and the choice stays with its item', async () => {
    const { form, control } = await mount({});
    const changes = record(form, 'change');
    control.addItem({ text: 'Bee', value: 'b' });
    expect(dataOf(form)).toBe('x=b');
    control.insertItem('a', 0);
    control.insertItem('c', -1);
    expect([control.selectedIndex, control.selectedText, control.getItem(2).text]).toEqual([1, 'Bee', 'c']);
    control.removeItem(1);
    expect([dataOf(form), texts(control)]).toEqual(['x=a', ['a', 'c']]);
    control.clear();
    expect([control.itemCount, control.selectedIndex, control.value, dataOf(form), changes]).toEqual([
      0,
      -1,
      '',
      '',
      [],
    ]);
  });

  it('are kept when bad ones are refused', async () => {
    const { control } = await mount({ items: ['a'] });
    expect(() => (control.items = [{ label: 'b' }])).toThrow('item 0 has no text: {"label":"b"}');
    expect(() => (control.items = 'b')).toThrow('must be an array');
    expect(() => control.removeItem(3)).toThrow('there is no item 3 among 1');
    expect(control.value).toBe('a');
  });

  it('with the same value are told apart', async () => {
    const { control } = await mount({
      items: ['First', 'Second'].map((text) => ({ text, value: 'v' })),
      selectedIndex: 1,
    });
    control.value = 'v';
    expect(control.selectedText).toBe('Second');
  });

  it('number 10,000 and can be added one by one, searched, and assigned again without a redraw', async () => {
    const { control } = await mount({ visibleItemCount: 8 });
    const items = Array.from({ length: 10_000 }, (_, index) => `Item ${index}`);
    const redraws = vi.spyOn(part(control, 'control'), 'replaceChildren');
    for (const item of items) control.addItem(item);
    control.focus();
    await press('{End}');
    control.items = [...items];
    expect([control.value, redraws.mock.calls.length]).toEqual(['Item 9999', 2]);
    expect(part(control, 'control').scrollTop).toBeGreaterThan(0);
  });
});

describe('items that come later', () => {
  it.each([{ value: 'b' }, { selectedIndex: 1 }])('honour an earlier %j', async (choice) => {
    const { form, control } = await mount(choice);
    control.append(new Option('a'), new Option('b'));
    await settle();
    expect([dataOf(form), shownText(control)]).toEqual(['x=b', 'b']);
  });

  it('show a wait, hold the value meanwhile, and the latest wins', async () => {
    const [first, second] = [Promise.withResolvers<string[]>(), Promise.withResolvers<string[]>()];
    const { form, control } = await mount({ value: 'new', items: first.promise });
    control.items = second.promise;
    expect([part(control, 'status').innerText, dataOf(form)]).toEqual(['Loading…', 'x=new']);
    second.resolve(['other', 'new']);
    await settle();
    first.resolve(['old']);
    await settle();
    expect([texts(control), control.selectedIndex, control.matches(':state(loading)')]).toEqual([
      ['other', 'new'],
      1,
      false,
    ]);
  });

  it('show a failure, with a retry that works', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { form, control } = await mount({
      items: vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue(['a']),
    });
    await expect.poll(() => part(control, 'status').innerText).toContain('could not be loaded');
    expect(await axeViolations(form)).toEqual([]);
    await mouse.click(deepAll(part(control, 'status'), 'button')[0]!);
    expect([control.value, document.activeElement]).toEqual(['a', control]);
  });
});

describe('choosing', () => {
  const items = ['Aachen', { text: 'Évora', disabled: true }, 'Évry', 'New Delhi', 'New York'];

  it('works in a drop-down by pointer and keys, without submitting', async () => {
    const { form, control, submissions } = await mount({ items });
    const changes = record(form, 'change');
    await mouse.click(part(control, 'control'));
    await mouse.click(options(control)[3]!);
    expect(control.value).toBe('New Delhi');
    await press(' {ArrowDown}{Enter}');
    expect([control.value, changes.length, submissions]).toEqual(['New York', 2, []]);
  });

  it.each([1, 4])('works by type-ahead with %i rows, past accents and disabled items', async (visibleItemCount) => {
    for (const [keys, value] of [
      ['ev', 'Évry'],
      ['new y', 'New York'],
    ]) {
      const { control } = await mount({ items, visibleItemCount });
      control.focus();
      await press(keys!);
      expect(control.value).toBe(value);
    }
  });

  it('takes several items in a multiple list', async () => {
    const { form, control } = await mount({ items, multiple: true, visibleItemCount: 5 });
    await mouse.click(options(control)[0]!);
    await press('{Shift>}{ArrowDown}{ArrowDown}{/Shift}');
    expect(dataOf(form)).toBe('x=Aachen&x=Évry&x=New Delhi');
    control.values = ['New York', 'Aachen'];
    expect(
      options(control)
        .filter((option) => option.selected)
        .map((option) => option.text),
    ).toEqual(['Aachen', 'New York']);
  });

  const many = Array.from({ length: 10_000 }, (_, index) => ({
    text: `Item ${index}`,
    group: `From ${index - (index % 1050)}`,
  }));

  it('lays out only what is in sight of 10,000 items in a drop-down, and reaches them all', async () => {
    const { control } = await mount({ items: many, value: 'Item 5099' });
    await mouse.click(part(control, 'control'));
    const laidOut = options(control).filter((option) => option.checkVisibility({ contentVisibilityAuto: true }));
    expect(laidOut.length).toBeLessThan(1000);
    await press('{ArrowDown}{Enter}');
    expect(control.value).toBe('Item 5100');
    await press(' {End}{Enter}');
    expect(control.value).toBe('Item 9999');
  });

  const endings = {
    'a short list that ends in a group': [{ text: 'First' }, { text: 'Last', group: 'More' }],
    'a long list without groups': [...Array.from({ length: 400 }, (_, index) => `Item ${index}`), 'Last'],
  };

  it.each(Object.entries(endings))('goes with End to the last item of %s', async (_, items) => {
    const { control } = await mount({ items });
    await mouse.click(part(control, 'control'));
    await press('{End}{Enter}');
    expect(control.value).toBe('Last');
    Object.assign(control, { selectedIndex: 0, visibleItemCount: 4 });
    await settle();
    await press('{End}');
    expect(control.value).toBe('Last');
  });

  it('misses none of 10,000 items that are selected as soon as they arrive', async () => {
    const { control } = await mount({ items: many, multiple: true });
    control.focus();
    await press('{Control>}a{/Control}');
    expect(control.values).toHaveLength(10_000);
  });

  it('scrolls a long open list to the value', async () => {
    const { control } = await mount({ visibleItemCount: 6, items: many, value: 'Item 7000' });
    await expect.poll(() => deepAll(control, '.lazy').length).toBe(0);
    const { x, y, height } = options(control)[7000]!.getBoundingClientRect();
    expect(control.shadowRoot!.elementFromPoint(x + 10, y + height / 2)).toBe(options(control)[7000]);
  });

  it('closes one layer for each Escape in a dialog', async () => {
    const dialog = await fixture(
      html`<cw-dialog-box caption="Town" open><cw-list-box .items=${items}></cw-list-box></cw-dialog-box>`,
    );
    const closes = record(dialog, 'cw-close');
    const select = part(dialog.firstElementChild!, 'control');
    await mouse.click(select);
    expect(select.matches(':open')).toBe(true);
    await press('{Escape}');
    expect([select.matches(':open'), dialog.open]).toEqual([false, true]);
    await press('{Escape}');
    expect([dialog.open, closes.length]).toEqual([false, 1]);
  });
});

describe.each(['cw-list-box', 'cw-radio-group'])('%s', (tag) => {
  const shown = (control: Element) =>
    deepAll(control, 'select option:checked, label:has(:checked)').map((item) => item.textContent.trim());
  const towns = [
    { text: 'Lyon', value: 'l' },
    { text: 'Paris', value: 'p' },
  ];
  async function create(properties: object) {
    const { form } = await inForm(html``);
    const control = Object.assign(document.createElement(tag) as ListBox, { name: 'x', ...properties });
    form.append(control);
    return { form, control };
  }

  it('goes on showing a choice that it submits while new items load and fail', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { form, control } = await create({ items: towns, value: 'p', required: true });
    const later = Promise.withResolvers<string[]>();
    control.items = later.promise;
    expect([shown(control), dataOf(form)]).toEqual([['Paris'], 'x=p']);
    later.reject(new Error('down'));
    await expect.poll(() => control.matches(':state(failed)')).toBe(true);
    expect([shown(control), dataOf(form)]).toEqual([['Paris'], 'x=p']);
    control.items = ['Rome'];
    expect([shown(control), dataOf(form), form.checkValidity()]).toEqual([[], '', false]);
  });

  it('shows a value that came before any item', async () => {
    const { form, control } = await create({ value: 'p' });
    expect([shown(control), dataOf(form), control.selectedIndex]).toEqual([['p'], 'x=p', -1]);
    control.items = towns;
    expect([shown(control), dataOf(form)]).toEqual([['Paris'], 'x=p']);
  });

  it('follows selected on its options, which a reset undoes', async () => {
    const { form, control } = await create({ innerHTML: '<option selected>a</option><option>b</option>' });
    control.querySelectorAll('option')[1]!.selected = true;
    expect([shown(control), dataOf(form)]).toEqual([['b'], 'x=b']);
    form.reset();
    expect([...control.querySelectorAll('option')].map((option) => option.selected)).toEqual([true, false]);
  });

  it('lets a value outlast options that come selected before or after it', async () => {
    const markup = '<option selected>a</option><option>b</option>';
    const { form, control } = await create({ value: 'b' });
    control.innerHTML = markup;
    await settle();
    expect(dataOf(form)).toBe('x=b');
    Object.assign(control, { innerHTML: markup, value: 'b' });
    await settle();
    expect(dataOf(form)).toBe('x=b');
  });

  it('neither shows nor types to a hidden option', async () => {
    const { control } = await create({
      visibleItemCount: 4,
      innerHTML: `<option>a</option><option hidden>b</option><option style="display: none">c</option>
        <optgroup label="Gone" hidden><option>d</option></optgroup>`,
    });
    const visible = () =>
      deepAll(control, 'select :is(option, optgroup), .choice, .heading').filter((item) => item.checkVisibility());
    control.focus();
    await press('b');
    expect([visible().length, control.value]).toEqual([1, '']);
    control.querySelectorAll('option')[1]!.hidden = false;
    await expect.poll(() => visible().length).toBe(2);
  });
});

it('does not make a long list of options at each step of a loop that changes the choice, and tells the form at once', async () => {
  const { control, form } = await mount({ items: ['first'] });
  await settle();
  const draws = vi.spyOn(part(control, 'control'), 'replaceChildren');
  for (let count = 0; count < 50; count++) control.addItem({ text: `item ${count}`, selected: true });
  expect(new FormData(form).get('x')).toBe('item 49');
  control.selectedIndex = 0;
  for (let count = 0; count < 49; count++) control.removeItem(0);
  expect(new FormData(form).get('x')).toBe('item 48');
  await settle();
  expect(options(control).map(({ text, selected }) => [text, selected])).toEqual([
    ['item 48', true],
    ['item 49', false],
  ]);
  expect(draws.mock.calls.length).toBeLessThan(25);
});

it.each([false, true])(
  'does not look through all items at each step of a loop on chosen ones (multiple: %s)',
  async (multiple) => {
    const { control, form } = await mount({ items: [], multiple });
    const texts = Array.from({ length: 200 }, (_, index) => `item ${index}`);
    const [finds, appends] = [vi.spyOn(control.choice, 'find'), vi.spyOn(FormData.prototype, 'append')];
    let searched = 0;
    const { find } = Object.getPrototypeOf(control.choice);
    finds.mockImplementation((rules) => ((searched += rules.items.length), find.call(control.choice, rules)));
    for (const text of texts) control.addItem({ text, selected: true });
    const appended = appends.mock.calls.length;
    appends.mockRestore();
    expect(new FormData(form).getAll('x')).toEqual(multiple ? texts : ['item 199']);
    if (!multiple) control.selectedIndex = 0;
    while (control.itemCount > 1) control.removeItem(0);
    expect(new FormData(form).getAll('x')).toEqual(['item 199']);
    expect(Math.max(searched, appended)).toBeLessThan(5 * 200);
  },
);

it('has the same choice after each added or removed item as if it looked through them all', async () => {
  const random = seededRandom(3);
  const below = (limit: number) => Math.floor(random() * limit);
  for (let round = 0; round < 40; round++) {
    const defaultValue = below(4) ? undefined : '1';
    const { control, form } = await mount({
      items: [],
      multiple: round % 2 === 0,
      placeholder: below(2) ? 'Pick' : '',
      defaultValue,
    });
    for (let step = 0; step < 40; step++) {
      const [action, at] = [below(14), below(control.itemCount)];
      const item = { text: `${step}`, value: `${below(5)}`, selected: below(2) === 0, disabled: below(6) === 0 };
      if (action < 7 || control.itemCount === 0) control.addItem(item);
      else if (action < 10) control.removeItem(at);
      else if (action === 10) control.insertItem(item, at);
      else if (action === 11) control.values = [`${below(5)}`, `${below(5)}`];
      else if (action === 12) control.selectedIndex = at + below(3);
      else form.reset();
      const kept = control.selectedItems;
      control.choice.known = undefined;
      expect(kept).toEqual(control.selectedItems);
      await control.updateComplete;
      expect(new FormData(form).getAll('x')).toEqual(
        kept.filter(({ disabled }) => !disabled).map(({ value }) => value),
      );
    }
  }
});
