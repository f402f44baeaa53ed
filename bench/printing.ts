/** The example night, from the desktop app into the queue of a real CUPS server. */
import { readFile } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import type { Locator } from '@playwright/test';
import { type App, withDesktopApp } from '../tests/e2e/support/app.ts';
import { hasCups, startCups } from '../tests/e2e/support/cups.ts';
import { whyNoDesktop } from '../tests/e2e/support/display.ts';
import { rounded, show } from './figures.ts';

type Cups = Awaited<ReturnType<typeof startCups>>;

const LOOK_MS = 25;
const PATIENCE_MS = 60_000;

/** The proportional set size, which counts once what processes share. One that has ended has none. */
const kilobytesOf = (pid: number): Promise<number> =>
  readFile(`/proc/${pid}/smaps_rollup`, 'utf8').then(
    (sizes) => Number(/^Pss:\s*(\d+)/m.exec(sizes)?.[1] ?? 0),
    () => 0,
  );

async function megabytes({ electron }: App): Promise<number> {
  const pids = await electron?.evaluate(({ app }) => app.getAppMetrics().map(({ pid }) => pid));
  const sizes = await Promise.all((pids ?? []).map(kilobytesOf));
  return sizes.reduce((sum, size) => sum + size, 0) / 1024;
}

async function print(label: string, app: App, cups: Cups): Promise<void> {
  const job = (await cups.jobs()).length;
  const queued = async (): Promise<Buffer | undefined> => (await cups.jobs()).at(job)?.bytes;
  const before = await megabytes(app);
  let most = before;
  const started = performance.now();
  await app.page.keyboard.press('Control+p');
  while (!(await queued())?.includes('%%EOF')) {
    if (performance.now() - started > PATIENCE_MS) throw new Error(`${label}: no job came.`);
    most = Math.max(most, await megabytes(app));
    await setTimeout(LOOK_MS);
  }
  const seconds = (performance.now() - started) / 1000;
  const kilobytes = ((await queued())?.length ?? 0) / 1000;
  show(
    label,
    `${rounded(seconds)} s to the queue, ${rounded(kilobytes)} kB, memory from ${rounded(before)} to ${rounded(most)} MB`,
    {
      text: '3 s, 500 MB',
      met: seconds < 3 && most < 500,
    },
  );
}

async function night(app: App, cups: Cups): Promise<void> {
  const button = (name: string | RegExp): Locator => app.page.getByRole('button', { name, exact: true });
  await app.call('settings.save', { printer: 'station' });
  await button('Open the example night').click();
  await button(/^Release and print/).click({ timeout: 120_000 });
  await button('All').click();
  await button('Print').click({ trial: true });
  await app.page.waitForTimeout(3000);
  show('The example night', await app.page.getByText(/^\d+ pages$/).innerText());

  await print('As the PDF itself, with CUPS', app, cups);
  await app.page.getByText('gone to the printer').waitFor();
  await app.electron?.evaluate(() => void (process.env.PATH = '/nowhere'));
  await print('As vectors by Chromium, as on Windows', app, cups);
}

export async function run(): Promise<void> {
  if (whyNoDesktop || !hasCups) return console.log(`Not run: ${whyNoDesktop ?? 'CUPS is not installed'}.`);
  const cups = await startCups('station');
  await withDesktopApp((app) => night(app, cups), cups.env).finally(cups.close);
}
