import { formatCarId } from '../../shared/model/car.ts';
import { readPdf } from '../paper/printed.ts';
import { ARRIVALS, carsOn, departures, draft, instruction, lane, openEvening, report } from './at-desk.ts';
import { link, openBoard, openTrain } from './desk.ts';
import { button, expectAccessible, fileOf, type } from './entering.ts';
import { inventCarId, inventYard } from './invented.ts';
import { expect, test } from './support/test.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const box = (page, { number }) => page.getByRole('checkbox', { name: `Step ${number} done` });
const doneOf = async (steps) => (await steps()).filter(({ done }) => done).length;
const row = (page, name) => departures(page).getByRole('row', { name });

test('one click or key ticks a step, and a train that has left takes its wagons along', async ({ app }) => {
  const { page, cuts, steps, shift } = await openEvening(app);
  await box(page, cuts[0]).click();
  await expect(carsOn(page, cuts[0].rail)).toHaveCount(cuts[0].cars.length);
  await type(page, '\n\n');
  await expect(box(page, cuts[2])).toBeChecked();
  await type(page, '{Backspace}');
  await expect(box(page, cuts[2])).not.toBeChecked();
  expect(await doneOf(steps)).toBe(3);

  await type(page, 'q');
  await expect(instruction(page)).toContainText('Couple rail');
  await type(page, `q${'\n'.repeat((await steps()).length)}`);
  await expect(instruction(page)).toHaveText('All work is done.');
  await expect(row(page, '52001')).toContainText(/160 \/ 400 m.*Made up/s);

  await button(page, 'Train 52001 has left').click();
  await expect(row(page, '52001')).toContainText('Left');
  expect((await shift()).now.rows.map(({ place }) => place.name)).toEqual(['52002']);

  await report(page, 'A wagon is defective', formatCarId(ARRIVALS[1].cars[0].id));
  await expect(row(page, '52002')).toContainText('Must not leave');
  await expect(button(page, 'Train 52002 has left')).toHaveCount(0);
  await button(page.getByRole('alert'), 'Set out on rail…').click();
  await page.getByRole('option', { name: 'Rail 8' }).click();
  await expect(carsOn(page, '8')).toHaveCount(1);
  await expect(button(page, 'Train 52002 has left')).toBeVisible();
});

test('undo takes back the last tick or report, and a refusal goes once something has worked', async ({
  app,
}) => {
  const { page, cuts, spare, steps } = await openEvening(app);
  await box(page, cuts[2]).click();
  await expect(box(page, cuts[2])).toBeChecked();
  await page.getByLabel('Hump train 51002 done').click();
  await expect(page.getByTestId('notice')).toContainText('The hump is busy');
  await report(page, 'A rail is closed', `Rail ${spare}`);
  await expect(page.getByTestId('notice')).toContainText('No sheet changes');

  await type(page, '{ControlOrMeta+z}');
  await expect(lane(page, spare)).not.toContainText('Closed');
  await expect(page.getByTestId('notice')).toContainText('Undone');
  await type(page, '{ControlOrMeta+z}');
  await expect(page.getByTestId('notice')).toContainText('Undone: Ticked');
  expect(await doneOf(steps)).toBe(0);
  await type(page, '{ControlOrMeta+y}');
  await expect(box(page, cuts[2])).toBeChecked();
});

test('the slider shows the yard at a later step, and ticks nothing', async ({ app }) => {
  const { page, steps, cuts } = await openEvening(app);
  const all = await steps();
  const at = all.findIndex((step) => step.do === 'couple');
  await page.getByRole('slider', { name: 'Look ahead' }).fill(String(at));
  await expect(page.getByRole('heading', { name: `The yard before step ${all[at].number}` })).toBeVisible();
  const onRail = cuts.filter(
    (cut) => cut.rail === all[at].rail && all.findIndex(({ number }) => number === cut.number) < at,
  );
  await expect(carsOn(page, all[at].rail)).toHaveCount(onRail.flatMap(({ cars }) => cars).length);

  await type(page, '\n{End}');
  await expect(page.getByRole('heading', { name: 'The yard after the last step' })).toBeVisible();
  await type(page, '{Escape}');
  await expect(page.getByRole('heading', { name: 'The yard now' })).toBeVisible();
  await expect(page.locator('[data-car][data-rail]')).toHaveCount(0);
  expect(await doneOf(steps)).toBe(0);
});

test('four clicks lead from a closed rail to the sheets that it changes', async ({ app }) => {
  const { page, cuts, shift } = await openEvening(app);
  const { rail } = cuts[0];
  await report(page, 'A rail is closed', `Rail ${rail}`);
  await expect(draft(page)).toContainText(new RegExp(`Rail ${rail} .*closed`));
  await expect(lane(page, rail)).toContainText('Closed');
  const { sheets } = (await shift()).plan.change;
  await expect(draft(page).getByRole('listitem')).toHaveCount(sheets.length);
  await expectAccessible(page);

  await button(page, `Release and print ${sheets.length} sheets`).click();
  const { text } = await readPdf((await app.savedFile(() => button(page, 'Save as PDF').click())).bytes);
  expect(text).toContain('Change slip');
  expect(text).not.toContain('DRAFT');
  expect(text).not.toContain('Handover');
  await type(page, '{Escape}');
  await expect(page.getByText('Revision 2 · Released')).toBeVisible();
});

test('a cut on the wrong rail is reported by keyboard, and taken back', async ({ app }) => {
  const { page, cuts, spare, steps } = await openEvening(app);
  const before = await steps();
  await type(page, 'r\n');
  await expect(page.getByRole('combobox', { name: 'Which cut?' })).toBeFocused();
  await expectAccessible(page);
  // Enter alone picks nothing.
  await type(page, `\n${cuts[1].number}\n`);
  await expect(page.getByRole('combobox', { name: /Onto which rail/ })).toBeFocused();
  await type(page, `${spare}\n`);
  await expect(carsOn(page, spare)).toHaveCount(cuts[1].cars.length);
  await expect(button(page, /^Release and print/)).not.toBeFocused();
  await type(page, 'p');
  await expect(button(page, /^Release and print/)).toBeFocused();

  await button(page, 'Take back').click();
  await expect(page.getByText('Revision 1 · Released')).toBeVisible();
  await expect(carsOn(page, spare)).toHaveCount(0);
  expect((await steps()).map(({ number }) => number)).toEqual(before.map(({ number }) => number));
});

test('a cut is sent elsewhere by dragging or by keyboard, and stays so when the rest is planned again', async ({
  app,
}) => {
  const { page, cuts, spare, steps } = await openEvening(app);
  const railOf = async ({ cars }) =>
    (await steps()).find((step) => step.do === 'cut' && step.cars.includes(cars[0])).rail;

  await page.locator(`[data-number="${cuts[0].cars[0]}"]`).dragTo(lane(page, spare));
  await expect(draft(page)).toContainText(/withdrawn, \d+ new/);
  expect(await railOf(cuts[0])).toBe(spare);
  await button(page, 'Plan again').click();
  await expect(page.getByText('Revision 3')).toBeVisible();
  expect(await railOf(cuts[0])).toBe(spare);
  await expect(page.getByRole('img', { name: 'pinned' })).toHaveCount(1);

  await type(page, 'y{ArrowRight}{ArrowRight}s');
  await expect(page.getByRole('combobox', { name: 'To which rail?' })).toBeFocused();
  await type(page, `${spare}\n`);
  await expect(page.getByText('Revision 4')).toBeVisible();
  expect(await railOf(cuts[1])).toBe(spare);
});

test('a destination is pinned, a rail kept free and a wagon held back', async ({ app }) => {
  const { page, cuts, spare, steps, shift } = await openEvening(app);
  await report(page, 'Pin a destination', 'Basel', `Rail ${spare}`);
  await expect(lane(page, spare)).toContainText('Kept for Basel');

  const { rail } = cuts[0];
  await lane(page, rail).getByText(rail, { exact: true }).click();
  await expectAccessible(page);
  await button(page, 'Keep free').click();
  await expect(lane(page, rail)).toContainText('Kept free');

  await page.locator(`[data-car="${ARRIVALS[0].cars[0].id}"]`).click();
  await button(page, 'Hold back').click();
  await expect(page.getByText('No departure of this shift takes it.')).toBeVisible();
  const { now } = await shift();
  const planned = (await steps()).filter((step) => step.do === 'cut');
  const forBasel = planned.filter(({ cars }) => now.cars[cars[0]].destination === 'Basel');
  expect(new Set(forBasel.map(({ rail }) => rail))).toEqual(new Set([spare]));
  expect(planned.map(({ rail }) => rail)).not.toContain(rail);
});

test('after a click on a button, Enter still means the next step', async ({ app }) => {
  const { page, spare, steps } = await openEvening(app);
  await lane(page, spare).click();
  await type(page, '\n');
  await expect.poll(() => doneOf(steps)).toBe(1);
  await button(page, 'Close the rail').click();
  await expect(page.getByTestId('notice')).toContainText('No sheet changes');
  await type(page, '\n');
  await expect.poll(() => doneOf(steps)).toBe(2);
  await expect(lane(page, spare)).toContainText('Closed');
});

test('a rail’s wagons are corrected at the desk, and one that overflows says so', async ({ app }) => {
  const { page, yardId, spare, shift } = await openEvening(app);
  const cars = Array.from({ length: 21 }, (_, index) => ({
    id: `X${index}`,
    destination: 'Zug',
    lengthM: 20,
  }));
  const { version } = (await shift()).now;
  await app.call('standing.correct', { yardId, version, rails: [{ rail: spare, cars }] });
  await expect(lane(page, spare)).toContainText('20 m over');
  await expect(lane(page, spare).getByRole('img', { name: 'Overfull' })).toBeVisible();
  await expect(carsOn(page, spare).last()).toBeInViewport({ ratio: 0.99 });

  await lane(page, spare).getByText(spare, { exact: true }).click();
  await button(page, 'Correct the wagons…').click();
  await expect(page.getByRole('dialog').getByRole('gridcell', { name: 'X0' })).toBeVisible();
});

test('a late train shows on the departure that it misses, with the cause', async ({ app }) => {
  const { page } = await openEvening(app);
  await report(page, 'A train is late', 'Arrival 51002');
  await type(page, 'soon\n');
  await expect(page.getByLabel('It now arrives at')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('It now arrives at').fill('22:45');
  await type(page, '\n');
  await expect(row(page, '52001')).toContainText(/At risk\s*arrived too late/);

  await button(page, '52001').click();
  await expect(page.getByRole('group', { name: 'Missing' }).getByRole('button')).toHaveCount(3);
  await expectAccessible(page);
});

test('an extra wagon, a corrected list and a closed hump are taken as facts', async ({ app }) => {
  const { page, shift } = await openEvening(app);
  const ids = async (index) => {
    const { arrivals, now } = await shift();
    return arrivals[index].cars.map((car) => now.cars[car].id);
  };
  const extra = inventCarId(99);
  await report(page, 'There is an extra wagon', `Behind ${formatCarId(ARRIVALS[0].cars[0].id)}`);
  await type(page, `${extra}\tBasel\tlong\n`);
  await expect(page.getByRole('alert')).toContainText('Length');
  await page.getByLabel('Length (m)').fill('14');
  await type(page, '\n');
  await expect.poll(async () => (await ids(0))[1]).toBe(extra);

  const cars = ARRIVALS[1].cars.toReversed().slice(1);
  const list = [
    'wagon,destination,length_m',
    ...cars.map(({ id, destination }) => `${id},${destination},20`),
  ];
  await app.chooseFiles(
    () => report(page, 'A corrected list', '51002'),
    await fileOf(app, 'list.csv', list.join('\n')),
  );
  await button(page, 'Replace the list of 51002').click();
  await expect.poll(() => ids(1)).toEqual(cars.map(({ id }) => id));

  await report(page, 'The hump is closed');
  await page.getByLabel('Closed from').fill('23:50');
  await page.getByLabel('Closed until').fill('0:10');
  await button(page, 'Record and plan the rest').click();
  await expect
    .poll(async () => (await shift()).yard.humpClosed)
    .toEqual([{ from: '2026-03-09T23:50', until: '2026-03-10T00:10' }]);
  await expect(
    page.getByRole('group', { name: 'The hump is closed from 23:50 to Tue 00:10.' }),
  ).toBeVisible();
});

test('a wagon that is found says where it stands and how it got there', async ({ app }) => {
  const { page, cuts } = await openEvening(app);
  await box(page, cuts[0]).click();
  await expect(box(page, cuts[0])).toBeChecked();
  const [{ id }] = ARRIVALS[0].cars;
  await type(page, `{ControlOrMeta+f}${id.slice(-4)}`);
  await expect(page.getByRole('option')).toContainText(`Now on rail ${cuts[0].rail}, no. 1`);
  await type(page, '\n');
  await expect(page.locator('.chosen[data-car]')).toHaveAttribute('data-car', id);
  await expect(page.getByRole('group', { name: /How it got there/ })).toContainText(
    new RegExp(`Step ticked: on rail ${cuts[0].rail}.*Wagon list: in arrival 51001`, 's'),
  );
  await expectAccessible(page);
});

test('a destination has one code and colour at the desk and on a single train', async ({ app }) => {
  const { page, yardId } = await openEvening(app);
  const look = (car) => car.evaluate((element) => [element.textContent, element.style.background]);
  const atDesk = await look(page.locator(`[data-car="${ARRIVALS[0].cars[1].id}"]`));
  const cars = ['Bamberg', 'Basel'].map((destination, index) => ({ id: `W${index}`, destination }));
  await app.call('trains.add', { yardId, trains: [{ name: '44871', cars, arrival: '2026-03-12T08:00' }] });
  await openTrain(page, '44871');
  await button(page, 'Plan this train').click();
  expect((await look(page.locator('[data-car="W1"]').first()))[1]).toBe(atDesk[1]);
  await expect(page.locator('[data-car="W1"]').first()).toHaveText(/^Ba/);
  await expect(page.locator('[data-car="W0"]').first()).toHaveText(/^Bm/);
});

test('in a flat yard, an arrival stands the way round that the dispatcher says', async ({ app }) => {
  const { page } = app;
  const { id: yardId } = await app.call('yards.add', { yard: { ...inventYard(3, 400), kind: 'flat' } });
  await app.call('trains.add', { yardId, trains: ARRIVALS });
  for (const [index, end] of ['first', 'last'].entries()) {
    const { name, cars } = ARRIVALS[index];
    await button(page, `${name}: On rail…`).click();
    await page.getByRole('option', { name: `Rail ${index + 1}` }).click();
    await page.getByRole('option', { name: `${end} on its list` }).click();
    await expect(carsOn(page, index + 1)).toHaveCount(cars.length);
    const { now } = await app.call('shift.get', { yardId });
    const row = now.rows.find(({ place }) => place.name === String(index + 1));
    expect(now.cars[row.cars.at(-1)].id).toBe(cars.at(-index).id);
  }
  await expectAccessible(page);
});

test('the trains of a released shift are not offered for planning singly', async ({ app }) => {
  const { page } = await openEvening(app);
  await openBoard(page);
  await expect(page.getByText(/^The desk’s plan/)).toBeVisible();
  await expect(button(page, 'Plan each train')).toBeDisabled();
});

test('the example night opens with one click, and fits the window in German', async ({ app }) => {
  const { page } = app;
  await button(page, 'Open the example night').click();
  await expect(departures(page).getByRole('rowheader')).toHaveCount(5);
  await expectAccessible(page);
  await button(page, 'Release').click();
  await expect(instruction(page)).toContainText('to the hump');
  await expectAccessible(page);

  await app.call('settings.save', { language: 'de' });
  await expect(link(page, 'Leitstand')).toHaveAttribute('aria-current', 'page');
  await expect(instruction(page)).toContainText('zum Ablaufberg');
  const board = page.getByRole('table', { name: 'Abfahrten' });
  for (const part of [
    lane(page, '1'),
    lane(page, '16'),
    board,
    button(page, 'Abhaken'),
    button(page, 'Mehr'),
  ])
    await expect(part).toBeInViewport({ ratio: 0.99 });
});

test('in a full yard, a wagon that is only painted can be pointed at and chosen', async ({ app }) => {
  const { page } = app;
  const { id: yardId } = await app.call('yards.add', { yard: inventYard(12, 1100) });
  const rails = Array.from({ length: 12 }, (_, rail) => ({
    rail: `${rail + 1}`,
    cars: Array.from({ length: 50 }, (_, car) => ({
      id: `R${rail + 1}W${car + 1}`,
      destination: 'Basel',
      lengthM: 20,
    })),
  }));
  rails[2].cars[6].defective = true;
  const { version } = await app.call('standing.compare', { yardId, rails });
  await app.call('standing.correct', { yardId, rails, version });
  await expect(carsOn(page, '3')).toHaveCount(2);

  const { x, y, width, height } = await page.locator('[data-car="R3W7"]').boundingBox();
  await page.mouse.move(x + 3 * (width + 1) + width / 2, y + height / 2);
  await expect(page.locator('[data-car="R3W10"]')).toBeVisible();
  await page.mouse.down();
  await page.mouse.up();
  await expect(page.getByRole('heading', { name: /R3W10/ })).toBeVisible();
});
