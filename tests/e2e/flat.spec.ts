/** A yard without a hump, from nothing to its trains. The wagons move only as the paper says. */
import { formatCarId } from '../../shared/model/car.ts';
import { departures, draft, report } from './at-desk.ts';
import { expectInBlocks, ShiftByPaper } from './by-paper.ts';
import { openTab } from './desk.ts';
import { button, cell, expectAccessible, fileOf, type } from './entering.ts';
import { inventCarId } from './invented.ts';
import { expect, test } from './support/test.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const NAMES = { A: 'Augsburg', H: 'Hof', P: 'Passau', U: 'Ulm' };
const DESTINATIONS = Object.fromEntries(
  [...'UHPUAHUAPH'].map((letter, index) => [formatCarId(inventCarId(index)), NAMES[letter]]),
);
const WAGONS = Object.keys(DESTINATIONS);
const LIST = ['train,wagon,destination,length_m']
  .concat(WAGONS.map((wagon) => `80001,${wagon},${DESTINATIONS[wagon]},15`))
  .join('\n');
const TIMETABLE = { 60001: ['Ulm', 'Augsburg'], 60002: ['Passau', 'Hof'] };
const RAILS = ['1', '2', '3', '4'];

test('a flat yard goes from its list to the printed page, and on to its trains', async ({ app }) => {
  const { page } = app;
  // The train is pushed in, so the first wagon of its list is nearest the lead.
  const shift = new ShiftByPaper(app, { rails: { 2: WAGONS.toReversed() } });
  const { crew } = shift;

  await test.step('the yard and its timetable are typed in', async () => {
    await button(page, 'Set up my yard').click();
    await page.getByRole('radio', { name: 'By an engine' }).check();
    await page.getByLabel('Yard name').fill('Talheim');
    await page.getByLabel('Number of rails').fill(String(RAILS.length));
    await page.getByLabel('Useful length').fill('180');
    await button(page, 'Create yard').click();
    await expect(page.getByRole('grid', { name: 'Rails' })).toBeVisible();

    await openTab(page, 'Timetable');
    await cell(page.getByRole('grid'), 1, 0).click();
    for (const [train, destinations] of Object.entries(TIMETABLE))
      await type(page, `${train}\t2026-03-09 14:00\t\t${destinations.join(', ')}\n`);
    await openTab(page, 'Desk');
    await expect(departures(page).getByRole('rowheader')).toHaveCount(2);
  });

  await test.step('the list is imported, and its train put on a rail', async () => {
    await app.chooseFiles(() => button(page, 'Import lists…').click(), await fileOf(app, '80001.csv', LIST));
    await button(page, 'Import').click();
    await button(page, '80001: On rail…').click();
    await page.getByRole('option', { name: /^Rail 2 / }).click();
    await page.getByRole('option', { name: WAGONS[0] }).click();
    await shift.expectSameStanding();
  });

  await test.step('the moves are planned and printed', async () => {
    await button(page, 'Plan the moves').click();
    expect(await shift.releaseAndPrint()).toEqual([
      'Switch list',
      'Wagon list: Train 60001',
      'Wagon list: Train 60002',
    ]);
    await shift.work((step) => step.do === 'cut');
    await expectAccessible(page);
  });

  await test.step('a cut is set down on the wrong rail', async () => {
    const rail = RAILS.find((name) => name !== '2' && name !== crew.next.rail);
    await shift.stray(rail);
    await expect(draft(page)).toContainText(`onto rail ${rail}`);
    expect(await shift.releaseAndPrint()).toContain('Switch list');
    await shift.work(() => crew.order.length === 1);
  });

  const defective = WAGONS[3];
  await test.step('a wagon turns out to be defective before the last move', async () => {
    await report(page, 'A wagon is defective', defective);
    expect(await shift.releaseAndPrint()).toContain('Wagon list: Train 60001');
    await shift.work();
  });

  await test.step('each train stands alone on its rail, in order, and leaves', async () => {
    for (const [train, wanted] of Object.entries(TIMETABLE)) {
      const wagons = await shift.leave(train);
      expectInBlocks(
        wagons.map((wagon) => DESTINATIONS[wagon]),
        wanted,
      );
    }
    expect(Object.values(crew.rails).flat()).toEqual([defective]);
  });
});

test('the example short line is on the first screen, and a wagon is released in two clicks', async ({
  app,
}) => {
  const { page } = app;
  await button(page, 'Open the example short line').click();
  await expect(departures(page).getByRole('rowheader')).toHaveCount(2);
  await expect(page.locator('main')).not.toContainText(/hump/i);
  const { now } = await app.call('shift.get', { yardId: 1 });
  const [number] = now.rows.find(({ place }) => place.name === '7').cars;
  const wagon = formatCarId(now.cars[number].id);

  await page.locator(`[data-number="${number}"]`).click();
  await expectAccessible(page);
  await button(page, 'Release to Kassel').click();
  await expect(page.getByRole('group', { name: 'At Brickworks' })).toContainText(
    'Released, and bound for Kassel.',
  );
  await expect(page.getByText(/No\. \d+ in train 62/)).toBeVisible();

  await openTab(page, 'Wagons');
  await expect(page.getByRole('row').filter({ hasText: wagon })).toContainText(
    /Brickworks.*0 days|0 days.*Brickworks/,
  );
  await openTab(page, 'Yard');
  await expect(page.getByRole('columnheader', { name: 'Customer' })).toBeVisible();
  await expect(page.getByText(/hump|rolls free/i)).toHaveText(['Over a hump']);
});
