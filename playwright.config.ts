import { defineConfig } from '@playwright/test';
import { WINDOW } from './tests/e2e/support/app.ts';
import { whyNoDesktop } from './tests/e2e/support/display.ts';
import { DESKTOP_ONLY, type Options } from './tests/e2e/support/test.ts';

// A story runs in one host: the desktop app where that can run, or else the browser. These say otherwise.
const BROWSER_ONLY = /\bbrowser\.spec\.ts|@browser/;
const BOTH = /\bhosts\.spec\.ts|@both/;

export default defineConfig<Options>({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  globalSetup: './tests/e2e/support/set-up.ts',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 2,
  // A story that passes only at the second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  // Only guards against hangs: speed is shown in bench/, never asserted here.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { ...WINDOW, actionTimeout: 30_000, screenshot: 'only-on-failure' },
  projects: whyNoDesktop
    ? [
        { name: 'electron', use: { host: 'electron' }, grep: DESKTOP_ONLY },
        { name: 'browser', grepInvert: DESKTOP_ONLY },
      ]
    : [
        { name: 'electron', use: { host: 'electron' }, grepInvert: BROWSER_ONLY },
        { name: 'browser', grep: [BROWSER_ONLY, BOTH] },
      ],
});
