import { fileMessages } from '../../core/messages/files.js';
import { describe } from '../../data/problems.js';
import type { Steps } from '../../data/slices.js';
import type { CellTable } from '../../table/cell-table.js';
import { download, ExportJob, type ExportOptions, type Pause } from '../../table/clipboard/export-job.js';
import type { PivotTable } from '../../table/pivot/pivot-table.js';
import { MOST_COLUMNS } from '../xlsx/format.js';
import { Packer } from '../zip/packer.js';
import { zip, type Packed } from '../zip/zip.js';
import { TextTooLong } from './cell-writer.js';
import { linesOf } from './lines.js';
import { SheetWriter } from './sheet-writer.js';
import { TableCells } from './table-cells.js';
import { sheetPath, STYLES_PATH, TEXTS_PATH, workbookParts, writeTexts, XLSX_TYPE } from './workbook.js';

export interface XlsxOptions extends ExportOptions {
  /** The default is the table's label. What a sheet's name cannot have is left out. */
  readonly sheetName?: string;
}

/**
 * What a table shows, as a workbook: the visible columns of all rows that pass the filters, with their formats, totals
 * and outline. Rejects with an `AbortError` if it is cancelled.
 */
export async function toXlsx<Row>(table: CellTable<Row> | PivotTable<Row>, options: XlsxOptions = {}): Promise<Blob> {
  if (isPivot(table)) return table.whileStill((inner) => toXlsx(inner, options));
  const grid = (table as Partial<CellTable<Row>> | null)?.grid;
  if (!grid) throw new TypeError(`An export needs a cw-cell-table, not ${describe(table)}.`);
  const [job, cells] = [new ExportJob(grid, options), new TableCells(grid)];
  if (cells.columns.length > MOST_COLUMNS)
    throw new RangeError(fileMessages(grid.locale).tooManyColumns(grid.count(MOST_COLUMNS)));
  const lines = await linesOf(grid.provider, job);
  const write = async (pause: Pause): Promise<Blob> => {
    const header = await finish(cells.header(lines.counted), pause);
    const footer = await finish(cells.footer(lines.counted), pause);
    const isRightToLeft = getComputedStyle(table).direction === 'rtl';
    const [packer, sheets] = [new Packer(), [] as Packed[]];
    const writer = new SheetWriter({ cells, lines, header, footer, isRightToLeft }, packer);
    while (!writer.isDone) {
      await writer.writeSheet(pause);
      sheets.push(packer.finish(sheetPath(sheets.length)));
    }
    await writeTexts(cells.texts, packer, () => pause(lines.rows.length));
    const texts = packer.finish(TEXTS_PATH);
    const parts = workbookParts(options.sheetName ?? table.label ?? '', writer.filters);
    const others = Object.entries({ ...parts, [STYLES_PATH]: cells.styles.xml }).map(([path, xml]) => {
      packer.write(xml);
      return packer.finish(path);
    });
    return zip([...others, texts, ...sheets], XLSX_TYPE);
  };
  try {
    return await job.write(lines.rows.length, write);
  } catch (error) {
    if (error instanceof TextTooLong) grid.notices.fail('export', error.message);
    throw error;
  }
}

/** Saves `toXlsx(table)` as a file. If it is cancelled, it saves nothing and resolves. */
export async function downloadXlsx<Row>(
  table: CellTable<Row> | PivotTable<Row>,
  fileName?: string,
  options?: XlsxOptions,
): Promise<void> {
  const name = fileName ?? (table?.label || 'table');
  await download(toXlsx(table, options), /\.xlsx$/i.test(name) ? name : `${name}.xlsx`);
}

/** By shape, so that this entry brings none of its code. */
function isPivot<Row>(table: CellTable<Row> | PivotTable<Row>): table is PivotTable<Row> {
  return typeof (table as Partial<PivotTable<Row>> | null)?.whileStill === 'function';
}

async function finish<Result>(steps: Steps<Result>, pause: Pause): Promise<Result> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await pause(0);
  }
}
