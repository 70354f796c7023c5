import { readXlsx } from 'hucre/xlsx';
import { html } from 'lit';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { EditTextCell, NumberCell, SelectionCell } from '../../../src/cells/index.js';
import { ListDataProvider } from '../../../src/data/index.js';
import '../../../src/define/pivot-table.js';
import { toXlsx } from '../../../src/files/index.js';
import { axeViolations, deepAll, fixture, mouse, record, settle } from '../../support/browser.js';
import { press, silenceErrors, view } from '../harness.js';

afterEach(() => vi.restoreAllMocks());

const sales = () => [
  { id: 1, region: 'North', item: 'Tea', month: 'April', sold: '2023-04-02', amount: 0.1 },
  { id: 2, region: 'North', item: 'Tea', month: 'January', sold: '2024-01-05', amount: 0.2 },
  { id: 3, region: 'North', item: 'Coffee', month: 'January', sold: '2024-01-09', amount: 1200 },
  { id: 4, region: 'South', item: 'Tea', month: 'February', sold: '2024-02-01', amount: 5 },
];
const columns = [
  { field: 'region', cell: new EditTextCell() },
  { field: 'item' },
  { field: 'month' },
  { field: 'sold', type: 'date' },
  { field: 'amount', cell: new NumberCell({ style: 'currency', currency: 'USD' }) },
];

async function mount(properties = {}) {
  const pivot = await fixture<HTMLElementTagNameMap['cw-pivot-table']>(
    html`<cw-pivot-table label="Sales" style="width: 780px; height: 500px"></cw-pivot-table>`,
  );
  const layout = { rowFields: ['region', 'item'], columnFields: ['month'], values: [{ column: 'amount' }] };
  Object.assign(pivot, { columns, rows: sales(), ...layout, ...properties });
  await settle();
  const area = (name) => pivot.shadowRoot!.querySelector(`[data-area=${name}]`)!;
  const chip = (name) => deepAll(pivot, '.chip .name').find((one) => one.textContent.trim() === name)!;
  const pick = async (list, value) => {
    await userEvent.selectOptions(list, value);
    await settle();
  };
  return { pivot, t: view(pivot.table), area, chip, pick, changes: record(pivot, 'cw-state-change') };
}

const linesOf = (csv) => csv.trimEnd().split('\r\n');

describe('the figures', () => {
  test('have subtotals, grand totals and the format of their column', async () => {
    const { pivot, t } = await mount();
    expect(t.headers()).toEqual(['Region / Item', 'January', 'February', 'April', 'Total']);
    expect(t.column(0)).toEqual(['Total', 'North', 'Coffee', 'Tea', 'South', 'Tea']);
    expect(t.column(2)).toEqual(['$5.00', '', '', '', '$5.00', '$5.00']);
    expect(t.column(4)).toEqual(['$1,205.30', '$1,200.30', '$1,200.00', '$0.30', '$5.00', '$5.00']);
    expect(await axeViolations(pivot)).toEqual([]);
    pivot.setAllOpen(false);
    await settle();
    expect(t.column(0)).toEqual(['Total', 'North', 'South']);
  });

  test('show lookups by label, dates as dates, and with no values the number of rows', async () => {
    const lookup = new SelectionCell([
      { value: 'North', label: '<b>Up' },
      { value: 'South', label: 'Down' },
    ]);
    const { pivot, t } = await mount({
      columns: [{ field: 'region', cell: lookup }, columns[3]],
      rowFields: ['region'],
      columnFields: [],
      values: [],
    });
    expect([t.column(0), t.column(1)]).toEqual([
      ['Total', '<b>Up', 'Down'],
      ['4', '3', '1'],
    ]);
    pivot.values = [{ column: 'sold', aggregate: 'min' }];
    await settle();
    expect(t.column(1)).toEqual(['Apr 2, 2023', 'Apr 2, 2023', 'Feb 1, 2024']);
  });

  test('are named as a Cell of the application words its values', async () => {
    const cell = { render: (_context, value) => html`<b>${value.toUpperCase()}</b>` };
    const { t } = await mount({ columns: [{ field: 'region', cell }, ...columns.slice(1)], rowFields: ['region'] });
    expect(t.column(0)).toEqual(['Total', 'NORTH', 'SOUTH']);
  });

  test('are not cut, though totals are bold and grow when a filter goes', async () => {
    const rows = Array.from({ length: 24 }, (_, n) => ({
      month: n % 12,
      item: n < 12,
      amount: n < 12 ? 1 : 888_888_888_888,
    }));
    const { pivot, t } = await mount({ rows, rowFields: [], filters: { item: { op: 'in', values: [true] } } });
    pivot.filters = {};
    await settle();
    const cell = t.cell(0, 1);
    expect([t.text(0, 1), cell.scrollWidth]).toEqual(['$888,888,888,889.00', cell.clientWidth]);
  });

  test('have room beside the names on a phone', async () => {
    const { pivot, t } = await mount();
    pivot.style.width = '343px';
    await expect
      .poll(() => t.cell(0, 1).getBoundingClientRect().right)
      .toBeLessThan(pivot.getBoundingClientRect().right - 32);
  });

  test('follow a list, and keep the sort and what is closed', async () => {
    const provider = new ListDataProvider(sales(), { rowKey: 'id' });
    const { t } = await mount({ provider });
    await mouse.click(t.header('Total'));
    await mouse.click(t.all('[part=toggle]')[1]);
    expect(t.column(0)).toEqual(['Total', 'South', 'North', 'Tea', 'Coffee']);
    provider.update({ ...sales()[3], amount: 2000 });
    await settle();
    expect(t.column(4)).toEqual(['$3,200.30', '$1,200.30', '$0.30', '$1,200.00', '$2,000.00']);
    provider.add({ ...sales()[0], id: 5, region: 'East', month: 'March' });
    provider.remove(3);
    await settle();
    expect(t.headers().slice(1)).toEqual(['January', 'February', 'March', 'April', 'Total']);
    expect(t.column(0)).toEqual(['Total', 'East', 'Tea', 'North', 'Tea', 'South']);
  });

  test('keep blank names last at each level, whichever way the names are sorted', async () => {
    const blanks = [{ region: '', item: 'Tea', month: null }, { region: 'North', item: null }, { region: null }];
    const { pivot, t } = await mount({ rows: [...blanks, ...sales()] });
    const up = ['Total', 'North', 'Coffee', 'Tea', '(Blanks)', 'South', 'Tea', '(Blanks)', 'Tea', '(Blanks)'];
    const down = ['Total', 'South', 'Tea', 'North', 'Tea', 'Coffee', '(Blanks)', '(Blanks)', 'Tea', '(Blanks)'];
    for (const names of [up, down]) {
      await mouse.click(t.header('Region / Item'));
      await expect.poll(() => t.column(0)).toEqual(names);
      expect(t.headers().slice(1)).toEqual(['January', 'February', 'April', '(Blanks)', 'Total']);
    }
    expect(linesOf(await pivot.toCsv()).at(-1)).toMatch(/^\(Blanks\) \/ \(Blanks\),/);
    pivot.state = { ...pivot.state, sort: [{ column: 'name', direction: 'asc' }] };
    await expect.poll(() => t.column(0)).toEqual(up);
  });

  test('have an error only where an aggregate threw', async () => {
    silenceErrors();
    const aggregate = (rows) => (rows.length === 2 ? rows[2].amount : rows.length);
    const { pivot, t } = await mount({ columnFields: [] });
    const errors = record(pivot, 'cw-error');
    pivot.columns = [...columns.slice(0, 4), { field: 'amount', aggregate }];
    await settle();
    expect(t.column(1)).toEqual(['4', '3', '1', 'Error', '1', '1']);
    expect(errors).toHaveLength(1);
  });

  test('give way to a refusal beyond 1,000 columns, and come back', async () => {
    const rows = Array.from({ length: 600 }, (_, n) => ({ n }));
    const values = [{ column: 'n' }, { column: 'n', aggregate: 'max' }];
    const { pivot, t } = await mount({ columns: undefined, rows, rowFields: [], columnFields: ['n'], values });
    expect(deepAll(pivot, '[role=alert]')[0].innerText).toContain('more than 1,000 columns');
    await expect(pivot.toCsv()).rejects.toThrow(RangeError);
    pivot.values = values.slice(1);
    await settle();
    expect([deepAll(pivot, '[role=alert]'), t.text(0, 3)]).toEqual([[], '2']);
  });
});

describe('copy and export', () => {
  const twoLevels = { columnFields: ['sold:year', 'month'] };

  test('leave out the figures of a column that is not exportable', async () => {
    const kept = columns.with(4, { field: 'amount', exportable: false });
    const { pivot } = await mount({
      columns: kept,
      columnFields: [],
      values: [{ column: 'amount' }, { column: 'item' }],
    });
    expect(linesOf(await pivot.toCsv())[1]).toMatch(/^[^,]+,4$/);
  });

  test('are refused beyond 100,000 rows', async () => {
    const rows = Array.from({ length: 100_001 }, (_, n) => ({ n }));
    const { pivot } = await mount({ columns: undefined, rows, rowFields: ['n'], columnFields: [], values: [] });
    await expect(pivot.toCsv()).rejects.toThrow('100,000 rows');
  });

  test('two levels with subtotals give lines as long as the header', async () => {
    const { pivot } = await mount(twoLevels);
    pivot.setAllOpen(false);
    const names = ['2023 / April', '2023 / Total', '2024 / January', '2024 / February', '2024 / Total', 'Total'];
    expect(linesOf(await pivot.toCsv())).toEqual([
      ['Region / Item', ...names.map((name) => `${name} / Amount (Sum)`)].join(),
      'Total,0.1,0.1,1200.2,5,1205.2,1205.3',
      'North,0.1,0.1,1200.2,,1200.2,1200.3',
      'North / Coffee,,,1200,,1200,1200',
      'North / Tea,0.1,0.1,0.2,,0.2,0.3',
      'South,,,,5,5,5',
      'South / Tea,,,,5,5,5',
    ]);
  });

  test('off the page it waits for many rows, and a change meanwhile does not split parts from totals', async () => {
    const rows = Array.from({ length: 30_000 }, (_, id) => ({ id, group: id % 9000, n: 1 }));
    const provider = new ListDataProvider(rows, { rowKey: 'id' });
    const pivot = Object.assign(document.createElement('cw-pivot-table'), {
      provider,
      rowFields: ['group'],
      values: [{ column: 'n' }],
    });
    const csv = await pivot.whileStill(async (table) => {
      provider.update({ id: 0, group: 0, n: 2 });
      return (await Promise.all([table.toCsv(), pivot.toCsv()]))[1];
    });
    expect(linesOf(csv).slice(1, 3)).toEqual(['Total,30000', '0,4']);
    expect(linesOf(await pivot.toCsv()).slice(1, 3)).toEqual(['Total,30001', '0,5']);
  });

  test('a workbook has the spanning headers, and the figures as numbers', async () => {
    const { pivot } = await mount(twoLevels);
    const [sheet] = (await readXlsx(new Uint8Array(await (await toXlsx(pivot)).arrayBuffer()))).sheets;
    expect(sheet.name).toBe('Sales');
    expect(sheet.rows[0].filter(Boolean)).toEqual(['2023', '2024']);
    expect(sheet.rows[1]).toEqual([
      'Region / Item',
      'April',
      'Total',
      'January',
      'February',
      'Total',
      'Total / Amount (Sum)',
    ]);
    expect(sheet.rows[5]).toEqual(['North / Tea', 0.1, 0.1, 0.2, null, 0.2, 0.3]);
  });

  test('a sum of blanks alone is empty everywhere, and a sum of zero is not', async () => {
    const rows = [
      { region: 'East', amount: null },
      { region: 'North', amount: 0 },
      { region: 'South', amount: -5 },
    ];
    const { pivot, t } = await mount({ rows, rowFields: ['region'], columnFields: [] });
    expect(t.column(1)).toEqual(['-$5.00', '', '$0.00', '-$5.00']);
    expect(linesOf(await pivot.toCsv()).slice(2)).toEqual(['East,', 'North,0', 'South,-5']);
    const [sheet] = (await readXlsx(new Uint8Array(await (await toXlsx(pivot)).arrayBuffer()))).sheets;
    expect(sheet.rows.slice(2).map((row) => row[1])).toEqual([null, 0, -5]);
    await mouse.drag(t.cell(1, 0), t.cell(2, 1));
    const clipboardData = new DataTransfer();
    document.dispatchEvent(new ClipboardEvent('copy', { clipboardData }));
    expect(linesOf(clipboardData.getData('text/plain'))).toEqual(['East\t', 'North\t0']);
  });

  test('a range is copied, and nothing can be deleted', async () => {
    const { t } = await mount();
    await mouse.drag(t.cell(2, 0), t.cell(3, 1));
    const clipboardData = new DataTransfer();
    document.dispatchEvent(new ClipboardEvent('copy', { clipboardData }));
    expect(linesOf(clipboardData.getData('text/plain'))).toEqual(['North / Coffee\t1200', 'North / Tea\t0.2']);
    await press('{Delete}');
    expect(t.text(2, 1)).toBe('$1,200.00');
  });
});

describe('drilling down', () => {
  test('Enter shows the rows read-only, and Escape returns to the figure', async () => {
    const { pivot, t } = await mount();
    await mouse.click(t.cell(1, 1));
    await press('{Enter}');
    const dialog = pivot.shadowRoot!.querySelector('cw-dialog-box')!;
    const rows = view(dialog.querySelector('cw-cell-table'));
    expect([dialog.caption, rows.column(4)]).toEqual(['North / January', ['$0.20', '$1,200.00']]);
    await mouse.click(rows.cell(0, 0));
    await press('{Delete}');
    expect(rows.text(0, 0)).toBe('North');
    while (dialog.open) await press('{Escape}');
    expect([dialog.isConnected, t.focused()]).toEqual([false, [1, 1]]);
  });

  test('an application can take the rows for itself', async () => {
    const { pivot, t } = await mount({ filters: { item: { op: 'in', values: ['Tea'] } } });
    const events = record<HTMLElementEventMap['cw-drill-down']>(pivot, 'cw-drill-down');
    pivot.addEventListener('cw-drill-down', (event) => event.preventDefault());
    await userEvent.dblClick(t.cell(1, 2));
    await userEvent.dblClick(t.cell(1, 4));
    expect(events.map(({ rows, rowPath, columnPath }) => [rows, rowPath, columnPath])).toEqual([
      [sales().slice(0, 2), ['North'], []],
    ]);
    expect(deepAll(pivot, 'cw-dialog-box')).toEqual([]);
  });
});

describe('the chooser', () => {
  test('moves fields by dragging', async () => {
    const { pivot, t, chip, area, changes } = await mount();
    const { x, y } = chip('Month').getBoundingClientRect();
    await mouse.drag(chip('Item'), { x: x + 2, y: y + 10 });
    expect([pivot.rowFields, pivot.columnFields]).toEqual([['region'], ['item', 'month']]);
    await mouse.drag(chip('Month'), t.cell(1, 1));
    await mouse.drag(chip('Month'), area('rowFields'));
    expect([pivot.rowFields, changes.length]).toEqual([['region', 'month'], 2]);
    expect(t.column(0)).toEqual(['Total', 'North', 'January', 'April', 'South', 'February']);
  });

  test('moves and removes fields by keys, and focus goes along', async () => {
    const { pivot, chip } = await mount();
    chip('Region').focus();
    await press('{Shift>}{ArrowRight}{/Shift}');
    expect(pivot.rowFields).toEqual(['item', 'region']);
    await press('{Shift>}{ArrowDown}{/Shift}');
    expect(pivot.columnFields).toEqual(['month', 'region']);
    expect(pivot.shadowRoot!.querySelector('[role=status]')!.textContent).toContain('Region is number 2 in Columns.');
    await press('{Delete}');
    await press('{Delete}');
    expect([pivot.columnFields, pivot.shadowRoot!.activeElement!.ariaLabel]).toEqual([[], 'Add to Columns']);
  });

  test('adds fields and values, and changes an aggregate', async () => {
    const { pivot, t, area, pick } = await mount({ columnFields: [] });
    await pick(area('columnFields').querySelector('.add select'), 'sold:year');
    await pick(area('values').querySelector('.add select'), 'amount');
    expect(t.headers().slice(1, 3)).toEqual(['Amount (Sum)', 'Amount (Average)']);
    await pick(area('values').querySelector('.aggregate'), 'count');
    expect(pivot.values.map(({ aggregate }) => aggregate)).toEqual(['count', 'average']);
    expect([t.text(0, 3), t.text(0, 4)]).toEqual(['3', '$401.73']);
  });

  test('filters by a column, and takes the filter away', async () => {
    const { pivot, t, area, pick, changes } = await mount();
    await pick(area('filters').querySelector('select'), 'item');
    await expect.poll(() => deepAll(pivot, 'cw-filter-menu')[0]?.shadowRoot!.textContent).toContain('Coffee');
    await press('cof{Enter}');
    await expect.poll(() => t.column(0)).toEqual(['Total', 'North', 'Coffee']);
    expect([pivot.filters, changes.length]).toEqual([{ item: { op: 'in', values: ['Coffee'] } }, 1]);
    expect(pivot.shadowRoot!.activeElement!.ariaLabel).toBe('Add to Filters');
    await mouse.click(area('filters').querySelector('[part=remove-button]')!);
    expect(t.column(0)).toHaveLength(6);
  });
});

describe('state', () => {
  test('comes back through JSON, even before the columns and rows, without columns that have gone', async () => {
    const first = await mount({ filters: { amount: { op: 'gt', value: 0.1 } } });
    await mouse.click(first.t.header('Total'));
    expect(first.changes).toHaveLength(1);
    const [state, names] = [JSON.parse(JSON.stringify(first.pivot.state)), first.t.column(0)];

    const { pivot, t } = await mount({ rows: undefined, columns: undefined, rowFields: [] });
    pivot.state = { ...state, columnFields: ['gone', 'month'] };
    await settle();
    Object.assign(pivot, { rows: sales(), columns });
    await settle();
    expect([pivot.state, t.column(0)]).toEqual([state, names]);
  });

  test('and other bad input is refused by name, and changes nothing', async () => {
    const { pivot } = await mount();
    const { state } = pivot;
    const set = (properties) => () => Object.assign(pivot, properties);
    expect(set({ state: { ...state, version: 2 } })).toThrow('newer than version 1');
    expect(set({ state: { ...state, rowFields: [], values: [{}] } })).toThrow(
      'state is malformed: values[0] names no column.',
    );
    expect(set({ state: pivot.table.state })).toThrow('that of a table');
    expect(set({ values: [{ column: 'amount', aggregate: 'mean' }] })).toThrow('unknown aggregate "mean"');
    expect(set({ rowFields: 'region' })).toThrow('rowFields must be an array');
    expect(set({ provider: [] })).toThrow('provider must be a ListDataProvider');
    expect(pivot.state).toEqual(state);

    silenceErrors();
    const errors = record<HTMLElementEventMap['cw-error']>(pivot, 'cw-error');
    pivot.rowFields = ['regoin'];
    await settle();
    expect(errors.map(({ error }) => error.message)).toEqual(['Unknown column "regoin" in rowFields']);
  });
});
