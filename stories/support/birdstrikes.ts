import { csvParse } from 'd3-dsv';
import { NumberCell } from '../../src/cells/index.js';
import type { Column } from '../../src/define/cell-table.js';

export type Strike = Record<string, string>;

export const credit =
  'Wildlife strikes reported to the US Federal Aviation Administration (public domain), from vega-datasets.';

let loaded: Promise<Strike[]> | undefined;

/** The rows as a CSV parser gives them: all text. The columns' declared types do the rest. */
export function loadBirdstrikes(): Promise<Strike[]> {
  return (loaded ??= fetch('data/birdstrikes.csv').then(async (reply) => csvParse(await reply.text())));
}

const dollars = new NumberCell({ style: 'currency', currency: 'USD', maximumFractionDigits: 0 });
const cost = { type: 'number', cell: dollars } as const;

export const strikeColumns: Column<Strike>[] = [
  { field: 'Airport Name', header: 'Airport', frozen: true, width: 240, footer: { text: 'Strikes:', total: 'count' } },
  { field: 'Flight Date', header: 'Date', type: 'date' },
  { field: 'Wildlife Species', header: 'Species', width: 180 },
  { field: 'Effect Amount of damage', header: 'Damage' },
  { field: 'Speed IAS in knots', header: 'Knots', type: 'number' },
  { field: 'Cost Total $', header: 'Total cost', ...cost, footer: { total: 'sum' } },
  { field: 'Phase of flight', header: 'Phase' },
  { field: 'Origin State', header: 'State' },
  { field: 'Aircraft Make Model', header: 'Aircraft' },
  { field: 'Aircraft Airline Operator', header: 'Operator' },
  { field: 'Wildlife Size', header: 'Size' },
  { field: 'Time of day' },
  { field: 'Cost Repair', header: 'Repairs', ...cost, footer: { total: 'sum' } },
  { field: 'Cost Other', header: 'Other costs', ...cost, footer: { total: 'sum' } },
];
