import { addYard, button, cell, expectAccessible, fileOf, type, visit } from './entering.ts';
import { type App, expect, test } from './support/test.ts';

async function atTimetable(app: App, entries = [], settings = {}) {
  const { page } = app;
  const { id: yardId } = await addYard(app);
  if (entries.length > 0) await app.call('timetable.save', { yardId, version: 0, entries });
  await app.call('settings.save', settings);
  await visit(page, 'timetable');
  const grid = page.getByRole('grid').first();
  await expect(grid).toBeFocused();
  const stored = () => expect.poll(async () => (await app.call('timetable.get', { yardId })).entries);
  return { page, grid, stored, alert: page.getByRole('alert'), dialog: page.getByRole('dialog') };
}

test('departures are typed in, mended and undone from the keyboard', async ({ app }) => {
  const { page, grid, stored, alert } = await atTimetable(app);
  await type(page, '52000\t25:70\t');
  await expect(alert).toContainText('25:70');
  await type(page, '{Escape}2340\tmon-fri sun\tLinz, Wels\t\t740\t1800\n');
  await type(page, 'Special\t2026-03-10 00:10\t\tFrankfurt, Oder; Wels\n');
  const first = {
    name: '52000',
    departure: '23:40',
    days: [1, 2, 3, 4, 5, 7],
    destinations: ['Linz', 'Wels'],
    maxLengthM: 740,
    maxT: 1800,
  };
  const special = {
    name: 'Special',
    departure: '2026-03-10T00:10',
    destinations: ['Frankfurt, Oder', 'Wels'],
  };
  await stored().toEqual([first, special]);
  await expect(cell(grid, 1, 1)).toContainText('cut-off 22:40');
  await expect(cell(grid, 1, 2)).toHaveText('Mon–Fri, Sun');
  await expectAccessible(page);

  await type(page, '{ControlOrMeta+z}');
  await stored().toEqual([first, { ...special, destinations: [] }]);
});

test('a train that would run twice a day is not saved, but other edits are, and leaving asks', async ({
  app,
}) => {
  const entries = [{ name: '52000', departure: '23:40', destinations: ['Linz'] }];
  const { page, grid, stored, alert, dialog } = await atTimetable(app, entries);
  await type(page, '{ArrowDown}52002\t04:00\n');
  await stored().toHaveLength(2);
  await type(page, '{ArrowUp}52000\n');
  await expect(alert).toContainText(/not saved.*52000/);
  await stored().toMatchObject([{ name: '52000' }, { name: '52002' }]);

  await cell(grid, 1, 2).click();
  await type(page, 'Mo-Fr, not holidays, 4.3.2027\n');
  await stored().toMatchObject([
    { days: [1, 2, 3, 4, 5], onHolidays: false, notOn: ['2027-03-04'] },
    { name: '52002' },
  ]);
  await expect(cell(grid, 1, 2)).toContainText('Mon–Fri, not holidays, 2027-03-04');
  await page.getByRole('link', { name: 'Desk' }).click();
  await button(dialog, 'Stay').click();
  await expect(cell(grid, 2, 0)).toHaveText('52000');

  await cell(grid, 2, 0).click();
  await type(page, '{ControlOrMeta+Delete}');
  await expect(alert).toBeHidden();
  await cell(grid, 1, 0).click();
  await type(page, '{ControlOrMeta+Delete}');
  await stored().toEqual([]);
  await expect(page.getByText('0 trains')).toBeVisible();

  await type(page, '52004\tsoon{ControlOrMeta+1}');
  await button(dialog, 'Discard and leave').click();
  await expect(grid).toBeHidden();
  await stored().toEqual([{ name: '52004', destinations: [] }]);
});

test('a file is previewed in German, and replaces only its own trains unless told otherwise', async ({
  app,
}) => {
  const entries = ['52000', '52004'].map((name) => ({ name, departure: '05:00', destinations: ['Linz'] }));
  const { page, stored, dialog } = await atTimetable(app, entries, { language: 'de' });
  const open = async (content: string) =>
    app.chooseFiles(() => type(page, '{ControlOrMeta+o}'), await fileOf(app, 'plan.csv', content));

  await open('Zug;Abfahrt;Ziele\n52000;bald;Wels\n');
  await expect(dialog.getByRole('alert')).toContainText('plan.csv');
  await expect(button(dialog, /übernehmen/)).toBeDisabled();
  await type(page, '{Escape}');

  const file = 'Zug;Abfahrt;Verkehrstage;Ziele\n52000;23:40;Di-Do;Wels, Steyr\n';
  const read = { name: '52000', departure: '23:40', days: [2, 3, 4], destinations: ['Wels', 'Steyr'] };
  await open(file);
  await expect(cell(dialog.getByRole('grid'), 1, 2)).toHaveText('Di–Do');
  await expect(button(dialog, '1 Zug übernehmen')).toBeFocused();
  await expectAccessible(page);
  await type(page, '\n');
  await stored().toEqual([entries[1], read]);

  await open(file);
  await dialog.getByLabel('Entfernen').check();
  await button(dialog, '1 Zug übernehmen').click();
  await stored().toEqual([read]);
});
