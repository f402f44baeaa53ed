import { openReleased, openTab, openTrain } from './desk.ts';
import { button } from './entering.ts';
import { inventTrain, inventYard } from './invented.ts';
import { expect, test } from './support/test.ts';

test('an Enter that comes while a tick is being stored ticks the next step', async ({ app }) => {
  const { page } = app;
  const { revision } = await openReleased(app);
  await openTab(page, 'Steps');
  await expect(button(page, 'Tick as done')).toBeVisible();
  // In one task, so that no answer can come between them.
  await page.evaluate(() =>
    [1, 2, 3].forEach(() => dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }))),
  );
  await expect(page.getByText(/^Step 4 of/)).toBeVisible();
  expect(await app.call('plans.get', { id: revision.id })).toMatchObject({ done: 3 });
});

test('every caution of a step is in sight, and so are other wagons on its rail', async ({ app }) => {
  const { page } = app;
  const yard = { ...inventYard(1, 900), rails: [{ name: '1', lengthM: 900, occupiedM: 100 }] };
  const { id } = await app.call('yards.add', { yard });
  const train = await inventTrain(47001, 16, 1);
  const cars = train.cars.map((car, index) => ({ ...car, remark: `Check the brake of bogie ${index + 1}` }));
  await app.call('trains.add', { yardId: id, trains: [{ ...train, cars }] });
  await openTrain(page, '47001');
  await button(page, 'Plan this train').click();
  await openTab(page, 'Steps');
  await expect(page.getByText('bogie 16')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('ArrowRight');
  await expect(page.getByText('Other wagons stand on rail 1: take only')).toBeInViewport({ ratio: 1 });
});

test('once coupling has begun, the report says so before it is filled in', async ({ app }) => {
  const { page } = app;
  const { revision } = await openReleased(app);
  await app.call('plans.tick', { id: revision.id, from: 0, to: revision.tasks - 1 });
  await expect(page.getByText('Being sorted')).toBeVisible();
  await openTab(page, 'Steps');
  await button(page, 'Something went wrong…').click();
  await expect(page.getByRole('dialog')).toContainText('Coupling of train 44871 has begun');
});
