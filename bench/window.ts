/// <reference lib="dom" />
import type { Page } from '@playwright/test';
import type { ShiftPlan } from '../shared/model/shift.ts';
import { fromMinutes, type Time, toMinutes } from '../shared/model/time.ts';
import type { Train } from '../shared/model/train.ts';
import { openStepsOf } from '../shared/shift/work.ts';
import { inventTrain, inventYard } from '../tests/e2e/invented.ts';
import { type App, withApp } from '../tests/e2e/support/app.ts';
import { quantile, rounded, show } from './figures.ts';

const BOARD_TRAINS = 60;
const BOARD_OPENINGS = 9;
const TICKS = 40;
const LOOKS = 30;
/** Between two ticks: far quicker than a crew, and time enough for the desk to load again. */
const PAUSE_MS = 400;

/** Milliseconds from a key or a change of address until a frame is painted that has `selector`. */
const timeUntilPainted = (
  page: Page,
  action: { key: string } | { hash: string },
  selector: string,
): Promise<number> =>
  page.evaluate(
    async ({ action, selector }) => {
      const started = performance.now();
      if ('key' in action) dispatchEvent(new KeyboardEvent('keydown', action));
      else location.hash = action.hash;
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector(selector));
      // A task queued from a frame's callback runs once that frame is painted.
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - started;
    },
    { action, selector },
  );

function report(label: string, times: number[], targetMs: number): void {
  const [median, high] = [0.5, 0.95].map((share) => quantile(times, share));
  show(label, `median ${rounded(median)} ms, 95th percentile ${rounded(high)} ms of ${times.length}`, {
    text: `${targetMs} ms`,
    met: high <= targetMs,
  });
}

async function steps(app: App): Promise<void> {
  const { id: yardId } = await app.call('yards.add', { yard: inventYard(32, 750) });
  const { ids } = await app.call('trains.add', { yardId, trains: [await inventTrain(47001, 200, 30)] });
  const { revisions } = await app.call('plans.make', { run: 'bench', jobs: [ids] });
  const current = (step: number): string => `li:nth-child(${step})[aria-current]`;
  await timeUntilPainted(app.page, { hash: `#/train?id=${ids[0]}&tab=steps` }, current(1));

  const times: number[] = [];
  for (let step = 2; step <= revisions[0].tasks; step++) {
    times.push(await timeUntilPainted(app.page, { key: 'ArrowRight' }, current(step)));
  }
  report('A step of a 200-car train', times, 50);
}

const minutesIntoDay = (minutes: number): Time => fromMinutes(toMinutes('2026-03-09T00:00') + minutes);

const dayOfTrains = (destinations: number): Promise<Train[]> =>
  Promise.all(
    Array.from({ length: BOARD_TRAINS }, async (_, index) => ({
      ...(await inventTrain(40001 + index, 67, destinations)),
      arrival: minutesIntoDay(24 * index),
    })),
  );

async function board(app: App): Promise<void> {
  const { id: yardId } = await app.call('yards.add', { yard: inventYard(64, 750) });
  const trains = await dayOfTrains(8);
  const { ids } = await app.call('trains.add', { yardId, trains });
  await app.call('plans.make', { run: 'bench', jobs: ids.map((id) => [id]) });

  const times: number[] = [];
  for (let opening = 0; opening < BOARD_OPENINGS; opening++) {
    await timeUntilPainted(app.page, { hash: '#/settings' }, 'main:not(:has(.board))');
    times.push(await timeUntilPainted(app.page, { hash: '#/board' }, `.lane a[href*="id=${ids.at(-1)}&"]`));
  }
  report(`The board with ${BOARD_TRAINS} planned trains`, times, 500);
}

/** A day of 4,020 wagons on 64 rails, released and worked until its first departure is to be made up. */
async function busyYard(app: App): Promise<ShiftPlan> {
  const { id: yardId } = await app.call('yards.add', { yard: inventYard(64, 1200) });
  const trains = await dayOfTrains(30);
  await app.call('trains.add', { yardId, trains });
  const destinations = [
    ...new Set(trains.flatMap(({ cars }) => cars.flatMap((car) => car.destination ?? []))),
  ];
  const entries = [...destinations, ...destinations].map((destination, index) => ({
    name: String(50001 + index),
    departure: minutesIntoDay(15 * 60 + 30 * index),
    destinations: [destination],
  }));
  await app.call('timetable.save', { yardId, version: 0, entries });

  const { shift, shortage } = await app.call('shift.plan', { yardId, run: 'bench' });
  const revision = shift.plan?.revision;
  if (!shift.plan || !revision) throw new Error(shortage?.en);
  await app.call('shift.release', { yardId, revision });
  const { work } = shift.plan;
  const done = work.findIndex(({ kind }) => kind === 'couple') - 3;
  for (const { steps } of work.slice(0, done))
    await app.call('shift.tick', { yardId, revision, step: steps[steps.length - 1].number, done: true });
  return { ...shift.plan, work: work.slice(done) };
}

async function desk(app: App): Promise<void> {
  const { page } = app;
  await timeUntilPainted(page, { hash: '#/settings' }, 'main');
  const open = openStepsOf((await busyYard(app)).work);
  const current = (index: number): string => `[data-step="${open[index].number}"][aria-current]`;
  report(
    'Opening the desk, 4,020 wagons',
    [await timeUntilPainted(page, { hash: '#/desk' }, current(0))],
    1000,
  );

  let done = 0;
  // A new plan has other steps, and ends the wait too.
  const press = (key: string, shows: number): Promise<number> =>
    timeUntilPainted(page, { key }, `${current(shows)}, [data-release]`);

  const ticks: number[] = [];
  while (done < TICKS) {
    await page.waitForTimeout(PAUSE_MS);
    ticks.push(await press('Enter', ++done));
  }
  report('A tick, stored and shown', ticks, 100);

  await page.getByRole('button', { name: 'More' }).click();
  await page.getByRole('button', { name: /^Plan afresh/ }).click();
  const searching = page.getByRole('progressbar');
  await searching.waitFor();
  const looks: number[] = [];
  while (looks.length < LOOKS && (await searching.isVisible()))
    looks.push(await press('ArrowRight', done + looks.length + 1));
  report('The slider, while a plan is made', looks, 100);
}

export async function run(): Promise<void> {
  await withApp(steps);
  await withApp(board);
  await withApp(desk);
}
