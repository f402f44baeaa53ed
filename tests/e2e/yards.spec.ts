import { GERMAN_CUT_LIMIT, RID_SEPARATION, USUAL_TIMES } from '../../shared/model/yard.ts';
import { RULES_NOTICE } from '../../shared/orders/instructions.ts';
import { addYard, button, cell, expectAccessible, fileOf, paste, type, visit } from './entering.ts';
import { type App, expect, test } from './support/test.ts';

async function atYard(app: App) {
  const { page } = app;
  await visit(page, 'yard');
  const yards = async () => (await app.call('yards.list')).map(({ yard }) => yard);
  return {
    page,
    yards,
    stored: () => expect.poll(async () => (await yards())[0]),
    rails: page.getByRole('grid', { name: 'Rails' }),
    stations: page.getByRole('grid', { name: 'Stations and blocks' }),
    dialog: page.getByRole('dialog'),
    alert: page.getByRole('alert'),
  };
}

test('the first yard and a further one are set up from the keyboard', async ({ app }) => {
  const { page, yards, rails, dialog, alert } = await atYard(app);
  await expect(page.getByLabel('Yard name')).toBeFocused();
  await type(page, 'Nordfeld\t2000\n');
  await expect(alert).toHaveText('Number of rails: This may be at most 1000.');
  await expectAccessible(page);
  await type(page, '{Backspace}{Backspace}{Backspace}\t650,5\n');
  await expect(cell(rails, 2, 1)).toHaveText('650.5');

  await button(page, 'New yard').click();
  await expect(dialog.getByLabel('Yard name')).toBeFocused();
  await expectAccessible(page);
  await type(page, 'Südfeld\t1\n');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Südfeld');
  expect((await yards()).map(({ rails }) => rails)).toEqual([
    ['1', '2'].map((name) => ({ name, lengthM: 650.5 })),
    [{ name: '1' }],
  ]);
});

test('a new yard keeps dangerous goods apart, unless that is declined', async ({ app }) => {
  const { page, yards, dialog } = await atYard(app);
  const offer = (within) => within.getByRole('checkbox', { name: 'RID 7.5.3' });
  async function create(within, name, accepted) {
    await expect(offer(within)).toBeChecked();
    await offer(within).setChecked(accepted);
    await within.getByLabel('Yard name').fill(name);
    await type(page, '\n');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
  }
  await create(page, 'Typed with', true);
  await button(page, 'New yard').click();
  await create(dialog, 'Typed without', false);
  for (const [name, accepted] of Object.entries({ 'Read with': true, 'Read without': false })) {
    await button(page, 'New yard').click();
    const rails = await fileOf(app, 'rails.csv', 'rail,length_m\n1,200');
    await app.chooseFiles(() => button(page, 'Import from a file…').click(), rails);
    await dialog.getByRole('grid').waitFor();
    await create(dialog, name, accepted);
  }
  expect(Object.fromEntries((await yards()).map(({ name, separations }) => [name, separations]))).toEqual({
    'Typed with': [RID_SEPARATION],
    'Typed without': [],
    'Read with': [RID_SEPARATION],
    'Read without': [],
  });
});

test('rails and blocks are edited in their grids', async ({ app }) => {
  await addYard(app);
  const { page, stored, rails, stations, alert } = await atYard(app);
  await cell(rails, 1, 1).click();
  await type(page, '480\t120\n{Delete}{ArrowRight}{ArrowRight} ');
  await cell(rails, 3, 3).getByRole('img').click();
  await cell(rails, 3, 3).getByRole('img').click();
  await type(page, '{ArrowDown}{Home}2\n');
  await expect(alert).toHaveText('There already is a rail 2.');
  await type(page, '{Escape}');
  await paste(page, '4a\t300\n4b\t310\n');

  await cell(stations, 1, 0).click();
  await type(page, 'Wels\tLinz\nSteyr\tl{ArrowDown}\n');
  await stored().toHaveProperty('blocks', [
    { station: 'Wels', block: 'Linz' },
    { station: 'Steyr', block: 'Linz' },
  ]);
  await stored().toHaveProperty('rails', [
    { name: '1', lengthM: 480, occupiedM: 120 },
    { name: '2', closed: true },
    { name: '3', lengthM: 600 },
    { name: '4a', lengthM: 300 },
    { name: '4b', lengthM: 310 },
  ]);
});

test('settings and rules are switched on and edited', async ({ app }) => {
  await addYard(app);
  const { page, stored, alert } = await atYard(app);
  await expect(page.getByText(RULES_NOTICE.en)).toHaveCount(1);
  await page.getByLabel('From the hump end').check();
  await type(page, '\t15,5\t0\n');
  await expect(alert).toHaveText('This must be more than 0.');
  await type(page, '{Backspace}90\n');
  await page.getByRole('checkbox', { name: 'Limit the size of a cut' }).check();
  await type(page, '\t3\n');
  await page.getByRole('checkbox', { name: 'Keep dangerous goods apart' }).check();
  await type(page, '\t\t3; 2.1\t25\n');
  await stored().toMatchObject({
    collectFrom: 'hump-end',
    defaultCarLengthM: 15.5,
    holdMinutes: 90,
    cutLimit: { ...GERMAN_CUT_LIMIT, cars: 3 },
    separations: [{ ...RID_SEPARATION, from: ['3', '2.1'], metres: 25 }],
  });
  await expectAccessible(page);

  await page.getByRole('checkbox', { name: 'Limit the size of a cut' }).uncheck();
  await stored().not.toHaveProperty('cutLimit');
});

test('a flat yard is one more key in the set-up, and has a lead and times of its own', async ({ app }) => {
  const { page, stored, alert } = await atYard(app);
  await expect(page.getByLabel('Yard name')).toBeFocused();
  await type(page, 'Mill Lane\t3\t90\t{ArrowRight}\n');
  await page.getByLabel('Length of the lead').focus();
  await type(page, '60\t15\t2,5\t');
  await expect(page.getByLabel('Each move (s)')).toBeFocused();
  await type(page, 'soon\n');
  await expect(alert).toHaveText('“soon” is not a number.');
  await type(page, '{ControlOrMeta+a}45\n');
  const times = { ...USUAL_TIMES, moveSeconds: 45 };
  await stored().toMatchObject({ kind: 'flat', leadM: 60, engineM: 15, marginM: 2.5, times });
  await button(page, 'Add a closure').click();
  await stored().toMatchObject({ railsClosed: [{ rail: '1' }] });
  await expect(page.getByLabel('What is closed')).not.toContainText('Hump');

  await button(page, 'Go back to the usual times').click();
  await stored().not.toHaveProperty('times');
});

test("a rail's purpose, destinations and unknown wagons, and a hump closure, in German", async ({ app }) => {
  await addYard(app);
  await app.call('settings.save', { language: 'de' });
  const { page, stored, alert } = await atYard(app);
  await cell(page.getByRole('grid', { name: 'Gleise' }), 1, 2).click();
  await type(page, '80\t\tberg\t\tLinz, Wels\n{ArrowRight}{ArrowRight}{ArrowRight}Lager\n');
  await expect(alert).toContainText('Möglich ist: Schadwagengleis');
  await type(page, '{Escape}sch\n');
  await page.getByLabel('Einfahrgleise').fill('4');

  await button(page, 'Sperrzeit hinzufügen').click();
  await page.getByLabel('Gesperrt von').fill('09.03.2026 23:30');
  await type(page, '\t09.03.2026 23:00\n');
  await expect(alert).toHaveText('Eine Sperrzeit muss nach ihrem Beginn enden.');
  await type(page, '{ControlOrMeta+a}1:15\n');
  await page.getByLabel('Wieder am').fill('Mo-Mi');
  await page.getByLabel('Zeitzone').focus();
  await page.getByLabel('Zeitzone').selectOption('Europe/Vienna');
  await stored().toMatchObject({
    arrivalRails: 4,
    rails: [
      { occupiedM: 80, occupiedAt: 'hump-end', destinations: ['Linz', 'Wels'] },
      { purpose: 'repair' },
      {},
    ],
    humpClosed: [{ from: '2026-03-09T23:30', until: '2026-03-10T01:15', days: [1, 2, 3] }],
    timeZone: 'Europe/Vienna',
  });
  await expectAccessible(page);
});

test('a table replaces the rails or the blocks after a preview, and a bad one changes nothing', async ({
  app,
}) => {
  await addYard(app, { holdMinutes: 45 });
  const { page, stored, stations, dialog } = await atYard(app);
  const open = async (content: string) =>
    app.chooseFiles(() => button(page, 'Import…').click(), await fileOf(app, 'rails.csv', content));

  await open('Gleis;Nutzlänge (m)\n11;lang\n');
  await expect(dialog.getByRole('alert')).toContainText('rails.csv, row 2');
  await expect(button(dialog, 'Replace')).toBeDisabled();
  await button(dialog, 'Cancel').click();

  await open('Gleis;Nutzlänge (m)\n11;450,5\n');
  await expect(cell(dialog.getByRole('grid'), 1, 1)).toHaveText('450.5');
  await expectAccessible(page);
  await button(dialog, 'Replace').click();

  await stations.focus();
  await paste(page, 'Station\tBlock\nWels\tLinz\n');
  await button(dialog, 'Replace').click();
  await stored().toMatchObject({
    name: 'Nordfeld',
    holdMinutes: 45,
    rails: [{ name: '11', lengthM: 450.5 }],
    blocks: [{ station: 'Wels', block: 'Linz' }],
  });
});

test('an exported yard comes back as a new one, and a deleted one by undo', async ({ app }) => {
  const { yard } = await addYard(app, { separations: [RID_SEPARATION], collectFrom: 'hump-end' });
  const { page, yards, dialog } = await atYard(app);
  await button(page, 'Export').click();
  const { name, bytes } = await app.savedFile(() => button(page, 'JSON').click());

  await button(page, 'New yard').click();
  await app.chooseFiles(() => button(page, 'Import from a file…').click(), await fileOf(app, name, bytes));
  await dialog.getByRole('grid').waitFor();
  await dialog.getByLabel('Yard name').fill('Südfeld');
  await type(page, '\n');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Südfeld');

  await button(page, 'Delete yard').click();
  await dialog.waitFor();
  await expectAccessible(page);
  await button(dialog, 'Delete yard').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Nordfeld');
  expect(await yards()).toEqual([yard]);
  await type(page, '{ControlOrMeta+z}');
  await expect.poll(yards).toEqual([yard, { ...yard, name: 'Südfeld' }]);
});

test('in feet, a refused length holds up no other, and new rails say where the wagons will be', async ({
  app,
}) => {
  const { id: yardId } = await addYard(app);
  const cars = ['W1', 'W2', 'W3'].map((id) => ({ id, destination: 'Linz', lengthM: 30.48 }));
  const { version } = await app.call('standing.get', { yardId });
  await app.call('standing.correct', { yardId, version, rails: [{ rail: '1', cars }] });
  await app.call('settings.save', { lengthUnit: 'ft' });
  const { page, rails, stored, dialog, alert } = await atYard(app);

  await cell(rails, 1, 1).click();
  await type(page, '200\n');
  await expect(alert).toContainText('take up 300 ft, and this would leave them 200 ft');
  await cell(rails, 2, 1).click();
  await type(page, '1000\n');
  await stored().toMatchObject({ rails: [{ lengthM: 600 }, { lengthM: 304.8 }, {}] });
  await visit(page, 'desk');
  await button(dialog, 'Stay').click();
  await cell(rails, 1, 1).click();
  await type(page, '500\n');
  await stored().toMatchObject({ rails: [{ lengthM: 152.4 }, { lengthM: 304.8 }, {}] });
  await page.getByLabel('Holidays').fill('3.4.2026, 2026-01-01');
  await visit(page, 'timetable');
  await stored().toMatchObject({ holidays: ['2026-01-01', '2026-04-03'] });

  await visit(page, 'yard');
  const table = await fileOf(app, 'rails.csv', 'Track,Length (ft),Crew\n11-13,900,North\n');
  await app.chooseFiles(() => button(page, 'Import…').click(), table);
  await expect(dialog).toContainText('the 3 wagons there will be on rail 11');
});
