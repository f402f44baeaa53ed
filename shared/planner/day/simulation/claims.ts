/** Keeps cars that released work does not provide for out of its way, so that a small mishap stays small. */
import { NEVER } from '../problem/clock.ts';
import { NONE } from '../problem/problem.ts';
import type { Rails } from './rails.ts';
import type { Released } from './strategy.ts';

/** When a unit that is parked on a rail must be pulled, since released work then needs that rail. */
export function evictedAt(
  rails: Rails,
  { claims }: Released,
  unit: number,
  rail: number,
  now: number,
): number {
  const claim = claims[rail].find(({ from, block }) => from > now && block !== rails.block[unit]);
  return claim ? Math.max(0, claim.from - rails.problem.usualPass) : NEVER;
}

/** What it costs that a unit goes to another rail than the released one. */
export function rerouting(rails: Rails, { routes }: Released, unit: number, rail: number): number {
  const { units, parameters } = rails.problem;
  const meant = routes[unit]?.[rails.stays[unit]]?.rail ?? rail;
  return meant === rail ? 0 : parameters.rule.displacedCar * units[unit].size;
}

/** What it costs that a unit is parked on a rail `until` some time: a pull more if it is in the way, the sooner the worse. */
export function evicting(
  rails: Rails,
  released: Released,
  unit: number,
  rail: number,
  now: number,
  until: number,
): number {
  const { minutes, usualPass, parameters } = rails.problem;
  const at = rails.dueOn(rail) === NEVER ? evictedAt(rails, released, unit, rail, now - 1) : NEVER;
  if (at >= until) return 0;
  return minutes.pull + parameters.rule.decided * (usualPass / Math.max(1, at - now - usualPass));
}

/** What it costs the released cars which could no longer settle on a rail if a unit settles there. */
export function displacing(
  rails: Rails,
  { claims }: Released,
  unit: number,
  rail: number,
  now: number,
): number {
  const { timing, problem } = rails;
  const block = rails.block[unit];
  const departure = rails.departure[block];
  let cars = 0;
  for (const claim of claims[rail]) {
    if (claim.from >= timing.endsAt[departure]) break;
    if (claim.from < now || claim.block === block) continue;
    const other = rails.departure[claim.block];
    const isParked = claim.until !== NEVER && claim.until !== NONE;
    const [ahead, behind] = problem.isFarEnd ? [departure, other] : [other, departure];
    const fits = isParked
      ? problem.isFarEnd || claim.until < timing.leavesAt[departure]
      : other === departure
        ? timing.rank[block] < timing.rank[claim.block]
        : timing.precedes(ahead, behind, true);
    // A pass cannot cut onto a rail from which a train is being made up.
    const isBusy = claim.from + problem.usualPass > timing.leavesAt[departure];
    if (!fits || isBusy) cars += claim.cars;
  }
  return cars === 0 ? 0 : problem.minutes.pull + problem.parameters.rule.displacedCar * cars;
}
