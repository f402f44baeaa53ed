import { expect, test } from './support/test.ts';

test('a reload keeps the screen, and the window goes on hearing of changes', async ({ app }) => {
  const { page } = app;
  const { id, version, yard } = await app.call('examples.add');
  const link = page.getByRole('link', { name: 'Yard', exact: true });
  await link.click();
  await page.reload();
  await expect(link).toHaveAttribute('aria-current', 'page');

  await app.call('yards.save', { id, version, yard: { ...yard, name: 'Renamed elsewhere' } });
  await expect(page.getByRole('banner')).toContainText('Renamed elsewhere');
});

test("a user's text stays text on every screen, in the database and in a file's name", async ({ app }) => {
  const { page } = app;
  const odd = (what: string) => `<kbd id=odd>${what}</kbd>'); DROP TABLE trains;-- ../`;
  const yard = await app.call('yards.add', {
    yard: { name: odd('yard'), rails: ['1', '2'].map((name) => ({ name: odd(name), lengthM: 400 })) },
  });
  const cars = [...'ABA'].map((to, index) => ({
    id: odd(`W${index}`),
    destination: odd(to),
    remark: odd('remark'),
  }));
  const { ids } = await app.call('trains.add', { yardId: yard.id, trains: [{ name: odd('train'), cars }] });
  await app.call('plans.make', { run: 'set-up', jobs: [ids] });
  expect((await app.call('trains.get', { id: ids[0] })).train.cars).toEqual(cars);

  const tab = (name: string) => `train?id=${ids[0]}&tab=${name}`;
  for (const [screen, shown] of [
    ['board', 'train'],
    ['yard', '1'],
    [tab('cars'), 'W0'],
    [tab('plan'), 'A'],
    [tab('steps'), 'W0'],
    [tab('print'), 'yard'],
  ]) {
    await page.evaluate(`location.hash = '#/${screen}'`);
    await page.reload();
    await expect(page.getByRole('main'), screen).toContainText(odd(shown));
    await expect(page.locator('#odd'), screen).toHaveCount(0);
  }

  const { name } = await app.call('exports.make', { what: 'trains', ids, format: 'csv' });
  expect(name).toMatch(/^[^<>/\\]+\.csv$/);
});
