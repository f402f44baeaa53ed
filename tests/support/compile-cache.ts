import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { rootDir } from '../../src-main/paths.ts';

/** The tests start hundreds of processes, and cached code halves the time of each. */
export const COMPILE_CACHE = join(rootDir, 'node_modules/.cache/compiled');

/** Vitest's global set-up. */
export function setup(): void {
  process.env.NODE_COMPILE_CACHE = COMPILE_CACHE;
  execFileSync(process.execPath, [join(import.meta.dirname, 'warm-up.ts')]);
}
