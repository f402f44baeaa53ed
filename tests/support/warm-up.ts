/** Loads what the tests' child processes load. Those are killed, and Node saves its cache only if it ends in order. */
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { rootDir } from '../../src-main/paths.ts';

const PROGRAMS = ['src-main/hosts', 'src-main/solving/worker.ts'];

for (const file of globSync('{shared,src-main}/**/*.ts', { cwd: rootDir, exclude: PROGRAMS })) {
  // A module that does not load is for its own tests to report.
  await import(pathToFileURL(join(rootDir, file)).href).catch(() => undefined);
}
