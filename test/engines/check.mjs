// The main flows in each engine, or in those named: npm run check:engines -- Firefox
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { newProject, repository, run, serve, tool } from '../package/project.mjs';
import { drivers } from './drivers.mjs';
import { flows } from './flows.mjs';
import { userOf } from './user.mjs';

const engines = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(drivers);
for (const engine of engines) assert.ok(drivers[engine], `Choose among ${Object.keys(drivers)}, not ${engine}.`);

const project = newProject({ files: join(repository, 'test/engines/app') });
run(project, tool('vite'), 'build');
const site = await serve(join(project, 'dist'));
const timeout = 120_000;

for (const engine of engines) {
  describe(engine, () => {
    let driver;
    before(async () => (driver = await drivers[engine]()), { timeout });
    after(() => driver?.close(), { timeout });
    for (const [name, flow] of Object.entries(flows)) {
      test(name, { timeout }, async () => {
        await driver.goto(`${site}/index.html`);
        await flow(userOf(driver));
        assert.deepEqual(await driver.evaluate(() => window.problems), []);
      });
    }
  });
}
