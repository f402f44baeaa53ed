import { readPdf } from '../paper/printed.ts';
import { openEvening } from './at-desk.ts';
import { button, expectAccessible, type, visit } from './entering.ts';
import { expect, test } from './support/test.ts';

const rails = ['1', '2', '10'].map((name) => ({ name, lengthM: 4000 }));

/** Opens the preview of trains with these many cars. */
async function preview(app, ...sizes) {
  const yard = await app.call('yards.add', { yard: { name: 'Łódź Olechów', rails } });
  const trains = sizes.map((length, train) => ({
    name: `4487${train}`,
    arrival: `2026-03-09T${10 + 3 * train}:00`,
    cars: Array.from({ length }, (_, car) => ({
      id: `W${train}-${car + 1}`,
      destination: ['Plzeň', 'Θεσσαλονίκη', 'Пловдив'][car % 3],
      lengthM: 15,
    })),
  }));
  const { ids } = await app.call('trains.add', { yardId: yard.id, trains });
  const { revisions } = await app.call('plans.make', { run: 'paper', jobs: ids.map((id) => [id]) });
  const revisionIds = revisions.map(({ id }) => id);
  await app.page.evaluate((hash) => (location.hash = hash), `#/print?revisions=${revisionIds}`);
  const order = app.page.getByRole('region', { name: 'Work order' });
  await expect(order).toContainText('Train 44870');
  return { order, revisionIds, pages: order.getByRole('group') };
}

const darkShare = (canvas) => {
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((value, index) => index % 4 === 0 && value < 100).length / (data.length / 4);
};

test('the preview shows the PDF that is saved, and follows the choices and the release', async ({ app }) => {
  const { page } = app;
  const { order, pages, revisionIds } = await preview(app, 11);
  await expect(order).toContainText('DRAFT');
  const ink = await pages.first().locator('canvas').evaluate(darkShare);
  expect(ink).toBeGreaterThan(0.01);
  expect(ink).toBeLessThan(0.3);

  await app.call('plans.release', { id: revisionIds[0] });
  await expect(order).toContainText('Released');
  await expect(order).not.toContainText('DRAFT');

  await page.getByRole('checkbox', { name: 'Coupling order' }).uncheck();
  await page.getByRole('checkbox', { name: 'Wagon lists' }).uncheck();
  await page.getByRole('combobox', { name: 'Paper' }).selectOption('Letter');
  await expect(pages).toHaveCount(1);
  await expect(pages).toHaveCSS('width', '816px');

  const saved = await app.savedFile(() => page.getByRole('button', { name: 'Save as PDF' }).click());
  const pdf = await readPdf(saved.bytes);
  expect(saved.name).toMatch(/44870.*\.pdf$/);
  expect(pdf.pages.map(({ width }) => width)).toEqual([612]);
  expect(pdf.text).toMatch(/Cut list.*Łódź Olechów.*W0-11/);

  await page.getByRole('checkbox', { name: 'Cut list' }).uncheck();
  await expect(page.getByText('Nothing to print')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Print', exact: true })).toBeDisabled();
});

test('the preview has no serious axe finding', async ({ app }) => {
  await preview(app, 3);
  await expectAccessible(app.page);
});

// Only requests can be counted.
test('the preview is laid out again only for a change that shows on it @browser', async ({ app }) => {
  const { page } = app;
  const { order, revisionIds } = await preview(app, 3);
  let layouts = 0;
  page.on('request', (request) => request.url().endsWith('/paper.make') && layouts++);
  await app.call('settings.save', { theme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.call('plans.release', { id: revisionIds[0] });
  await expect(order).toContainText('Released');
  expect(layouts).toBe(1);
});

test('a long order draws only the pages near the view', async ({ app }) => {
  const { pages } = await preview(app, 200, 11);
  await expect(pages.first().locator('canvas')).toBeVisible();
  await expect(pages.last().locator('canvas')).toHaveCount(0);

  await pages.last().scrollIntoViewIfNeeded();
  await expect(pages.last().locator('canvas')).toBeVisible();
  await expect(pages.last()).toContainText('Train 44871');
  await expect(pages.first().locator('canvas')).toHaveCount(0);
});

/** The minute of printing may have moved on. */
const wording = ({ text }) => text.replace(/Printed \S+ \S+|\s/g, '');

for (const [paper, tray, width, height] of [
  ['Letter', { preferCSSPageSize: true }, 612, 792],
  ['A4', { preferCSSPageSize: true }, 595, 842],
  ['A4', { format: 'Letter' }, 612, 792],
]) {
  test(`printing ${paper} on ${tray.format ?? paper} gives a sheet a page and nothing of the app @browser`, async ({
    app,
  }) => {
    const { page } = app;
    const { pages } = await preview(app, 3, 3);
    for (const name of ['Coupling order', 'Wagon lists'])
      await page.getByRole('checkbox', { name }).uncheck();
    await expect(pages).toHaveCount(2);
    await page.getByRole('combobox', { name: 'Paper' }).selectOption(paper);
    await page.evaluate(() => void (window.print = () => (document.body.dataset.dialog = 'open')));
    await page.keyboard.press('Control+p');
    await expect(page.locator('body')).toHaveAttribute('data-dialog', 'open');

    const bytes = await page.pdf(tray);
    const sheets = await readPdf(bytes);
    expect(sheets.pages).toHaveLength(2);
    expect(String(bytes)).not.toContain('/Subtype /Image');
    const saved = await readPdf((await app.savedFile(() => button(page, 'Save as PDF').click())).bytes);
    expect(wording(sheets)).toBe(wording(saved));
    for (const sheet of sheets.pages)
      expect(Math.abs(sheet.width - width) + Math.abs(sheet.height - height)).toBeLessThan(2);
    await expect(page.locator('.printed-pages')).toHaveCount(0);
  });
}

test("a shift's sheets are chosen by keyboard, and follow a new plan and its release", async ({ app }) => {
  const { page, yardId, cuts } = await openEvening(app);
  const order = page.getByRole('region', { name: 'Work order' });
  const sheet = (name) => page.getByRole('checkbox', { name });
  const titles = async () => {
    const { pages } = await readPdf((await app.savedFile(() => button(page, 'Save as PDF').click())).bytes);
    return pages.map(({ text }) => text.split(' Page ')[0]);
  };
  await visit(page, `sheets?sheets=${JSON.stringify([{ kind: 'engine-order' }])}`);
  await expect(order).toContainText('Make up train 52001');
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(1);
  await sheet('Engine order').focus();
  await type(page, '\t\t \t\t\t ');
  expect(await titles()).toEqual(['Engine order', 'Wagon list: Train 52002', 'Handover sheet']);

  await app.call('shift.report', {
    yardId,
    run: 'closed',
    report: { kind: 'rail-closed', rail: cuts[0].rail },
  });
  await sheet('Change slip').check();
  await expect(order).toContainText(/Change slip.*DRAFT/);
  await expectAccessible(page);
  await button(page, 'Release').click();
  await expect(order).not.toContainText('DRAFT');

  await app.call('settings.save', { language: 'de' });
  await expect(page.getByRole('region', { name: 'Rangierauftrag' })).toContainText('streichen');
  await button(page, 'Keines').click();
  await expect(button(page, 'Drucken')).toBeDisabled();
});
