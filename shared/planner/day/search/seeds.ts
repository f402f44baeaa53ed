/** The encodings from which the search sets out. */
import type { Budget } from '../../../search/budget.ts';
import type { Random } from '../../../search/random.ts';
import { humpTimesOf, punctualSchedule } from '../allocation/schedule.ts';
import { type Encoding, WEIGHTS } from '../decoder/encoding.ts';
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { type Departure, NONE, type Problem } from '../problem/problem.ts';
import { targetsOf } from '../problem/loading.ts';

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

/** For each block, its cars by the time at which their train is ready. */
function inflowOf({ arrivals, standing, units, blocks }: Problem, target: Int32Array): Map<number, number>[] {
  const inflow = blocks.map(() => new Map<number, number>());
  for (const { ready, units: own } of [{ ready: 0, units: standing.flat() }, ...arrivals]) {
    for (const unit of own) {
      const cars = inflow[target[unit]];
      cars.set(ready, (cars.get(ready) ?? 0) + units[unit].cars.length);
    }
  }
  return inflow;
}

/** Parked cars are pulled `passes` usual passes before the cut-off, but not before the last of the others is ready. */
function pullTimesOf(problem: Problem, target: Int32Array, passes: number): Int32Array {
  const { arrivals, blocks, departures, clock, end, units } = problem;
  const usual = Math.max(1, clock.pulling(Math.min(units.length, units.length / (arrivals.length || 1)), 1));
  const lastReady = departures.map(() => 0);
  inflowOf(problem, target).forEach((cars, block) => {
    const { departure } = blocks[block];
    if (departure < departures.length) lastReady[departure] = Math.max(lastReady[departure], ...cars.keys());
  });
  return Int32Array.from(blocks, ({ departure }) => {
    const cutOff = departures[departure]?.cutOff ?? NEVER;
    if (cutOff >= AFTER_ALL) return cutOff === NEVER ? NEVER : end;
    const latest = clock.lastStart(cutOff, usual);
    return Math.max(
      0,
      Math.min(latest, Math.max(clock.lastStart(cutOff, passes * usual), lastReady[departure])),
    );
  });
}

/** Trains are humped as they come, and each block takes a rail with its first car if one is free. */
export function plainEncoding(problem: Problem): Encoding {
  const { arrivals, blocks, departures } = problem;
  const target = targetsOf(problem);
  const inflow = inflowOf(problem, target);
  const lastCar = (own: number[]): number =>
    Math.max(0, ...own.flatMap((block) => [...inflow[block].keys()]));
  return {
    humpAt: Float64Array.from(arrivals, ({ ready }) => ready),
    target,
    order: orderOf(problem, (free) => free.toSorted((a, b) => lastCar(a) - lastCar(b))),
    openAt: Int32Array.from(blocks, ({ departure }) => (departure === departures.length ? NEVER : 0)),
    closeAt: new Int32Array(blocks.length).fill(NEVER),
    pullAt: pullTimesOf(problem, target, 2),
    favourite: new Int32Array(blocks.length).fill(NONE),
    wishes: [],
    pulls: [],
    weights: WEIGHTS,
  };
}

/** Trains are humped in the order that misses least, and cars that still come too late are meant for later trains. */
export function punctualEncoding(
  problem: Problem,
  plain: Encoding,
  budget: Budget,
  random: Random,
): Encoding {
  const humpAt = humpTimesOf(punctualSchedule(problem, budget, random));
  const target = targetsOf(problem, { humpAt });
  return { ...plain, humpAt, target, pullAt: pullTimesOf(problem, target, 2) };
}

/** Variants that pull sooner or later, keep the cars that stay apart or not, and close rails readily or not. */
export function* variantsOf(problem: Problem, plain: Encoding): Generator<Encoding> {
  for (const passes of [2, 4, 8, 1]) {
    const pullAt = pullTimesOf(problem, plain.target, passes);
    for (const openAt of [plain.openAt.map(() => 0), plain.openAt]) {
      yield { ...plain, openAt, pullAt };
      yield { ...plain, openAt, pullAt, weights: { ...plain.weights, parkEach: 0.05, close: 12 } };
    }
  }
}
