import { MAX_FILE_BYTES } from '../../shared/model/reading.ts';
import { addYard, button, cell, expectAccessible, fileOf, type, visit } from './entering.ts';
import { type App, expect, test } from './support/test.ts';

const LIST = 'Wagon;Destination;Length (m)\n21 81 2471 217-3;Zürich;19,9\n33 80 7836 092-6;Köln;15,5\n';

async function atBoard(app: App) {
  const { id: yardId } = await addYard(app);
  const { page } = app;
  const dialog = page.getByRole('dialog');
  const board = () => app.call('board.get', { yardId });

  async function open(files: Record<string, string | Buffer>) {
    const paths = await Promise.all(
      Object.entries(files).map(([name, content]) => fileOf(app, name, content)),
    );
    await visit(page, 'board');
    await app.chooseFiles(
      () =>
        button(page, /^Import/)
          .first()
          .click(),
      ...paths,
    );
    await expect(dialog.getByRole('status')).not.toHaveText('Reading…', { timeout: 150_000 });
  }

  async function trains() {
    await expect(dialog).toBeHidden();
    return Promise.all((await board()).map(async ({ id }) => (await app.call('trains.get', { id })).train));
  }

  return { page, dialog, board, open, trains, submit: button(dialog, /^Import/) };
}

test('a sound list is previewed, imported with Enter, and undone', async ({ app }) => {
  const { page, dialog, board, open, trains, submit } = await atBoard(app);
  await open({ '44871.csv': LIST });
  await expect(submit).toBeFocused();
  await expect(dialog.getByLabel('Column Length (m)')).toHaveValue('lengthM');
  await expect(cell(dialog.getByRole('grid'), 2, 1)).toHaveText('Köln');
  await expectAccessible(page);
  expect(await board()).toEqual([]);

  await type(page, '\n');
  expect(await trains()).toMatchObject([
    { name: '44871', cars: [{ id: '218124712173', lengthM: 19.9 }, {}] },
  ]);
  await expect(page).toHaveURL(/tab=plan/);
  await type(page, '{ControlOrMeta+z}');
  await expect.poll(board).toEqual([]);
});

test('a column that the user sets is remembered, and a new name outlasts it', async ({ app }) => {
  const { dialog, open, trains, submit } = await atBoard(app);
  await open({ 'first.csv': 'Wagon,Destination,Lieu\nW1,old,Linz\nW2,old,Metz\n' });
  await dialog.getByLabel('Train name').fill('');
  await expect(submit).toBeDisabled();
  await dialog.getByLabel('Train name').fill('Night freight');
  await dialog.getByLabel('Column Lieu').selectOption('Destination');
  await expect(dialog.getByLabel('Column Destination')).toHaveValue('');
  await submit.click();
  expect(await trains()).toMatchObject([
    { name: 'Night freight', cars: [{ destination: 'Linz' }, { destination: 'Metz' }] },
  ]);

  await open({ 'second.csv': 'Wagon,Destination,Lieu\nW3,old,Lyon\n' });
  await expect(cell(dialog.getByRole('grid'), 1, 1)).toHaveText('Lyon');
});

test('of two columns that claim one field, the one shown can be confirmed', async ({ app }) => {
  const { dialog, open, trains, submit } = await atBoard(app);
  await open({ 'list.csv': 'Wagon,Destination,Destination\nW1,Linz,Metz\n' });
  await expect(submit).toBeDisabled();
  await button(dialog, 'Use the columns as shown').click();
  await submit.click();
  expect(await trains()).toMatchObject([{ cars: [{ destination: 'Linz' }] }]);
});

test('an open question must be answered first', async ({ app }) => {
  const { page, dialog, open, trains, submit } = await atBoard(app);
  await open({ 'list.csv': 'Wagon,Arrival\nW1,01/02/2031 06:15\n' });
  await expect(submit).toBeDisabled();
  await expectAccessible(page);
  await dialog.locator('select[aria-invalid=true]').selectOption('month-first');
  await submit.click();
  expect(await trains()).toMatchObject([{ arrival: '2031-01-02T06:15' }]);
  await expect(page.getByText('1 wagon without a destination')).toBeVisible();
});

test('a caution in an unknown column is asked about once for a layout', async ({ app }) => {
  const { page, dialog, open, trains, submit } = await atBoard(app);
  await open({ 'first.csv': 'Wagon,Destination,Info\nW1,Linz,\nW2,Metz,Do not hump\n' });
  await expect(submit).toBeDisabled();
  await expectAccessible(page);
  await dialog.getByLabel(/read like a restriction/).selectOption('apply');
  await submit.click();
  expect(await trains()).toMatchObject([{ cars: [{}, { restrictions: ['no-hump'] }] }]);

  await open({ 'second.csv': 'Wagon,Destination,Info\nW3,Lyon,no kicking\n' });
  await expect(dialog.getByRole('grid')).toContainText('set down');
  await expect(submit).toBeEnabled();
});

test('every choice of a wide list is in view on a small screen', async ({ app }) => {
  const { page, dialog, open } = await atBoard(app);
  await page.setViewportSize({ width: 1366, height: 768 });
  await open({
    'wide.csv': `Train,Arrival,Pos,Wagon,Type,Owner,Origin,Destination,Length (m),Gross (t),Axles,Loaded,Info,Restrictions,Placards,UN
7,2031-03-09 06:15,1,21 81 2471 217-3,Zans,VTG,Emden,Linz,19.9,78,4,yes,bad order,care,,1203
7,2031-03-09 06:15,2,33 80 7836 092-6,Zags,VTG,Emden,Metz,15.5,61,4,yes,,,,3394`,
  });
  for (const choice of await dialog.getByRole('combobox').all())
    await expect(choice).toBeInViewport({ ratio: 1 });
  await expect(dialog.getByRole('columnheader', { name: 'UN numbers' })).toBeInViewport({ ratio: 1 });
});

test('an error in one file is told at its row, and stops all until that file is left out', async ({
  app,
}) => {
  const { page, dialog, board, open, trains, submit } = await atBoard(app);
  await open({
    'good.csv': 'Train,Wagon,Destination\nT1,W1,Linz\nT2,W2,Metz\n',
    'bad.csv': `${LIST}218124712173;Basel;20\n`,
  });
  await expect(dialog.getByRole('alert')).toContainText(/bad\.csv, row 4.*218124712173/);
  await expect(submit).toBeDisabled();
  await dialog.getByLabel('Train name').press('Enter');
  expect(await board()).toEqual([]);

  await button(dialog, 'Leave this file out').click();
  await cell(dialog.getByRole('grid', { name: 'Trains' }), 2, 0).click();
  await expect(cell(dialog.getByRole('grid', { name: 'Wagons' }), 1, 1)).toHaveText('Metz');
  await dialog.getByLabel('Train name').fill('T9');
  await expectAccessible(page);
  await button(dialog, 'Import 2 trains').click();
  expect((await trains()).map(({ name }) => name).sort()).toEqual(['T1', 'T9']);
  await expect(page).toHaveURL(/#\/board/);
});

test('a train that is already on the board is pointed out', async ({ app }) => {
  const { dialog, open, trains, submit } = await atBoard(app);
  const list = { 'list.csv': 'Train,Arrival,Wagon,Destination\n44871,2031-03-09 06:15,W1,Linz\n' };
  const warning = dialog.getByText('A train 44871 with this arrival is already on the board');
  await open(list);
  await expect(warning).toBeHidden();
  await submit.click();
  await trains();

  await open(list);
  await expect(warning).toBeVisible();
  await expect(submit).toBeEnabled();
});

test('a file that is too large is refused before it is sent anywhere', async ({ app }) => {
  const { page, dialog, open, submit } = await atBoard(app);
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await open({ 'huge.csv': Buffer.alloc(MAX_FILE_BYTES + 1, 'x') });
  await expect(dialog.getByRole('alert')).toContainText('huge.csv: The file is too large');
  await expect(submit).toBeDisabled();
  expect(requests.filter((url) => url.includes('trains.read'))).toEqual([]);
});

test('the preview of 100,000 rows draws only those in view', async ({ app }) => {
  const { page, dialog, open } = await atBoard(app);
  const rows = Array.from({ length: 99_999 }, (_, index) => `W${index + 1},Hall ${index % 40}`);
  await open({ 'long.csv': ['Wagon,Destination', ...rows].join('\n') });
  const grid = dialog.getByRole('grid');
  await grid.focus();
  await type(page, '{ControlOrMeta+End}');
  await expect(cell(grid, 99_999, 0)).toHaveText('W99999');
  await expect(cell(grid, 99_999, 0)).toBeInViewport();
  expect(await grid.getByRole('row').count()).toBeLessThan(60);
});
