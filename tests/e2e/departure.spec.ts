import { formatCarId } from '../../shared/model/car.ts';
import { openStepsOf } from '../../shared/shift/work.ts';
import { ARRIVALS, departures, draft, TIMETABLE } from './at-desk.ts';
import { button, expectAccessible } from './entering.ts';
import { inventYard } from './invented.ts';
import { expect, test } from './support/test.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('a train gets its rail, is reported ready, loses a brake, and leaves a file', async ({ app }) => {
  const { page } = app;
  const yard = inventYard(8, 400);
  const rails = ['A1', 'A2', 'D1', 'D2', 'D3'].map((name) => ({
    name,
    purpose: name.startsWith('A') ? 'arrival' : 'departure',
  }));
  const { id: yardId } = await app.call('yards.add', {
    yard: { ...yard, rails: [...yard.rails, ...rails], readyToLeave: true },
  });
  const trains = ARRIVALS.map((train) => ({
    ...train,
    cars: train.cars.map((car) => ({ ...car, brakedT: 40, maxKmh: 100 })),
  }));
  const entries = TIMETABLE.map((line) => ({ ...line, engineT: 80, engineBrakedT: 80, minBrakePercent: 80 }));
  await app.call('trains.add', { yardId, trains });
  await app.call('timetable.save', { yardId, version: 0, entries });
  await app.call('shift.plan', { yardId, run: 'set-up' });
  const row = departures(page).getByRole('row', { name: '52001' });
  await expect(row).toContainText(/83\s\/ 80\s*100/);

  await button(page, 'Rail of train 52001: D1').click();
  await button(row, 'Rail D3').click();
  await expect(button(page, 'Rail of train 52001: D3')).toBeVisible();
  await expect(draft(page)).toContainText('Train 52001 has rail D3.');
  const { revision, work } = (await app.call('shift.get', { yardId })).plan;
  await app.call('shift.release', { yardId, revision });
  for (const { number } of openStepsOf(work))
    await app.call('shift.tick', { yardId, revision, step: number, done: true });

  await expect(button(page, 'Train 52001 has left')).toHaveCount(0);
  await button(page, 'Train 52001 is ready to leave').click();
  await expect(row).toContainText('Ready to leave');
  await expectAccessible(page);

  await button(row, '52001').click();
  await button(page, 'Export').click();
  await button(page, 'TAF TSI message').click();
  await expect(page.getByRole('alert')).toContainText('It lacks: the yard’s company code');
  await button(page, 'Export').click();
  const { name, bytes } = await app.savedFile(() => button(page, 'CSV').click());
  expect([name, bytes.toString().trim().split('\n').length]).toEqual(['52001.csv', 9]);

  await page.keyboard.press('Escape');
  await page.getByRole('combobox', { name: /Find/ }).fill(formatCarId(ARRIVALS[0].cars[0].id));
  await page.keyboard.press('Enter');
  await button(page, 'Brake is off').click();
  await expect(page.getByRole('alert')).toContainText('its brake percentage is 75, and it needs 80');

  await page.getByRole('link', { name: 'Desk' }).click();
  await button(page, 'Print').click();
  await button(page, 'None').click();
  await page.getByRole('checkbox', { name: /Brake sheet.*52001/ }).check();
  await expect(page.getByRole('status').filter({ hasText: '1 page' })).toBeVisible();

  await app.call('shift.leave', { yardId, departure: '52001', despiteBreaches: true });
  const { run } = (await app.call('shift.get', { yardId })).departures.find(
    (train) => train.name === '52001',
  );
  await page.evaluate((day) => (location.hash = `#/past?day=${day}&departure=52001`), run.day);
  await expect(page.getByRole('heading', { name: /52001/ })).toBeVisible();
  await button(page, 'Export').click();
  const past = await app.savedFile(() => button(page, 'CSV').click());
  expect([past.name, past.bytes.toString().trim().split('\n').length]).toEqual(['52001.csv', 9]);
});
