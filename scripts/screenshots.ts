/** `npm run screenshots`: makes the pictures in docs/images from the examples, in the desktop app's window. */
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { type App, withDesktopApp } from '../tests/e2e/support/app.ts';

const ROOT = join(import.meta.dirname, '..');
/** Time for moving cars to come to rest. */
const SETTLE_MS = 800;

const button = (page: Page, name: string | RegExp): Locator =>
  page.getByRole('button', { name, exact: true });
const link = (page: Page, name: string): Locator => page.getByRole('link', { name, exact: true }).first();

async function shoot(name: string, ready: Locator): Promise<void> {
  await ready.first().waitFor();
  await ready.page().waitForTimeout(SETTLE_MS);
  await ready.page().screenshot({ path: join(ROOT, 'docs/images', `${name}.png`) });
}

async function night({ page }: App): Promise<void> {
  await button(page, 'Open the example night').click();
  await button(page, /^Release and print/).click();
  await shoot('sheets', page.locator('canvas'));

  await button(page, 'Back to the desk').click();
  const passes = page.getByRole('checkbox', { name: /^Hump .* done$/ });
  for (let pass = 0; pass < 4; pass++) await passes.nth(pass).click();
  await page.locator('[data-step] input:not(:checked)').nth(3).click();
  await page.mouse.move(0, 0);
  await shoot('desk', page.getByText('At the hump', { exact: true }));

  await button(page, 'Report or decide…').click();
  await shoot('report', page.getByRole('option'));
  await page
    .getByRole('option', { name: /ticked/ })
    .last()
    .click();
  await page.getByRole('option').nth(1).click();
  await page.mouse.move(0, 0);
  await shoot('change', button(page, /^Release and print/));
}

async function flatYard({ page }: App): Promise<void> {
  await button(page, 'Open the example short line').click();
  await button(page, 'Release').click();
  await page.getByRole('checkbox', { name: 'Step 3 done' }).click();
  await page.mouse.move(0, 0);
  await shoot('flat', page.getByText('Step 4', { exact: true }));
}

async function week({ page }: App): Promise<void> {
  await button(page, 'Open the example week').click();
  await page.mouse.move(0, 0);
  await shoot('figures', page.getByText(/^usual practice/));
}

async function singleTrains(app: App): Promise<void> {
  const { page } = app;
  await button(page, 'Open the example yard').click();
  await app.chooseFiles(() => button(page, 'Import lists…').click(), join(ROOT, 'examples/shift.csv'));
  await shoot('import', button(page, 'Import 6 trains'));
  await page.keyboard.press('Escape');

  await button(page, 'Plan each train').click();
  await page.getByText('Planned').first().waitFor();
  await link(page, '47158').click();
  await page.locator('[data-car]').nth(40).hover();
  await shoot('rail-plan', button(page, 'Release'));

  await button(page, 'Release').click();
  await link(page, 'Steps').click();
  await button(page, 'Tick as done').waitFor();
  for (let step = 0; step < 14; step++) await page.keyboard.press('Enter');
  await shoot('steps', page.getByText(/^Step 15/));

  await link(page, 'Single trains').click();
  await shoot('board', page.getByText('Being sorted'));
}

for (const pictures of [night, flatYard, week, singleTrains]) await withDesktopApp(pictures);
