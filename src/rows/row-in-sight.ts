/** Clear of a row's borders. */
const INSET = 2;

/**
 * Whether a cell's row can be seen from top to bottom, with no header or footer over it. Ask before revealing it for a
 * key: that draws it again, which would reset a control whose Cell saves only on `change`.
 */
export function isRowInSight(cell: Element | null | undefined): boolean {
  if (!cell) return false;
  const { x, width, top, bottom } = cell.getBoundingClientRect();
  // A simulated DOM cannot look at a point.
  const root = cell.getRootNode() as Partial<ShadowRoot>;
  return [top + INSET, bottom - INSET].every((y) =>
    cell.closest('.row')?.contains(root.elementFromPoint?.(x + width / 2, y) ?? null),
  );
}
