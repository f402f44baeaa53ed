import { defineConfig } from '@playwright/test';
import { WINDOW } from './tests/e2e/support/app.ts';

export default defineConfig<{ host: 'browser' | 'electron' }>({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  globalSetup: './tests/e2e/support/set-up.ts',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Only guards against hangs: speed is shown in bench/, never asserted here.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { ...WINDOW, actionTimeout: 30_000, screenshot: 'only-on-failure' },
  projects: [
    { name: 'browser', testIgnore: 'desktop.spec.ts' },
    { name: 'electron', testIgnore: 'browser.spec.ts', use: { host: 'electron' } },
  ],
});
