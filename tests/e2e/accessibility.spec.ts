import { arrivals, openTab, openTrain } from './desk.ts';
import { button, expectAccessible } from './entering.ts';
import { inventTrain, inventYard } from './invented.ts';
import { expect, test } from './support/test.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('no serious axe finding on the first screen or the board', async ({ app }) => {
  const { page } = app;
  await expect(button(page, 'Open the example yard')).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Open the example yard').click();
  await button(page, 'Plan each train').click();
  await expect(arrivals(page)).toContainText('Planned');
  await page.getByLabel('Select all').check();
  await page.getByRole('combobox', { name: /Find a wagon/ }).fill('3');
  await expect(page.getByRole('listbox')).toBeVisible();
  await expectAccessible(page);
});

test('no serious axe finding on a plan with 30 destinations', async ({ app }) => {
  const { page } = app;
  const { id } = await app.call('yards.add', { yard: inventYard(24, 750) });
  await app.call('trains.add', { yardId: id, trains: [await inventTrain(47001, 90, 30)] });
  await openTrain(page, '47001');
  await button(page, 'Plan this train').click();
  await button(page, 'Release').click();
  await expect(page.getByText('Released', { exact: true })).toBeVisible();
  await expectAccessible(page);

  await openTab(page, 'Compare');
  await expect(page.getByText('This plan', { exact: true })).toBeVisible();
  await expectAccessible(page);

  await openTab(page, 'Steps');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/^Step 2 of/)).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Report or decide…').click();
  await expectAccessible(page);
});
