import { copyFile, mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { App } from './app.ts';

const EMPTY = '2000-01-01-000000-000-daily.db';

/**
 * The desktop app takes longer to start than most stories to run. So they share it, and each begins on a
 * page loaded anew, after the empty database has been restored.
 */
export class KeptApp {
  readonly problems: string[] = [];
  #kept?: { key: string; app: App; page: Page };

  /** Only stories with the same `key` share an app. */
  async open(key: string, start: () => Promise<App>): Promise<App> {
    const kept = this.#kept;
    // A restart may have given it another environment.
    if (kept?.key === key && kept.app.page === kept.page && (await empty(kept.app))) return kept.app;
    await this.close();
    const app = await start();
    this.#kept = { key, app, page: app.page };
    await app.call('database.status');
    await copyFile((await app.call('app.about')).dataFile, join(app.dataDir, '..', EMPTY));
    return app;
  }

  async close(): Promise<void> {
    await this.#kept?.app.close();
    this.#kept = undefined;
    this.problems.length = 0;
  }
}

async function empty(app: App): Promise<boolean> {
  const { page, dataDir } = app;
  const backups = join(dataDir, 'backups');
  // A clock that a story has set would outlast the page.
  if (page.isClosed() || !(await page.evaluate(`String(Date).includes('[native code]')`))) return false;
  await page.evaluate(`finishUp().then(() => (location.hash = '#/about'))`);
  await mkdir(backups, { recursive: true });
  await copyFile(join(dataDir, '..', EMPTY), join(backups, EMPTY));
  await app.call('backups.restore', { name: EMPTY });
  await rm(backups, { recursive: true, maxRetries: 5 });
  await page.evaluate('localStorage.clear(), sessionStorage.clear()');
  await page.mouse.move(0, 0);
  await page.goto(page.url().split('#')[0]);
  return true;
}
