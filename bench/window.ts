/// <reference lib="dom" />
import type { Page } from '@playwright/test';
import { fromMinutes, toMinutes } from '../shared/model/time.ts';
import { inventTrain, inventYard } from '../tests/e2e/invented.ts';
import { type App, withApp } from '../tests/e2e/support/app.ts';
import { quantile, rounded, show } from './figures.ts';

const BOARD_TRAINS = 60;
const BOARD_OPENINGS = 9;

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
  show(label, `median ${rounded(median)} ms, 95th percentile ${rounded(high)} ms`, {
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

async function board(app: App): Promise<void> {
  const { id: yardId } = await app.call('yards.add', { yard: inventYard(64, 750) });
  const trains = await Promise.all(
    Array.from({ length: BOARD_TRAINS }, async (_, index) => ({
      ...(await inventTrain(40001 + index, 67, 8)),
      arrival: fromMinutes(toMinutes('2026-03-09T00:00') + 24 * index),
    })),
  );
  const { ids } = await app.call('trains.add', { yardId, trains });
  await app.call('plans.make', { run: 'bench', jobs: ids.map((id) => [id]) });

  const times: number[] = [];
  for (let opening = 0; opening < BOARD_OPENINGS; opening++) {
    await timeUntilPainted(app.page, { hash: '#/settings' }, 'main:not(:has(.board))');
    times.push(await timeUntilPainted(app.page, { hash: '#/board' }, `.lane a[href*="id=${ids.at(-1)}&"]`));
  }
  report(`The board with ${BOARD_TRAINS} planned trains`, times, 500);
}

export async function run(): Promise<void> {
  await withApp(steps);
  await withApp(board);
}
