import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '../../bench/random.ts';
import { corridor, mirror, palindrome, rounds, runs, uniform } from '../../bench/shapes.ts';
import { longLoop, loop, weakBound } from '../../bench/traps.ts';
import { descend, raiseBound } from '../../shared/solver/branching/branching.ts';
import { faultIn } from '../../shared/solver/check.ts';
import { toCircle } from '../../shared/solver/circle.ts';
import { METHODS } from '../../shared/solver/solution.ts';
import { density, improvements, solve } from '../../shared/solver/solve.ts';
import { Incumbent } from '../../shared/solver/incumbent.ts';
import { allTrains, fewestRailsByCars, fewestRailsByOrders, isSortedBy, leastDensity } from './exhaustive.ts';

const timeLimitMs = Infinity;

const trains = (cars, destinations) => fc.array(fc.nat(destinations - 1), { maxLength: cars, size: 'max' });

/** Every solution on the way must be true, and the last must be the optimum. */
function expectOptimum(train, rails, method) {
  const solutions = [...improvements(train, { method, timeLimitMs })];
  const truths = solutions.map((solution) => ({
    fault: faultIn(train, solution),
    sorted: isSortedBy(train, solution.railOf),
    bounded: solution.lowerBound <= rails,
  }));
  const label = `${method} on ${train}`;
  expect(truths, label).toEqual(solutions.map(() => ({ sorted: true, bounded: true })));
  expect(solutions.at(-1), label).toMatchObject({ rails, lowerBound: rails, optimal: true });
}

/** In `auto` another method might finish first and hide a fault in this one. */
function expectOptimumByBranchingAlone(train, rails) {
  const incumbent = new Incumbent(toCircle(train), 'rails');
  Array.from(raiseBound(incumbent));
  expect([incumbent.bound.value, incumbent.best], `${train}`).toEqual([rails, rails]);
}

describe.each(METHODS)('%s', (method) => {
  test.each([
    ['', 0],
    ['A', 1],
    ['AABBC', 1],
    ['ABA', 2],
    ['EACAFBCBDCE', 2],
    ['ABACABA', 3],
  ])('sorts "%s" on %i rails', (train, rails) => expectOptimum([...train], rails, method));

  test('equals trying every rail for every car', async () => {
    await fc.assert(
      fc.property(trains(9, 5), (train) => expectOptimum(train, fewestRailsByCars(train), method)),
      { seed: 1, numRuns: 150 },
    );
  });

  test('equals trying every order of destinations', async () => {
    await fc.assert(
      fc.property(trains(30, 6), (train) => expectOptimum(train, fewestRailsByOrders(train), method)),
      { seed: 2, numRuns: 400 },
    );
  });
});

test('every method is right on every train of eight cars', () => {
  for (const train of allTrains(8)) {
    const rails = fewestRailsByOrders(train);
    for (const method of METHODS) expectOptimum(train, rails, method);
    expectOptimumByBranchingAlone(train, rails);
  }
});

test('the descent alone comes within one rail of a true bound', () => {
  const random = new Random(7);
  for (let i = 0; i < 20; i++) {
    const train = uniform(random, 500, 100);
    const incumbent = new Incumbent(toCircle(train), 'rails');
    Array.from(descend(incumbent));
    expect(incumbent.best - incumbent.bound.value).toBeLessThanOrEqual(1);
    expect([incumbent.bound.value, incumbent.best]).toContain(solve(train, { timeLimitMs }).rails);
  }
});

describe('the density', () => {
  test('of A B A C A B A is one less than its rails', () => {
    expect(density([...'ABACABA'])).toBe(2);
  });

  test.each(METHODS)('by %s equals trying every choice of arcs', async (method) => {
    await fc.assert(
      fc.property(trains(20, 6), (train) => {
        const least = leastDensity(train);
        expect(density(train, { method, timeLimitMs })).toBe(least);
        expect([least, least + 1]).toContain(solve(train, { timeLimitMs }).rails);
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});

describe('branching agrees with', () => {
  test.each([
    ['uniform', (random) => uniform(random, random.between(20, 150), random.between(8, 14))],
    ['crowded', (random) => uniform(random, random.between(200, 400), random.between(6, 12))],
    ['runs', (random) => runs(random, 120, 14)],
    ['rounds', (random) => rounds(random, random.between(20, 80), random.between(6, 14))],
    ['mirror', (random) => mirror(random, 2 * random.between(15, 40), 14)],
    ['palindrome', (random) => palindrome(random, 2 * random.between(15, 40), 14)],
    ['loop', loop],
  ])('subsets on %s trains', (_, make) => {
    const random = new Random(4);
    for (let i = 0; i < 150; i++) {
      const train = make(random);
      const { rails } = solve(train, { method: 'subset', timeLimitMs });
      expectOptimum(train, rails, 'auto');
      expectOptimumByBranchingAlone(train, rails);
    }
  });

  test('subsets where the weights prove too little', () => {
    const random = new Random(5);
    for (let i = 0; i < 10; i++) {
      const train = weakBound(random);
      expectOptimumByBranchingAlone(train, solve(train, { method: 'subset', timeLimitMs }).rails);
    }
  });

  test.each([
    ['corridors', (random) => corridor(random, random.between(30, 300), random.between(2, 7))],
    ['long loops', (random) => longLoop(random, 300)],
  ])('the sweep on %s', (_, make) => {
    const random = new Random(6);
    for (let i = 0; i < 60; i++) {
      const train = make(random);
      const { rails } = solve(train, { method: 'sweep', timeLimitMs });
      expectOptimum(train, rails, 'sweep');
      expectOptimum(train, rails, 'auto');
      expectOptimumByBranchingAlone(train, rails);
    }
  });
});
