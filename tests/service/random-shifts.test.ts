import { expect, onTestFailed, test } from 'vitest';
import { expectStandingToFollowFromLog } from '../store/log-replay.ts';
import { RandomShift } from './support/random-shift.ts';

/** `SHUNTPLAN_SHIFTS=200` looks further than every run can afford. */
const SHIFTS = Number(process.env.SHUNTPLAN_SHIFTS ?? 6);
const ACTIONS = 250;
const seeds = Array.from({ length: SHIFTS }, (_, index) => index + 1);
const accepted = new Set();

test.each(seeds)(
  'in random shift %i each wagon is in one place, and every open plan can be worked',
  async (seed) => {
    const shift = new RandomShift(seed);
    onTestFailed(() =>
      console.log(
        shift.diary
          .slice(-12)
          .map((line) => JSON.stringify(line))
          .join('\n'),
      ),
    );
    await shift.run(ACTIONS);
    expectStandingToFollowFromLog(shift.desk.file);
    for (const { name, input, ok } of shift.diary) if (ok) accepted.add(input?.incident?.kind ?? name);
    if (shift.open.length < shift.revisions.length) accepted.add('a train that leaves');
  },
);

test('between them, the shifts do everything', () => {
  expect([...accepted].sort()).toEqual([
    'a train that leaves',
    'defective',
    'history.undo',
    'plans.make',
    'plans.release',
    'plans.resume',
    'plans.tick',
    'plans.withdrawIncident',
    'rail-closed',
    'restart',
    'standing.correct',
    'trains.add',
    'trains.delete',
    'trains.save',
    'wrong-rail',
    'yards.save',
  ]);
});
