/** Reads the work that the crews have, and gives encodings that keep it. */
import type { Move } from '../../../model/move.ts';
import type { Encoding, FixedPull, Released } from '../decoder/encoding.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import { targetsOf } from './loading.ts';
import { orderOf } from './seeds.ts';

export function releasedOf(problem: Problem, moves: Move[]): Released {
  const { units, arrivals, departures, blocks, clock, day, isFarEnd } = problem;
  const unitOf = new Map(units.flatMap(({ cars }, unit) => cars.map((car) => [car, unit])));
  const railOf = new Map(day.yard.rails.map(({ name }, rail) => [name, rail]));
  const unknown = (): Int32Array => new Int32Array(units.length).fill(NONE);
  const released: Released = {
    humpAt: new Float64Array(arrivals.length).fill(NONE),
    target: unknown(),
    wishes: [],
    pulls: [],
    trains: departures.map(() => []),
  };
  const timesCut = new Int32Array(units.length);
  let at = 0;
  let row: FixedPull | undefined;

  moves.forEach((move, index) => {
    if (move.at !== undefined) at = Math.max(0, clock.minuteOf(move.at)) + index / moves.length;
    const own = [...new Set(move.cars.flatMap((car) => unitOf.get(car) ?? []))];
    const rail = move.do === 'hump' ? undefined : railOf.get(move.rail);
    if (move.do !== 'pull' || move.at !== undefined) row = undefined;
    if (move.do === 'hump') {
      const arrival = arrivals.findIndex(({ name }) => name === move.train);
      if (arrival >= 0) released.humpAt[arrival] = at;
    } else if (move.do === 'pull') {
      if (rail === undefined) return;
      if (!row) released.pulls.push((row = { at, rails: [] }));
      row.rails.push({ rail, units: new Set(own) });
    } else if (move.do === 'cut') {
      for (const unit of own) (released.wishes[timesCut[unit]++] ??= unknown())[unit] = rail ?? NONE;
    } else {
      const departure = departures.findIndex(({ given }) => given.name === move.train);
      if (departure < 0) return;
      released.trains[departure][isFarEnd ? 'push' : 'unshift'](...own);
      for (const unit of own) {
        released.target[unit] =
          units[unit].options.find((block) => blocks[block].departure === departure) ?? NONE;
      }
    }
  });
  return released;
}

/** A wish holds only for a rail that may still take the unit. */
function allowedWishes({ units }: Problem, { wishes }: Released): Int32Array[] {
  return wishes.map((rails) =>
    rails.map((rail, unit) => {
      const { ownRails, rails: others } = units[unit];
      return ownRails.includes(rail) || others.includes(rail) ? rail : NONE;
    }),
  );
}

/** First the released work as it is; then with the passes after a late train held back, and with the trains loaded anew. */
export function* releasedEncodings(
  problem: Problem,
  plain: Encoding,
  released: Released,
): Generator<Encoding> {
  const { arrivals, blocks, departures } = problem;
  const humpAt = released.humpAt.map((at, arrival) => Math.max(at, arrivals[arrival].ready));
  const onRailAt = new Int32Array(problem.units.length);
  arrivals.forEach(({ units, minutes }, arrival) => {
    if (released.humpAt[arrival] !== NONE)
      for (const unit of units) onRailAt[unit] = released.humpAt[arrival] + minutes;
  });
  // A car that the released work does not couple was left behind or is new. It goes only where there is room.
  const target = targetsOf(problem, released.target, (unit) => onRailAt[unit]);
  const order = orderOf(problem, (free, departure) => {
    const train = released.trains[departure].map((unit) => released.target[unit]);
    const place = (own: number[]): number =>
      train.findIndex((block) => own.includes(block)) + 1 || train.length + 1;
    return free.toSorted((a, b) => place(a) - place(b));
  });
  const pullAt = plain.pullAt.slice();
  for (const { at, rails } of released.pulls) {
    for (const unit of rails.flatMap(({ units = [] }) => [...units])) {
      const block = target[unit];
      if (at < departures[blocks[block].departure]?.cutOff)
        pullAt[block] = Math.max(pullAt[block], Math.ceil(at));
    }
  }
  const kept = {
    ...plain,
    humpAt,
    target,
    order,
    pullAt,
    wishes: allowedWishes(problem, released),
    pulls: released.pulls,
  };
  yield kept;
  yield {
    ...kept,
    humpAt: released.humpAt.map((at, arrival) => (at === NONE ? arrivals[arrival].ready : at)),
  };
  yield { ...kept, target: targetsOf(problem, released.target) };
  yield { ...kept, target: plain.target };
  yield { ...kept, pullAt: plain.pullAt, pulls: [] };
  yield { ...kept, pullAt: plain.pullAt, pulls: [], wishes: kept.wishes.slice(0, 1) };
}
