import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rootDir } from '../../paths.ts';
import { findElectron, hasDisplay, installElectron } from './electron-runtime.ts';

/** A failure this early means that Electron cannot run here, as when a system library is missing. */
const START_MS = 10_000;

/** Runs the desktop window until it is closed, or returns why there can be none. */
export async function runDesktop(files: string[]): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display for an Electron window.';
  const electron = findElectron() ?? installElectron();
  if (!electron) return "Electron's runtime cannot be had here.";

  // Chromium does not start as root with its sandbox on.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const started = performance.now();
  const child = spawn(electron, [...flags, rootDir, ...files], { stdio: 'inherit', env });
  const stop = (): void => void child.kill();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  const [code] = await once(child, 'exit').catch(() => [1]);
  process.off('SIGINT', stop).off('SIGTERM', stop);

  if (code === 0 || child.killed) return undefined;
  if (performance.now() - started < START_MS) return 'Electron did not start.';
  process.exitCode = code ?? 1;
  return undefined;
}
