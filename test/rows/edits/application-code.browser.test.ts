// What an application's own Cells, validation and saving can rely on.
import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { describe, expect, test } from 'vitest';
import { EditTextCell } from '../../../src/cells/index.js';
import '../../../src/define/cell-list.js';
import { fixture, mouse, record, settle } from '../../support/browser.js';
import { mount, press } from '../../table/harness.js';
import { desk, paste, tickets, undo } from './support.js';

const edited = (properties) => mount({ rows: tickets(3), rowKey: 'id', selectionMode: 'range', ...properties });
const valuesOf = async ({ table }, field) => (await table.provider.slice()).map((row) => row[field]);

describe.each([
  ['a text field', (value) => html`<input .value=${live(value)} />`, '{End}ed{Tab}', 'opened'],
  [
    'a drop-down',
    (value) =>
      html`<select>
        ${['open', 'done'].map((text) => html`<option .selected=${live(text === value)}>${text}</option>`)}
      </select>`,
    '{ArrowDown}',
    'done',
  ],
])('a Cell with %s is not drawn again before its change', (_, control, keys, saved) => {
  const cell = {
    consumedEvents: ['change'],
    isEditing: (_context, parent) => parent?.matches(':has(:focus)') ?? false,
    render: (_context, value) => control(value),
    onBrowserEvent: (_context, _parent, _value, event, update) => void update(event.target.value),
  };

  test.each([
    ['a table', async () => (await edited({ columns: [{ field: 'status', cell }] })).table],
    ['a paged table', async () => (await edited({ columns: [{ field: 'status', cell }], pageSize: 2 })).table],
    [
      'a list',
      () =>
        fixture(
          html`<cw-cell-list row-key="id" .rows=${tickets(3)} .column=${{ field: 'status', cell }}></cw-cell-list>`,
        ),
    ],
  ])('in %s', async (_, show) => {
    const element = await show();
    await settle();
    element.shadowRoot.querySelector('.row :is(input, select)').focus();
    await settle();
    await press(keys);
    expect((await element.provider.slice()).map(({ status }) => status)).toEqual([saved, 'open', 'open']);
  });
});

describe('`validate`, during a paste', () => {
  async function withUniqueNotes(more = {}, first = []) {
    const isTaken = (note) => [0, 1, 2].some((id) => t.table.provider.get(id).note === note);
    const cell = new EditTextCell({ validate: (note) => isTaken(note) && 'Taken.' });
    const t = await edited({ columns: [...first, { field: 'note', cell, ...more }] });
    await mouse.click(t.cell(0, 0));
    return t;
  }

  test('sees the cells before it, and the paste is still one step to undo', async () => {
    const t = await withUniqueNotes();
    await paste('x\nx\ny');
    expect([await valuesOf(t, 'note'), t.notice()]).toEqual([['x', 'note 1', 'y'], expect.stringContaining('Taken.')]);
    await undo();
    expect(await valuesOf(t, 'note')).toEqual(['note 0', 'note 1', 'note 2']);
  });

  test('lets no value lock the rest of its row out', async () => {
    const status = { field: 'status', cell: new EditTextCell() };
    const t = await withUniqueNotes({ editable: (row) => row.status === 'open' }, [status]);
    await paste('done\tx');
    expect(t.table.provider.get(0)).toMatchObject({ status: 'done', note: 'x' });
  });

  test('leaves each value to its record, in sorted rows without keys', async () => {
    const columns = ['status', 'note'].map((field) => ({ field, cell: new EditTextCell({ validate: () => {} }) }));
    const t = await edited({ rowKey: undefined, columns, sort: [{ column: 'status', direction: 'asc' }] });
    await mouse.click(t.cell(0, 0));
    await paste('z\tfirst\na\tsecond\nm\tthird');
    const lines = (await t.table.provider.slice()).map(({ id, status, note }) => `${id} ${status} ${note}`);
    expect(lines).toEqual(['1 a second', '2 m third', '0 z first']);
  });

  test('hides no failure of the cell before it', async () => {
    const t = await withUniqueNotes({
      update(row, note) {
        if (row.id === 0) throw new Error('Too late.');
        t.table.provider.update({ ...row, note });
      },
    });
    await paste('x\ny');
    await expect.poll(() => t.notice()).toContain('Too late.');
    await undo();
    expect(await valuesOf(t, 'note')).toEqual(['note 0', 'note 1', 'note 2']);
  });

  test('hides no failure to copy the row before it', async () => {
    const t = await withUniqueNotes();
    class Sealed {
      id = 0;
      #note = 'note 0';
      get note() {
        return this.#note;
      }
    }
    t.table.provider.update(new Sealed());
    await paste('x\ny');
    await expect.poll(() => t.notice()).toContain('needs an update');
  });

  test('leaves it one call of `saveEdits`', async () => {
    const [t, counts] = [await withUniqueNotes(), []];
    t.table.saveEdits = (edits) => void counts.push(edits.length);
    await paste('x\ny\nz');
    expect(counts).toEqual([3]);
  });
});

test('a value that the application tidies as it next renders can be undone', async () => {
  const store = (row, field, value) => t.provider.update({ ...row, [field]: value.toUpperCase() });
  const t = await desk({ save: (...edit) => void setTimeout(store, 0, ...edit) });
  await mouse.click(t.cell(0, 0));
  await press('done{Enter}');
  await expect.poll(() => t.provider.get(0).status).toBe('DONE');
  // The table's own wait for that render began first.
  await new Promise((resolve) => setTimeout(resolve, 20));
  await undo();
  await expect.poll(() => t.writes).toEqual(['0.status=done', '0.status=open']);
});

test('an `update` that changes its row in place reaches the row, though another column has saved elsewhere', async () => {
  const rows = tickets(3);
  const columns = [
    { field: 'status', cell: new EditTextCell(), update: async () => {} },
    { field: 'note', cell: new EditTextCell(), update: (row, note) => void (row.note = note) },
  ];
  const t = await edited({ rows, columns });
  await mouse.click(t.cell(0, 0));
  await press('done{Tab}');
  await expect.poll(() => t.table.hasUnsavedEdits).toBe(false);
  await press('paid{Enter}');
  await expect.poll(() => rows[0]).toMatchObject({ status: 'open', note: 'paid' });
});

describe('while an edited row is held out of its place', () => {
  const cells = (first, last, column = 1) => ({ start: { row: first, column }, end: { row: last, column } });
  const idsIn = ({ provider }, { start, end }) => [start, end].map(({ row }) => provider.rowAt(row).id);

  async function held(properties) {
    const t = await desk(properties);
    const events = record(t.table, 'cw-range-select');
    await mouse.click(t.cell(0, 0));
    await press('solved{Tab}');
    await settle();
    return { ...t, events };
  }
  const sorted = () => held({ sort: [{ column: 'status', direction: 'asc' }] });

  test("`range` and its event name the provider's rows", async () => {
    const t = await sorted();
    expect([t.text(0, 1), idsIn(t, t.table.range), idsIn(t, t.events.at(-1))]).toEqual(['note 0', [0, 0], [0, 0]]);
    await mouse.click(t.cell(2, 1));
    expect([idsIn(t, t.table.range), idsIn(t, t.events.at(-1))]).toEqual([
      [2, 2],
      [2, 2],
    ]);
  });

  test('`range` can be given back as it was read', async () => {
    const t = await sorted();
    t.table.range = { ...t.table.range };
    await settle();
    expect([t.table.range, t.cell(0, 1).ariaSelected]).toEqual([cells(4, 4), 'true']);
  });

  test('`range` leaves out a row that the filters have taken', async () => {
    const t = await held({ filters: { status: { op: 'in', values: ['open'] } } });
    expect([t.text(0, 1), t.table.range]).toEqual(['note 0', undefined]);
    await press('{Control>}a{/Control}');
    expect(idsIn(t, t.table.range)).toEqual([1, 4]);
  });
});
