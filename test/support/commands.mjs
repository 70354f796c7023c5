const sessions = new WeakMap();

/** What a browser test can ask of the process that drives the browser. */
export const commands = {
  /** Calls Playwright's `page.mouse[action](...args)`. The test frame fills the page, so coordinates agree. */
  async mouse({ page }, action, ...args) {
    await page.mouse[action](...args);
  },

  /** Sends a DevTools command: touch, IME, time zones, media features and garbage collection need one. */
  async devtools({ page, context }, method, parameters) {
    if (!sessions.has(page)) sessions.set(page, await context.newCDPSession(page));
    return sessions.get(page).send(method, parameters);
  },
};
