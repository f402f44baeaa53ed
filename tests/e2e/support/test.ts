import { test as base, expect } from '@playwright/test';
import { findElectron, hasDisplay } from '../../../src-main/hosts/cli/electron-runtime.ts';
import { type App, startApp } from './app.ts';
import { chromiumOptions } from './chromium.ts';
import { inBrowser } from './in-browser.ts';
import { inElectron } from './in-electron.ts';

export { expect };
export type { App };

interface Fixtures {
  /** The real app on fresh data. A page error, or a request that leaves the app, fails the test. */
  app: App;
  /** Set by the project. */
  host: 'browser' | 'electron';
  hostIsHere: boolean;
}

export const test = base.extend<Fixtures>({
  host: ['browser', { option: true }],

  // Before any other fixture, so that a skipped test starts no browser.
  hostIsHere: [
    async ({ host }, use) => {
      const here = host === 'browser' || Boolean(findElectron() && hasDisplay());
      if (process.env.SHUNTPLAN_REQUIRE_ELECTRON) expect(here, "Electron's runtime and a display").toBe(true);
      base.skip(!here, "Electron's runtime or a display is missing");
      await use(here);
    },
    { auto: true },
  ],

  launchOptions: [
    async ({ launchOptions }, use) => use({ ...launchOptions, ...(await chromiumOptions()) }),
    { scope: 'worker' },
  ],

  async app({ host, context, viewport, locale, colorScheme }, use) {
    const problems: string[] = [];
    const app = await startApp(
      host === 'electron'
        ? inElectron({ viewport, locale, colorScheme }, problems)
        : inBrowser(await context.newPage(), problems),
    );
    await use(app);
    await app.close();
    expect(problems).toEqual([]);
  },
});
