import { readPdf } from '../paper/printed.ts';
import { expectAccessible } from './entering.ts';
import { expect, test } from './support/test.ts';

async function selfCheck({ page }) {
  await page.evaluate(`location.hash = '#/about'`);
  await page.getByRole('button', { name: 'Run the self-check' }).click();
  const dialog = page.getByRole('dialog', { name: 'Self-check' });
  await expect(dialog.getByRole('status')).toContainText('passed');
  const row = (name) =>
    dialog.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });
  return { dialog, row };
}

test('the self-check draws a plan and its PDF, tries saving, and gives a report @both', async ({ app }) => {
  const { dialog, row } = await selfCheck(app);
  await expect(row('Drawing')).toContainText('7 of 7 wagons');
  for (const name of ['Drawing', 'Print preview', 'Restore']) await expect(row(name)).toContainText('passed');
  await expect(row('Save dialog')).toContainText('not run');
  await expectAccessible(app.page);

  const file = await app.savedFile(() => dialog.getByRole('button', { name: 'Save a test file' }).click());
  expect((await readPdf(file.bytes)).text).toContain('TEST7');
  await dialog.getByRole('button', { name: 'No', exact: true }).click();
  const report = await app.savedFile(() => dialog.getByRole('button', { name: 'Save the report' }).click());
  expect(String(report.bytes)).toMatch(/^passed +Drawing: .*^FAILED +Save dialog: .*Choose a folder/ms);
  expect(await app.call('yards.list')).toEqual([]);
});

test('the test page is one sheet, and passes only once a person has seen it @browser', async ({ app }) => {
  const { page } = app;
  const { dialog, row } = await selfCheck(app);
  await page.evaluate(() => void (window.print = () => (document.body.dataset.dialog = 'open')));
  await dialog.getByRole('button', { name: 'Print a test page' }).click();
  await expect(page.locator('body')).toHaveAttribute('data-dialog', 'open');
  const sheets = await readPdf(await page.pdf({ preferCSSPageSize: true }));
  expect(sheets.pages).toHaveLength(1);
  expect(sheets.text).not.toContain('Self-check');
  await expect(row('Test page')).toContainText('not run');
  await dialog.getByRole('button', { name: 'Yes' }).click();
  await expect(row('Test page')).toContainText('passed');
});

test('a window that draws nothing fails the drawing and the preview', async ({ app }) => {
  await app.page.evaluate(() => {
    const style = new CSSStyleSheet();
    style.replaceSync('[data-car] { display: none !important }');
    document.adoptedStyleSheets.push(style);
    CanvasRenderingContext2D.prototype.getImageData = (_x, _y, width, height) => new ImageData(width, height);
  });
  const { row } = await selfCheck(app);
  for (const name of ['Drawing', 'Print preview'])
    await expect(row(name)).toContainText(/FAILED.*graphics driver/);
});

test('a print that the host reports as failed fails the test page, and offers a work order as PDF @browser', async ({
  app,
}) => {
  const { page } = app;
  // The bridge as the preload gives it, but over HTTP and with a printer that refuses.
  await page.addInitScript(() => {
    const base = `/${new URLSearchParams(location.search).get('token')}/api/calls/`;
    window.shuntplan = {
      call: async (name, input) =>
        (await fetch(base + name, { method: 'POST', body: JSON.stringify({ input }) })).json(),
      listen: () => () => undefined,
      printers: async () => ({ printers: [], takePdf: false }),
      print: async () => ({ state: 'failed', reason: 'Invalid printer settings' }),
    };
  });
  const yard = await app.call('examples.add');
  const [{ id }] = await app.call('board.get', { yardId: yard.id });
  const { revisions } = await app.call('plans.make', { run: 'test', jobs: [[id]] });
  await page.reload();
  const { dialog, row } = await selfCheck(app);
  await dialog.getByRole('button', { name: 'Print a test page' }).click();
  await expect(row('Test page')).toContainText(/FAILED.*Invalid printer settings/);
  await page.keyboard.press('Escape');

  await page.evaluate(`location.hash = '#/print?revisions=${revisions[0].id}'`);
  await page.getByRole('button', { name: 'Print', exact: true }).click();
  const notice = page.getByTestId('notice');
  await expect(notice).toContainText('Printing failed (Invalid printer settings)');
  const saved = await app.savedFile(() => notice.getByRole('button', { name: 'Save as PDF' }).click());
  expect((await readPdf(saved.bytes)).text).toContain('44871');
  await expect(page.locator('.printed-pages')).toHaveCount(0);
});
