// Installs the package into empty folders, bundles a page in each, and sorts its table.
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { columnTexts, onPage } from './page.mjs';
import { eventually, newProject, repository, run, serve, tarball, tool } from './project.mjs';

const sources = { 'the tarball': tarball, 'the last commit': () => `git+${pathToFileURL(join(repository, '.'))}` };

for (const [name, source] of Object.entries(sources)) {
  test(`a table installed from ${name} sorts`, async () => {
    const project = newProject({ files: join(repository, 'test/package/app'), source: source() });
    run(project, tool('vite'), 'build');
    await onPage(`${await serve(join(project, 'dist'))}/index.html`, async (page) => {
      await eventually(() => columnTexts(page, 2), ['€1,200.00', '€9.50', '€80.00']);
      await page.getByText('Total', { exact: true }).click();
      await eventually(() => columnTexts(page, 2), ['€9.50', '€80.00', '€1,200.00']);
    });
  });
}
