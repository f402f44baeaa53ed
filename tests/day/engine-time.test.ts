import { describe, expect, test } from 'vitest';
import { inventedDay, REGIONAL } from '../../bench/day-yards.ts';
import type { DayPlan } from '../../shared/model/situation.ts';
import { planDay, usualPlan } from '../../shared/planner/day/plan.ts';
import { replayDay } from '../../shared/replay/yard/day.ts';
import { savingOf } from '../../shared/shift/saving.ts';
import { at, cars, dayOf, plan, rails, randomDay, TIMES, times, withEngineTime } from './support.ts';

const arrival = (list: string, more = {}, minute = 0, name = 'T') => ({
  name,
  arrival: at(minute),
  cars: cars(name, list, more),
});
const departure = (name: string, minute: number, list: string, more = {}) => ({
  name,
  departure: at(minute),
  destinations: list.split(' '),
  ...more,
});
const couplesOf = ({ steps }: DayPlan) => steps.filter((step) => step.do === 'couple');
const trainOf = (result: DayPlan, name: string) =>
  result.departures.find((train) => train.name === name)?.cars.map((car) => result.cars[car - 1].id);
const railsUsed = ({ steps }: DayPlan) =>
  new Set(steps.flatMap((step) => (step.do === 'cut' ? step.rail : []))).size;

describe('engine time', () => {
  const slow = { ...TIMES, cutOffMinutes: 25, furtherRailMinutes: 8, drawUpMinutes: 4 };

  test('further rails and draw-ups are counted, and making up begins in time for them', () => {
    const standing = [
      { rail: '1', cars: cars('S', 'A Z') },
      { rail: '2', cars: cars('R', 'B') },
    ];
    const day = dayOf({
      yard: { rails: rails(2), times: slow },
      standing,
      departures: [departure('X', 100, 'A B')],
    });
    const result = plan(day);
    expect(result).toMatchObject({ extraMinutes: 12, drawUps: 1 });
    expect(couplesOf(result)).toMatchObject([{ at: at(68), drawUp: true }, { rail: '2' }]);
    result.steps[0].at = at(69);
    expect(() => replayDay(day, result)).toThrow('does not end in time');
  });

  test('one engine makes up one train at a time', () => {
    const day = dayOf({
      yard: { rails: rails(3), times: slow, makeUpEngines: 1 },
      arrivals: [arrival('A B')],
      departures: [departure('X', 200, 'A'), departure('Y', 200, 'B')],
    });
    const result = plan(day);
    const [first, second] = couplesOf(result);
    expect([result.missed, String(first.at) <= at(155), second.at]).toEqual([0, true, at(175)]);
    first.at = at(160);
    expect(() => replayDay(day, result)).toThrow('no engine is free');
  });

  test('a cut by engine holds the hump for longer', () => {
    const { steps } = plan(
      dayOf({
        yard: { rails: rails(3), times: { ...TIMES, engineCutMinutes: 7 } },
        arrivals: [arrival('A', { 1: { restrictions: ['no-hump'] } }), arrival('B', {}, 1, 'U')],
        departures: [departure('X', 17, 'A'), departure('Y', 200, 'B')],
      }),
    );
    expect(steps.flatMap((step) => (step.do === 'hump' ? step.at : []))).toEqual([at(0), at(17)]);
  });

  test('a rail that is closed at the cut-off is not chosen', () => {
    const yard = { rails: rails(2), railsClosed: [{ rail: '1', from: at(50), until: at(200) }] };
    const result = plan(dayOf({ yard, arrivals: [arrival('A')], departures: [departure('X', 100, 'A')] }));
    expect(couplesOf(result)).toMatchObject([{ rail: '2', at: at(100) }]);
  });

  test(
    'random days with all of this pass their replay, also when they are planned again',
    { timeout: 60_000 },
    () => {
      const planned = times(60, (seed) => {
        const request = { situation: withEngineTime(randomDay(seed), seed), timeLimitMs: 600_000, tries: 40 };
        try {
          return planDay({ ...request, released: planDay(request).steps });
        } catch (error) {
          expect(error, `day ${seed}`).toMatchObject({ kind: 'no-fit' });
        }
      });
      expect(planned.filter(Boolean).length).toBeGreaterThan(50);
    },
  );
});

describe('where rails are plenty', () => {
  const day = {
    yard: { rails: rails(6) },
    arrivals: [arrival('A B')],
    departures: [departure('X', 400, 'A B')],
  };
  const traffic = [{ destination: 'A', carsADay: 20 }];

  test('a block stands behind another only once no train can bring more for that', () => {
    const expecting = (minute: number) =>
      plan(dayOf({ ...day, traffic, expected: [{ name: 'E', arrival: at(minute) }] }));
    expect([railsUsed(expecting(200)), railsUsed(expecting(450))]).toEqual([2, 1]);
  });

  test.each(['far-end', 'hump-end'])('no rail holds two trains (%s)', (collectFrom) => {
    const departures = [departure('X', 100, 'A'), departure('Y', 200, 'B'), departure('Z', 300, 'C')];
    const list = collectFrom === 'far-end' ? 'A B C' : 'C B A';
    expect(
      railsUsed(
        plan(dayOf({ yard: { rails: rails(6), collectFrom }, arrivals: [arrival(list)], departures })),
      ),
    ).toBe(3);
  });

  test('a block stays on the rail that it had', () => {
    const result = plan(
      dayOf({
        yard: { rails: rails(6) },
        arrivals: [arrival('A B'), arrival('B A', {}, 1440, 'U')],
        departures: [0, 1440].flatMap((day) => [
          departure(`X${day}`, day + 100, 'A'),
          departure(`Y${day}`, day + 200, 'B'),
        ]),
        traffic: [{ destination: 'B', carsADay: 1, rail: '5' }],
        expected: [],
      }),
    );
    const [a, ...others] = couplesOf(result).map(({ rail }) => rail);
    expect(others).toEqual(['5', a, '5']);
  });
});

describe('a full train takes', () => {
  const taken = (standing: object, more: object, limit: object = { maxLengthM: 40 }) =>
    trainOf(
      plan(
        dayOf({
          yard: { rails: rails(4) },
          standing: [{ rail: '1', cars: cars('S', 'A A', standing as never) }],
          arrivals: [arrival('A A', more)],
          departures: [departure('X', 120, 'A', limit), departure('Y', 900, 'A')],
        }),
      ),
      'X',
    )?.sort();
  const [loaded, empty] = [{ loaded: true }, { loaded: false }];

  test('first what must go, then the loaded', () => {
    expect(taken({ 1: empty, 2: loaded }, { 1: loaded, 2: { ...empty, mustGo: true } })).toEqual([
      'S2',
      'T2',
    ]);
    expect(taken({ 1: empty, 2: empty }, { 1: empty, 2: { ...loaded, lengthM: 40 } })).toEqual(['T2']);
  });

  test('then the longest waiting', () => {
    expect(taken({ 1: { since: at(-60) }, 2: { since: at(-3000), lengthM: 40 } }, {})).toEqual(['S2']);
  });

  test('no more axles than it may', () => {
    expect(taken({}, {}, { maxAxles: 12 })).toEqual(['S1', 'S2', 'T1']);
  });

  test('no wagon that leaves it with too few brakes', () => {
    const [good, bad] = [40, 0.1].map((brakedT) => ({ grossT: 40, brakedT }));
    const limit = { minBrakePercent: 90, engineT: 80, engineBrakedT: 80 };
    expect(taken({ 1: good, 2: good }, { 1: bad, 2: good }, limit)).toEqual(['S1', 'S2', 'T2']);
  });
});

test('the cuts of a pinned destination that go elsewhere are named, with the reason', () => {
  const { notes } = plan(
    dayOf({
      yard: { rails: [{ name: 'own', lengthM: 45, destinations: ['A'] }, ...rails(1)] },
      arrivals: [arrival('A A A')],
      departures: [departure('X', 100, 'A')],
    }),
  );
  expect(notes).toMatchObject([
    { cars: [3], text: { en: expect.stringContaining('cut to rail 1, since rail own is full') } },
  ]);
});

test('a refusal counts only the rails that may take the wagons', () => {
  const yard = { rails: [{ name: 'own', lengthM: 3000, destinations: ['A'] }, ...rails(1, 30)] };
  expect(() => plan(dayOf({ yard, arrivals: [arrival('A B B')] }))).toThrow(
    /needs 40 m for the wagons that may only go to rails? 1.* 30 m free/,
  );
});

test('a plan beats usual practice, and says by how much', { timeout: 60_000 }, () => {
  const situation = inventedDay(REGIONAL, 16, 2, 5);
  const { missed, extraMinutes = 0 } = usualPlan(situation) ?? expect.unreachable();
  const result = planDay({ situation, timeLimitMs: 600_000, tries: 600 });
  expect(result.usual).toEqual({ missed, extraMinutes });
  expect(result.missed).toBeLessThanOrEqual(missed);
  expect(result.extraMinutes).toBeLessThan(0.6 * extraMinutes);
  expect(savingOf(result).en).toContain(`${extraMinutes - Number(result.extraMinutes)} min less engine time`);
});
