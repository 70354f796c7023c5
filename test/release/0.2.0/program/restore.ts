import 'cellwork/cell-table.js';
import 'cellwork/pivot-table.js';
import type { CellTable, Column, TableState } from 'cellwork/cell-table.js';
import { GroupedDataProvider } from 'cellwork/data.js';
import type { PivotState, PivotTable } from 'cellwork/pivot-table.js';

interface Sale {
  readonly id: number;
  readonly region: string | null;
  readonly product: string;
  readonly sold: string | null;
  readonly paid: boolean;
  readonly units: number;
  readonly amount: number | null;
}

const sales: readonly Sale[] = [
  { id: 1, region: 'North', product: 'Tea', sold: '2023-12-31', paid: true, units: 1, amount: 10 },
  { id: 2, region: 'North', product: 'Coffee', sold: '2024-01-01', paid: false, units: 2, amount: 25.5 },
  { id: 3, region: 'South', product: 'Tea', sold: '2024-03-31', paid: true, units: 8, amount: 300 },
  { id: 4, region: 'South', product: 'Tea', sold: '2024-03-31', paid: true, units: 4, amount: null },
  { id: 5, region: null, product: 'Coffee', sold: '2024-04-01', paid: false, units: 2, amount: 70 },
  { id: 6, region: 'North', product: 'Tea', sold: null, paid: false, units: 6, amount: 0.5 },
];

const columns: readonly Column<Sale>[] = [
  { field: 'id', frozen: true, width: 170 },
  { field: 'region', width: 120 },
  { field: 'product', width: 120 },
  { field: 'sold', type: 'date', width: 130 },
  { field: 'paid', width: 100 },
  { field: 'units', width: 100, aggregate: (rows) => new Set(rows.map(({ units }) => units)).size },
  { field: 'amount', width: 120, aggregate: 'sum' },
];

function onStage<Made extends Element>(templateId: string): Made {
  const stage = document.getElementById('stage')!;
  stage.replaceChildren(document.importNode(document.querySelector<HTMLTemplateElement>(templateId)!.content, true));
  return stage.firstElementChild as Made;
}

export function restoreGroupedTable(state: TableState | null): CellTable<Sale> {
  const table = onStage<CellTable<Sale>>('#table');
  table.state = state;
  table.columns = columns;
  table.provider = new GroupedDataProvider(sales, { rowKey: 'id', groupBy: ['product'] });
  return table;
}

export function restorePivot(state: PivotState | null): PivotTable<Sale> {
  const pivot = onStage<PivotTable<Sale>>('#pivot');
  pivot.state = state;
  pivot.columns = columns;
  pivot.rows = sales;
  return pivot;
}
