import { describe, expect, test } from 'vitest';
import { replayMakeUp } from '../../shared/replay/yard/make-up.ts';
import { endOf, planned, refusalOf, said, yardWith } from './support.ts';

const MILL = { 3: { customer: 'M' } };
const released = { released: true };
const withMill = (shape) => yardWith({ departures: [], railFields: MILL, ...shape });

test('a released wagon is pulled for its train, those in its way go back in their order, and a new one is spotted', () => {
  const situation = withMill({
    rails: [[9, 'M'], [9], [4, 'AMA']],
    cars: { 2: released },
    departures: ['A'],
  });
  const plan = planned(situation);
  expect(plan.departures[0].cars).toEqual([2]);
  expect(endOf(situation, plan)[3].filter((car) => car !== 1)).toEqual([3, 4]);
  expect(endOf(situation, plan)[3]).toContain(1);
  expect(plan).toMatchObject({ unspotted: [], misses: [], optimal: true });
});

test('the way to a siding is added to each move on it', () => {
  const railFields = { 3: { customer: 'm', runSeconds: 300 } };
  expect(planned(withMill({ rails: [[9, 'M'], [9], [4]], railFields })).seconds).toBe(302);
});

test('a wagon that is released for another customer is spotted there', () => {
  const railFields = { ...MILL, 2: { customer: 'N' } };
  const situation = withMill({ rails: [[9], [9], [4, 'N']], cars: { 1: released }, railFields });
  expect(endOf(situation, planned(situation))).toEqual({ 2: [1] });
});

test('a wagon that is being worked is never moved, and what stands behind it misses its train', () => {
  const cars = { 1: released, 2: { doNotMove: true }, 3: released };
  const plan = planned(withMill({ rails: [[9], [9], [4, 'AMA']], cars, departures: ['A'] }));
  expect(plan.steps.flatMap(({ cars }) => cars)).toEqual([3, 3]);
  expect(plan.misses).toEqual([{ car: 1, departure: 'T1', cause: 'out-of-reach' }]);
  expect(said(plan)).toMatch(/Released, but out of the engine's reach: wagon W1/);
});

test('a released wagon that is still bound for its customer stays, and is told', () => {
  const plan = planned(withMill({ rails: [[9], [9], [4, 'M']], cars: { 1: released } }));
  expect(plan.steps).toEqual([]);
  expect(said(plan)).toMatch(/still bound for the same customer.*W1/);
});

test('wagons that were off their siding when the plan was made go back to it', () => {
  const situation = withMill({
    rails: [[9, 'A'], [9], [4, 'X']],
    held: 'B',
    sidings: [{ rail: '3', cars: [3, 1] }],
  });
  expect(endOf(situation, planned(situation))[3]).toEqual([3, 1]);
});

test("a customer's wagons are shared out among its sidings so that all fit", () => {
  const cars = { 2: { lengthM: 15 }, 3: { lengthM: 5 } };
  const railFields = { 3: { customer: 'M' }, 4: { customer: 'M' } };
  const situation = withMill({ rails: [[9, 'MMMM'], [9], [2], [2]], cars, railFields });
  const { 3: one, 4: other } = endOf(situation, planned(situation));
  expect(new Set([one.toSorted(), other.toSorted()])).toEqual(
    new Set([
      [1, 4],
      [2, 3],
    ]),
  );
});

describe('a wagon waits, with the cause', () => {
  test.each([
    ['siding-full', { rails: [[9, 'M'], [9], [1, 'M']] }],
    ['siding-closed', { rails: [[9, 'M'], [9], [4]], railFields: { 3: { customer: 'M', closed: true } } }],
    ['siding-blocked', { rails: [[9, 'M'], [9], [2, 'AM']], cars: { 2: released, 3: { doNotMove: true } } }],
    ['kept-back', { rails: [[9, 'M'], [9], [4]], cars: { 1: { defective: true } } }],
  ])('%s', (cause, shape) => {
    const plan = planned(withMill(shape));
    expect(plan).toMatchObject({ steps: [], unspotted: [{ car: 1, cause }] });
    expect(said(plan)).toMatch(/Waiting for M, because .*: wagon W1/);
  });

  test('the longest waiting goes first, though it is buried, and a short one gets the room that is left', () => {
    const cars = {
      1: { since: '2026-03-02T08:00' },
      2: { since: '2026-03-01T08:00' },
      3: { since: '2026-03-03T08:00', lengthM: 5 },
    };
    const plan = planned(withMill({ rails: [[9, 'MMM'], [9], [1.5]], cars }));
    expect(plan.unspotted).toEqual([{ car: 1, cause: 'siding-full' }]);
  });
});

test('released wagons for which the yard has no room are a refusal', () => {
  const situation = withMill({
    rails: [
      [1, 'X'],
      [1, 'X'],
      [4, 'A'],
    ],
    cars: { 3: released },
  });
  expect(refusalOf(situation).message).toMatch(
    /impossible to get the wagons to their places.*10 m too short/,
  );
});

describe('the replay refuses a plan that', () => {
  const [pull, cut] = ['pull', 'cut'].map((kind) => (rail, ...cars) => ({ do: kind, rail, cars }));
  const rails = [[9, 'XM'], [9], [5, 'MM']];
  const spotting = [pull('1', 2), cut('3', 2)];

  test.each([
    ['leaves a wagon unspotted and unsaid', {}, { steps: [] }, /no true cause.*W2/],
    [
      'calls a siding full that is not',
      {},
      { steps: [], unspotted: [{ car: 2, cause: 'siding-full' }] },
      /no true cause.*W2/,
    ],
    ['parks a stranger', {}, { steps: [pull('1', 1, 2), cut('3', 1, 2)] }, /not served rightly.*W1/],
    [
      'leaves a released wagon',
      { 4: { ...released, destination: 'A' } },
      { steps: spotting },
      /not served rightly.*W4/,
    ],
    [
      'does not put a wagon back',
      {},
      { steps: [pull('3', 4), cut('2', 4), ...spotting] },
      /not served rightly/,
    ],
    [
      'changes the order',
      {},
      { steps: [pull('3', 3, 4), cut('2', 3), cut('3', 4), pull('2', 3), cut('3', 3), ...spotting] },
      /not served rightly/,
    ],
    [
      'moves a wagon that is being worked',
      { 4: { doNotMove: true } },
      { steps: [pull('3', 4), cut('3', 4), ...spotting] },
      /must stand still: W4/,
    ],
  ])('%s', (_, cars, changes, fault) => {
    const situation = withMill({ rails, cars });
    const plan = {
      ...planned(situation),
      ...changes,
      seconds: changes.steps.length,
      secondsAtLeast: 0,
      optimal: false,
    };
    expect(() => replayMakeUp(situation, plan)).toThrow(fault);
  });
});
