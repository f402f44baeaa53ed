import { test as base, type Browser, expect } from '@playwright/test';
import { type App, startApp } from './app.ts';
import { chromiumOptions } from './chromium.ts';
import { type Display, openDisplay, whyNoDesktop } from './display.ts';
import { inBrowser } from './in-browser.ts';
import { inElectron } from './in-electron.ts';

export { expect };
export type { App };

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
  display: () => Promise<Display>;
}

async function onDemand<Thing extends { close(): unknown }>(
  open: () => Promise<Thing>,
  use: (get: () => Promise<Thing>) => Promise<void>,
): Promise<void> {
  let thing: Promise<Thing> | undefined;
  await use(() => (thing ??= open()));
  await (await thing)?.close();
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  host: ['browser', { option: true }],

  env: {},

  chromium: [
    ({ playwright }, use) => onDemand(async () => playwright.chromium.launch(await chromiumOptions()), use),
    { scope: 'worker' },
  ],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  display: [({}, use) => onDemand(openDisplay, use), { scope: 'worker' }],

  async app({ host, env, chromium, display, viewport, locale, colorScheme, contextOptions }, use) {
    const missing = host === 'electron' ? whyNoDesktop() : undefined;
    base.skip(Boolean(missing), missing);

    const problems: string[] = [];
    const look = { viewport, locale, colorScheme, ...contextOptions };
    const context = host === 'browser' ? await (await chromium()).newContext(look) : undefined;
    const app = await startApp(
      context
        ? inBrowser(await context.newPage(), problems)
        : inElectron(look, problems, { ...(await display()).env, ...env }),
    );
    await use(app);
    await app.close();
    await context?.close();
    expect(problems).toEqual([]);
  },
});
