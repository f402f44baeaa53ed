import { addYard, type, visit } from './entering.ts';
import { expect, test } from './support/test.ts';

test('without the token there is no app, even in a browser that has had it', async ({ app: { page } }) => {
  const response = await page.goto(new URL(page.url()).origin);
  expect(response?.status()).toBe(401);
  await expect(page.locator('body')).toContainText('Open the address that Shuntplan showed');
});

test('a window whose server has gone says so', async ({ app }) => {
  const orphan = await app.page.context().newPage();
  await orphan.goto(app.page.url());
  const example = orphan.getByRole('button', { name: 'Open the example yard' });
  await expect(example).toBeVisible();
  await app.restart(async () => {
    await example.click();
    await expect(orphan.getByText('Shuntplan does not answer').first()).toBeVisible();
    await orphan.close();
  });
});

test('closing the tab saves a value that is being typed, and asks meanwhile', async ({ app }) => {
  const { id: yardId } = await addYard(app);
  const trains = [{ name: '44871', cars: [{ id: 'W1', destination: 'Köln' }] }];
  const [id] = (await app.call('trains.add', { yardId, trains })).ids;
  await visit(app.page, `train?id=${id}&tab=cars`);
  await expect(app.page.getByRole('grid', { name: 'Wagons' })).toBeFocused();
  await type(app.page, '{ArrowRight}Basel');
  const [question] = await Promise.all([
    app.page.waitForEvent('dialog'),
    app.page.close({ runBeforeUnload: true }),
  ]);
  await question.dismiss();
  await expect
    .poll(async () => (await app.call('trains.get', { id })).train.cars[0].destination)
    .toBe('Basel');
});

test('a script that is slipped into the page does not run', async ({ app }) => {
  // In a tab of its own, since a breach of the policy in the app's tab fails any test.
  const page = await app.page.context().newPage();
  await page.goto(app.page.url());
  await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow(
    'Content Security Policy',
  );
  expect(await page.title()).not.toBe('ran');
});
