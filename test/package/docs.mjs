// Type-checks each TypeScript example of the manual on its own, against the installed package.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { newProject, repository } from './project.mjs';

// The frameworks' project has the types of React and Vue.
const project = newProject({ files: join(repository, 'test/frameworks') });
const markdownIn = (folder) =>
  readdirSync(join(repository, folder)).flatMap((file) => (file.endsWith('.md') ? join(folder, file) : []));

const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
};

// Each example is a program of its own, so that it knows only the tags that it imports. They share parsed files.
const host = ts.createCompilerHost(options);
const parse = host.getSourceFile;
const parsed = new Map();
host.getSourceFile = (name, ...rest) => parsed.get(name) ?? parsed.set(name, parse(name, ...rest)).get(name);

let count = 0;
for (const page of [...markdownIn('.'), ...markdownIn('docs')]) {
  const text = readFileSync(join(repository, page), 'utf8');
  for (const { index, groups } of text.matchAll(/^ *```(?<language>tsx?)\n(?<code>.*?)^ *```/gms)) {
    const firstLine = text.slice(0, index).split('\n').length + 1;
    const file = join(project, `example-${++count}.${groups.language}`);
    test(`${page}:${firstLine}`, () => {
      writeFileSync(file, groups.code);
      const program = ts.createProgram([file], options, host);
      const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(file)).map((error) => {
        const line = firstLine + (error.file?.getLineAndCharacterOfPosition(error.start).line ?? 0);
        return `${page}:${line} ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`;
      });
      assert.ok(errors.length === 0, errors.join('\n'));
    });
  }
}
assert.ok(count > 0, 'No examples were found.');
