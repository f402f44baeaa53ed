import { expect, test } from './support/test.ts';

test('the window loads, and loads again', async ({ app }) => {
  await expect(app.page.getByRole('navigation').first()).toBeVisible();
  await app.page.reload();
  await expect(app.page.getByRole('navigation').first()).toBeVisible();
});
