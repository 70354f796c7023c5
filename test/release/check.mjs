// What applications wrote and stored against each release must work with the packed package.
// Nothing in a release's folder is ever edited: when this fails, mend the library.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { onPage } from '../package/page.mjs';
import { newProject, repository, serve, typeCheck } from '../package/project.mjs';
import { flows } from './flows.mjs';
import { groupedTableWith, pivotWith, splitWith, tableWith } from './observe.mjs';
import { hashesIn, recordedHashes } from './seal.mjs';

const releases = [
  { version: '0.1.0', flows, observers: { 'table-states.json': tableWith, 'split-sizes.json': splitWith } },
  { version: '0.2.0', flows: {}, observers: { 'table-states.json': groupedTableWith, 'pivot-states.json': pivotWith } },
];
const strictest = { noImplicitOverride: true, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };

for (const { version, flows, observers } of releases) {
  const release = join(repository, 'test/release', version);
  const project = newProject({ files: join(release, 'program') });
  const address = `${await serve(project)}/index.html`;

  test(`no file of ${version} has been edited, added or removed`, () => {
    assert.deepEqual(hashesIn(release), recordedHashes(`${release}.sha256`));
  });

  test(`the program of ${version} compiles`, () => {
    typeCheck(project, ['*.ts']);
    typeCheck(project, ['*.ts'], { ...strictest, module: 'preserve' });
  });

  describe(`${version} in a browser, through the import map`, () => {
    before(() => typeCheck(project, ['*.ts'], { noEmit: false, noCheck: true }));

    for (const [name, flow] of Object.entries(flows)) test(name, () => onPage(address, flow));

    for (const [file, shownWith] of Object.entries(observers)) {
      const cases = JSON.parse(readFileSync(join(release, 'stored', file), 'utf8'));
      test(`${file} shows what it did in the release`, (suite) =>
        onPage(address, async (page) => {
          for (const { name, stored, shown } of cases) {
            await suite.test(name, async () => assert.deepEqual(await shownWith(page, stored), shown));
          }
        }));
    }
  });
}
