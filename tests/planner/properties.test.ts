import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { afterIncident } from '../../shared/planner/incident.ts';
import { solve } from '../../shared/solver/solve.ts';
import {
  allFitInOnePass,
  atHump,
  bestOnePass,
  emptyRailsOf,
  fewestCuts,
  fewestPulls,
  fewestRailsBetween,
  roomsOf,
} from './exhaustive.ts';
import {
  anyTrain,
  anyYard,
  brokenRules,
  outcomeOf,
  outcomesFor,
  planFor,
  seeded,
  yardOf,
} from './support.ts';

// `plan` replays all that it returns, so a plan that cannot be carried out fails each of these tests.

describe('against exhaustive search', () => {
  test('endless rails: fewest rails, then fewest cuts, all proven', async () => {
    await fc.assert(
      fc.property(anyTrain({ cars: [1, 10], destinations: 6 }), (train) => {
        const { rails, cuts } = bestOnePass(train, Array(6).fill(Infinity));
        expect(planFor(train)).toMatchObject({ railsUsed: rails, cuts, optimal: true, fewestCuts: true });
      }),
      seeded(120),
    );
  });

  test('one rail more has the fewest cuts on just so many, and is not optimal', async () => {
    await fc.assert(
      fc.property(anyTrain({ cars: [5, 8] }), (train) => {
        const rails = planFor(train).railsUsed + 1;
        const cuts = fewestCuts(train, Array(rails).fill(Infinity), rails);
        expect(planFor(train, undefined, { rails })).toMatchObject({
          railsUsed: rails,
          cuts,
          optimal: false,
        });
      }),
      seeded(50),
    );
  });

  test('rails with lengths: fewest rails, then fewest cuts, all proven', async () => {
    const yards = anyYard({ rails: [2, 5], metres: [20, 90] });
    await fc.assert(
      fc.property(anyTrain({ cars: [3, 8] }), yards, (train, yard) => {
        const best = bestOnePass(train, roomsOf(yard));
        const { plan } = outcomeOf({ trains: [train] }, yard);
        if (best)
          expect(plan).toMatchObject({
            pulls: 0,
            railsUsed: best.rails,
            cuts: best.cuts,
            optimal: true,
            fewestCuts: true,
          });
        else expect(plan?.pulls).not.toBe(0);
      }),
      seeded(120),
    );
  });

  test('restrictions are all kept, on the fewest rails, wherever one pass can keep them', async () => {
    const yards = anyYard({ rails: [3, 5], metres: [40, 150], restricted: true });
    await fc.assert(
      fc.property(anyTrain({ cars: [3, 8], restricted: true }), yards, (train, yard) => {
        const best = bestOnePass(train, roomsOf(yard), yard.separations);
        const { plan } = outcomeOf({ trains: [train] }, yard);
        expect(plan?.pulls === 0 && brokenRules(plan).length === 0).toBe(best !== undefined);
        if (!best) return;
        expect(plan).toMatchObject({ pulls: 0, railsUsed: best.rails, optimal: true });
        if (!yard.cutLimit) expect(plan.cuts).toBe(best.cuts);
      }),
      seeded(200),
    );
  });

  test('short rails: the fewest pulls, and "impossible" only where it is', async () => {
    const yards = anyYard({ rails: [2, 3], metres: [30, 80] });
    await fc.assert(
      fc.property(anyTrain({ cars: [4, 6], destinations: 3 }), yards, (train, yard) => {
        const pulls = fewestPulls(atHump(train), emptyRailsOf(yard));
        const { plan, shortage } = outcomeOf({ trains: [train] }, yard);
        expect(plan?.pulls ?? Infinity).toBe(pulls);
        if (shortage?.impossible) expect(pulls).toBe(Infinity);
      }),
      seeded(80),
    );
  });

  test('several trains are all sorted in one pass wherever that can be done', async () => {
    const trains = fc.array(anyTrain({ cars: [3, 6], destinations: 3 }), { minLength: 2, maxLength: 3 });
    await fc.assert(
      fc.property(trains, anyYard({ rails: [4, 6], metres: [20, 90] }), (some, yard) => {
        const onePass = outcomesFor(some, yard).every(({ plan }) => plan?.pulls === 0);
        expect(onePass).toBe(allFitInOnePass(some, roomsOf(yard)));
      }),
      seeded(60),
    );
  });

  test('after an incident, the rest takes the fewest pulls', async () => {
    const picks = fc.noBias(fc.tuple(fc.nat(2), fc.nat(99), fc.nat(99), fc.nat(2)));
    await fc.assert(
      fc.property(anyTrain({ cars: [4, 6], destinations: 3 }), picks, (train, [kind, when, which, other]) => {
        const yard = yardOf([120, 100, 80]);
        const before = planFor(train, yard);
        const done = when % before.cuts;
        const task = which % (done + 1);
        const rail = `${((Number(before.steps[task].rail) + (other % 2)) % 3) + 1}`;
        const incident = [
          { kind: 'wrong-rail', task, rail },
          { kind: 'defective', car: (which % train.cars.length) + 1 },
          { kind: 'rail-closed', rail },
        ][kind];
        if (incident.kind === 'rail-closed') yard.rails[Number(rail) - 1].closed = true;
        const resume = afterIncident(before, yard, done, incident);
        const carsOf = (numbers = []) => numbers.map((car) => resume.cars[car - 1]);
        const rails = yard.rails.map(({ name, closed, lengthM }) => ({
          cars: carsOf(resume.standing.rails.find((r) => r.rail === name)?.cars),
          room: closed ? 0 : lengthM,
        }));
        const pulls = fewestPulls(carsOf(resume.standing.hump), rails);
        expect(outcomeOf({ trains: [train], resume }, yard).plan?.pulls ?? Infinity).toBe(pulls);
      }),
      seeded(80),
    );
  });
});

describe('larger trains', () => {
  test('rails between pinned ends are as few as the best order allows', async () => {
    await fc.assert(
      fc.property(anyTrain({ cars: [15, 50], destinations: 8 }), (train) => {
        const order = { front: ['A'], rear: ['B'] };
        const names = train.cars.map((car) => car.destination);
        const made = planFor({ ...train, order });
        expect(made).toMatchObject({ railsUsed: fewestRailsBetween(names, 'A', 'B'), optimal: true });
      }),
      seeded(40),
    );
  });

  test('any mix of times, reservations and asked-for rails gives an answer for each job', async () => {
    const job = fc.record({
      train: anyTrain({ cars: [1, 12], restricted: true }),
      hour: fc.constantFrom(undefined, '06', '07', '08', '09'),
      rails: fc.constantFrom(undefined, undefined, undefined, 2, 3),
    });
    const yards = anyYard({ rails: [2, 8], metres: [40, 200], restricted: true });
    await fc.assert(
      fc.property(fc.noBias(fc.array(job, { minLength: 1, maxLength: 4 })), yards, (some, yard) => {
        const jobs = some.map(({ train, hour, rails }) => ({
          trains: [{ ...train, arrival: hour && `2026-03-09T${hour}:00` }],
          rails,
        }));
        const reserved = [{ rails: ['2'], hold: { from: '2026-03-09T08:30', until: '2026-03-09T09:00' } }];
        const outcomes = outcomesFor([], yard, { jobs, reserved });
        const words = outcomes.map(({ plan, shortage }) => plan?.why ?? shortage.text);
        expect(JSON.stringify(words)).not.toMatch(/undefined|NaN|Infinity|∞/);
        outcomes.forEach(({ plan }, i) =>
          expect(plan?.railsUsed ?? 0).toBeLessThanOrEqual(jobs[i].rails ?? Infinity),
        );
      }),
      seeded(25),
    );
  });

  test('too few rails never cost more pulls than sorting by digits', async () => {
    await fc.assert(
      fc.property(
        anyTrain({ cars: [30, 80], destinations: 20 }),
        fc.integer({ min: 2, max: 5 }),
        (train, rails) => {
          const needed = solve(train.cars.map((car) => car.destination)).rails;
          let byDigits = 0;
          for (let power = 1; power * rails < needed; power *= rails) byDigits += rails;
          const made = planFor(train, yardOf(rails));
          expect(made.pulls).toBeLessThanOrEqual(byDigits);
          expect(made.optimal).toBe(true);
        },
      ),
      seeded(15),
    );
  });

  test('with every kind of restriction, a roomy yard gives a plan and so does any incident in it', async () => {
    const trains = anyTrain({ cars: [15, 40], destinations: 8, restricted: true });
    const yards = anyYard({ rails: [6, 12], metres: [300, 600], restricted: true });
    await fc.assert(
      fc.property(trains, yards, fc.noBias(fc.nat(999)), (train, yard, pick) => {
        const before = planFor(train, yard);
        const done = pick % before.steps.findIndex((step) => step.do === 'couple');
        const incidents = [{ kind: 'defective', car: (pick % train.cars.length) + 1 }];
        const rail = yard.rails[pick % yard.rails.length].name;
        const next = before.steps[done];
        if (next.do === 'cut' && next.rail !== rail) incidents.push({ kind: 'wrong-rail', task: done, rail });
        const after = planFor(train, yard, { resume: afterIncident(before, yard, done, ...incidents) });
        expect(after.outbound).toHaveLength(train.cars.length - 1);
      }),
      seeded(20),
    );
  });
});
