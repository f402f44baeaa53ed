import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { later } from '../../shared/model/time.ts';
import { RID_SEPARATION, USUAL_TIMES } from '../../shared/model/yard.ts';
import { Bound, rowsOf } from '../../shared/planner/flat/bound.ts';
import { Progress } from '../../shared/planner/flat/day/progress.ts';
import { Layout } from '../../shared/planner/flat/layout.ts';
import { planningMakeUp } from '../../shared/planner/flat/plan.ts';
import { problemOf } from '../../shared/planner/flat/problem.ts';
import { unitsOf } from '../../shared/planner/flat/units.ts';
import { replayMakeUp } from '../../shared/replay/yard/make-up.ts';
import { leastSeconds } from './exhaustive.ts';
import { planned, refusalOf, yardWith } from './support.ts';

const SEED = Number(process.env.SEED ?? 14);
const RUNS = Number(process.env.RUNS ?? 1);
const sometimes = (value, once = 5) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: once - 1 }, value);
const letters = (from, most) => fc.string({ unit: fc.constantFrom(...from), maxLength: most, size: 'max' });
const byNumber = (item, count) =>
  fc
    .array(item, { minLength: count, maxLength: count })
    .map((items) => Object.fromEntries(items.map((each, at) => [at + 1, each])));
const defined = (fields) => fc.record(fields).map((record) => JSON.parse(JSON.stringify(record)));

const departure = (to) =>
  defined({
    to: fc.constant(to),
    anyOrder: sometimes(fc.constant(true), 3),
    rail: sometimes(fc.constantFrom('1', '2')),
  });

const smallYard = fc
  .record({
    rails: fc.array(fc.tuple(fc.integer({ min: 2, max: 7 }), letters('ABCX', 3)), {
      minLength: 2,
      maxLength: 3,
    }),
    lead: fc.integer({ min: 1, max: 4 }),
    held: sometimes(letters('ABX', 2)),
    departures: fc.oneof(fc.tuple(departure('ABC')), fc.tuple(departure('BA'), departure('C'))),
    cars: byNumber(defined({ lengthM: sometimes(fc.constantFrom(5, 15)) }), 6),
    railFields: byNumber(defined({ closed: sometimes(fc.constant(true), 10) }), 3),
    yard: fc.constantFrom({}, { times: USUAL_TIMES }, { times: { heldCarSeconds: 3, ladderSeconds: 10 } }),
  })
  .filter(({ rails, held = '' }) => rails.reduce((cars, [, row]) => cars + row.length, held.length) <= 5)
  .map(yardWith);

test('a small yard gets the least time that breadth-first search finds, or is proven impossible', async () => {
  const seen = { possible: 0, impossible: 0 };
  await fc.assert(
    fc.property(smallYard, (situation) => {
      const least = leastSeconds(situation);
      seen[least === Infinity ? 'impossible' : 'possible']++;
      if (least === Infinity) return void expect(refusalOf(situation)?.message).toMatch(/^It is impossible/);
      const plan = planned(situation);
      expect(Math.abs(plan.seconds - least)).toBeLessThan(0.051);
      expect(plan.optimal).toBe(true);

      const day = new Progress(situation);
      const problem = problemOf(day.taskFor({ loads: [...day.loads()], servesSidings: true }));
      const start = Layout.atStart(problem, unitsOf(problem, { pins: true, groupsUpTo: Infinity }));
      expect(new Bound(start).secondsLeft(rowsOf(start), start.place)).toBeLessThan(least + 1e-6);
    }),
    { seed: SEED, numRuns: 300 * RUNS },
  );
  expect(Math.min(seen.possible, seen.impossible)).toBeGreaterThan(20);
}, 600_000);

const yardWithCustomers = fc
  .record({
    rails: fc.tuple(
      fc.tuple(fc.integer({ min: 3, max: 6 }), letters('AMMN', 3)),
      fc.tuple(fc.integer({ min: 2, max: 5 }), letters('BM', 1)),
      fc.tuple(fc.integer({ min: 1, max: 3 }), letters('AB', 3)),
      fc.tuple(fc.integer({ min: 1, max: 3 }), letters('AX', 1)),
    ),
    lead: fc.integer({ min: 1, max: 4 }),
    departures: fc.constantFrom([], ['AB']),
    cars: byNumber(
      defined({
        lengthM: sometimes(fc.constantFrom(5, 10)),
        released: sometimes(fc.constant(true), 2),
        doNotMove: sometimes(fc.constant(true), 12),
      }),
      6,
    ),
    railFields: fc.record({
      3: defined({
        customer: fc.constant('M'),
        runSeconds: sometimes(fc.constant(90), 2),
        closed: sometimes(fc.constant(true), 10),
      }),
      4: defined({ customer: fc.constantFrom('M', 'N') }),
    }),
    yard: fc.constantFrom({}, { times: USUAL_TIMES }),
  })
  .filter(({ rails }) => rails.reduce((cars, [, row]) => cars + row.length, 0) <= 5)
  .map(yardWith);

test('so does a small yard with sidings, and no wagon waits that its siding has room for', async () => {
  const seen = { moves: 0, waiting: 0, impossible: 0 };
  await fc.assert(
    fc.property(yardWithCustomers, (situation) => {
      if (refusalOf(situation)) {
        seen.impossible++;
        return void expect(leastSeconds(situation, new Progress(situation).sidings.served().unspotted)).toBe(
          Infinity,
        );
      }
      const { seconds, optimal, unspotted, steps } = planned(situation);
      expect(Math.abs(seconds - leastSeconds(situation, unspotted))).toBeLessThan(0.051);
      expect(optimal).toBe(true);
      for (const one of unspotted) {
        if (
          situation.standing.flatMap(({ cars }) => cars)[one.car - 1].doNotMove ||
          one.cause === 'siding-blocked'
        )
          continue;
        expect(
          leastSeconds(
            situation,
            unspotted.filter((other) => other !== one),
          ),
        ).toBe(Infinity);
      }
      seen.moves += Number(steps.length > 3);
      seen.waiting += Number(unspotted.length > 0);
    }),
    { seed: SEED, numRuns: 100 * RUNS },
  );
  expect(Math.min(seen.moves, seen.waiting)).toBeGreaterThan(10);
}, 600_000);

const restrictedYard = fc
  .record({
    rails: fc.array(fc.tuple(fc.integer({ min: 8, max: 30 }), letters('AABBCDX', 6)), {
      minLength: 4,
      maxLength: 6,
    }),
    lead: fc.integer({ min: 2, max: 12 }),
    held: sometimes(letters('ABX', 3)),
    departures: fc.oneof(fc.tuple(departure('ABCD')), fc.tuple(departure('CAB'), departure('DA'))),
    cars: byNumber(
      defined({
        lengthM: sometimes(fc.constantFrom(7.77, 15.24)),
        group: sometimes(fc.constant('g'), 3),
        restrictions: sometimes(fc.subarray(['front', 'rear', 'no-hump', 'care']), 12),
        dangerLabels: sometimes(fc.constantFrom(['1'], ['3']), 8),
        defective: sometimes(fc.constant(true), 15),
        held: sometimes(fc.constant(true), 15),
        bookedOn: sometimes(fc.constantFrom('T2', 'T9'), 10),
        pinnedTo: sometimes(fc.constantFrom('1', '3', '9'), 15),
      }),
      30,
    ),
    railFields: byNumber(
      sometimes(
        fc.constantFrom(
          { closed: true },
          { purpose: 'repair' },
          { purpose: 'through' },
          { destinations: ['A', 'B'] },
          { occupiedM: 20 },
          { lengthM: undefined },
        ),
      ),
      6,
    ),
    yard: fc.constantFrom({ times: USUAL_TIMES, separations: [RID_SEPARATION] }, { marginM: 5 }),
  })
  .map(yardWith);

test('with any restrictions, every plan passes the replay, also when a wagon has gone since it was released', async () => {
  let plans = 0;
  await fc.assert(
    fc.property(restrictedYard, (situation) => {
      if (refusalOf(situation, { timeLimitMs: 0 })) return;
      let released;
      for (const plan of planningMakeUp({ situation, timeLimitMs: 25 })) {
        replayMakeUp(situation, plan);
        released = plan.steps;
        plans++;
      }
      const last =
        situation.lead.length > 0
          ? situation.lead
          : situation.standing.findLast(({ cars }) => cars.length)?.cars;
      const gone = situation.standing.flatMap(({ cars }) => cars).length + situation.lead.length;
      last?.pop();
      released = released.map((step) => ({ ...step, cars: step.cars.filter((car) => car !== gone) }));
      // A plan that fails the replay would be thrown.
      expect(refusalOf(situation, { released, timeLimitMs: 25 })?.kind).not.toBe('input');
    }),
    { seed: SEED, numRuns: 100 * RUNS },
  );
  expect(plans).toBeGreaterThan(100);
}, 600_000);

const timeOfDay = fc.integer({ min: 5 * 6, max: 12 * 6 }).map((tens) => later('2026-03-02T00:00', 10 * tens));
const timed = (to) =>
  defined({
    to: fc.constant(to),
    departure: fc.option(timeOfDay, { nil: undefined }),
    maxLengthM: sometimes(fc.constantFrom(20, 40), 3),
    rail: sometimes(fc.constantFrom('1', '2')),
  });

const day = fc
  .record({
    start: fc.constant('2026-03-02T05:30'),
    rails: fc.tuple(
      ...[1, 2, 3].map(() => fc.tuple(fc.integer({ min: 4, max: 12 }), letters('ABCMNX', 4))),
      ...[4, 5].map(() => fc.tuple(fc.integer({ min: 2, max: 4 }), letters('ABMN', 3))),
    ),
    lead: fc.integer({ min: 1, max: 6 }),
    held: sometimes(letters('AMX', 2)),
    arrivals: fc.array(fc.tuple(timeOfDay, letters('ABCMNX', 5)), { maxLength: 3 }),
    departures: fc.tuple(timed('AB'), timed('C'), timed('BA')),
    cars: byNumber(
      defined({
        released: sometimes(fc.constant(true), 2),
        doNotMove: sometimes(fc.constant(true), 20),
        group: sometimes(fc.constant('g'), 5),
        held: sometimes(fc.constant(true), 20),
        bookedOn: sometimes(fc.constantFrom('T1', 'T3'), 8),
        pinnedTo: sometimes(fc.constantFrom('1', '4'), 20),
      }),
      35,
    ),
    railFields: fc.record({
      3: sometimes(
        fc.constantFrom(
          { closed: true },
          { purpose: 'departure' },
          { occupiedM: 10, occupiedAt: 'hump-end' },
        ),
      ),
      4: defined({ customer: fc.constant('M'), closed: sometimes(fc.constant(true), 8) }),
      5: defined({ customer: fc.constantFrom('M', 'N'), runSeconds: fc.constant(300) }),
    }),
    yard: fc.constant({ times: { moveSeconds: 240 } }),
  })
  .map(yardWith);

test('every plan for a day with arrivals and customers passes the replay', async () => {
  const seen = { pieces: 0, awaits: 0 };
  await fc.assert(
    fc.property(day, (situation) => {
      const plans = planningMakeUp({ situation, timeLimitMs: 100 });
      try {
        const { steps } = plans.next().value;
        seen.pieces += Number(steps.filter(({ at }) => at).length > 1);
        seen.awaits += Number(steps.some(({ awaits }) => awaits));
      } catch (error) {
        if (error.kind !== 'no-fit' && !/is with the engine/.test(error.message)) throw error;
      }
    }),
    { seed: SEED, numRuns: 40 * RUNS },
  );
  expect(Math.min(seen.pieces, seen.awaits)).toBeGreaterThan(5);
}, 600_000);
