import { formatCarId } from '../../shared/model/car.ts';
import { report } from './at-desk.ts';
import { Crew } from './crew.ts';
import { CARS, openReleased, openTab } from './desk.ts';
import { button } from './entering.ts';
import { inventYard } from './invented.ts';
import { expect, test } from './support/test.ts';

const defective = (page) => report(page, 'A wagon is defective', formatCarId(CARS[6].id));

async function releaseTheRest(page) {
  await button(page, 'Release').click();
  await expect(button(page, 'Tick as done')).toBeVisible();
  await page.getByTestId('instruction').click();
}

async function startSorting(app, steps, yard?) {
  const { revision } = await openReleased(app, yard);
  await openTab(app.page, 'Steps');
  const crew = new Crew(CARS);
  for (let step = 0; step < steps; step++) await crew.step(app.page);
  return { crew, rails: revision.rails };
}

for (const collectFrom of ['far-end', 'hump-end']) {
  test(`a cut runs onto the wrong rail, and the train still comes out sorted from the ${collectFrom}`, async ({
    app,
  }) => {
    const { page } = app;
    const { crew, rails } = await startSorting(app, 3, { ...inventYard(3, 400), collectFrom });
    let wrong;
    await crew.step(page, (meant) => (wrong = rails.find((rail) => rail !== meant)));
    await crew.step(page);

    await report(page, 'A cut ran onto the wrong rail', /4: up to/, `Rail ${wrong}`);
    await expect(page.getByText('This revision plans the rest')).toBeVisible();
    await expect(page.getByText(`ran onto rail ${wrong}.`)).toBeVisible();
    await releaseTheRest(page);
    await crew.finish(page);
    crew.expectSorted(CARS.length);

    await page.getByLabel('Revision').selectOption({ index: 1 });
    await expect(page.getByText('This is an old revision')).toBeVisible();
    await expect(page.getByText(/^Step 6 of/)).toBeVisible();
    await expect(button(page, 'Tick as done')).toBeHidden();
  });
}

test('a defective wagon stays behind', async ({ app }) => {
  const { crew } = await startSorting(app, 2);
  await defective(app.page);
  await releaseTheRest(app.page);
  await crew.finish(app.page);
  crew.expectSorted(CARS.length - 1);
  expect(Object.values(crew.rails).flat()).toEqual([CARS[6]]);
});

test('a closed rail takes no more cuts', async ({ app }) => {
  const { crew, rails } = await startSorting(app, 3);
  await report(app.page, 'A rail is closed', `Rail ${rails[0]}`);
  await releaseTheRest(app.page);
  crew.closed = rails[0];
  await crew.finish(app.page);
  crew.expectSorted(CARS.length);
});

test('a double click makes one report, which can be taken back, and that undone', async ({ app }) => {
  const { page } = app;
  const { crew } = await startSorting(app, 2);
  const resumed = page.getByText('This revision plans the rest');
  await report(page, 'A wagon is defective');
  await page.getByRole('option', { name: formatCarId(CARS[6].id) }).dblclick();
  await expect(resumed).toBeVisible();
  await button(page, 'Take back').click();
  await expect(resumed).toBeHidden();
  await expect(button(page, 'Take back')).toBeHidden();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(resumed).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByText(/^Step 3 of/)).toBeVisible();
  await crew.finish(page);
  crew.expectSorted(CARS.length);
});
