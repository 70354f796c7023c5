export { AbstractCell } from './abstract-cell.js';
export {
  AbstractEditableCell,
  type EditableCellOptions,
  type PendingValue,
  type ViewData,
} from './abstract-editable-cell.js';
export { AbstractInputCell, type InputElement } from './abstract-input-cell.js';
export { ActionCell } from './action-cell.js';
export { ButtonCell, type ButtonCellOptions } from './button-cell.js';
export type { Cell, CellColumn, CellContent, CellContext, ValueUpdater } from './cell.js';
export { CheckboxCell } from './checkbox-cell.js';
export { ClickableTextCell } from './clickable-text-cell.js';
export { CompositeCell } from './composite-cell.js';
export { DateCell } from './date-cell.js';
export { DatePickerCell, type DatePickerCellOptions } from './date-picker-cell.js';
export { EditTextCell } from './edit-text-cell.js';
export { IconCellDecorator } from './icon-cell-decorator.js';
export { ImageCell, type ImageCellOptions } from './image-cell.js';
export { ImageLoadingCell, type ImageLoadingCellOptions } from './image-loading-cell.js';
export { LinkCell, type LinkCellOptions } from './link-cell.js';
export { NumberCell } from './number-cell.js';
export { SafeHtmlCell } from './safe-html-cell.js';
export { SelectionCell, type CellChoice } from './selection-cell.js';
export { TagsCell } from './tags-cell.js';
export { TextCell } from './text-cell.js';
export type { TextEditorOptions } from './text-editor-cell.js';
export { TextInputCell } from './text-input-cell.js';
export type { Parsed } from './typed-text.js';
