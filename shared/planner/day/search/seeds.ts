/** The encodings from which the search sets out. */
import { type Encoding, WEIGHTS } from '../decoder/encoding.ts';
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { type Departure, NONE, type Problem } from '../problem/problem.ts';
import { targetsOf } from './loading.ts';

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
export function inflowOf(
  { arrivals, standing, units, blocks }: Problem,
  target: Int32Array,
): Map<number, number>[] {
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
export function pullTimesOf(problem: Problem, target: Int32Array, passes: number): Int32Array {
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

const PRICE_SLOT_MINUTES = 30;
const PRICE_ROUNDS = 60;

/**
 * Times for the blocks to open, so that no more than `rails` grow at once and few cars come before their block is
 * open. This is a Lagrangian relaxation: each half-hour has a price for a rail, which rises while too many want one.
 */
export function openingTimesOf(
  problem: Problem,
  { target, pullAt, openAt }: Encoding,
  rails: number,
): Int32Array {
  const slotOf = (minute: number): number => Math.floor(Math.min(minute, problem.end) / PRICE_SLOT_MINUTES);
  const slots = slotOf(problem.end) + 2;
  const inflow = inflowOf(problem, target).map((cars) => [...cars]);
  const price = new Float64Array(slots);
  const result = openAt.slice();
  for (let round = 0; round < PRICE_ROUNDS; round++) {
    const paid = new Float64Array(slots + 1);
    price.forEach((own, slot) => (paid[slot + 1] = paid[slot] + own));
    const taken = new Int32Array(slots + 1);
    inflow.forEach((cars, block) => {
      if (cars.length === 0 || pullAt[block] === NEVER) return;
      const last = slotOf(cars[cars.length - 1][0]);
      let [parked, least, from] = [0, Infinity, 0];
      for (const [minute, count] of [...cars, [pullAt[block], 0]]) {
        const cost = parked + Math.max(0, paid[last + 1] - paid[slotOf(minute)]);
        if (cost < least) [least, from] = [cost, minute];
        parked += count;
      }
      result[block] = from === cars[0][0] ? 0 : from;
      if (slotOf(from) > last) return;
      taken[slotOf(from)]++;
      taken[last + 1]--;
    });
    let open = 0;
    for (let slot = 0; slot < slots; slot++) {
      open += taken[slot];
      price[slot] = Math.max(0, price[slot] + (open - rails) / rails / (1 + round / 4));
    }
  }
  return result;
}

/** Variants of the plain encoding, which keep more or fewer rails for parking and pull sooner or later. */
export function* variantsOf(problem: Problem, plain: Encoding): Generator<Encoding> {
  const usable = problem.capacity.filter((metres) => metres > 0).length;
  yield { ...plain, openAt: plain.openAt.map(() => 0) };
  const counts = new Set([1, 0.93, 0.85, 0.75, 0.6].map((share) => Math.max(1, Math.floor(share * usable))));
  const openings = [plain.openAt, ...[...counts].map((rails) => openingTimesOf(problem, plain, rails))];
  for (const passes of [2, 4, 8, 1]) {
    const pullAt = pullTimesOf(problem, plain.target, passes);
    for (const openAt of openings) yield { ...plain, openAt, pullAt };
  }
}
