// What an import adds to an application: bundled by Vite with its dependencies, minified and gzipped.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { newProject } from './project.mjs';

const project = newProject();

/** As an application's entry, which uses all of `names` and exports nothing. */
async function bundle(names, entry) {
  const input = join(project, 'entry.js');
  writeFileSync(input, `import ${names} from 'cellwork/${entry}'; globalThis.used = used;`);
  const { output } = await build({
    root: project,
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input } },
  });
  const withImports = (chunk) => [
    chunk,
    ...chunk.imports.flatMap((name) => withImports(output.find(({ fileName }) => fileName === name))),
  ];
  const codeOf = (chunks) => [...new Set(chunks)].map((chunk) => chunk.code).join('');
  const weigh = (text) => gzipSync(text, { level: 9 }).length / 1000;
  const code = codeOf(withImports(output.find(({ isEntry }) => isEntry)));
  const modules = output.flatMap((chunk) => Object.entries(chunk.modules));
  return {
    code,
    kilobytes: weigh(code),
    withLaterParts: weigh(codeOf(output)),
    modulesMatching: (pattern) =>
      modules.flatMap(([id, { renderedLength }]) => (renderedLength && pattern.test(id) ? id : [])),
  };
}

const tableCode = /cellwork\/dist\/(table|rows|cells)\/|data-provider/;
const budgets = [
  // The first load may never pass 80. The whole is held just above what it weighs, so that growth is a decision.
  { entry: 'cell-table.js', limit: 80, inAll: 137, without: /dompurify|cellwork\/dist\/(files|\w+\/pivot)\// },
  { entry: 'dialog-box.js', limit: 20, without: tableCode },
  { entry: 'list-box.js', limit: 20, without: tableCode },
];

for (const { entry, limit, inAll = limit, without } of budgets) {
  test(`cellwork/${entry} stays under ${limit} KB`, async (t) => {
    const { code, kilobytes, withLaterParts, modulesMatching } = await bundle('* as used', entry);
    t.diagnostic(`${kilobytes.toFixed(1)} KB, and ${withLaterParts.toFixed(1)} KB with what loads later`);
    assert.match(code, /customElements\.define/);
    assert.deepEqual(modulesMatching(without), []);
    assert.ok(kilobytes < limit, `It is ${kilobytes} KB.`);
    assert.ok(withLaterParts < inAll, `With what loads later it is ${withLaterParts} KB.`);
  });
}

test('NumberCell alone brings no sanitiser and registers no element', async (t) => {
  const { code, kilobytes, modulesMatching } = await bundle('{ NumberCell as used }', 'cells.js');
  t.diagnostic(`${kilobytes.toFixed(1)} KB`);
  assert.match(code, /Intl\.NumberFormat/);
  assert.deepEqual(modulesMatching(/dompurify|cellwork\/dist\/define\//), []);
  assert.doesNotMatch(code, /customElements\.define/);
});

for (const [name, limit, without] of [
  ['readRows', 20, tableCode],
  ['downloadXlsx', 27, /cellwork\/dist\/(define|files\/reading)\//],
]) {
  test(`${name} from cellwork/files.js stays under ${limit} KB`, async (t) => {
    const { kilobytes, modulesMatching } = await bundle(`{ ${name} as used }`, 'files.js');
    t.diagnostic(`${kilobytes.toFixed(1)} KB`);
    assert.deepEqual(modulesMatching(without), []);
    assert.ok(kilobytes < limit, `It is ${kilobytes} KB.`);
  });
}
