import { commonMessages } from '../../core/messages/common.js';
import type { CellPosition } from '../../data/selection/cell-range.js';
import { extras, LOAD_FAILURE, loadExtras } from '../extras-loader.js';
import type { Grid } from '../grid.js';
import type * as GroupsCode from '../groups/table-groups.js';

let groupsCode: typeof GroupsCode | undefined;

/** Gives a table its `RowShapes` and its `TableGroups` when it first needs them. */
export class ShapeLoader<Row> {
  private failedFor?: readonly unknown[];

  constructor(
    private readonly grid: Grid<Row>,
    private readonly moveTo: (to: CellPosition) => void,
  ) {}

  /** Call before an update. Gives a promise if that must wait. */
  prepare(): Promise<void> | undefined {
    const { grid, moveTo } = this;
    const { hierarchy, grouping } = grid.provider;
    const needs = [grid.host.detail, grid.host.movableRows, hierarchy, grouping];
    if (!needs.some(Boolean)) return undefined;
    if (extras) grid.shapes ??= new extras.RowShapes(grid, moveTo);
    if (grouping && groupsCode) grid.groups ??= new groupsCode.TableGroups(grid, moveTo);
    const isLacking = !grid.shapes || (grouping && !grid.groups);
    return isLacking && !this.failedFor?.every((need, place) => need === needs[place]) ? this.load(needs) : undefined;
  }

  private async load(needs: readonly unknown[]): Promise<void> {
    const { provider, notices, locale } = this.grid;
    try {
      const [, code] = await Promise.all([loadExtras(), provider.grouping && import('../groups/table-groups.js')]);
      groupsCode ??= code;
      await this.prepare();
    } catch (error) {
      this.failedFor = needs;
      provider.problems.report(LOAD_FAILURE, error);
      notices.warn(commonMessages(locale).loadFailed);
    }
  }
}
