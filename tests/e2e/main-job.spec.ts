import { formatCarId } from '../../shared/model/car.ts';
import { readPdf } from '../paper/printed.ts';
import { Crew } from './crew.ts';
import { arrivals, CARS, link, openBoard, openTab, openTrain, writeList } from './desk.ts';
import { button } from './entering.ts';
import { expect, test } from './support/test.ts';

async function expectWorkOrder(file) {
  const { text } = await readPdf(file.bytes);
  for (const words of ['Eastfield', '44871', 'Cut list', 'Coupling order', 'Děčín', 'Page 1 of']) {
    expect(text).toContain(words);
  }
  for (const { id } of CARS) expect(text).toContain(formatCarId(id));
}

test('from a wagon list to a printed work order, with a restart half way', async ({ app }) => {
  let { page } = app;
  await button(page, 'Set up my yard').click();
  await page.getByLabel('Yard name').fill('Eastfield');
  await page.getByLabel('Number of rails').fill('4');
  await page.getByLabel('Useful length').fill('400');
  await button(page, 'Create yard').click();
  await expect(page.getByRole('banner')).toContainText('Eastfield');

  await openBoard(page);
  await app.chooseFiles(() => button(page, 'Import lists…').click(), await writeList());
  await button(page, 'Import').click();
  await button(page, 'Plan this train').click();
  await expect(page.getByTestId('rails')).toHaveText('2');
  await expect(page.getByText('Proven: fewest rails')).toBeVisible();
  // At the hump, on its rail, and in the finished train.
  await expect(page.locator(`[data-car="${CARS[0].id}"]`)).toHaveText([/^Em/, /^Em/, /^Em/]);

  await button(page, 'Release').click();
  await expect(page.getByText('Released', { exact: true })).toBeVisible();
  await openTab(page, 'Steps');
  const crew = new Crew(CARS);
  for (let step = 0; step < 3; step++) await crew.step(page);

  page = await app.restart();
  await openBoard(page);
  await expect(arrivals(page)).toContainText('Being sorted');
  await openTrain(page, '44871');
  await expect(page.getByText(/^Step 4 of/)).toBeVisible();
  await crew.finish(page);
  crew.expectSorted(CARS.length);
  expect(Object.keys(crew.rails)).toHaveLength(2);

  await openTab(page, 'Print');
  await expect(page.getByRole('region', { name: 'Work order' })).toContainText('Cut list');
  await expectWorkOrder(await app.savedFile(() => button(page, 'Save as PDF').click()));
});

test('the main job by keyboard alone', async ({ app }) => {
  const { page } = app;
  const { keyboard } = page;

  async function tabTo(control) {
    await expect(control).toBeEnabled();
    for (let presses = 0; presses < 40; presses++) {
      if (await control.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press('Tab');
    }
    throw new Error(`Tab does not reach ${control}`);
  }

  async function press(control) {
    await tabTo(control);
    await keyboard.press('Enter');
  }

  await press(button(page, 'Set up my yard'));
  await tabTo(page.getByLabel('Yard name'));
  await keyboard.type('Eastfield\n');
  await expect(page.getByRole('banner')).toContainText('Eastfield');

  await app.chooseFiles(() => keyboard.press('ControlOrMeta+o'), await writeList());
  await press(button(page, 'Import'));
  await expect(button(page, 'Plan this train')).toBeVisible();
  await keyboard.press('ControlOrMeta+Enter');
  await press(button(page, 'Release'));
  await expect(page.getByText('Released', { exact: true })).toBeVisible();
  await press(link(page, 'Steps'));

  await expect(page.getByText(/^Step 1 of/)).toBeVisible();
  await keyboard.press('ArrowRight');
  await expect(page.getByText(/^Step 2 of/)).toBeVisible();
  await keyboard.press('Space');
  await expect(page.getByText(/^Step [4-9] of/)).toBeVisible();
  await keyboard.press('End');
  await expect(page.getByTestId('instruction')).toHaveText('The train is sorted and coupled.');
  await keyboard.press('Home');

  const crew = new Crew(CARS);
  await crew.finish(page);
  crew.expectSorted(CARS.length);

  await keyboard.press('ControlOrMeta+p');
  await expectWorkOrder(await app.savedFile(() => press(button(page, 'Save as PDF'))));
});
