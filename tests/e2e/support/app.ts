/** The real app on a fresh data folder, for tests, the screenshot script and the window's benchmark. */
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type ElectronApplication, type Page } from '@playwright/test';
import { ensureBuilt } from '../../../scripts/build.js';
import type { CallName, Input, Output } from '../../../shared/api.ts';
import { chromiumOptions } from './chromium.ts';
import { openDisplay, whyNoDesktop } from './display.ts';
import type { Action, Host } from './host.ts';
import { inBrowser } from './in-browser.ts';
import { inElectron } from './in-electron.ts';

export const WINDOW = { viewport: { width: 1366, height: 768 }, locale: 'en-GB' };

export interface SavedFile {
  /** As proposed to the user. */
  name: string;
  path: string;
  bytes: Buffer;
}

export interface App {
  /** Under Electron, a restart gives another. */
  readonly page: Page;
  /** Only under Electron. */
  readonly electron?: ElectronApplication;
  readonly dataDir: string;
  /** Calls the service as a window would, and throws if it refuses. */
  call<Name extends CallName>(name: Name, input?: Input<Name>): Promise<Output<Name>>;
  /** The file that `action` saves. */
  savedFile(action: Action): Promise<SavedFile>;
  /** Picks these files in the dialog that `action` opens. */
  chooseFiles(action: Action, ...paths: string[]): Promise<void>;
  /** Presses `button` in the message box that `action` opens, and gives its message. Only under Electron. */
  asked(action: Action, button: string): Promise<string | undefined>;
  /** Stops the app, runs `meanwhile`, and starts it again on the same data: the desktop app with `args`. */
  restart(meanwhile?: () => unknown, args?: string[]): Promise<Page>;
  close(): Promise<void>;
}

export async function startApp(start: (dataDir: string, args?: string[]) => Promise<Host>): Promise<App> {
  const folder = await mkdtemp(join(tmpdir(), 'shuntplan-test-'));
  const dataDir = join(folder, 'data');
  let host = await start(dataDir);
  let saved = 0;
  return {
    get page() {
      return host.page;
    },
    get electron() {
      return host.electron;
    },
    dataDir,
    async call(name, input) {
      const result = await host.call(name, input);
      if (!result.ok) throw new Error(`${name} was refused: ${result.text.en}`);
      return result.value as Output<typeof name>;
    },
    async savedFile(action) {
      const path = join(folder, `saved-${++saved}`);
      const name = await host.save(action, path);
      return { name, path, bytes: await readFile(path) };
    },
    chooseFiles: (action, ...paths) => host.choose(action, paths),
    asked: async (action, button) => host.asked?.(action, button),
    async restart(meanwhile, args) {
      await host.stop();
      await meanwhile?.();
      host = await start(dataDir, args);
      return host.page;
    },
    async close() {
      await host.stop();
      await rm(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

async function workWith<Value>(
  host: (problems: string[]) => Parameters<typeof startApp>[0],
  work: (app: App) => Promise<Value>,
): Promise<Value> {
  await ensureBuilt();
  const problems: string[] = [];
  const app = await startApp(host(problems));
  try {
    return await work(app);
  } finally {
    await app.close();
    for (const problem of problems) console.error(problem);
  }
}

/** For scripts: builds if need be, and runs `work` on the app in a browser of its own. */
export async function withApp<Value>(work: (app: App) => Promise<Value>): Promise<Value> {
  const browser = await chromium.launch(await chromiumOptions());
  const page = await browser.newPage(WINDOW);
  return workWith((problems) => inBrowser(page, problems), work).finally(() => browser.close());
}

/** The same on the desktop app. */
export async function withDesktopApp<Value>(work: (app: App) => Promise<Value>, env = {}): Promise<Value> {
  if (whyNoDesktop) throw new Error(`${whyNoDesktop}.`);
  const display = await openDisplay();
  return workWith((problems) => inElectron(WINDOW, problems, { ...display.env, ...env }), work).finally(
    display.close,
  );
}
