import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { DataProvider, SliceOptions } from '../data/data-provider.js';
import { MultiSelectionModel, type Coverage } from '../data/selection/multi-selection-model.js';
import { describe } from '../data/problems.js';
import { SingleSelectionModel, type SelectionModel } from '../data/selection/selection-model.js';
import type { Notices } from './feedback/notices.js';
import type { Scans } from './feedback/scans.js';
import type { ShownRows } from './shown-rows.js';

/** The user changed which rows are selected. */
export class SelectionChangeEvent<Row = unknown> extends Event {
  constructor(readonly selection: SelectionModel<Row>) {
    super('cw-selection-change');
  }
}

export interface SelectionKeys {
  /** Shift: from the last row chosen up to this one. */
  readonly extend?: boolean;
  /** Ctrl or Command: leave the other rows as they are. */
  readonly toggle?: boolean;
}

export function selectionKeys(event: MouseEvent | KeyboardEvent): SelectionKeys {
  return { extend: event.shiftKey, toggle: event.ctrlKey || event.metaKey };
}

const isMulti = <Row>(model?: SelectionModel<Row>): model is MultiSelectionModel<Row> => !!model && 'coverage' in model;

export interface RowSelectionScope<Row> {
  readonly host: ReactiveControllerHost & HTMLElement;
  /** The rows that the user is among. */
  readonly provider: DataProvider<Row>;
  readonly rows: ShownRows<Row>;
  readonly scans: Pick<Scans, 'run' | 'stop'>;
  /** Shows that the rows to select could not be read. */
  reportScanFailure(error: unknown, attempt: 'select'): void;
  readonly notices: Pick<Notices, 'succeeded'>;
}

/** Turns a user's gestures on a provider's rows into calls on a selection model. */
export class RowSelection<Row> implements ReactiveController {
  private current?: SelectionModel<Row>;
  private unsubscribe?: () => void;
  private anchorKey: unknown;
  /** The far end of the last range from the anchor, whose rows are let go if the range shrinks. */
  private reachedKey: unknown;
  private covered?: { revision: number; coverage: Coverage };

  /** Whether the model was made for a mode, and is not the application's. */
  private isOwn = false;
  private readonly host: RowSelectionScope<Row>['host'];

  constructor(private readonly scope: RowSelectionScope<Row>) {
    this.host = scope.host;
    this.host.addController(this);
  }

  get model(): SelectionModel<Row> | undefined {
    if (this.current) this.current.source = this.scope.provider;
    return this.current;
  }

  set model(model: SelectionModel<Row> | undefined) {
    if (model != null && typeof model.isSelected !== 'function') {
      throw new TypeError(`selection must be a SingleSelectionModel or a MultiSelectionModel, not ${describe(model)}.`);
    }
    if (model === this.current) return;
    this.scope.scans.stop('select');
    this.current = model ?? undefined;
    this.isOwn = false;
    this.covered = undefined;
    if (this.host.isConnected) this.hostConnected();
    this.host.requestUpdate();
  }

  get mode(): 'none' | 'single' | 'multi' {
    return !this.current ? 'none' : isMulti(this.current) ? 'multi' : 'single';
  }

  set mode(mode: 'none' | 'single' | 'multi') {
    if (mode === this.mode) return;
    this.model =
      mode === 'none' ? undefined : mode === 'multi' ? new MultiSelectionModel() : new SingleSelectionModel();
    this.isOwn = true;
  }

  get coverage(): Coverage {
    const { model } = this;
    if (!isMulti(model)) return 'none';
    if (this.covered?.revision !== model.revision)
      this.covered = { revision: model.revision, coverage: model.coverage(this.scope.provider) };
    return this.covered.coverage;
  }

  /** What a row's tick box shows. */
  coverageOf(key: unknown, selected: boolean): Coverage {
    const { model } = this;
    return (
      (isMulti(model) && this.scope.provider.hierarchy?.ticks.coverageOf(model, key)) || (selected ? 'all' : 'none')
    );
  }

  hostConnected(): void {
    this.unsubscribe?.();
    this.unsubscribe = this.current?.subscribe(() => this.host.requestUpdate());
  }

  hostDisconnected(): void {
    this.unsubscribe?.();
  }

  /** Call on each notice from the provider. */
  rowsChanged(removedKeys: readonly unknown[]): void {
    this.covered = undefined;
    for (const key of removedKeys) this.current?.delete(key);
    if (isMulti(this.current)) this.scope.provider.hierarchy?.ticks.inherit(this.current);
  }

  /** Call when another provider takes the place of one whose rows were on show: its keys are of other records. */
  forgetRows(): void {
    this.anchorKey = this.reachedKey = undefined;
    if (this.isOwn) this.current?.clear();
  }

  /** Selects the row on a line, as a click on it does. */
  choose(index: number, { extend, toggle }: SelectionKeys): void {
    const [{ model }, { provider, rows, scans }] = [this, this.scope];
    const [row, key] = [rows.rowAt(index), rows.keyAt(index)];
    if (!model || (row ?? key) === undefined) return;
    scans.stop('select');
    const anchor = extend && this.anchorKey !== undefined ? rows.indexOf(this.anchorKey) : -1;
    if (isMulti(model) && anchor >= 0) return this.extend(model, anchor, index, toggle);

    this.anchorKey = this.reachedKey = key;
    if (row === undefined) return this.chooseGroup(index, key, toggle);
    const selected = model.isSelected(row) || (isMulti(model) && provider.hierarchy?.ticks.isFull?.(model, key));
    if (!toggle && selected && model.size === 1) return;
    if (!toggle) model.clear();
    model.setSelected(row, !(toggle && selected));
    this.report(model);
  }

  /** Selects the row on a line alone, unless it is selected already, as a right click on it does. */
  include(index: number): void {
    const row = this.scope.rows.rowAt(index);
    if (row !== undefined && !this.model?.isSelected(row)) this.choose(index, {});
  }

  /** Extends the selection as Shift and an arrow key do, from where the cursor was if nothing was chosen before. */
  sweep(from: number, to: number): void {
    const key = this.scope.rows.keyAt(from);
    if (key !== undefined && key !== this.reachedKey) this.anchorKey = this.reachedKey = key;
    this.choose(to, { extend: true, toggle: this.mode === 'multi' });
  }

  /** Selects or deselects all rows that pass the filters. */
  setAll(selected: boolean): void {
    const { model } = this;
    if (isMulti(model)) this.reportAfter(model, this.setLines(model, selected, 0, Infinity));
  }

  /** A plain click does not select a group, which may have more rows than the user would think of. */
  private chooseGroup(index: number, key: unknown, toggle = false): void {
    const { model } = this;
    if (toggle && isMulti(model))
      this.reportAfter(model, this.setLines(model, this.coverageOf(key, false) !== 'all', index, index, Symbol()));
  }

  private extend(model: MultiSelectionModel<Row>, anchor: number, index: number, keepOthers = false): void {
    const { provider, rows } = this.scope;
    const setSpan = (to: number, selected: boolean): Promise<void> =>
      this.setLines(model, selected, Math.min(anchor, to), Math.max(anchor, to));
    const reached = rows.indexOf(this.reachedKey);
    this.reachedKey = rows.keyAt(index);
    if (!keepOthers) model.clear();
    const letGo = keepOthers && reached >= 0 ? setSpan(reached, false) : undefined;
    // A server's rows come later, and the two changes must then keep their order.
    const inMemory = !letGo || provider.slotSet?.(0, 0);
    this.reportAfter(model, inMemory ? setSpan(index, true) : letGo.then(() => setSpan(index, true)));
  }

  /** The ticks of groups add up, so each has a `kind` of scan that replaces no other. */
  private setLines(
    model: MultiSelectionModel<Row>,
    selected: boolean,
    first: number,
    last: number,
    kind: 'select' | symbol = 'select',
  ): Promise<void> {
    const { provider, rows, scans } = this.scope;
    const [{ start, end }, { outOfPlace }] = [rows.spanOf(first, last), rows];
    const isCovered = outOfPlace && outOfPlace.line >= first && outOfPlace.line <= last;
    const isToBeSelected = outOfPlace && (isCovered ? selected : model.isSelected(outOfPlace.row));
    const setOutOfPlace = (): void => {
      if (outOfPlace && model.isSelected(outOfPlace.row) !== isToBeSelected)
        model.setSelected(outOfPlace.row, isToBeSelected!);
    };
    const set = (options?: SliceOptions): Promise<void> =>
      model.setRangeSelected(provider, selected, start, end, options);
    if (!provider.slotSet?.(0, 0)) return scans.run(kind, provider, end - start, set).then(setOutOfPlace);
    const done = set();
    setOutOfPlace();
    return done;
  }

  private reportAfter(model: SelectionModel<Row>, change: Promise<void>): void {
    change.then(
      () => {
        this.scope.notices.succeeded('select');
        this.report(model);
      },
      (error: unknown) => this.scope.reportScanFailure(error, 'select'),
    );
  }

  private report(model: SelectionModel<Row>): void {
    this.host.dispatchEvent(new SelectionChangeEvent(model));
  }
}

declare global {
  interface HTMLElementEventMap {
    'cw-selection-change': SelectionChangeEvent;
  }
}
