import { report } from './at-desk.ts';
import { tickedSteps } from './crew.ts';
import { CARS, openReleased, openTab, openTrain } from './desk.ts';
import { formatCarId } from '../../shared/model/car.ts';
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
  const yard = {
    ...inventYard(1, 900),
    collectFrom: 'hump-end',
    rails: [{ name: '1', lengthM: 900, occupiedM: 100 }],
  };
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

test('one click on a box ticks up to its step, and another unticks it', async ({ app }) => {
  const { page } = app;
  await openReleased(app);
  await openTab(page, 'Steps');
  await page.getByLabel('Step 3 done').click();
  await expect(tickedSteps(page)).toHaveCount(3);
  await page.getByLabel('Step 2 done').click();
  await expect(page.getByText(/^Step 2 of/)).toBeVisible();
  await expect(tickedSteps(page)).toHaveCount(1);
});

test('the rest can be planned once coupling has begun', async ({ app }) => {
  const { page } = app;
  const { revision } = await openReleased(app);
  await app.call('plans.tick', { id: revision.id, from: 0, to: revision.tasks - 1 });
  await expect(page.getByText('Being sorted')).toBeVisible();
  await openTab(page, 'Steps');
  await report(page, 'A wagon is defective', formatCarId(CARS[revision.plan.outbound.at(-1) - 1].id));
  await expect(page.getByText('This revision plans the rest')).toBeVisible();
});

test('a plan says why it is stopped, and takes what the crew has done all the same', async ({ app }) => {
  const { page } = app;
  const { record, revision } = await openReleased(app);
  await openTab(page, 'Steps');
  const { version } = await app.call('standing.get', { yardId: record.id });
  const rails = [{ rail: revision.rails[0], cars: [{ id: 'Stranger' }] }];
  await app.call('standing.correct', { yardId: record.id, version, rails });
  await expect(page.getByRole('alert')).toContainText(
    `Stopped: Wagon Stranger stands on rail ${rails[0].rail}`,
  );
  await expect(button(page, 'Tick as done')).toBeHidden();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await button(page, 'Done up to step 2: plan the rest').click();
  await expect(page.getByText('This revision plans the rest')).toBeVisible();
  expect(await app.call('plans.get', { id: revision.id })).toMatchObject({ done: 2, superseded: true });
});

test('the steps follow a rail that is renamed', async ({ app }) => {
  const { page } = app;
  const { record, revision } = await openReleased(app);
  await openTab(page, 'Steps');
  record.yard.rails.find(({ name }) => name === revision.plan.steps[0].rail).name = 'North';
  await app.call('yards.save', { id: record.id, version: record.version, yard: record.yard });
  await expect(page.getByTestId('instruction')).toContainText('North');
});
