/** Every plan is replayed before it is given out, so a plan that comes at all can be worked and keeps the rules. */
import { expect, test } from 'vitest';
import { inventedDay, REGIONAL } from '../../bench/day-yards.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { planDay, planningDay } from '../../shared/planner/day/plan.ts';
import { seededRandom } from '../../shared/search/random.ts';
import { solve } from '../../shared/solver/solve.ts';
import { asDay, optimum, tinyDay } from './exhaustive.ts';
import { at, cars, dayOf, plan, rails, randomDay, TIMES, times } from './support.ts';

const SLOW = { timeout: 300_000 };

function unlessShort<T>(work: () => T) {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal && error.kind === 'no-fit') return undefined;
    throw error;
  }
}

test('random days get plans that only improve, and every miss is explained', SLOW, () => {
  const planned = times(50, (seed) =>
    unlessShort(() => [...planningDay({ situation: randomDay(seed), timeLimitMs: 600_000, tries: 400 })]),
  );
  expect(planned.filter(Boolean).length).toBeGreaterThan(45);
  planned.forEach((plans = [], seed) => {
    const isPinned = plans[0]?.cars.some((car) => car.pinnedTo);
    plans.forEach(({ missed, misses, departures, notes }, place) => {
      if (place > 0 && !isPinned) expect(missed, `day ${seed}`).toBeLessThanOrEqual(plans[place - 1].missed);
      expect(
        misses.filter(({ cause }) => cause !== 'arrived-too-late'),
        `day ${seed}`,
      ).toHaveLength(missed);
      const begun = randomDay(seed).departures.some(({ coupled }) => coupled);
      expect(!begun && notes.some(({ broken }) => broken === 'separation'), `day ${seed}`).toBe(false);
      for (const { car, departure, next } of misses) {
        const taker = departures.find((train) => train.cars.includes(car))?.name;
        expect(taker, `day ${seed}`).not.toBe(departure);
        if (taker) expect(next, `day ${seed}`).toBe(taker);
      }
    });
  });
});

test('tiny days: the bound is never above the optimum, and nearly every plan reaches it', SLOW, () => {
  const reached = times(40, (seed) => {
    const tiny = tinyDay(seed);
    const best = optimum(tiny);
    const result = unlessShort(() => plan(asDay(tiny)));
    expect(result === undefined, `day ${seed}`).toBe(best === undefined);
    if (!best || !result) return { missesNoMore: true, takesNoLonger: true };
    expect(result.missedAtLeast, `day ${seed}`).toBeLessThanOrEqual(best.missed);
    expect(result.missed, `day ${seed}`).toBeLessThanOrEqual(best.missed + 1);
    // The optimum leaves whichever cars are quickest to leave, and a plan may not.
    const takesNoLonger = best.missed > 0 || Number(result.extraMinutes) <= best.extraMinutes;
    return { missesNoMore: result.missed <= best.missed, takesNoLonger };
  });
  expect(reached.filter(({ missesNoMore }) => missesNoMore).length).toBeGreaterThanOrEqual(37);
  expect(reached.filter(({ takesNoLonger }) => takesNoLonger).length).toBeGreaterThanOrEqual(35);
});

test.each(['far-end', 'hump-end'])(
  'a train that the solver sorts on K rails takes no longer on K rails than that plan (%s)',
  SLOW,
  (collectFrom) => {
    for (let seed = 1; seed <= 12; seed++) {
      const random = seededRandom(seed);
      const names = times(4 + random(14), (i) => `D${i}`);
      const train = times(20 + random(60), () => names[random(names.length)]);
      const { rails: needed, railOf } = solve(train);
      const sorted = [
        ...new Set([...train.keys()].sort((a, b) => railOf[a] - railOf[b]).map((car) => train[car])),
      ];
      const size = Math.ceil(train.length / (1 + (seed % 4)));
      const arrivals = times(Math.ceil(train.length / size), (part) => ({
        name: `T${part}`,
        arrival: at(30 * part),
        cars: cars(`T${part}-`, train.slice(part * size, (part + 1) * size).join(' ')),
      }));
      for (const order of [{ destinations: sorted }, { destinations: names, anyOrder: true }]) {
        const departures = [{ name: 'X', departure: seed % 2 ? at(600) : undefined, ...order }];
        const situation = dayOf({ yard: { rails: rails(needed), collectFrom }, arrivals, departures });
        const result = planDay({ situation, timeLimitMs: 600_000, tries: 20 });
        expect(result.missed, `train ${seed}`).toBe(0);
        expect(result.extraMinutes, `train ${seed}`).toBeLessThanOrEqual((needed - 1) * TIMES.pullMinutes);
      }
    }
  },
);

test('a crowded day misses no more than it must, and the same plan comes again', SLOW, () => {
  const day = inventedDay({ ...REGIONAL, trains: 6 }, 6, 1, 1);
  const result = plan(day);
  expect(result.missed).toBe(result.missedAtLeast);
  expect(plan(structuredClone(day))).toEqual(result);
});
