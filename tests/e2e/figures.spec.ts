import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from './support/test.ts';

test('the example week fills the figures, and its rails can be studied', async ({ app }) => {
  const { page } = app;
  const button = (name) => page.getByRole('button', { name, exact: true });
  await app.call('settings.save', { timeLimitS: 1 });
  await button('Open the example week').click();
  await expect(page.locator('[data-figure=engineMinutes]')).toContainText(/usual practice: \d/, {
    timeout: 120_000,
  });

  const carsOut = page.locator('[data-figure=carsOut]');
  const count = (await carsOut.locator('b').innerText()).replace(',', '');
  expect(Number(count)).toBeGreaterThan(500);
  await carsOut.click();
  await expect(page.getByRole('dialog', { name: `Wagons out (${count})` })).toContainText(
    'The first 500 are shown',
  );
  await page.keyboard.press('Escape');
  await button(/^train cancelled/).click();
  await expect(page.getByRole('dialog').getByRole('row').nth(1)).toContainText('train cancelled');
  await page.keyboard.press('Escape');
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);

  await button('How many rails').click();
  await page.getByLabel('From', { exact: true }).fill('14');
  await button('Work it out').click();
  await expect(page.getByText('Each list is taken as known 4 hours before')).toBeVisible();
  await expect(page.getByRole('rowheader')).toHaveText(['14', '15', '16']);
  // An answer goes when the question changes.
  await page.getByLabel('When lists are known').selectOption({ label: 'All lists are known' });
  await expect(page.getByRole('table')).toBeHidden();

  await button('What if').click();
  await button('Add a change').click();
  await button('More wagons').click();
  await button('Work it out').click();
  await expect(page.getByRole('rowheader')).toHaveText(['As it is', 'With the changes']);
});

test('a small screen shows 20 rails, the timeline and the next step, in German and with a draft open', async ({
  app,
}) => {
  const { page } = app;
  await app.call('settings.save', { timeLimitS: 1, language: 'de' });
  const { id, version, yard } = await app.call('examples.addNight');
  const more = Array.from({ length: 20 - yard.rails.length }, (_, index) => ({
    name: `${index + 17}`,
    lengthM: 600,
  }));
  const destinationCodes = [{ destination: 'Nürnberg', code: 'NNR' }];
  await app.call('yards.save', {
    id,
    version,
    yard: { ...yard, rails: [...yard.rails, ...more], destinationCodes },
  });
  const { plan } = await app.call('shift.get', { yardId: id });
  await app.call('shift.release', { yardId: id, revision: plan.revision });
  // Wagons for 52140 stand there from the start, whatever the plan.
  const rail = '3';
  await app.call('shift.report', { yardId: id, run: 'report', report: { kind: 'rail-closed', rail } });

  await expect(page.locator('[data-release]')).toBeInViewport({ ratio: 1 });
  await expect(page.getByTestId('instruction')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.lane[data-rail]')).toHaveCount(20);
  await expect(page.locator('.lane[data-rail]').last()).toBeInViewport({ ratio: 1 });
  await expect(page.locator('[data-car][data-rail="3"]').getByText('NNR').first()).toBeVisible();

  const timeline = page.getByRole('region', { name: 'Zeitleiste' });
  await expect(
    timeline.getByRole('group', { name: 'Berg' }).getByRole('img', { name: /51201/ }),
  ).toBeVisible();
  await timeline
    .getByRole('group', { name: 'Gleis 3', exact: true })
    .getByTitle(/^52140/)
    .first()
    .click({ position: { x: 2, y: 5 } });
  await expect(page.getByRole('region', { name: /52140/ })).toBeVisible();
  await page.getByRole('button', { name: 'Zeitleiste' }).click();
  await expect(timeline).toBeHidden();
});
