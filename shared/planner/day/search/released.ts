/** Reads the work that the crews have, and gives encodings that keep it. */
import type { Move } from '../../../model/move.ts';
import {
  type Allocation,
  allocationOf,
  type Encoding,
  type FixedPull,
  lastWish,
  type Released,
} from '../decoder/encoding.ts';
import type { Figures } from '../decoder/outcome.ts';
import { NEVER } from '../problem/clock.ts';
import { missedBy, NONE, type Problem } from '../problem/problem.ts';
import { targetsOf } from '../problem/loading.ts';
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
    coupledAs: unknown(),
    trains: departures.map(() => []),
    lastCutAt: unknown(),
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
      for (const unit of own) {
        (released.wishes[timesCut[unit]++] ??= unknown())[unit] = rail ?? NONE;
        released.lastCutAt[unit] = at;
      }
    } else {
      const departure = departures.findIndex(({ given }) => given.name === move.train);
      if (departure < 0) return;
      released.trains[departure][isFarEnd ? 'push' : 'unshift'](...own);
      for (const unit of own) {
        released.coupledAs[unit] = index;
        released.target[unit] =
          units[unit].options.find((block) => blocks[block].departure === departure) ?? NONE;
      }
    }
  });
  return released;
}

/** Cars that the released work couples to no train stay. */
const coupledTargets = ({ units }: Problem, { target }: Released): Int32Array =>
  target.map((block, unit) => (block === NONE ? units[unit].options[units[unit].options.length - 1] : block));

/** Whether released work, which has these figures now, does all it did with no step changed or added. */
export function isIntact(problem: Problem, released: Released, figures: Figures): boolean {
  const { short, pinsIgnored, missed, astray, changes, pulls } = figures;
  const hasCut = (unit: number): boolean => (released.wishes[0]?.[unit] ?? NONE) !== NONE;
  return (
    short + pinsIgnored + astray + changes === 0 &&
    pulls <= pullsIn(released) &&
    missed <= missedBy(problem, coupledTargets(problem, released)) &&
    problem.arrivals.every(({ units }) => units.every(hasCut))
  );
}

export const pullsIn = ({ pulls }: Released): number =>
  pulls.reduce((sum, { rails }) => sum + rails.length, 0);

/** A wish holds only for a rail that may still take the unit. */
function allowedWishes({ units }: Problem, { wishes }: Released): Int32Array[] {
  return wishes.map((rails) =>
    rails.map((rail, unit) => {
      const { ownRails, rails: others } = units[unit];
      return ownRails.includes(rail) || others.includes(rail) ? rail : NONE;
    }),
  );
}

/** The rails from which the released cars are to leave, so that other cars keep out of their way. */
function allocationIn(
  problem: Problem,
  { target, order, pullAt, wishes }: Encoding,
  { lastCutAt }: Released,
): Allocation {
  const leaving = [...target.keys()].filter((unit) => pullAt[target[unit]] !== NEVER);
  const byRail = Map.groupBy(leaving, (unit) => lastWish({ wishes }, unit));
  const rank = new Map([...order].map((block, place) => [block, place]));
  const pieces = problem.capacity.flatMap((_, rail) =>
    [...Map.groupBy(byRail.get(rail) ?? [], (unit) => target[unit])]
      .sort(([a], [b]) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0))
      .map(([block, units]) => {
        const from = Math.min(...units.map((unit) => lastCutAt[unit]));
        return { block, rail, from, openAt: from, pullAt: pullAt[block], parkOn: NONE, units };
      }),
  );
  return allocationOf(pieces, problem);
}

/**
 * First the released work, with what it lacks and then with no pull or car added. Then with the passes after a late
 * train held back, and with the trains loaded anew.
 */
export function* releasedEncodings(
  problem: Problem,
  plain: Encoding,
  released: Released,
): Generator<Encoding> {
  const { arrivals, blocks, departures } = problem;
  const humpAt = released.humpAt.map((at, arrival) => Math.max(at, arrivals[arrival].ready));
  const target = targetsOf(problem, { kept: released.target, humpAt: released.humpAt });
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
  const wishes = allowedWishes(problem, released);
  const asWished = { ...plain, humpAt, target, order, pullAt, wishes, pulls: released.pulls };
  const kept = problem.isFarEnd
    ? { ...asWished, allocation: allocationIn(problem, asWished, released) }
    : asWished;
  yield kept;
  yield { ...asWished, target: coupledTargets(problem, released), pullAt: pullAt.map(() => NEVER) };
  yield asWished;
  yield {
    ...kept,
    humpAt: released.humpAt.map((at, arrival) => (at === NONE ? arrivals[arrival].ready : at)),
  };
  yield { ...kept, target: targetsOf(problem, { kept: released.target }) };
  yield { ...kept, target: plain.target };
  yield { ...kept, pullAt: plain.pullAt, pulls: [] };
  yield { ...kept, pullAt: plain.pullAt, pulls: [], wishes: kept.wishes.slice(0, 1) };
}
