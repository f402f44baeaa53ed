/** Finds Electron's runtime without importing its package, which would start a download unasked. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DOWNLOAD_MS = 10 * 60_000;

function packageDir(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** The path of the executable, if it is on this PC. */
export function findElectron(): string | undefined {
  const folder = packageDir();
  if (!folder) return undefined;
  // As the package itself looks for it.
  const note = join(folder, 'path.txt');
  const name = existsSync(note) ? readFileSync(note, 'utf8') : 'electron';
  const executable = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(folder, 'dist'), name);
  return existsSync(executable) ? executable : undefined;
}

/** Lets the package fetch its runtime, as it does on first use. */
export function installElectron(): string | undefined {
  const folder = packageDir();
  if (!folder) return undefined;
  console.error("Fetching Electron's runtime. This is needed once.");
  spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_MS });
  return findElectron();
}

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
