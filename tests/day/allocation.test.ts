import { expect, test } from 'vitest';
import { inventedDay, LARGE, REGIONAL } from '../../bench/day-yards.ts';
import { Allocator } from '../../shared/planner/day/allocation/allocate.ts';
import { Parking, railsToAllocate } from '../../shared/planner/day/allocation/parking.ts';
import { Decoder } from '../../shared/planner/day/decoder/decoder.ts';
import { problemOf } from '../../shared/planner/day/problem/intake.ts';
import { missedBy } from '../../shared/planner/day/problem/problem.ts';
import { plainEncoding } from '../../shared/planner/day/search/seeds.ts';
import { lastOf } from '../../shared/search/improving.ts';
import { seededRandom } from '../../shared/search/random.ts';
import { at, cars, dayOf, plan, rails, TIMES } from './support.ts';

const SLOW = { timeout: 300_000 };

test.each([1, 2, 3, 4, 5])('the decoder re-humps no more than allocation %i counts on', SLOW, (seed) => {
  const day = inventedDay(REGIONAL, 14, 2, seed);
  // Some cars have no departure, and take room all day.
  for (const train of day.arrivals.slice(0, 10)) train.cars[0].destination = 'Nowhere';
  const problem = problemOf(day);
  const start = plainEncoding(problem);
  const allocator = new Allocator(problem, start, railsToAllocate(problem, start), seededRandom(seed));
  const { missed, rehumped } = new Decoder(problem).decode(lastOf(allocator.improving(3, 5e6, Infinity)));
  expect(missed).toBe(missedBy(problem, start.target));
  expect(rehumped).toBeGreaterThan(0);
  expect(rehumped).toBeLessThanOrEqual(allocator.rehumped);
});

test('a pull takes no more than its rail, the lead and its time allow', () => {
  const fits = (metres, yard, pullCars = 100) => {
    const arrivals = [{ name: 'T', cars: cars('T', 'A B') }];
    const problem = problemOf(dayOf({ yard: { rails: rails(2, 400), ...yard }, arrivals }));
    return new Parking(problem, [0], pullCars).overload([metres]) === 0;
  };
  const slow = { times: { ...TIMES, carSeconds: 20 } };
  expect([fits(400, {}), fits(401, {})]).toEqual([true, false]);
  expect([fits(300, { leadM: 300 }), fits(301, { leadM: 300 })]).toEqual([true, false]);
  expect([fits(100, slow, 5), fits(101, slow, 5)]).toEqual([true, false]);
});

test('a rail whose cars are mixed is the first to be kept for parking, and a sorted one the last', () => {
  const problem = problemOf(
    dayOf({
      yard: { rails: rails(3) },
      standing: [
        { rail: '1', cars: cars('P', 'A A') },
        { rail: '3', cars: cars('Q', 'B A B') },
      ],
      departures: [{ name: 'X', departure: at(100), destinations: ['A', 'B'] }],
    }),
  );
  expect(railsToAllocate(problem, plainEncoding(problem))).toEqual([2, 1, 0]);
});

test('with a rail for every two blocks of a large yard, no more is missed than must be', SLOW, () => {
  const { missed, missedAtLeast } = plan(inventedDay(LARGE, 22, 2, 12));
  expect(missed).toBe(missedAtLeast);
});
