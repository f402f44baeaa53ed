import { afterEach, describe, expect, test, vi } from 'vitest';
import { Random } from '../../bench/random.ts';
import { chain, corridor, mirror, uniform } from '../../bench/shapes.ts';
import { faultIn } from '../../shared/solver/check.ts';
import { density, improvements, solve } from '../../shared/solver/solve.ts';

const timeLimitMs = Infinity;
const large = uniform(new Random(1), 1000, 100);

/** A clock that moves only when it is read. */
function tickBy(ms) {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += ms));
}
afterEach(() => vi.restoreAllMocks());

describe('improvements', () => {
  test('start with a valid plan and close in from both sides', () => {
    const solutions = [...improvements(large, { timeLimitMs })];
    expect(solutions.length).toBeGreaterThan(2);
    for (const solution of solutions) expect(faultIn(large, solution)).toBeUndefined();
    solutions.slice(1).forEach(({ rails, lowerBound }, i) => {
      expect(rails).toBeLessThanOrEqual(solutions[i].rails);
      expect(lowerBound).toBeGreaterThanOrEqual(solutions[i].lowerBound);
      expect(rails - lowerBound).toBeLessThan(solutions[i].rails - solutions[i].lowerBound);
    });
    expect(solutions.at(-1)).toEqual(solve(large, { timeLimitMs }));
    expect(solutions.at(-1)).toMatchObject({ optimal: true, proof: 'weights' });
  });

  test('stop at the time limit with a valid plan that is not called optimal', () => {
    tickBy(1);
    const solution = solve(large, { timeLimitMs: 10 });
    expect(solution).toMatchObject({ optimal: false, stopped: 'time' });
    expect(faultIn(large, solution)).toBeUndefined();
    expect(density(large, { timeLimitMs: 10 })).toBeUndefined();
  });

  test('do not depend on the speed of the machine', () => {
    const random = new Random(2);
    const trains = Array.from({ length: 40 }, () => mirror(random, 200, 40));
    const solveAll = () => trains.map((train) => solve(train, { timeLimitMs: 1e9 }));
    tickBy(0);
    const onAFastMachine = solveAll();
    tickBy(100);
    expect(solveAll()).toEqual(onAFastMachine);
  });
});

describe('a forced method that does not fit in memory', () => {
  test.each(['subset', 'sweep'])('says so and keeps a valid plan: %s', (method) => {
    const solution = solve(large, { method, timeLimitMs });
    expect(solution).toMatchObject({ optimal: false, stopped: 'memory' });
    expect(faultIn(large, solution)).toBeUndefined();
  });
});

describe('the proof', () => {
  test('of an overlap weighs the one car where most destinations are under way', () => {
    expect(solve([...'AABCBA'])).toMatchObject({
      rails: 2,
      proof: 'overlap',
      certificate: { weights: [0, 0, 0, 1, 0, 0], seam: 1 },
    });
  });

  test.each([
    ['subset', 'subsets'],
    ['sweep', 'sweep'],
    ['auto', 'branching'],
  ])('by %s of a bound that weights cannot reach has no certificate', (method, proof) => {
    const solution = solve([...'ABACABA'], { method });
    expect(solution).toMatchObject({ lowerBound: 3, proof });
    expect(solution).not.toHaveProperty('certificate');
  });
});

test('1 and "1" are different destinations, and any string is one', () => {
  expect(solve([1, '1', 1]).rails).toBe(2);
  expect(solve(['__proto__', '', '__proto__']).rails).toBe(2);
});

test.each(['auto', 'sweep'])('%s finds the one loop at the end of 100,000 cars', (method) => {
  const train = chain(corridor(new Random(3), 100_000, 2), [0, 1, 0, 2, 0, 1, 0]);
  const solution = solve(train, { method, timeLimitMs });
  expect(solution).toMatchObject({ rails: 3, optimal: true });
  expect(faultIn(train, solution)).toBeUndefined();
});
