/**
 * Where the program's own files are. This module runs from src-main/ or, bundled, from out/: one folder
 * below the root either way, in a checkout, an installed package and app.asar alike.
 */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const rootDir = dirname(import.meta.dirname);
const fromSource = import.meta.filename.endsWith('.ts');

export const migrationsDir = join(rootDir, 'migrations');
export const examplesDir = join(rootDir, 'examples');
export const rendererDir = join(rootDir, 'out/renderer');
export const iconFile = join(rendererDir, 'icon.png');
export const preloadEntry = join(rootDir, 'out/preload.cjs');
export const workerEntry = join(rootDir, fromSource ? 'src-main/solving/worker.ts' : 'out/worker.js');

export const version: string = JSON.parse(readFileSync(join(rootDir, 'package.json'), 'utf8')).version;
