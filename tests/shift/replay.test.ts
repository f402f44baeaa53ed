/** Each way in which a plan can be wrong is found. The plans are written out, so no planner is involved. */
import { expect, test } from 'vitest';
import { daySchema, situationSchema } from '../../shared/model/situation.ts';
import { RID_SEPARATION } from '../../shared/model/yard.ts';
import { replayDay } from '../../shared/replay/yard/day.ts';
import { replayMakeUp } from '../../shared/replay/yard/make-up.ts';
import { startOf } from '../../shared/standing/start.ts';

const at = (time) => `2026-03-02T${time}`;
const car = (id, destination) => ({ id, destination, lengthM: 20, grossT: 50 });

function day() {
  const situation = daySchema.parse({
    yard: {
      rails: [
        { name: '1', lengthM: 60 },
        { name: '2', lengthM: 60 },
      ],
      times: { readyMinutes: 40, humpMinutes: 5, pullMinutes: 8, cutOffMinutes: 90, coupleMinutes: 40 },
    },
    start: at('00:00'),
    standing: [{ rail: '1', cars: [car('W1', 'A')] }],
    arrivals: [{ name: 'In', arrival: at('06:00'), cars: [car('W2', 'B'), car('W3', 'A')] }],
    departures: [{ name: 'Out', departure: at('10:00'), destinations: ['A', 'B'] }],
  });
  const plan = {
    steps: [
      { do: 'hump', train: 'In', cars: [2, 3], at: at('06:40') },
      { do: 'cut', rail: '1', cars: [2, 3] },
      { do: 'pull', rail: '1', cars: [2, 3], at: at('07:00') },
      { do: 'cut', rail: '2', cars: [2] },
      { do: 'cut', rail: '1', cars: [3] },
      { do: 'couple', train: 'Out', rail: '1', cars: [1, 3], at: at('08:30') },
      { do: 'couple', train: 'Out', rail: '2', cars: [2] },
    ],
    departures: [{ name: 'Out', cutOff: at('08:30'), cars: [1, 3, 2] }],
    ...{ notes: [], misses: [], missed: 0, missedAtLeast: 0, pulls: 1, rehumped: 2, cuts: 3, couples: 2 },
  };
  const cars = [situation.standing[0].cars[0], ...situation.arrivals[0].cars];
  return { situation, plan, yard: situation.yard, steps: plan.steps, train: situation.departures[0], cars };
}

const replayed = (replay, { situation, plan }) =>
  replay(situation, { cars: startOf(situation).cars, ...plan });

test('a right plan for a day passes', () => expect(() => replayed(replayDay, day())).not.toThrow());

test.each([
  ['time is wrong', ({ steps }) => (steps[0].at = at('06:39'))],
  ['time is wrong', ({ steps }) => (steps[5].at = at('08:31'))],
  ['hump is busy', ({ steps }) => (steps[2].at = at('06:44'))],
  ['hump is busy or closed', ({ yard }) => (yard.humpClosed = [{ from: at('07:07'), until: at('08:00') }])],
  ['two crews', ({ steps }) => (steps[2].at = at('08:25'))],
  ['not next', ({ steps }) => (steps[2].cars = [1, 2])],
  ['not next', ({ steps }) => (steps[3].cars = [3])],
  ['not next', ({ yard, steps }) => ((yard.collectFrom = 'hump-end'), (steps[5].cars = [1]))],
  ['left with wagons', ({ steps }) => steps.splice(4, 1)],
  ['overflow rail 1', ({ yard }) => (yard.marginM = 1)],
  ['lead is too short', ({ yard }) => Object.assign(yard, { leadM: 50, engineM: 11 })],
  ['may not go to rail 2', ({ yard }) => (yard.rails[1].closed = true)],
  ['may not go to rail 2', ({ yard }) => (yard.rails[1].occupiedM = 10)],
  ['kept for something other', ({ yard }) => (yard.rails[1].purpose = 'repair')],
  ['kept for something other', ({ yard }) => (yard.rails[1].destinations = ['A'])],
  ['pin of wagon W2', ({ cars }) => (cars[1].pinnedTo = '2')],
  ['forbids the cut of wagon W3', ({ cars }) => (cars[2].restrictions = ['no-hump'])],
  ['forbids the cut of wagon W2', ({ cars }) => (cars[0].restrictions = ['set-down'])],
  ['without a note: cut-limit', ({ yard }) => (yard.cutLimit = { cars: 1 })],
  ['without a note: group', ({ cars }) => (cars[1].group = cars[2].group = 'G')],
  ['without a note: front', ({ cars }) => (cars[2].restrictions = ['front'])],
  [
    'without a note: separation',
    ({ yard, cars }) => {
      yard.separations = [RID_SEPARATION];
      [cars[1].dangerLabels, cars[2].dangerLabels] = [['1.1D'], ['3']];
    },
  ],
  ['may not take wagon W1', ({ cars }) => (cars[0].held = true)],
  [
    'may not take wagon W1',
    ({ situation, cars }) => {
      situation.departures.push({ name: 'Later', departure: at('12:00'), destinations: ['A'] });
      cars[0].bookedOn = 'Later';
    },
    { name: 'Later', cutOff: at('10:30'), cars: [] },
  ],
  ['out of order', ({ train }) => train.destinations.reverse()],
  ['limit of length or mass', ({ train }) => Object.assign(train, { maxLengthM: 70, engineM: 11 })],
  ['limit of length or mass', ({ train }) => (train.maxT = 149)],
  ['never humps', ({ situation }) => situation.arrivals.push({ name: 'Next', cars: [car('W4', 'C')] })],
  ['do not come to its missed', ({ steps }) => steps.pop()],
  [
    'differs from what was asked in W2',
    ({ situation, plan }) => {
      plan.cars = startOf(situation).cars;
      plan.cars[1].lengthM = 10;
    },
  ],
])('a day is refused: %s (%#)', (fault, spoil, ...departures) => {
  const spoilt = day();
  spoil(spoilt);
  spoilt.plan.departures.push(...departures.filter((train) => train?.cutOff));
  expect(() => replayed(replayDay, spoilt)).toThrow(fault);
});

function flatYard() {
  const situation = situationSchema.parse({
    yard: {
      kind: 'flat',
      rails: [{ name: '1' }, { name: '2' }],
      times: { moveSeconds: 60, ladderSeconds: 1 },
    },
    standing: [
      { rail: '1', cars: [car('W1', 'B')] },
      { rail: '2', cars: [car('W2', 'A')] },
    ],
    departures: [{ name: 'Local', destinations: ['A', 'B'] }],
  });
  const plan = {
    steps: [
      { do: 'pull', rail: '1', cars: [1] },
      { do: 'cut', rail: '2', cars: [1] },
    ],
    departures: [{ name: 'Local', rail: '2', cars: [2, 1] }],
    ...{ notes: [], seconds: 124, secondsAtLeast: 124, optimal: true },
  };
  return { situation, plan };
}

test('a right plan for a flat yard passes', () =>
  expect(() => replayed(replayMakeUp, flatYard())).not.toThrow());

test.each([
  ['its seconds', ({ plan }) => (plan.seconds = 123)],
  ['its secondsAtLeast', ({ plan }) => (plan.secondsAtLeast = 125)],
  ['its optimal', ({ plan }) => (plan.secondsAtLeast = 120)],
  ['whole and alone', ({ situation }) => (situation.departures[0].rail = '1')],
  ['whole and alone', ({ situation }) => (situation.yard.rails[1].occupiedM = 5)],
  ['may not take wagon W1', ({ situation }) => (situation.standing[0].cars[0].defective = true)],
  ['out of order', ({ situation }) => situation.departures[0].destinations.reverse()],
])('a flat yard is refused: %s (%#)', (fault, spoil) => {
  const spoilt = flatYard();
  spoil(spoilt);
  expect(() => replayed(replayMakeUp, spoilt)).toThrow(fault);
});
