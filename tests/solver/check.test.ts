import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultIn } from '../../shared/solver/check.ts';
import { solve } from '../../shared/solver/solve.ts';
import { arcsByDestination, isSortedBy } from './exhaustive.ts';

const trains = fc.array(fc.nat(5), { minLength: 1, maxLength: 20, size: 'max' });
const good = {
  rails: 2,
  railOf: [1, 2, 1],
  lowerBound: 2,
  optimal: true,
  certificate: { weights: [1, 1, 1], seam: 1 },
};

test.each([
  [{}, undefined],
  [{ railOf: [1, 2] }, 'not every car has a rail'],
  [{ railOf: [1, 3, 1] }, 'a rail does not exist'],
  [{ railOf: [1, 1, 2] }, 'a destination is not in one block'],
  [{ lowerBound: 1 }, 'the bound contradicts the plan'],
  [{ lowerBound: 3, optimal: false }, 'the bound contradicts the plan'],
  [{ certificate: { weights: [1, 0, 0], seam: 0 } }, 'the certificate does not prove the bound'],
  [{ certificate: { weights: [1, 1.5, 1], seam: 1 } }, 'the certificate does not prove the bound'],
  [{ certificate: { weights: [-1, 2, 1], seam: 1 } }, 'the certificate does not prove the bound'],
])('A B A with %j: %s', (change, fault) => {
  expect(faultIn([...'ABA'], { ...good, ...change })).toBe(fault);
});

test('a plan with one car moved passes only if it still sorts the train', async () => {
  await fc.assert(
    fc.property(trains, fc.nat(), fc.nat(), (train, car, rail) => {
      const solution = solve(train);
      const railOf = solution.railOf.with(car % train.length, 1 + (rail % solution.rails));
      expect(faultIn(train, { ...solution, railOf }) === undefined).toBe(isSortedBy(train, railOf));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('any weights prove what their lightest arcs say, and that is never above the optimum', async () => {
  await fc.assert(
    fc.property(
      trains,
      fc.array(fc.nat(9), { minLength: 20, maxLength: 20 }),
      fc.integer({ min: 1, max: 9 }),
      (train, drawn, seam) => {
        const weights = drawn.slice(0, train.length);
        const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
        const weigh = (arc) => sum(arc.map((place) => weights[place] ?? seam));
        const need = sum(arcsByDestination(train).map((arcs) => Math.min(...arcs.map(weigh))));
        const lowerBound = Math.ceil((need + seam) / (sum(weights) + seam));
        const { rails, railOf } = solve(train);
        const claim = {
          rails,
          railOf,
          lowerBound,
          optimal: lowerBound === rails,
          certificate: { weights, seam },
        };
        expect(faultIn(train, claim)).toBeUndefined();
      },
    ),
    { seed: 2, numRuns: 500 },
  );
});
