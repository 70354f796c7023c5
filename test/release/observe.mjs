// Restores a stored value in the released program, and says what the user then sees.
import { columnTexts } from '../package/page.mjs';

const nextFrames = (page) =>
  page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));

async function restore(page, name, stored) {
  await page.evaluate(async ([name, stored]) => void (await import('/restore.js'))[name](stored), [name, stored]);
  await nextFrames(page);
}

export async function tableWith(page, state) {
  await restore(page, 'restoreTable', state);
  await page.locator('cw-cell-table').evaluate((table) => table.provider.settled());
  await nextFrames(page);
  const columns = await page
    .locator('[part~=header-cell]')
    .evaluateAll((cells) => cells.map((cell) => `${cell.querySelector('.label').textContent} ${cell.offsetWidth}`));
  return { rows: (await columnTexts(page, 1)).map(Number), columns: columns.join(', ') };
}

export async function groupedTableWith(page, state) {
  await restore(page, 'restoreGroupedTable', state);
  await page.locator('cw-cell-table').evaluate(async (table) => {
    await table.provider.settled();
    table.setAllOpen(true);
    await table.updateComplete;
  });
  await nextFrames(page);
  return { lines: await linesOnShow(page), columns: await columnsWithSides(page) };
}

export async function pivotWith(page, state) {
  await restore(page, 'restorePivot', state);
  // An export waits for the figures, and names each column in full.
  const csv = await page.locator('cw-pivot-table').evaluate((pivot) => pivot.toCsv());
  await nextFrames(page);
  return { columns: csv.split(/\r?\n/)[0], lines: await linesOnShow(page) };
}

/** The texts of each line's cells, from the top. */
function linesOnShow(page) {
  return page.locator('[part~=row][aria-rowindex]:not([data-offstage])').evaluateAll((rows) =>
    rows
      .sort((a, b) => a.ariaRowIndex - b.ariaRowIndex)
      .map((row) =>
        [...row.querySelectorAll('[aria-colindex]')]
          .sort((a, b) => a.ariaColIndex - b.ariaColIndex)
          .map((cell) => cell.textContent.replace(/\s+/g, ' ').trim())
          .join('|'),
      ),
  );
}

/** The columns' labels and widths. One that stays put while the table scrolls sideways also has its side. */
async function columnsWithSides(page) {
  const measure = (cells) =>
    cells.map((cell) => [
      `${cell.querySelector('.label').textContent} ${cell.offsetWidth}`,
      cell.getBoundingClientRect().left,
    ]);
  const headers = page.locator('[part~=header-cell]');
  const before = await headers.evaluateAll(measure);
  await page.locator('cw-cell-table .scroller').evaluate((scroller) => (scroller.scrollLeft = 20));
  await nextFrames(page);
  const moved = (await headers.evaluateAll(measure)).map(([, left], place) => left !== before[place][1]);
  const sideOf = (place) => (moved[place] ? '' : place < moved.indexOf(true) ? ' (start)' : ' (end)');
  return before.map(([label], place) => label + sideOf(place)).join(', ');
}

export async function splitWith(page, sizes) {
  await restore(page, 'restoreSplit', sizes);
  const panes = await paneSizes(page);
  for (const splitter of await page.locator('[part~=splitter][aria-valuenow="0"]').elementHandles()) {
    await splitter.press('Enter');
  }
  await nextFrames(page);
  return { panes, opened: await paneSizes(page) };
}

/** The size of each child at an edge, across its splitter. */
function paneSizes(page) {
  const sizeOf = (children) =>
    children.map((child) => {
      if (!child.checkVisibility({ visibilityProperty: true })) return 0;
      return ['north', 'south'].includes(child.getAttribute('dock')) ? child.offsetHeight : child.offsetWidth;
    });
  return page.locator('cw-split-panel > [dock]:not([dock=center])').evaluateAll(sizeOf);
}
