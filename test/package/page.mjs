import assert from 'node:assert/strict';
import { chromium } from 'playwright';
import { chromiumLaunchOptions } from '../support/chromium.mjs';

/** Works a page in Chromium, and fails if it logs an error or a warning. */
export async function onPage(url, work) {
  const browser = await chromium.launch(await chromiumLaunchOptions());
  try {
    const page = await browser.newPage({ locale: 'en-US' });
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.stack));
    page.on('console', (message) => {
      const isProblem =
        ['error', 'warning'].includes(message.type()) && !message.text().startsWith('Lit is in dev mode');
      if (isProblem) problems.push(message.text());
    });
    await page.goto(url);
    await work(page).catch((error) => problems.push(error.stack));
    assert.ok(problems.length === 0, problems.join('\n'));
  } finally {
    await browser.close();
  }
}

/** The texts in a table's column, counted from 1. */
export async function columnTexts(page, column) {
  const cells = page.locator(`[part~=row]:not([data-offstage]) > [aria-colindex="${column}"]`);
  return (await cells.allTextContents()).map((text) => text.trim());
}
