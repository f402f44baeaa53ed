import { type App, expect, test } from './support/test.ts';

const choose = ({ electron }: App, command: string) =>
  electron?.evaluate(({ Menu }, id) => Menu.getApplicationMenu()?.getMenuItemById(id)?.click(), command);

const menuLabels = ({ electron }: App) =>
  electron?.evaluate(({ Menu }) => Menu.getApplicationMenu()?.items.map(({ label }) => label));

const windowSize = ({ electron }: App) =>
  electron?.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize());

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

test('the window comes back as it was left', async ({ app }) => {
  await app.electron?.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setSize(960, 600));
  await expect.poll(() => windowSize(app)).toEqual([960, 600]);
  await app.restart();
  await expect.poll(() => windowSize(app)).toEqual([960, 600]);
});
