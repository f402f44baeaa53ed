/** Printing, against a real CUPS server. */
import { execFileSync } from 'node:child_process';
import { chmod, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { readPdf } from '../paper/printed.ts';
import { openEvening } from './at-desk.ts';
import { button, fileOf, visit } from './entering.ts';
import { hasCups, startCups } from './support/cups.ts';
import { expect, test as base } from './support/test.ts';

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async cups({}, use) {
    const cups = await startCups('office', 'signal-box');
    await use(cups);
    await cups.close();
  },
  env: ({ cups }, use) => use({ ...cups.env }),
});

test.skip(!hasCups, 'CUPS is not installed');

const notice = ({ page }) => page.getByTestId('notice');
const printer = ({ page }) => page.getByRole('combobox', { name: 'Printer' });
const print = ({ page }) => button(page, 'Print').click();
const saved = async (app, within = app.page.getByRole('main')) =>
  (await app.savedFile(() => button(within, 'Save as PDF').click())).bytes;

/** The ink in each square centimetre of each page, from 0 to 255. */
function inkOf(pdf) {
  const [width, height, square] = [840, 1200, 40];
  const size = ['-scale-to-x', `${width}`, '-scale-to-y', `${height}`];
  const pictures = execFileSync('pdftoppm', ['-gray', ...size, '-'], { input: pdf, maxBuffer: 2 ** 26 });
  const header = `P5\n${width} ${height}\n255\n`.length;
  const ink = [];
  for (let page = 0, at = header; at < pictures.length; page++, at += header + width * height) {
    pictures.subarray(at, at + width * height).forEach((grey, dot) => {
      const row = Math.floor((page * height + dot / width) / square);
      const index = row * (width / square) + Math.floor((dot % width) / square);
      ink[index] = (ink[index] ?? 0) + (255 - grey) / square ** 2;
    });
  }
  return ink;
}

async function openSheets(app) {
  await visit(app.page, `sheets?sheets=${JSON.stringify([{ kind: 'engine-order' }, { kind: 'handover' }])}`);
  await expect(button(app.page, 'Print')).toBeEnabled();
}

test('the PDF itself goes to the remembered printer, and a queue that prints nothing is told of', async ({
  app,
  cups,
}) => {
  await openEvening(app);
  await openSheets(app);
  await print(app);
  await expect(notice(app)).toContainText('no printer is chosen');

  await printer(app).selectOption('signal-box');
  await app.page.getByRole('combobox', { name: 'Paper' }).selectOption('Letter');
  await print(app);
  await expect(notice(app)).toContainText('gone to the printer’s queue');
  const [job] = await cups.jobs();
  const pdf = await readPdf(job.bytes);
  expect(pdf.text).toContain('Make up train 52001');
  expect(pdf.pages.map(({ width }) => width)).toEqual((await readPdf(await saved(app))).pages.map(() => 612));
  await expect.poll(job.attributes).toMatch(/printers\/signal-box.*media.{2}Letter.*one-sided/s);

  await cups.run('lpadmin', '-d', 'office');
  await app.restart();
  await openSheets(app);
  await expect(printer(app)).toHaveValue('signal-box');

  await cups.run('cupsreject', 'signal-box');
  await print(app);
  await expect(notice(app)).toContainText(/Printing failed.*not accepting jobs/);
  expect((await readPdf(await saved(app, notice(app)))).text).toContain('Make up train 52001');

  await cups.run('cupsaccept', 'signal-box');
  await cups.run('cupsdisable', 'signal-box');
  await print(app);
  await expect(notice(app)).toContainText('the printer is stopped');

  await cups.run('lpadmin', '-p', 'signal-box', '-o', 'job-quota-period=3600', '-o', 'job-k-limit=1');
  await print(app);
  await expect(notice(app)).toContainText(/Printing failed.*Quota limit reached/);

  await cups.run('lpadmin', '-x', 'signal-box');
  await print(app);
  await expect(notice(app)).toContainText(/Printing failed.*does not exist/);
  expect(await cups.run('lpstat', '-W', 'all', '-o', 'office')).toBe('');
});

test('closing waits for a print, and asks if that fails', async ({ app, cups }) => {
  await cups.run('lpadmin', '-d', 'office');
  await openEvening(app);
  await openSheets(app);
  // The real lp, but only once the window has been told to close.
  const lp = await fileOf(
    app,
    'lp',
    '#!/bin/sh\nuntil rm "$0.go" 2>&-; do sleep 0.05; done\nexec /usr/bin/lp "$@"',
  );
  await chmod(lp, 0o755);
  await app.electron.evaluate(
    (_, folder) => void (process.env.PATH = `${folder}:${process.env.PATH}`),
    dirname(lp),
  );
  const closeWhilePrinting = async () => {
    await print(app);
    await expect(app.page.getByText('Sending to the printer')).toBeVisible();
    await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
    await writeFile(`${lp}.go`, '');
  };

  await cups.run('cupsreject', 'office');
  expect(await app.asked(closeWhilePrinting, 'Go Back')).toContain('not been saved or printed');
  await expect(notice(app)).toContainText('Printing failed');

  await cups.run('cupsaccept', 'office');
  await Promise.all([app.electron.waitForEvent('close'), closeWhilePrinting()]);
  expect(await cups.jobs()).toHaveLength(1);
});

test('without the commands of CUPS, as on Windows, Chromium prints the pages as vectors', async ({
  app,
  cups,
}) => {
  await app.electron.evaluate(() => void (process.env.PATH = '/nowhere'));
  await openEvening(app);
  await openSheets(app);
  await expect(printer(app)).toHaveValue('');
  await printer(app).selectOption('office');
  await print(app);
  await expect.poll(cups.jobs).toHaveLength(1);
  await expect(notice(app)).toContainText('does not tell');
  await expect(app.page.locator('.printed-pages')).toHaveCount(0);

  await expect.poll(async () => String((await cups.jobs())[0].bytes)).toContain('%%EOF');
  const [{ bytes }] = await cups.jobs();
  expect(String(bytes)).not.toContain('/Subtype /Image');
  const [printed, wanted] = [inkOf(bytes), inkOf(await saved(app))];
  expect(printed).toHaveLength(wanted.length);
  const sum = (values) => values.reduce((a, b) => a + b);
  // Hairlines come out a little different, by 3% in all. A box in place of each space would make it 12%.
  expect(sum(printed.map((ink, index) => Math.abs(ink - wanted[index]))) / sum(wanted)).toBeLessThan(0.07);
});
