import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RID_SEPARATION } from '../../shared/model/yard.ts';
import { newerRulesBrokenBy, replay, replayPlan } from '../../shared/replay/replay.ts';
import { anyTrain, NO_HURRY, planFor, seeded, trainOf, yardOf } from './support.ts';

/** Cuts 1 → rail 1, 2 → rail 2, 3 → rail 1, 4 → rail 2, and the train 1 3 2 4. */
function example() {
  const train = trainOf('ABAB', {}, { order: { front: ['A', 'B'], rear: [] } });
  const yard = yardOf([100, 100, 100]);
  const steps = [
    ...[...'1212'].map((rail, i) => ({ do: 'cut', cars: [i + 1], rail })),
    ...[...'12'].map((rail) => ({ do: 'couple', rail })),
  ];
  const plan = { ...planFor(train, yard), steps, outbound: [1, 3, 2, 4], cuts: 4 };
  const both = (car, fields) => [train, plan].forEach(({ cars }) => Object.assign(cars[car - 1], fields));
  return { train, yard, plan, both, request: { yard, jobs: [{ trains: [train] }], timeLimitMs: NO_HURRY } };
}

test.each([
  ['not the next wagons', ({ plan }) => (plan.steps[0].cars = [2])],
  ['overflow rail 2', ({ yard }) => (yard.rails[1].occupiedM = 61)],
  ['overflow rail 1', ({ yard }) => (yard.marginM = 61)],
  [
    'overflow rail 1',
    ({ request }) => (request.standing = [{ rail: '1', cars: [{ id: 'X', lengthM: 61 }] }]),
  ],
  ['in the way on rail 1', ({ request }) => (request.standing = [{ rail: '1', cars: [{ id: 'X' }] }])],
  [
    'in the way on rail 2',
    ({ yard }) => Object.assign(yard.rails[1], { occupiedM: 9, occupiedAt: 'hump-end' }),
  ],
  ['kept for other wagons: 1', ({ yard }) => (yard.rails[0].purpose = 'repair')],
  ['kept for other wagons: 2', ({ yard }) => (yard.rails[1].destinations = ['A'])],
  ['held or defective wagon W1', ({ both }) => both(1, { held: true })],
  ['closed or unknown rail: 1', ({ yard }) => (yard.rails[0].closed = true)],
  ['another train holds rail 2', ({ request }) => (request.reserved = [{ rails: ['2'] }])],
  ['still wait at the hump', ({ plan }) => plan.steps.splice(1, 0, { do: 'pull', rail: '1' })],
  ['empty rail', ({ plan }) => plan.steps.push({ do: 'couple', rail: '3' })],
  ['after coupling', ({ plan }) => (plan.steps[5].do = 'pull')],
  ['leaves behind wagon W2', ({ plan }) => plan.steps.pop()],
  ['not in one block for A', ({ both }) => both(4, { destination: 'A' })],
  ['order of destinations is not kept', ({ train }) => train.order.front.reverse()],
  ['what was asked in W1', ({ plan }) => (plan.cars[0].lengthM = 1)],
  ['what was asked in W4', ({ train }) => (train.humpEnd = 'rear')],
  ['what was asked in hold', ({ train }) => (train.arrival = '2026-03-09T06:00')],
  ['what was asked in collectFrom', ({ yard }) => (yard.collectFrom = 'hump-end')],
  ['steps in cuts', ({ plan }) => plan.cuts++],
  ['steps in optimal', ({ plan }) => plan.lowerBound--],
  ['assumed length of wagon W1', ({ plan }) => (plan.notes = [])],
  ['forbids this cut for wagon W3', ({ both }) => both(3, { restrictions: ['no-hump'] })],
  ['forbids this cut for wagon W2', ({ both }) => both(2, { restrictions: ['set-down'] })],
  ['defective wagon W1', ({ plan }) => (plan.cars[0].defective = true)],
  ['without a note: front, W3', ({ both }) => both(3, { restrictions: ['front'] })],
  ['without a note: rear, W2', ({ both }) => both(2, { restrictions: ['rear'] })],
  ['without a note: group, W1', ({ both }) => [1, 2].forEach((car) => both(car, { group: 'g' }))],
  ['without a note: cut-limit, W1', ({ yard }) => (yard.cutLimit = { axles: 2 })],
  [
    'without a note: separation, W2',
    ({ yard, both }) => {
      yard.separations = [RID_SEPARATION];
      both(2, { dangerLabels: ['1'] });
      both(3, { dangerLabels: ['3'] });
    },
  ],
])('it finds the fault "%s"', (words, spoil) => {
  const made = example();
  replay(made.request, [{ plan: made.plan }]);
  spoil(made);
  expect(() => replay(made.request, [{ plan: made.plan }])).toThrow(
    expect.objectContaining({ kind: 'internal', message: expect.stringContaining(words) }),
  );
});

test('a pull must fit the lead', () => {
  const plan = planFor(trainOf('ABCABC', {}, { order: { front: [...'CBA'], rear: [] } }), yardOf(2));
  expect(() => replayPlan(plan, yardOf(2, { leadM: 30, engineM: 15 }))).toThrow('do not fit the lead');
});

test('two trains may not have one rail at one time', () => {
  const { request, plan } = example();
  const twice = { ...request, jobs: [...request.jobs, ...request.jobs] };
  expect(() => replay(twice, [{ plan }, { plan: { ...plan } }])).toThrow('another train holds rail 1');
});

test('a plan with any step dropped or doubled is rejected', async () => {
  await fc.assert(
    fc.property(anyTrain({ cars: [2, 12] }), fc.nat(), fc.boolean(), (train, pick, doubled) => {
      const yard = yardOf(2);
      const plan = planFor(train, yard);
      const at = pick % plan.steps.length;
      const steps = doubled ? plan.steps.toSpliced(at, 0, plan.steps[at]) : plan.steps.toSpliced(at, 1);
      expect(() => replayPlan({ ...plan, steps }, yard)).toThrow('failed its check');
    }),
    seeded(100),
  );
});

describe('a stored plan that predates a rule', () => {
  test.each([
    [
      'bumping',
      'The cut with wagon W3 rolls free',
      ({ plan, both }) => {
        both(1, { restrictions: ['set-down'] });
        plan.steps[0].handling = 'set-down';
      },
    ],
    ['access', 'sent to rail 2 for wagon W2', ({ yard }) => (yard.rails[1].occupiedM = 10)],
    [
      'separation',
      'wagons W2 and W3',
      ({ yard, both }) => {
        yard.separations = [RID_SEPARATION];
        both(2, { dangerLabels: ['1.1D'] });
        both(3, { dangerLabels: ['3'] });
      },
    ],
  ])('opens with a note on %s, which a new plan may not break', (broken, words, spoil) => {
    const made = example();
    expect(newerRulesBrokenBy(made.plan, made.yard)).toEqual([]);
    spoil(made);
    replayPlan(made.plan, made.yard);
    expect(newerRulesBrokenBy(made.plan, made.yard)).toMatchObject([
      { broken, text: { en: expect.stringContaining(words) } },
    ]);
    expect(() => replay(made.request, [{ plan: made.plan }])).toThrow('failed its check');
  });
});

test('a rail on which a wagon is set aside stays taken after the hold', () => {
  const yard = yardOf(2);
  const trains = [
    trainOf('AB', { 2: { held: true } }, { arrival: '2026-03-09T06:00' }),
    trainOf('ABAB', {}, { arrival: '2026-03-09T12:00' }),
  ];
  const request = { yard, jobs: trains.map((train) => ({ trains: [train] })), timeLimitMs: NO_HURRY };
  expect(() =>
    replay(
      request,
      trains.map((train) => ({ plan: planFor(train, yard) })),
    ),
  ).toThrow('another train holds rail');
});
