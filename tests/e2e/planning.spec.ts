import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { formatCarId } from '../../shared/model/car.ts';
import { report } from './at-desk.ts';
import { arrivals, CARS, openBoard, openReleased, openTab, openTrain } from './desk.ts';
import { button, expectAccessible } from './entering.ts';
import { inventTrain, inventYard } from './invented.ts';
import { expect, test } from './support/test.ts';

/**
 * Restarts the app so that a search lasts until it is stopped. `goOn` lets it get past its first plan.
 * The stall is made for a child process of Node, which only the browser's host has.
 */
async function withEndlessSearch(app) {
  await app.call('settings.save', { timeLimitS: 600 });
  const gate = join(app.dataDir, '..', 'gate');
  const { env } = process;
  process.env = {
    ...env,
    GATE: gate,
    NODE_OPTIONS: `--import=${new URL('support/stall.ts', import.meta.url)}`,
  };
  const page = await app.restart().finally(() => (process.env = env));
  return { page, goOn: () => writeFile(gate, '') };
}

async function longSearch(app) {
  const { id } = await app.call('yards.add', { yard: inventYard(32, 750) });
  await app.call('trains.add', { yardId: id, trains: [await inventTrain(47001, 200, 30)] });
  const { page, goOn } = await withEndlessSearch(app);
  await openTrain(page, '47001');
  await button(page, 'Plan this train').click();
  const dialog = page.getByRole('dialog', { name: 'Planning' });
  await expect(dialog).toContainText('When the two meet');
  const ends = async () => (await dialog.locator('b').allInnerTexts()).map(Number);
  return { page, dialog, ends, goOn };
}

test('a long search shows the bound and the best plan closing in @browser', async ({ app }) => {
  const { page, dialog, ends, goOn } = await longSearch(app);
  const [bound, best] = await ends();
  expect(bound).toBeLessThan(best);
  await expectAccessible(page);

  await goOn();
  await expect(dialog).toContainText('Looking for fewer pulls and cuts');
  const [rails, same] = await ends();
  expect([same === rails, bound <= rails, rails <= best]).toEqual([true, true, true]);
  await page.keyboard.press('Escape');
  await expect(page.getByText(/^Proven: fewest rails/)).toBeVisible();
});

test('stopping a search keeps its best plan, which is not called proven @browser', async ({ app }) => {
  const { page, dialog, ends } = await longSearch(app);
  const [, best] = await ends();
  await button(dialog, 'Stop and keep the best').click();
  await expect(page.getByTestId('rails')).toHaveText(String(best));
  await expect(page.getByText('Not proven the best')).toBeVisible();
  await expect(page.getByTestId('notice')).toContainText('The best found so far is kept');
});

test('while the rest is being planned, nobody is told to free a rail @browser', async ({ app }) => {
  await openReleased(app);
  const { page } = await withEndlessSearch(app);
  await openTrain(page, '44871');
  await openTab(page, 'Steps');
  await report(page, 'A wagon is defective', formatCarId(CARS[6].id));
  const searching = page.getByRole('progressbar', { name: 'Planning' });
  await expect(searching).toBeVisible();
  await expect(page.getByText(/^(Stopped|No plan):/)).toHaveCount(0);
  await button(page, 'Stop').click();
  await expect(searching).toBeHidden();
  await expect(button(page, 'Take back')).toBeVisible();
});

test('a released plan is replaced only after a question, on its own screen and on the board', async ({
  app,
}) => {
  const { page } = app;
  const { revision } = await openReleased(app);
  const question = page.getByRole('dialog', { name: 'Replace the released plan?' });
  await page.getByTestId('rails').waitFor();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(question).toContainText('44871');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(question).toHaveCount(0);

  await openBoard(page);
  await page.getByLabel('Select all').check();
  await button(page, 'Plan').click();
  await expect(question).toBeVisible();
  expect(await app.call('plans.get', { id: revision.id })).toMatchObject({ superseded: false });
  await button(question, 'Plan anew').click();
  await expect(arrivals(page)).toContainText('Planned');

  await openTrain(page, '44871');
  await expect(page.getByText('Revision 1 was released and no longer holds')).toBeVisible();
});

test('planning one of two trains that are released as one asks about both, and the history keeps them', async ({
  app,
}) => {
  const { page } = app;
  const { id: yardId } = await app.call('yards.add', { yard: inventYard(6, 400) });
  const trains = [
    { name: '44871', cars: CARS.slice(0, 5) },
    { name: '44872', cars: CARS.slice(5) },
  ];
  const { ids } = await app.call('trains.add', { yardId, trains });
  const { revisions } = await app.call('plans.make', { run: 'set-up', jobs: [ids] });
  await app.call('plans.release', { id: revisions[0].id });
  await openBoard(page);
  await arrivals(page).getByRole('checkbox', { name: '44871' }).check();
  await button(page, 'Plan').click();
  const question = page.getByRole('dialog', { name: 'Replace the released plan?' });
  await expect(question).toContainText('44871 + 44872');
  await expect(question).toContainText('44872 will be left without a plan');
  await button(question, 'Plan anew').click();
  await expect(arrivals(page)).toContainText('Expected');

  await page.evaluate(() => (location.hash = '#/past'));
  await page.getByRole('link', { name: 'Show its sheets' }).click();
  await expect(page.getByText(/SUPERSEDED/).first()).toBeAttached();
});

test('a rule that is not kept is named in words, and flagged beside the steps', async ({ app }) => {
  const { page } = app;
  const { id } = await app.call('yards.add', { yard: inventYard(6, 400) });
  const cars = CARS.map((car, index) => (index < 2 ? { ...car, restrictions: ['front'] } : car));
  await app.call('trains.add', { yardId: id, trains: [{ name: '44871', cars }] });
  await openTrain(page, '44871');
  await button(page, 'Plan this train').click();
  await expect(page.getByRole('alert')).toHaveText(
    /Rule not kept\s*Not at the front of the train: wagon 31 80/,
  );
  await expect(page.getByRole('alert').getByText(/^31 80 \d{4} \d{3}-\d$/)).toHaveCSS(
    'white-space',
    'nowrap',
  );
  await openTab(page, 'Steps');
  await expect(page.getByText('Rule not kept')).toBeVisible();
});
