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
}

export const test = base.extend<Fixtures>({
  host: ['browser', { option: true }],

  launchOptions: [
    async ({ launchOptions }, use) => use({ ...launchOptions, ...(await chromiumOptions()) }),
    { scope: 'worker' },
  ],

  async app({ host, context, viewport, locale }, use) {
    base.skip(host === 'electron' && !(findElectron() && hasDisplay()), "Electron's runtime is not here");
    const problems: string[] = [];
    const app = await startApp(
      host === 'electron'
        ? inElectron({ viewport, locale }, problems)
        : inBrowser(await context.newPage(), problems),
    );
    await use(app);
    await app.close();
    expect(problems).toEqual([]);
  },
});
