/** The strategies from which the search sets out. */
import type { Weights } from '../parameters.ts';
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { targetsOf } from '../problem/loading.ts';
import { type Departure, NONE, type Problem } from '../problem/problem.ts';
import type { Strategy } from '../simulation/strategy.ts';
import { makeUpTimesOf } from './engines.ts';
import { punctualTimes } from './punctual.ts';

/** The order of blocks that follows from an order of each departure's destinations. */
export function orderOf(
  { departures, blocks }: Problem,
  reorder: (free: number[][], departure: number) => number[][] = (free) => free,
): Int32Array {
  const isWith = (end: string) => (own: number[]) => Number(own.some((block) => blocks[block].end === end));
  const place = (own: number[]): number => isWith('rear')(own) - isWith('front')(own);

  function ordered({ destinations, free: [from, until] }: Departure, index: number): number[][] {
    const free = reorder(destinations.slice(from, until), index).toSorted((a, b) => place(a) - place(b));
    // A group of two destinations needs them side by side.
    for (const own of [...free]) {
      const next = free.findIndex(
        (other) => other !== own && own.some((block) => blocks[block].endsIn === other[0]),
      );
      if (next < 0) continue;
      const [moved] = free.splice(next, 1);
      free.splice(free.indexOf(own) + 1, 0, moved);
    }
    return destinations.toSpliced(from, until - from, ...free);
  }

  const staying = [...blocks.keys()].filter((block) => blocks[block].departure === departures.length);
  return Int32Array.from([...departures.flatMap(ordered).flat(), ...staying]);
}

/** The times at which the hump is open and no arrival needs it, if each is humped as it comes. The last has no end. */
function idleTimesOf({
  arrivals,
  expected,
  destinations,
  clock,
}: Problem): { from: number; until: number }[] {
  const usual = clock.pass(
    destinations.reduce((cars, { carsATrain }) => cars + carsATrain, 0),
    clock.times.humpMinutes,
  );
  const passes = [...arrivals, ...expected.map(({ ready }) => ({ ready, minutes: usual }))].sort(
    (a, b) => a.ready - b.ready,
  );
  const idle = [{ from: 0, until: NEVER }];
  for (const { ready, minutes } of passes) {
    const last = idle[idle.length - 1];
    last.until = clock.firstStart(Math.max(ready, last.from), minutes);
    idle.push({ from: last.until + minutes, until: NEVER });
  }
  return idle;
}

/** Parked cars are pulled while the hump has time for some passes before their train, but best after its last cars. */
export function pullTimesOf(
  problem: Problem,
  { target, makeUpAt, weights }: Pick<Strategy, 'target' | 'makeUpAt' | 'weights'>,
): Int32Array {
  const { arrivals, blocks, departures, clock, end, usualPass } = problem;
  const lastReady = new Int32Array(departures.length + 1);
  for (const { ready, units } of arrivals)
    for (const unit of units) lastReady[blocks[target[unit]].departure] = ready;
  const idle = idleTimesOf(problem);

  /** The last time from which so many passes fit before another. */
  function before(time: number, passes: number): number {
    let left = passes;
    for (let index = idle.findLastIndex(({ from }) => from < time); index >= 0; index--) {
      let start = clock.lastStart(Math.min(time, idle[index].until), usualPass);
      for (; start >= idle[index].from; start = clock.lastStart(start, usualPass))
        if (--left <= 0) return Math.min(time, start - Math.floor(left * usualPass));
    }
    return 0;
  }

  const times = [...makeUpAt].map((at, departure) => {
    if (at >= AFTER_ALL) return end;
    const latest = before(at, Math.max(1, weights.pullAtLeast));
    return Math.min(latest, Math.max(before(at, Math.max(1, weights.pullAhead)), lastReady[departure]));
  });
  return Int32Array.from(blocks, ({ departure }) => times[departure] ?? NEVER);
}

export const withWeights = (problem: Problem, strategy: Strategy, changes: Partial<Weights>): Strategy => {
  const changed = { ...strategy, weights: { ...strategy.weights, ...changes } };
  return (changes.pullAhead ?? changes.pullAtLeast) === undefined
    ? changed
    : { ...changed, pullAt: pullTimesOf(problem, changed) };
};

/** Trains are humped as they come unless another order misses less, and the simulation decides the rest. */
export function plainStrategy(problem: Problem): Strategy {
  const { blocks, capacity, parameters } = problem;
  const humpAt = punctualTimes(problem);
  const target = targetsOf(problem, { humpAt });
  const loaded = { target, makeUpAt: makeUpTimesOf(problem, target, humpAt), weights: parameters.choice };
  const lastUnit = new Int32Array(blocks.length);
  loaded.target.forEach((block, unit) => (lastUnit[block] = unit));
  const lastOf = (own: number[]): number => Math.max(...own.map((block) => lastUnit[block]));
  const open = new Int32Array(blocks.length).fill(NONE);
  return {
    ...loaded,
    practice: undefined,
    humpAt,
    routes: [],
    order: orderOf(problem, (free) => free.toSorted((a, b) => lastOf(a) - lastOf(b))),
    openAt: open,
    closeAt: open,
    pullAt: pullTimesOf(problem, loaded),
    keep: new Int32Array(capacity.length).fill(NONE),
  };
}
