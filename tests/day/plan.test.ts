import { describe, expect, test } from 'vitest';
import type { DayPlan } from '../../shared/model/situation.ts';
import { RID_SEPARATION } from '../../shared/model/yard.ts';
import { planningDay } from '../../shared/planner/day/plan.ts';
import { at, cars, dayOf, plan, rails, TIMES } from './support.ts';

const idsOf = (result: DayPlan, numbers: number[] = []) => numbers.map((car) => result.cars[car - 1].id);
const trainOf = (result: DayPlan, name: string) =>
  idsOf(result, result.departures.find((train) => train.name === name)?.cars);
const cutOf = (result: DayPlan, id: string) =>
  result.steps.find((step) => step.do === 'cut' && idsOf(result, step.cars).includes(id));
const arrival = (list: string, more = {}, minute = 0, name = 'T') => ({
  name,
  arrival: at(minute),
  cars: cars(name, list, more),
});
const departure = (name: string, minute: number | undefined, list: string, more = {}) => ({
  name,
  departure: minute === undefined ? undefined : at(minute),
  destinations: list.split(' '),
  ...more,
});

describe('rails', () => {
  test('blocks and later departures stand behind each other on one', () => {
    const result = plan(
      dayOf({
        yard: { rails: rails(1) },
        arrivals: [arrival('A A B C')],
        departures: [departure('X', 60, 'A B'), departure('Y', 120, 'C')],
      }),
    );
    expect(result).toMatchObject({ missed: 0, pulls: 0, cuts: 1, couples: 2 });
  });

  test('from the hump end, the earlier departure stands on top', () => {
    const result = plan(
      dayOf({
        yard: { rails: rails(1), collectFrom: 'hump-end' },
        arrivals: [arrival('C A B')],
        departures: [departure('X', 60, 'A B'), departure('Y', 120, 'C')],
      }),
    );
    expect(result).toMatchObject({ missed: 0, pulls: 0 });
    expect(trainOf(result, 'X')).toEqual(['T2', 'T3']);
  });

  test('only the part of a rail that stands wrong is pulled', () => {
    const standing = [{ rail: '1', cars: cars('S', 'B B B A') }];
    const result = plan(
      dayOf({ yard: { rails: rails(2) }, standing, departures: [departure('X', 60, 'A B')] }),
    );
    expect(result).toMatchObject({ missed: 0, pulls: 1, rehumped: 1 });
  });

  test('a short lead digs a car out in several pulls', () => {
    const standing = [{ rail: '1', cars: cars('S', 'Z A Z Z Z Z') }];
    const result = plan(
      dayOf({
        yard: { rails: rails(3), leadM: 60, engineM: 15 },
        standing,
        departures: [departure('X', 120, 'A')],
      }),
    );
    expect(result).toMatchObject({ missed: 0, pulls: 3, rehumped: 5 });
  });

  test('a train waits until a departure has made room, and for nothing else', () => {
    const result = plan(
      dayOf({
        yard: { rails: rails(1, 70), marginM: 10 },
        arrivals: [arrival('A A A'), arrival('B', {}, 5, 'U')],
        departures: [departure('X', 60, 'A'), departure('Y', 300, 'B')],
      }),
    );
    expect(result.steps.flatMap((step) => (step.do === 'hump' ? step.at : []))).toEqual([at(0), at(80)]);
  });

  test('habits and pins are kept', () => {
    const result = plan(
      dayOf({
        yard: {
          rails: [
            { name: 'through', purpose: 'through' },
            ...rails(2),
            { name: 'shop', purpose: 'repair' },
            { name: 'own', destinations: ['B'] },
          ],
        },
        arrivals: [arrival('A B A A A', { 3: { defective: true }, 4: { pinnedTo: '2' }, 5: { held: true } })],
        departures: [departure('X', 60, 'A B')],
      }),
    );
    expect(['T2', 'T3', 'T4'].map((id) => cutOf(result, id))).toMatchObject([
      { rail: 'own' },
      { rail: 'shop', handling: 'set-down' },
      { rail: '2' },
    ]);
    expect(trainOf(result, 'X').sort()).toEqual(['T1', 'T2', 'T4']);
    expect(result.missed).toBe(0);
  });

  test('a pin to a closed rail gets a note', () => {
    const yard = { rails: [...rails(1), { name: 'shut', closed: true }] };
    const { notes } = plan(
      dayOf({
        yard,
        arrivals: [arrival('A', { 1: { pinnedTo: 'shut' } })],
        departures: [departure('X', 60, 'A')],
      }),
    );
    expect(notes).toMatchObject([{ cars: [1], text: { en: expect.stringContaining('Fixed to rail shut') } }]);
  });
});

describe('restrictions', () => {
  const oneTrain = (list: string, more: object, order: string, extra = {}) =>
    plan(
      dayOf({
        yard: { rails: rails(4), separations: [RID_SEPARATION] },
        arrivals: [arrival(list, more)],
        departures: [departure('X', 120, order, extra)],
      }),
    );

  test('end cars lead and end a train in free order', () => {
    const result = oneTrain(
      'A B A B',
      { 1: { restrictions: ['rear'] }, 4: { restrictions: ['front'] } },
      'A B',
      { anyOrder: true },
    );
    expect(trainOf(result, 'X')).toEqual(['T4', 'T2', 'T3', 'T1']);
    expect(result.notes).toEqual([]);
  });

  test('an end car that the order keeps from its end is named', () => {
    expect(oneTrain('A B', { 2: { restrictions: ['front'] } }, 'A B').notes).toMatchObject([
      { broken: 'front', cars: [2] },
    ]);
  });

  test('a group of two destinations stands where they meet, or is parted with a note', () => {
    const group = { 2: { group: 'G' }, 3: { group: 'G' } };
    const kept = oneTrain('B A B A', group, 'A B');
    expect(trainOf(kept, 'X')).toEqual(['T4', 'T2', 'T3', 'T1']);
    expect(kept.notes).toEqual([]);
    expect(oneTrain('B A B A', group, 'B A')).toMatchObject({
      missed: 0,
      notes: [{ broken: 'group', cars: [2, 3] }],
    });
  });

  test('dangerous goods get a car between them, or one stays behind', () => {
    const goods = { 1: { dangerLabels: ['1'] }, 2: { dangerLabels: ['3'] } };
    expect(trainOf(oneTrain('A A A', goods, 'A'), 'X')[1]).toBe('T3');
    expect(oneTrain('A A', goods, 'A')).toMatchObject({ misses: [{ cause: 'restriction' }], notes: [] });
  });
});

describe('a missed connection', () => {
  const two = (first = {}) => [departure('X', 30, 'A', first), departure('Y', 200, 'A')];

  test('of a full train leaves the fewest cars, and counts its engine', () => {
    const result = plan(
      dayOf({
        yard: { rails: rails(2) },
        arrivals: [arrival('A A A', { 1: { lengthM: 40 } })],
        departures: two({ maxLengthM: 90, engineM: 20 }),
      }),
    );
    expect(result).toMatchObject({
      missed: 1,
      missedAtLeast: 1,
      misses: [{ departure: 'X', cause: 'train-full', next: 'Y' }],
    });
  });

  test('of a busy hump falls on the shorter train', () => {
    const arrivals = [arrival('A', {}, 15), arrival('A A', {}, 16, 'U')];
    const result = plan(dayOf({ yard: { rails: rails(2) }, arrivals, departures: two() }));
    expect(result).toMatchObject({ missedAtLeast: 1, misses: [{ car: 1, cause: 'hump-busy', next: 'Y' }] });
  });

  test('of a closed hump is proven', () => {
    const yard = { rails: rails(2), humpClosed: [{ from: at(5), until: at(25) }] };
    expect(plan(dayOf({ yard, arrivals: [arrival('A')], departures: two() }))).toMatchObject({
      missed: 1,
      missedAtLeast: 1,
    });
  });

  test('for want of a rail says so', () => {
    const result = plan(
      dayOf({
        yard: { rails: rails(1) },
        arrivals: [arrival('B A')],
        departures: [departure('X', 60, 'A B')],
      }),
    );
    expect(result.misses).toMatchObject([{ departure: 'X', cause: 'no-rail' }]);
  });

  test('is told, but not counted, for a car that comes too late for its booking', () => {
    const result = plan(
      dayOf({
        yard: { rails: rails(2) },
        arrivals: [arrival('A', { 1: { bookedOn: 'X' } }, 25)],
        departures: two(),
      }),
    );
    expect(result).toMatchObject({
      missed: 0,
      misses: [{ departure: 'X', cause: 'arrived-too-late', next: 'Y' }],
    });
  });

  test('is none for a car that waits for its booking', () => {
    const result = plan(
      dayOf({
        yard: { rails: rails(2) },
        arrivals: [arrival('A A', { 1: { bookedOn: 'Y' } })],
        departures: two(),
      }),
    );
    expect([result.missed, trainOf(result, 'X'), trainOf(result, 'Y')]).toEqual([0, ['T2'], ['T1']]);
  });
});

describe('a day', () => {
  test('makes up departures without a time after all other work', () => {
    const result = plan(
      dayOf({
        yard: { rails: rails(2) },
        arrivals: [arrival('C B A', {}, 40)],
        departures: [departure('X', undefined, 'A B C'), departure('Y', 100, 'D')],
      }),
    );
    expect(trainOf(result, 'X')).toEqual(['T3', 'T2', 'T1']);
    expect(result.departures[1].cutOff >= at(120)).toBe(true);
  });

  test('goes on from the middle of a pass and of a making-up', () => {
    const result = plan(
      dayOf({
        yard: { rails: rails(3) },
        standing: [{ rail: '1', cars: cars('S', 'B') }],
        lead: cars('L', 'C'),
        departures: [departure('X', -20, 'A B', { coupled: cars('K', 'A') }), departure('Y', 60, 'C')],
      }),
    );
    expect([trainOf(result, 'X'), trainOf(result, 'Y')]).toEqual([['K1', 'S1'], ['L1']]);
    expect(cutOf(result, 'L1')?.at).toBe(at(0));
  });

  test('has a plan even with no time to look for one', () => {
    const situation = dayOf({
      yard: { rails: rails(2) },
      arrivals: [arrival('C B A C B A')],
      departures: [departure('X', 200, 'A B C')],
    });
    expect([...planningDay({ situation, timeLimitMs: 0 })].length).toBeGreaterThan(0);
  });

  test.each([
    ['input', 'two rails named 1', { yard: { rails: [...rails(1), ...rails(1)] } }],
    ['input', 'rail 9', { yard: { rails: rails(1) }, standing: [{ rail: '9', cars: cars('S', 'A') }] }],
    [
      'input',
      'Two arrivals are named T',
      { yard: { rails: rails(1) }, arrivals: [arrival('A'), arrival('A')] },
    ],
    [
      'input',
      'Two departures are named X',
      { yard: { rails: rails(1) }, departures: [departure('X', 9, 'A'), departure('X', 99, 'A')] },
    ],
    ['input', 'which is earlier', { yard: { rails: rails(1), humpClosed: [{ from: at(9), until: at(1) }] } }],
    ['no-fit', 'no open rail may take wagon T1', { yard: { rails: rails(1, 15) }, arrivals: [arrival('A')] }],
    ['no-fit', 'train T. It needs 60 m', { yard: { rails: rails(1, 50) }, arrivals: [arrival('A A A')] }],
    [
      'no-fit',
      'when train U comes',
      {
        yard: { rails: rails(1), arrivalRails: 1, times: TIMES },
        arrivals: [arrival('A', {}, 10), arrival('A', {}, 15, 'U')],
      },
    ],
  ])('is refused as %s: %s', (kind, words, day) => {
    expect(() => plan(dayOf(day))).toThrow(
      expect.objectContaining({ kind, message: expect.stringContaining(words) }),
    );
  });
});
