import { test as base, type Browser, expect } from '@playwright/test';
import { type App, startApp } from './app.ts';
import { chromiumOptions } from './chromium.ts';
import { type Display, openDisplay, whyNoDesktop } from './display.ts';
import { inBrowser } from './in-browser.ts';
import { applyLook, inElectron } from './in-electron.ts';
import { KeptApp } from './kept-app.ts';

export { expect };
export type { App };

export const DESKTOP_ONLY = /\bdesktop(-\w+)?\.spec\.ts/;

export interface Options {
  /** Set by the project. */
  host: 'browser' | 'electron';
}

interface Fixtures extends Options {
  /** The real app on fresh data. A page error, or a request that leaves the app, fails the test. */
  app: App;
  /** More for the environment of the desktop app. */
  env: NodeJS.ProcessEnv;
}

/** Each is started for the first story that needs it, and serves the later ones too. */
interface WorkerFixtures {
  chromium: () => Promise<Browser>;
  desktop: () => Promise<{ display: Display; kept: KeptApp }>;
}

async function onDemand<Thing extends { close(): unknown }>(
  open: () => Promise<Thing>,
  use: (get: () => Promise<Thing>) => Promise<void>,
): Promise<void> {
  let thing: Promise<Thing> | undefined;
  await use(() => (thing ??= open()));
  await (await thing)?.close();
}

async function openDesktop(): Promise<{ display: Display; kept: KeptApp; close(): Promise<void> }> {
  const [display, kept] = [await openDisplay(), new KeptApp()];
  return { display, kept, close: () => kept.close().finally(display.close) };
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  host: ['browser', { option: true }],

  env: {},

  chromium: [
    ({ playwright }, use) => onDemand(async () => playwright.chromium.launch(await chromiumOptions()), use),
    { scope: 'worker' },
  ],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  desktop: [({}, use) => onDemand(openDesktop, use), { scope: 'worker' }],

  async app({ host, env, chromium, desktop, viewport, locale, colorScheme, contextOptions }, use, story) {
    const look = { viewport, locale, colorScheme, ...contextOptions };
    if (host === 'browser') {
      const problems: string[] = [];
      const context = await (await chromium()).newContext(look);
      const app = await startApp(inBrowser(await context.newPage(), problems));
      await use(app);
      await app.close();
      await context.close();
      return expect(problems).toEqual([]);
    }

    base.skip(Boolean(whyNoDesktop), whyNoDesktop);
    const { display, kept } = await desktop();
    const start = () => startApp(inElectron(look, kept.problems, { ...display.env, ...env }));
    // The desktop's own stories change its window and its main process.
    const key = JSON.stringify([locale, env, DESKTOP_ONLY.test(story.file) && story.title]);
    const app = await kept.open(key, start);
    await applyLook(app.page, look);
    await use(app);
    expect(kept.problems).toEqual([]);
  },
});
