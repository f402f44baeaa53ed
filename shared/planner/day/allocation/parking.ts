/**
 * The parking rails, which the literature calls mixing tracks. The pulls take them in turn, each a
 * whole rail. A car waits on the rail of the pull that brings it, and so also goes with every earlier pull of that rail.
 */
import { type Encoding, lastWish, type Released } from '../decoder/encoding.ts';
import { Rails } from '../decoder/rails.ts';
import { NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';

/** In re-humped cars: a car more than a pull can take. */
const OVERLOAD = 3;
/** Loads are counted in metres, and short cars take longer for as many. */
const SPARE_TIME = 1.05;

/**
 * The rails that can be given out. First come those that are best for parking: with parked cars on them, which
 * must be pulled anyway, or else with few cars; and long.
 */
export function railsToAllocate(problem: Problem, encoding: Encoding, released?: Released): number[] {
  const { capacity, isForAll, canCollect, standing, leadM, isFarEnd, units } = problem;
  const { segment } = Rails.atStart(problem, encoding);
  const taken = standing.map((own) => own.reduce((sum, unit) => sum + (segment[unit] === NONE ? -1 : 1), 0));
  if (released)
    for (const unit of units.keys()) if (lastWish(released, unit) !== NONE) taken[lastWish(released, unit)]++;
  const useful = (rail: number): number => Math.min(capacity[rail], leadM, NEVER);
  return [...capacity.keys()]
    .filter((rail) => isFarEnd && capacity[rail] > 0 && isForAll[rail] && canCollect[rail])
    .sort((a, b) => taken[a] - taken[b] || useful(b) - useful(a) || capacity[a] - capacity[b] || a - b);
}

export class Parking {
  /** After so many pulls it is the same rail's turn again. Where there is none, the decoder must find one. */
  readonly turn: number;
  /** The time that is allowed for a pull, and the metres that it can take. */
  readonly pullMinutes: number;
  private readonly rails: number[];
  private readonly mostM: number;
  private readonly carM: number;

  /** A pull is allowed the time for `pullCars`, if the lead and the rails hold so many. */
  constructor({ units, cars, capacity, leadM, clock }: Problem, rails: number[], pullCars: number) {
    this.rails = rails;
    this.turn = Math.max(1, rails.length);
    this.carM = units.reduce((sum, { metres }) => sum + metres, 0) / cars.length || 1;
    const roomM = Math.min(leadM, ...rails.map((rail) => capacity[rail]));
    this.mostM = clock.times.carSeconds > 0 ? Math.min(roomM, pullCars * this.carM) : roomM;
    this.pullMinutes = clock.pulling(SPARE_TIME * Math.min(pullCars, roomM / this.carM), 1);
  }

  railOf(pull: number): number {
    return this.rails[pull % this.turn] ?? NONE;
  }

  /** What it costs that pulls have these metres to take. */
  overload(loads: number[]): number {
    let metres = 0;
    for (const load of loads) if (load > this.mostM) metres += load - this.mostM;
    return (OVERLOAD * metres) / this.carM;
  }
}
