import { formatCarId } from '../../shared/model/car.ts';
import { carOf, railsOf } from '../../shared/model/plan.ts';
import { byName } from '../../shared/model/text.ts';
import { readPdf } from '../paper/printed.ts';
import { arrivals, CARS, link, openBoard, openReleased, openTab, openTrain } from './desk.ts';
import { button } from './entering.ts';
import { inventTrain, inventYard } from './invented.ts';
import { expect, test } from './support/test.ts';

const inState = (page, state) => arrivals(page).getByText(state, { exact: true });

test('a whole shift: planned in one go, released, printed and worked', async ({ app }) => {
  const { page } = app;
  await button(page, 'Open the example yard').click();
  await expect(inState(page, 'Expected')).toHaveCount(6);
  await expect(page.getByRole('region', { name: 'Rails over time' })).toContainText(/06:00.*12:00/);
  const names = await arrivals(page).getByRole('link').allInnerTexts();

  await button(page, 'Plan each train').click();
  await expect(inState(page, 'Planned')).toHaveCount(6);
  await expect(inState(page, 'Clash')).toHaveCount(0);
  await expect(link(page.getByRole('region', { name: 'Rails over time' }), names[0])).toHaveCount(1);
  await expect(page.getByRole('region', { name: 'Rails over time' })).toContainText('220 m occupied');

  await page.getByLabel('Select all').check();
  await button(page, 'Release').click();
  await expect(inState(page, 'Released')).toHaveCount(6);

  await button(page, 'Print all').click();
  const { text } = await readPdf((await app.savedFile(() => button(page, 'Save as PDF').click())).bytes);
  for (const name of names) expect(text).toContain(name);

  for (const [index, name] of names.entries()) {
    await openBoard(page);
    await expect(inState(page, 'Done')).toHaveCount(index);
    await link(arrivals(page), name).click();
    await openTab(page, 'Steps');
    await page.getByLabel(/^Sort train .* done/).click();
    await expect(page.getByText('Done', { exact: true })).toBeVisible();
  }
});

test('a wagon is found by its last digits, and marked wherever it is drawn', async ({ app }) => {
  const { page } = app;
  await openReleased(app);
  await openBoard(page);
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type(CARS[4].id.slice(-4));
  await expect(page.getByRole('option')).toContainText('Train 44871, no. 5');
  await page.keyboard.press('Enter');
  await expect(page.locator(`.pointed[data-car="${CARS[4].id}"]`)).toHaveCount(3);
  await expect(page.locator('.pointed[data-car]')).toHaveCount(3);
});

test('a found wagon is scrolled into view', async ({ app }) => {
  const { page } = app;
  const { id } = await app.call('yards.add', { yard: inventYard(32, 750) });
  const { ids } = await app.call('trains.add', { yardId: id, trains: [await inventTrain(47001, 200, 30)] });
  await openBoard(page);
  const find = async (car) => {
    await page.getByRole('combobox', { name: /Find a wagon/ }).fill(car.id);
    await page.getByRole('option', { name: /Train 47001/ }).waitFor();
    await page.keyboard.press('Enter');
  };
  const last = (await app.call('trains.get', { id: ids[0] })).train.cars.at(-1);
  await find(last);
  await expect(page.getByRole('gridcell', { name: formatCarId(last.id) })).toBeInViewport();

  const [{ plan }] = (await app.call('plans.make', { run: 'find', jobs: [ids] })).revisions;
  const lowest = plan.steps.findLast(
    (step) => step.do === 'cut' && step.rail === railsOf(plan).sort(byName).at(-1),
  );
  await find(carOf(plan, lowest.cars[0]));
  // At the hump, on its rail, and in the finished train.
  await expect(page.locator('.pointed[data-car]').nth(1)).toBeInViewport({ ratio: 1 });
});

test('a released plan goes out of date rather than change, and still prints as it was', async ({ app }) => {
  const { page } = app;
  const { record, revision } = await openReleased(app);
  const rails = record.yard.rails.map((rail) => ({ ...rail, closed: revision.rails.includes(rail.name) }));
  await app.call('yards.save', {
    id: record.id,
    version: record.version,
    yard: { ...record.yard, name: 'Westfield', rails },
  });
  await expect(page.getByRole('alert')).toContainText(/Stopped: Rail \d is closed/);
  await openTab(page, 'Compare');
  await expect(page.getByText('Nothing to compare with')).toBeVisible();

  await button(page, 'Plan again').click();
  await expect(button(page, 'Release')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);

  await page.getByLabel('Revision').selectOption({ index: 1 });
  await expect(page.getByText('This is an old revision')).toBeVisible();
  await openTab(page, 'Print');
  const { text } = await readPdf((await app.savedFile(() => button(page, 'Save as PDF').click())).bytes);
  expect(text).toContain('Eastfield');
  expect(text).toMatch(/Revision 1\b/);
});

test('plans on fewer rails are compared, and one is adopted', async ({ app }) => {
  const { page } = app;
  const { id } = await app.call('yards.add', { yard: inventYard(12, 900) });
  await app.call('trains.add', { yardId: id, trains: [await inventTrain(47001, 30, 6)] });
  await openTrain(page, '47001');
  await button(page, 'Plan this train').click();
  const fewer = Number(await page.getByTestId('rails').innerText()) - 1;

  await openTab(page, 'Compare');
  const column = page.getByRole('region', { name: `On ${fewer} rails` });
  await expect(column.getByTestId('pulls')).toContainText('+');
  await expect(column).toContainText(/\d+ wagons? go(es)? over the hump again/);
  await button(column, 'Use this plan').click();
  await expect(page.getByRole('radio', { name: 'Pass 2' })).toBeVisible();
  await expect(page.getByText(/^Then pull rail \d+/)).toBeVisible();
  await expect(page.getByTestId('rails')).toHaveText(String(fewer));
});

test('a train that the yard cannot hold is told what is short', async ({ app }) => {
  const { page } = app;
  const { id } = await app.call('yards.add', { yard: inventYard(2, 50) });
  await app.call('trains.add', { yardId: id, trains: [{ name: '44871', cars: CARS }] });
  await openBoard(page);
  await button(page, 'Plan each train').click();
  await expect(page.getByRole('dialog', { name: 'No plan' })).toContainText(/118\.9 m|119 m/);
  await button(page, 'Close').click();
  await expect(inState(page, 'Expected')).toHaveCount(1);
});

test('moving a train onto another shows the clash', async ({ app }) => {
  const { page } = app;
  const { id } = await app.call('yards.add', { yard: inventYard(2, 400) });
  const trains = ['06:00', '09:00'].map((clock) => ({
    name: clock,
    cars: CARS,
    arrival: `2026-03-09T${clock}`,
  }));
  const { ids } = await app.call('trains.add', { yardId: id, trains });
  await openBoard(page);
  await button(page, 'Plan each train').click();
  await expect(inState(page, 'Planned')).toHaveCount(2);

  const { version } = await app.call('trains.get', { id: ids[1] });
  await app.call('trains.save', {
    id: ids[1],
    version,
    train: { ...trains[1], arrival: '2026-03-09T06:30' },
  });
  await expect(inState(page, 'Out of date')).toHaveCount(1);
  await expect(inState(page, 'Clash')).toHaveCount(2);
  const [early, late] = await Promise.all(
    [0, 1].map((at) => page.locator('.clash span').nth(at).boundingBox()),
  );
  expect(early.y + early.height).toBeLessThan(late.y);
});

test('a deleted train comes back with its plan', async ({ app }) => {
  const { page } = app;
  await openReleased(app);
  await button(page, 'More').click();
  await button(page, 'Delete the train').click();
  await expect(page.getByText('No trains on the board')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(inState(page, 'Released')).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(page.getByText('No trains on the board')).toBeVisible();
});

test('trains that were deleted together come back together', async ({ app }) => {
  const { page } = app;
  await button(page, 'Open the example yard').click();
  await page.getByLabel('Select all').check();
  await button(page, 'Delete').click();
  await expect(page.getByTestId('notice')).toContainText('Deleted 6 trains');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(inState(page, 'Expected')).toHaveCount(6);
  await expect(page.getByTestId('notice')).toContainText('Undone');
  await page.keyboard.press('ControlOrMeta+y');
  await expect(page.getByText('No trains on the board')).toBeVisible();
});
