import { execFile } from 'node:child_process';
import { basename, dirname } from 'node:path';
import { promisify } from 'node:util';
import { findElectron } from '../../src-main/hosts/cli/electron-runtime.ts';
import { rootDir } from '../../src-main/paths.ts';
import { addYard, button, fileOf, type, visit } from './entering.ts';
import { type App, expect, test } from './support/test.ts';

const choose = ({ electron }: App, command: string) =>
  electron?.evaluate(({ Menu }, id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.click(), command);

const menuLabels = ({ electron }: App) =>
  electron?.evaluate(({ Menu }) => Menu.getApplicationMenu()?.items.map(({ label }) => label));

const windowSize = ({ electron }: App) =>
  electron?.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize());

const close = ({ electron }: App) =>
  electron?.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());

/** Launches the app again, in the folder of the file, and waits for that launch to hand over and end. */
async function launchAgain({ electron }: App, path: string) {
  const env = await electron.evaluate(() => ({ ...process.env }));
  await promisify(execFile)(findElectron(), ['--no-sandbox', rootDir, basename(path)], {
    env,
    cwd: dirname(path),
  });
}

// The window keeps its own size.
test.use({ viewport: null });

test('the page has the bridge and nothing of Node', async ({ app: { page } }) => {
  expect(await page.evaluate('[typeof require, typeof process, Object.keys(shuntplan).sort()]')).toEqual([
    'undefined',
    'undefined',
    ['backUpToFile', 'call', 'listen', 'print', 'printPdf', 'printers', 'restoreFromFile'],
  ]);
  expect(await page.evaluate('window.open("about:blank") === null')).toBe(true);
});

test('the menus work the window, in its language', async ({ app }) => {
  await app.call('examples.add');
  const link = app.page.getByRole('link', { name: 'Yard', exact: true });
  await expect(link).toBeVisible();
  await choose(app, 'yard');
  await expect(link).toHaveAttribute('aria-current', 'page');

  await app.call('settings.save', { language: 'de' });
  await expect.poll(() => menuLabels(app)).toContainEqual(expect.stringContaining('Datei'));
});

test("Undo in the menu is a text field's own while typing", async ({ app }) => {
  await app.call('examples.add');
  const field = app.page.getByRole('banner').locator('input');
  await field.pressSequentially('5');
  await choose(app, 'undo');
  await expect(field).toHaveValue('');
});

test('a plan is made in a utility process', async ({ app }) => {
  const yard = await app.call('examples.add');
  const [{ id }] = await app.call('board.get', { yardId: yard.id });
  expect((await app.call('plans.make', { run: 'test', jobs: [[id]] })).revisions).toHaveLength(1);
  const processes = await app.electron?.evaluate((electron) => electron.app.getAppMetrics());
  expect(processes).toContainEqual(expect.objectContaining({ type: 'Utility', name: 'Shuntplan solver' }));
});

test('the window comes back as it was left, and zooms on any plus key', async ({ app }) => {
  await app.electron?.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(960, 600));
  await expect.poll(() => windowSize(app)).toEqual([960, 600]);
  await app.restart();
  await expect.poll(() => windowSize(app)).toEqual([960, 600]);

  const levels = await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    return ['=', '+', 'numadd'].map((keyCode) => {
      webContents.sendInputEvent({ type: 'keyDown', keyCode, modifiers: ['control'] });
      return webContents.zoomLevel;
    });
  });
  expect(levels).toEqual([0.5, 1, 1.5]);
});

test('closing saves a value that is being typed, and asks about one that is refused', async ({ app }) => {
  const { id: yardId } = await addYard(app);
  const trains = [{ name: '44871', cars: [{ id: 'W1', destination: 'Köln' }] }];
  const [id] = (await app.call('trains.add', { yardId, trains })).ids;
  const grid = app.page.getByRole('grid', { name: 'Wagons' });
  await visit(app.page, `train?id=${id}&tab=cars`);
  await expect(grid).toBeFocused();

  await type(app.page, '{ArrowRight}{ArrowRight}long');
  expect(await app.asked(() => close(app), 'Go Back')).toContain('not been saved');
  await expect(grid.getByRole('combobox')).toHaveValue('long');
  await type(app.page, '{Escape}{ArrowLeft}Basel');
  await Promise.all([app.electron.waitForEvent('close'), close(app)]);

  await visit(await app.restart(), `train?id=${id}&tab=cars`);
  await app.page.getByRole('main').getByRole('textbox').first().fill('44999');
  await app.restart();
  const { train } = await app.call('trains.get', { id });
  expect(train).toMatchObject({ name: '44999', cars: [{ destination: 'Basel' }] });
});

test('a wagon list is previewed when a first or a second launch names it', async ({ app }) => {
  const list = (train) => fileOf(app, `${train}.csv`, `wagon,destination\nW${train},Köln`);
  await addYard(app);
  const page = await app.restart(undefined, [await list(44871)]);
  await expect(page.getByRole('dialog')).toContainText('W44871');

  await launchAgain(app, await list(44872));
  await expect(page.getByTestId('notice')).toContainText('Not imported yet: 44872.csv');
  await type(page, '{Escape}');
  await button(page.getByTestId('notice'), 'Preview').click();
  await expect(page.getByRole('dialog')).toContainText('W44872');

  await launchAgain(app, `${await list(44873)}.gone`);
  await expect(page.getByTestId('notice')).toContainText('44873.csv.gone is not a file that can be read');
});
