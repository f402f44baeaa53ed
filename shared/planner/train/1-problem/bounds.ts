/** What counting alone proves. `free` are rails without cars of the job, longest first. */
import { SLACK_M } from '../../../rules/rails.ts';
import { largest, sum } from '../../numbers.ts';
import type { Problem } from './problem.ts';
import type { Rail } from './rails.ts';
import type { Unit } from './units.ts';

/** No plan has fewer pulls, and none with so many has fewer rails. Both are `Infinity` where none exists. */
export interface Bound {
  pulls: number;
  rails: number;
}

/**
 * The most routes that `pulls` pulls open on `rails` endless rails, each route doing the work of one rail
 * of a one-pass plan. Pulling one rail at a time, in turn, opens most: on two, the Fibonacci numbers.
 */
export function mostRoutes(rails: number, pulls: number): number {
  if (pulls === 0) return rails;
  const routes = new Array<number>(rails).fill(1);
  for (let pull = 0; pull < pulls; pull++) {
    const pulled = pull % rails;
    for (let rail = 0; rail < rails; rail++) if (rail !== pulled) routes[rail] += routes[pulled];
  }
  return sum(routes);
}

/** So many pulls sort the train on two rails, where lengths do not bind. */
export const amplePulls = ({ starts, cars }: Problem): number =>
  starts.length + 2 * Math.ceil(Math.log2(cars.length + 1));

export const mayEndOn = ({ canCouple, takes }: Rail, { aside, cars }: Unit): boolean =>
  (canCouple || aside) && (!takes || cars.every(takes));

/** The metres of the job's cars that its starting rails can hold. */
export const capacityAtStart = ({ starts }: Problem): number =>
  sum(starts.map(({ capacity, metres }) => Math.max(capacity, metres)));

/** The metres of the longest `count` rails on which its cars may end. */
export function capacityAtEnd({ asideMetres }: Problem, free: Rail[], count: number): number {
  const ends = free.values().filter(({ canCouple }) => canCouple || asideMetres > 0);
  return ends.take(count).reduce((metres, { capacity }) => metres + capacity, 0);
}

/** A unit that has no rail to end on, whatever their lengths. */
export function unitWithoutRail({ starts, formations }: Problem, free: Rail[]): Unit | undefined {
  if (free.some(({ kind }) => kind === '')) return undefined;
  const open = [...starts, ...free].filter(({ capacity }) => capacity > 0);
  const mayStay = ({ source, aside }: Unit): boolean =>
    source in starts && (aside || starts[source].canCouple);
  return formations.base.units.find((unit) => !mayStay(unit) && !open.some((rail) => mayEndOn(rail, unit)));
}

/** How many of the rails it takes to hold so many metres. */
function railsToHold(metres: number, rails: Rail[], counts: (rail: Rail) => boolean): number {
  let count = 0;
  for (const rail of rails) {
    if (metres <= SLACK_M) break;
    if (counts(rail)) [metres, count] = [metres - rail.capacity, count + 1];
  }
  return metres <= SLACK_M ? count : Infinity;
}

/** Fewer of the free rails cannot do with so many pulls; `Infinity` if not even all can. */
export function fewestRails(problem: Problem, free: Rail[], pulls: number): number {
  const { starts, leastPulls, onePass, asideMetres } = problem;
  const longest = largest([free[0]?.capacity ?? 0, ...starts.map(({ capacity }) => capacity)]);
  if (pulls < leastPulls || problem.longestUnit > longest + SLACK_M || unitWithoutRail(problem, free))
    return Infinity;
  const metres = problem.metres - capacityAtStart(problem);
  const byLength = Math.max(
    railsToHold(metres, free, () => true),
    railsToHold(metres - asideMetres, free, ({ canCouple }) => canCouple),
  );
  const routes = onePass?.lowerBound ?? Math.min(2, leastPulls + 1);
  let count = byLength;
  while (count <= free.length && mostRoutes(starts.length + count, pulls) < routes) count++;
  let lacking = count;
  const isUsable = ({ canCouple }: Rail): boolean => canCouple || pulls > 0 || asideMetres > 0;
  return count === 0 || free.some((rail) => isUsable(rail) && --lacking === 0) ? count : Infinity;
}

/** As `fewestRails`, but a job that asks for a number of rails takes just so many. */
export function railsNeeded(problem: Problem, free: Rail[], pulls: number): number {
  const fewest = fewestRails(problem, free, pulls);
  if (problem.wantedRails === undefined) return fewest;
  const wanted = problem.wantedRails - problem.railsAtStart;
  return fewest <= wanted && wanted <= free.length ? wanted : Infinity;
}

/** By `count`, which is one of the two above. */
export function boundOf(problem: Problem, free: Rail[], count = fewestRails): Bound {
  for (let pulls = problem.leastPulls; pulls <= amplePulls(problem); pulls++) {
    const rails = problem.railsAtStart + count(problem, free, pulls);
    if (rails < Infinity) return { pulls, rails };
  }
  return { pulls: Infinity, rails: Infinity };
}
