import { globSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = resolve(import.meta.dirname, '..');

/** Those of types and those made at run time too. TypeScript's scanner also finds them in a Svelte file's scripts. */
function importsOf(file) {
  const text = readFileSync(join(root, file), 'utf8');
  const source = file.endsWith('.svelte')
    ? (text.match(/(?<=<script\b.*>\n)[^]*?(?=<\/script>)/g) ?? []).join('\n')
    : text;
  return ts
    .preProcessFile(source, true, true)
    .importedFiles.flatMap(({ fileName }) => (fileName.startsWith('.') ? join(dirname(file), fileName) : []));
}

function cyclesIn(graph) {
  const cycles = [];
  const finished = new Set();
  function visit(file, path) {
    if (path.includes(file)) return cycles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (finished.has(file)) return;
    for (const next of new Set(graph.get(file))) visit(next, [...path, file]);
    finished.add(file);
  }
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

test('a circle of imports is found', () => {
  expect(cyclesIn(new Map(Object.entries({ a: ['b', 'c'], b: ['c'], c: ['d'], d: ['b'] })))).toEqual([
    'b → c → d → b',
  ]);
});

test('no imports run in a circle', () => {
  const files = globSync('{shared,src-main,src-renderer,bench,scripts}/**/*.{ts,js,svelte}', { cwd: root });
  const graph = new Map(files.map((file) => [file, importsOf(file)]));
  expect(graph.get(join('shared', 'planner', 'plan.ts'))).toContain(join('shared', 'planner', 'request.ts'));
  expect(cyclesIn(graph)).toEqual([]);
});
