/**
 * The routes that a schedule of pulls opens to a car. Rails are known by their index, with the problem's `starts`
 * first. A berth is what must not overflow: a rail between two of its pulls, or the lead during a row of pulls.
 */
import { leadCapacity } from '../../../rules/rails.ts';
import { range } from '../../numbers.ts';
import { mayEndOn } from '../1-problem/bounds.ts';
import type { Formation } from '../1-problem/formation.ts';
import type { Problem } from '../1-problem/problem.ts';
import type { Rail } from '../1-problem/rails.ts';
import { HUMP, type Unit } from '../1-problem/units.ts';

/** Rows of pulls, each a list of rails. Between two rows, all pulled cars go over the hump again. */
export type Schedule = number[][];

export interface Route {
  source: number;
  /** The rail of each of its cuts; none for cars that stay where they are. */
  path: number[];
  berths: number[];
}

export interface Network {
  problem: Problem;
  formation: Formation;
  rails: Rail[];
  schedule: Schedule;
  /** For each rail, the routes that end there, in the order in which their cars arrive. */
  routesTo: Route[][];
  /** The metres that may come to each berth. */
  capacities: number[];
  /** Whether the rails of a route may have a unit. It is left out where all rails may have all units. */
  admits?: (route: Route, unit: Unit) => boolean;
}

function admission(rails: Rail[]): Network['admits'] {
  if (rails.every(({ takes, canCouple }) => canCouple && !takes)) return undefined;
  return ({ path }, unit) =>
    path.every((rail, cut) =>
      cut === path.length - 1
        ? mayEndOn(rails[rail], unit)
        : unit.cars.every((car) => rails[rail].takes?.(car) ?? true),
    );
}

const staying = (source: number): Route => ({ source, path: [], berths: [] });

export function networkOf(
  problem: Problem,
  rails: Rail[],
  schedule: Schedule,
  formation = problem.formations.base,
): Network {
  const { yard } = problem;
  const capacities = rails.map(({ capacity, metres }) => capacity - metres);
  const berthOf = range(rails.length);
  const routesTo = rails.map(({ metres }, source) => (metres > 0 ? [staying(source)] : []));
  const overHump = (routes: Route[], lead: number[]): void =>
    berthOf.forEach((berth, rail) => {
      if (capacities[berth] <= 0) return;
      for (const { source, path, berths } of routes) {
        routesTo[rail].push({ source, path: [...path, rail], berths: [...berths, ...lead, berth] });
      }
    });

  overHump([staying(HUMP)], []);
  for (const row of schedule) {
    const pulled = row.flatMap((rail) => routesTo[rail].splice(0));
    for (const rail of row) berthOf[rail] = capacities.push(rails[rail].capacity) - 1;
    overHump(pulled, yard.leadM === undefined ? [] : [capacities.push(leadCapacity(yard)) - 1]);
  }
  return { problem, formation, rails, schedule, routesTo, capacities, admits: admission(rails) };
}

/** What any number of pulls could do at best: each rail takes cars from anywhere, in any order. */
export function anyOrderNetwork(problem: Problem, rails: Rail[]): Network {
  const { starts } = problem;
  const { units, chains } = problem.formations.base;
  const rounds = Math.min(units.length, 2 * chains.flatMap(({ parts }) => parts).length + 20);
  const sources = [HUMP, ...range(starts.length).filter((rail) => starts[rail].canPull)];
  const routesTo = rails.map(({ capacity, canPull }, rail) => {
    const path = [rail];
    const round = sources.map((source) => ({ source, path, berths: path }));
    return [...(canPull ? [] : [staying(rail)]), ...(capacity > 0 ? range(rounds).flatMap(() => round) : [])];
  });
  const capacities = rails.map(({ capacity, canPull, metres }) =>
    Math.max(0, capacity - (canPull ? 0 : metres)),
  );
  return { ...networkOf(problem, rails, []), routesTo, capacities };
}
