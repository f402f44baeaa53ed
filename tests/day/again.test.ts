import { describe, expect, test } from 'vitest';
import { carsRerouted, MISHAPS, requestAfter } from '../../bench/day-mishaps.ts';
import { inventedDay, REGIONAL } from '../../bench/day-yards.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import type { DayPlan } from '../../shared/model/situation.ts';
import { type DayRequest, planDay } from '../../shared/planner/day/plan.ts';
import { asItComes } from '../../shared/study/as-it-comes.ts';
import { at, cars, dayOf, plan, rails, randomDay, times } from './support.ts';

const SLOW = { timeout: 300_000 };

const planAgain = (request: DayRequest) => planDay({ ...request, tries: 300 });

function planOrNone(work: () => DayPlan) {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal && error.kind === 'no-fit') return undefined;
    throw error;
  }
}

const randomPlans = times(40, (seed) => randomDay(1000 + seed)).flatMap((day) => {
  const released = planOrNone(() => plan(day));
  return released ? { day, released } : [];
});

test('with nothing changed, the steps stay unless a connection is won', SLOW, () => {
  for (const { day, released } of randomPlans) {
    const again = plan(day, released.steps);
    if (again.missed >= released.missed) expect(again.steps).toEqual(released.steps);
  }
});

test('whatever goes wrong, the new plan passes its replay', SLOW, () => {
  const mishaps = Object.values(MISHAPS);
  const plans = randomPlans
    .filter(({ day }) => day.arrivals.length > 0)
    .map(({ day, released }, index) =>
      planOrNone(() => planAgain(requestAfter(mishaps[index % mishaps.length], day, released, 0, 600_000))),
    );
  expect(plans.filter(Boolean).length).toBeGreaterThan(0.8 * plans.length);
});

describe('in a yard of eight rails', SLOW, () => {
  const day = inventedDay({ ...REGIONAL, trains: 6, limits: undefined }, 8, 1, 3);
  const released = plan(day);
  const after = (mishap: string, arrival: number) =>
    planAgain(requestAfter(MISHAPS[mishap], day, released, arrival, 600_000));
  const timesOf = ({ steps }: DayPlan) => steps.flatMap((step) => (step.do === 'hump' ? step.at : []));

  test.each([0, 2, 4])('a wagon off the list of train %i sends no other elsewhere', (arrival) => {
    const again = after('a wagon is missing', arrival);
    expect(carsRerouted(released, again)).toBe(0);
    expect(timesOf(again)).toEqual(timesOf(released));
  });

  test('a wagon more sends no other elsewhere', () => {
    expect(carsRerouted(released, after('a wagon more', 2))).toBe(0);
  });

  test('a closed rail moves few cars but its own', () => {
    const request = requestAfter(MISHAPS['a rail is closed'], day, released, 2, 600_000);
    const rail = request.situation.yard.rails.find(({ closed }) => closed)?.name;
    const own = released.steps.flatMap((step) => (step.do === 'cut' && step.rail === rail ? step.cars : []));
    const again = planAgain(request);
    expect(again.missed).toBe(released.missed);
    expect(carsRerouted(released, again)).toBeLessThanOrEqual(2 * own.length);
  });
});

test('a wagon off a full train does not upset a crowded yard to make room for another', SLOW, () => {
  const day = inventedDay(REGIONAL, 11, 1, 17);
  const released = plan(day);
  const plans = times(10, (arrival) =>
    planAgain(requestAfter(MISHAPS['a wagon is missing'], day, released, arrival, 600_000)),
  );
  expect(plans.some(({ missedAtLeast }) => missedAtLeast < released.missed)).toBe(true);
  for (const again of plans)
    expect(carsRerouted(released, again)).toBeLessThanOrEqual(4 * (released.missed - again.missed));
});

describe('with released steps on rails 3 and 4', () => {
  const yard = { rails: rails(4) };
  const departures = [
    { name: 'X', departure: at(100), destinations: ['A', 'B'] },
    { name: 'Y', departure: at(300), destinations: ['A', 'B'] },
  ];
  const arrivals = (minute: number) => [{ name: 'T', arrival: at(minute), cars: cars('T', 'B A') }];
  const released = [
    { do: 'hump', train: 'T', cars: [1, 2], at: at(40) },
    { do: 'cut', rail: '3', cars: [1] },
    { do: 'cut', rail: '4', cars: [2] },
    { do: 'couple', train: 'X', rail: '4', cars: [2], at: at(100) },
    { do: 'couple', train: 'X', rail: '3', cars: [1] },
  ] satisfies DayPlan['steps'];

  test('a late train keeps its cuts', () => {
    expect(plan(dayOf({ yard, departures, arrivals: arrivals(70) }), released).steps).toEqual([
      { ...released[0], at: at(70) },
      ...released.slice(1),
    ]);
  });

  test('a train that is too late names what its cars miss', () => {
    const { misses, steps } = plan(dayOf({ yard, departures, arrivals: arrivals(95) }), released);
    expect(misses).toEqual(
      [1, 2].map((car) => ({ car, departure: 'X', cause: 'arrived-too-late', next: 'Y' })),
    );
    expect(steps.slice(1, 3)).toEqual(released.slice(1, 3));
  });

  test('a rail that is newly kept for a destination gets its cars', () => {
    const kept = { rails: [{ name: '1', destinations: ['A'] }, ...rails(4).slice(1)] };
    const { steps } = plan(dayOf({ yard: kept, departures, arrivals: arrivals(0) }), released);
    expect(steps.slice(0, 3)).toEqual([released[0], released[1], { ...released[2], rail: '1' }]);
  });

  test('a car that ran onto the wrong rail is pulled, and no other', () => {
    const standing = [{ rail: '3', cars: cars('T', 'B A') }];
    expect(plan(dayOf({ yard, departures, standing }), released.slice(3))).toMatchObject({
      missed: 0,
      rehumped: 1,
    });
  });
});

test('a defective wagon in a crowded yard sends few others elsewhere, and costs no connection', SLOW, () => {
  const day = inventedDay(REGIONAL, 16, 2, 5);
  const released = plan(day);
  for (const arrival of [1, 9, 17]) {
    const again = planAgain(requestAfter(MISHAPS['a wagon is defective'], day, released, arrival, 600_000));
    expect(again.missed).toBeLessThanOrEqual(released.missed);
    expect(carsRerouted(released, again)).toBeLessThan(0.03 * released.cars.length);
  }
});

test('as lists come, released work costs few minutes more than planning afresh', SLOW, () => {
  const day = inventedDay(REGIONAL, 15, 2, 5);
  const [afresh, kept] = [false, true].map((keepsWork) => {
    const rounds = asItComes(day, 240, (situation, _, open) =>
      planDay({ situation, timeLimitMs: 600_000, tries: 60, released: keepsWork ? open : [] }),
    );
    let round = rounds.next();
    while (!round.done) round = rounds.next();
    return round.value;
  });
  expect(kept.missed).toBeLessThanOrEqual(afresh.missed);
  expect(kept.extraMinutes).toBeLessThan(1.3 * afresh.extraMinutes);
});

test('a train that is on time again is humped in time', () => {
  const yard = { rails: rails(3) };
  const departures = [100, 600].map((minute) => ({
    name: `X${minute}`,
    departure: at(minute),
    destinations: ['A'],
  }));
  const coming = (minute: number) =>
    dayOf({ yard, departures, arrivals: [{ name: 'T', arrival: at(minute), cars: cars('T', 'A A') }] });
  expect(plan(coming(0), plan(coming(300)).steps)).toMatchObject({
    missed: 0,
    departures: [{ cars: [1, 2] }, { cars: [] }],
  });
});
