// The Community edition has no value lists, ranges or clipboard.
import {
  CsvExportModule,
  DateFilterModule,
  GridStateModule,
  ModuleRegistry,
  PaginationModule,
  RowSelectionModule,
  TextEditorModule,
  UndoRedoEditModule,
} from 'ag-grid-community';

export * from '../grids/ag-grid.js';

ModuleRegistry.registerModules([
  CsvExportModule,
  DateFilterModule,
  GridStateModule,
  PaginationModule,
  RowSelectionModule,
  TextEditorModule,
  UndoRedoEditModule,
]);
