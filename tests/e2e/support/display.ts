import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { findElectron, hasDisplay } from '../../../src-main/hosts/cli/electron-runtime.ts';

export interface Display {
  /** For a program that is to show its windows there. */
  env: NodeJS.ProcessEnv;
  close(): void;
}

const hasXvfb = (): boolean => process.platform === 'linux' && !spawnSync('Xvfb', ['-help']).error;

function findObstacle(): string | undefined {
  const electron = findElectron();
  if (!electron) return "Electron's runtime is missing";
  if (spawnSync(electron, ['--version'], { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } }).status !== 0)
    return 'The system lacks a library that Electron needs';
  return hasDisplay() || hasXvfb() ? undefined : 'There is neither a display nor Xvfb';
}

/** Why the desktop app cannot be run here, if it cannot. */
export const whyNoDesktop = findObstacle();

/** A display with a keyboard focus and a clipboard of its own. Without Xvfb it is the user's. */
export async function openDisplay(): Promise<Display> {
  if (!hasXvfb()) return { env: {}, close: () => undefined };
  const screen = ['-screen', '0', '2880x1800x24', '-nolisten', 'tcp', '-noreset'];
  const xvfb = spawn('Xvfb', ['-displayfd', '1', ...screen], { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = await once(xvfb.stdout, 'data');
  return {
    env: { DISPLAY: `:${String(number).trim()}`, WAYLAND_DISPLAY: undefined, XDG_SESSION_TYPE: 'x11' },
    close: () => void xvfb.kill(),
  };
}
