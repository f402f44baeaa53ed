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
