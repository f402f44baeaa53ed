import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const EXECUTABLE = join('node/bin', process.platform === 'win32' ? 'node.exe' : 'node');

/** The Node that npm installed with Shuntplan, if it did. */
export const ownNode = () =>
  createRequire(import.meta.url)
    .resolve.paths('node')
    .map((folder) => join(folder, EXECUTABLE))
    .find((path) => existsSync(path));
