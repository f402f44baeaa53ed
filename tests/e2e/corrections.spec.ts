import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { carsOn } from './at-desk.ts';
import { addYard, button, cell, expectAccessible, fileOf, type } from './entering.ts';
import { type App, expect, test } from './support/test.ts';

/** The column before Defective. */
const REMARK = 10;

const car = (id, more = {}) => ({ id, destination: 'Linz', lengthM: 20, ...more });

async function correcting(app: App, [more, correct] = ['More', 'Correct the wagons…']) {
  const { page } = app;
  const { id: yardId } = await addYard(app);
  const { version } = await app.call('standing.get', { yardId });
  const rails = [
    { rail: '1', cars: [car('A1'), car('A2'), car('A3', { defective: true, remark: 'Brake' })] },
    { rail: '2', cars: [car('B1', { grossT: 61 }), car('B2')] },
  ];
  await app.call('standing.correct', { yardId, version, rails });
  await expect(carsOn(page, '2')).toHaveCount(2);
  await page.getByRole('button', { name: more }).click();
  await button(page, correct).click();

  async function standing() {
    const { rows, cars } = await app.call('standing.get', { yardId });
    return Object.fromEntries(rows.map((row) => [row.place.name, row.cars.map((number) => cars[number])]));
  }
  return {
    page,
    stored: () => expect.poll(standing),
    before: Object.fromEntries(rails.map(({ rail, cars }) => [rail, cars])),
    differences: page.getByRole('dialog', { name: /Differences|Unterschiede/ }),
  };
}

test('wagons are entered, moved, reordered and removed by keyboard, shown first, and undone', async ({
  app,
}) => {
  const { page, stored, before, differences } = await correcting(app);
  await expect(page.getByRole('listbox')).toBeFocused();
  // Rail 1: A2 is gone, A3 comes first and is mended, N1 is new, and B1 comes from rail 2.
  await page.getByRole('grid', { name: 'Rail 1' }).focus();
  await type(
    page,
    `{ArrowDown}{Control+Delete}{Alt+ArrowUp}${'{ArrowRight}'.repeat(REMARK)}{Delete}{ArrowRight}{Delete}`,
  );
  await type(page, '{Home}{ArrowDown}{ArrowDown}N1\tWels\nB1\nA1\n');
  await expect(page.getByRole('alert')).toContainText('A1 is on rail 1 already');
  await type(page, '{Escape}{Escape}');
  await expect(page.getByText('not stored yet')).toBeVisible();
  await expect(page.getByRole('option', { name: 'Rail 2 (1)' })).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Show the differences').press('Enter');
  await expect(differences).toContainText('1 wagon is then no longer in the yard');
  await expect(differences.getByRole('row', { name: /B1/ })).toContainText(
    /Moved.*Rail 2, position 1.*Rail 1, position 4/s,
  );
  await expect(differences.getByRole('row', { name: /A3/ })).toContainText('Defective');
  await stored().toEqual(before);
  await expectAccessible(page);
  await type(page, '\n');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(carsOn(page, '1')).toHaveCount(4);
  await stored().toMatchObject({
    1: [{ id: 'A3' }, car('A1'), { id: 'N1', destination: 'Wels' }, car('B1', { grossT: 61 })],
    2: [car('B2')],
  });
  await stored().not.toMatchObject({ 1: [{ defective: true }, {}, {}, {}] });
  await stored().not.toMatchObject({ 1: [{ remark: 'Brake' }, {}, {}, {}] });

  await button(page.getByRole('status'), 'Undo').click();
  await stored().toEqual(before);
});

test('selected wagons go to another rail, and a known value is not emptied unseen', async ({ app }) => {
  const { page, stored, before } = await correcting(app);
  await page.getByRole('listbox').selectOption({ index: 1 });
  const grid = page.getByRole('grid', { name: 'Rail 2' });
  await cell(grid, 1, 3).click();
  await type(page, '{Delete}');
  await expect(page.getByRole('alert')).toContainText('can be changed, but not emptied');

  await type(page, '{Shift+ArrowDown}');
  await page.getByLabel('Move the selected wagons to rail').selectOption('3');
  await button(page, 'Move').click();
  await button(page, 'Show the differences').click();
  await button(page, 'Store the correction').click();
  await stored().toEqual({ 1: before[1], 3: before[2] });
});

test('a yard check is imported in German, with questions on rails that it names otherwise or leaves out', async ({
  app,
}) => {
  await app.call('settings.save', { language: 'de' });
  const { page, stored, before, differences } = await correcting(app, ['Mehr', /berichtigen/]);
  const open = async (content: string) =>
    app.chooseFiles(() => button(page, /importieren…/).click(), await fileOf(app, 'bestand.csv', content));
  const preview = page.getByRole('dialog', { name: /bestand\.csv/ });

  await open('Gleis;Wagen;Ziel\n9;B1;Linz\n');
  await preview.getByLabel('heißt in der Aufnahme „9“').selectOption('1');
  await expect(button(preview, 'Unterschiede zeigen')).toBeDisabled();
  await preview.getByLabel('lässt Gleis 2 aus, wo Shuntplan 1 Wagen führt').selectOption('empty');
  await button(preview, 'Unterschiede zeigen').click();
  await expect(differences).toContainText('4 Wagen sind danach nicht mehr im Bahnhof');
  await button(differences, 'Abbrechen').click();

  await open('Gleis;Wagen;Ziel\nGleis 2;B2;Linz\nGleis 2;N1;Wels\n03;B1;Linz\n');
  await preview.getByLabel('Von welchem Gleisende').selectOption({ index: 1 });
  await expect(preview.getByLabel('heißt in der Aufnahme „03“')).toHaveValue('3');
  await preview.getByLabel('lässt Gleis 1 aus').selectOption('unchecked');
  await button(preview, 'Unterschiede zeigen').click();
  await expect(differences.getByRole('row', { name: /N1/ })).toContainText('Eingetragen');
  await button(differences, 'Berichtigung speichern').click();
  await stored().toEqual({
    1: before[1],
    2: [car('B2'), { id: 'N1', destination: 'Wels' }],
    3: [before[2][0]],
  });
});

test('a rail that needs a check is shown first, and is confirmed as it stands', async ({ app }) => {
  const { id: yardId } = await addYard(app);
  // Only an upgrade of old data leaves a rail in doubt.
  const page = await app.restart(() => {
    const db = new Sqlite(join(app.dataDir, 'shuntplan.db'));
    const why = JSON.stringify({ en: 'Two trains were on it.', de: 'Zwei Züge standen darauf.' });
    db.prepare("UPDATE places SET doubt = ? WHERE kind = 'rail' AND name = '2'").run(why);
    db.close();
  });
  await page.getByRole('button', { name: 'More' }).click();
  await button(page, 'Correct the wagons…').click();
  await expect(page.getByRole('option', { name: /Rail 2.*needs a check/, selected: true })).toBeVisible();
  await expect(page.getByRole('dialog')).toContainText('Two trains were on it.');
  await type(page, '\t\n');
  await button(page, 'Show the differences').click();
  await expect(page.getByText('This confirms the check of rail 2.')).toBeVisible();
  await button(page, 'Store the correction').click();
  await expect.poll(async () => (await app.call('standing.get', { yardId })).unchecked).toEqual([]);
});
