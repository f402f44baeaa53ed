/** `npm run screenshots`: makes the pictures in docs/images from the example shift. */
import { join } from 'node:path';
import type { Locator } from '@playwright/test';
import { withApp } from '../tests/e2e/support/app.ts';

const ROOT = join(import.meta.dirname, '..');
/** Time for moving cars to come to rest. */
const SETTLE_MS = 800;

await withApp(async (app) => {
  const { page } = app;
  const button = (name: string): Locator => page.getByRole('button', { name, exact: true });
  const link = (name: string): Locator => page.getByRole('link', { name, exact: true }).first();

  async function shoot(name: string, ready: Locator): Promise<void> {
    await ready.first().waitFor();
    await page.waitForTimeout(SETTLE_MS);
    await page.screenshot({ path: join(ROOT, 'docs/images', `${name}.png`) });
  }

  await button('Open the example yard').click();
  await app.chooseFiles(() => button('Import lists…').click(), join(ROOT, 'examples/shift.csv'));
  await shoot('import', button('Import 6 trains'));
  await page.keyboard.press('Escape');

  await button('Plan the shift').click();
  await page.getByText('Planned').first().waitFor();
  await link('47158').click();
  await page.locator('[data-car]').nth(40).hover();
  await shoot('rail-plan', button('Release'));

  await button('Release').click();
  await link('Print').click();
  await shoot('work-order', page.locator('canvas'));

  await link('Steps').click();
  await page.getByRole('button', { name: /Cut 14\b/ }).click();
  await button('Tick steps 1 to 14').click();
  await shoot('steps', button('Tick as done'));

  await link('Shift board').click();
  await shoot('board', page.getByText('Being sorted'));
});
