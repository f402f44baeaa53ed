import { expect, test } from 'vitest';
import { yardSchema } from '../../shared/model/yard.ts';
import { byEngine, occupationsOf, timedWorkOf } from '../../shared/shift/occupancy.ts';

const at = (clock) => `2026-03-09T${clock}`;
const times = { humpMinutes: 5, pullMinutes: 8, carSeconds: 60, coupleMinutes: 30 };
const work = (kind, clock, train, ...steps) => ({ kind, key: clock, at: at(clock), train, steps });
const step = (move, rail, ...cars) => ({ do: move, rail, cars, done: false });

/** Car 1 stands on rail 1 for the early train. Cars 2 and 3 arrive for the late one, and car 4 for none. */
const shift = {
  yard: yardSchema.parse({ rails: [{ name: '1' }, { name: '2' }], times }),
  now: { rows: [{ place: { kind: 'rail', name: '1' }, cars: [1] }] },
  arrivals: [{ cars: [2, 3, 4] }],
  departures: [
    { name: 'Early', cars: [1] },
    { name: 'Late', cars: [2, 3] },
  ],
  plan: {
    work: [
      work(
        'hump',
        '06:00',
        'In',
        step('hump', undefined, 2, 3, 4),
        step('cut', '1', 2),
        step('cut', '2', 3, 4),
      ),
      work('couple', '07:00', 'Early', step('couple', '1', 1)),
      work('couple', '07:20', 'Late', step('couple', '2', 3)),
      work('couple', '07:30', 'Late', step('couple', '1', 2)),
    ],
  },
};

test('a rail is held from the work that fills it to the end of the work that clears it', () => {
  expect(Object.fromEntries(occupationsOf(shift))).toEqual({
    1: [
      { until: at('06:00'), departures: ['Early'] },
      { from: at('06:00'), until: at('07:30'), departures: ['Early', 'Late'] },
      { from: at('07:30'), until: at('08:00'), departures: ['Late'] },
    ],
    2: [
      { from: at('06:00'), until: at('07:50'), departures: ['Late'] },
      { from: at('07:50'), departures: [] },
    ],
  });
});

test('a step that is done is in the standing, and is not counted twice', () => {
  const ticked = structuredClone(shift);
  ticked.plan.work[0].steps.slice(0, 2).forEach((step) => (step.done = true));
  ticked.now.rows[0].cars.push(2);
  expect(occupationsOf(ticked).get('1')).toEqual([
    { until: at('07:30'), departures: ['Early', 'Late'] },
    { from: at('07:30'), until: at('08:00'), departures: ['Late'] },
  ]);
});

test('work that overlaps takes a second engine, and work that follows does not', () => {
  const [hump, ...makingUp] = timedWorkOf(shift);
  expect(hump.until).toBe(at('06:08'));
  expect(byEngine(makingUp).map((own) => own.map(({ work }) => work.key))).toEqual([
    ['07:00', '07:30'],
    ['07:20'],
  ]);
});

test('in a flat yard, trains come onto their rails and leave from them', () => {
  const awaits = [{ does: 'arrive', train: 'In', rail: '2', cars: [2] }];
  const flat = {
    yard: yardSchema.parse({ kind: 'flat', rails: shift.yard.rails, times: { moveSeconds: 300 } }),
    now: shift.now,
    arrivals: shift.arrivals,
    departures: [{ name: 'Local', departure: at('09:00'), cars: [1, 2] }],
    plan: {
      work: [work('switch', '06:00', undefined, { ...step('pull', '2', 2), awaits }, step('cut', '1', 2))],
    },
  };
  expect(Object.fromEntries(occupationsOf(flat))).toEqual({
    1: [{ until: at('09:00'), departures: ['Local'] }],
    2: [{ from: at('06:00'), until: at('06:10'), departures: ['Local'] }],
  });
});
