import { readFile, writeFile } from 'node:fs/promises';
import Database from 'better-sqlite3';
import { addYard, button, expectAccessible, fileOf, type, visit } from './entering.ts';
import { type App, expect, test } from './support/test.ts';

const yardNames = (app: App) =>
  expect.poll(async () => (await app.call('yards.list')).map(({ yard }) => yard.name));

/** Leaves a backup that holds Nordfeld, and a database that also holds Südfeld. */
async function withBackup(app: App) {
  await addYard(app);
  await app.restart();
  await expect.poll(() => app.call('backups.list')).toHaveLength(1);
  await addYard(app, { name: 'Südfeld' });
}

async function restartDamaged(app: App) {
  const { dataFile } = await app.call('app.about');
  const page = await app.restart(async () =>
    writeFile(dataFile, (await readFile(dataFile)).fill(0x55, 4096)),
  );
  await expect(page.getByRole('heading', { name: 'The data is damaged' })).toBeVisible();
  return page;
}

test('settings apply at once and are kept', async ({ app }) => {
  const { page } = app;
  await visit(page, 'settings');
  await page.getByLabel('Longest search').fill('0');
  await type(page, '\n');
  await expect(page.getByRole('alert')).toHaveText('Enter a number of seconds from 1 to 600.');
  await expectAccessible(page);
  await page.getByLabel('Longest search').fill('30');
  for (const choice of ['Letter', 'Feet', 'Dark', 'Deutsch']) await page.getByLabel(choice).check();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Einstellungen');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');

  await app.restart();
  const settings = { language: 'de', theme: 'dark', lengthUnit: 'ft', paper: 'Letter', timeLimitS: 30 };
  expect(await app.call('settings.get')).toEqual(settings);
});

test('settings list only the keys that reach the window @both', async ({ app: { page }, host }) => {
  await visit(page, 'settings');
  await expect(page.getByText('Import wagon lists')).toBeVisible();
  await expect(page.getByRole('definition').getByText('New train')).toHaveCount(host === 'browser' ? 0 : 1);
});

test('About says where things are, and restores a backup after a confirmation', async ({ app }) => {
  await withBackup(app);
  const { page } = app;
  await visit(page, 'about');
  for (const fact of Object.values(await app.call('app.about')))
    await expect(page.getByText(fact)).toBeVisible();
  await expectAccessible(page);

  await button(page, /^Restore the backup of/).click();
  await expectAccessible(page);
  await type(page, '\n');
  await expect(page.getByRole('dialog')).toBeHidden();
  await yardNames(app).toEqual(['Nordfeld', 'Südfeld']);

  await button(page, /^Restore the backup of/).click();
  await button(page, 'Restore').click();
  await expect(page.getByText('The backup is restored.')).toBeVisible();
  await yardNames(app).toEqual(['Nordfeld']);
});

test('a backup goes to a chosen file and comes back from it, but no other file does @both', async ({
  app,
}) => {
  await addYard(app);
  const { page } = app;
  await visit(page, 'about');
  const backup = await app.savedFile(() => button(page, 'Back up to a file…').click());
  await addYard(app, { name: 'Südfeld' });

  async function restoreFrom(path: string) {
    await button(page, 'Restore from a file…').click();
    await app.chooseFiles(() => button(page, 'Choose the file…').click(), path);
  }

  await restoreFrom(await fileOf(app, 'letter.db', 'Dear colleagues, '.repeat(100)));
  await expect(page.getByText('Nothing was changed')).toContainText('letter.db is damaged');
  await yardNames(app).toEqual(['Nordfeld', 'Südfeld']);
  await restoreFrom(backup.path);
  await expect(page.getByText('The backup is restored.')).toBeVisible();
  await yardNames(app).toEqual(['Nordfeld']);
});

test('for damaged data the last good backup is offered', async ({ app }) => {
  await withBackup(app);
  const page = await restartDamaged(app);
  await expectAccessible(page);
  await button(page, /^Restore the backup of/).click();
  await expect(page.getByRole('heading', { name: /^(Desk|Single trains)$/ })).toBeVisible();
  await yardNames(app).toEqual(['Nordfeld']);
});

test('damaged data can be left behind for an empty start', async ({ app }) => {
  await addYard(app);
  const page = await restartDamaged(app);
  await button(page, 'Start empty').click();
  await expect(page.getByRole('heading', { name: 'No yard yet' })).toBeVisible();
});

test('data of a newer version is refused with the reason, and nothing is offered over it', async ({
  app,
}) => {
  const { dataFile } = await app.call('app.about');
  const page = await app.restart(() => new Database(dataFile).exec('PRAGMA user_version = 999').close());
  await expect(page.getByRole('alert')).toContainText('newer');
  await expect(page.getByRole('button')).toHaveText(['Try again']);
  await expectAccessible(page);
});
