/** A candidate plan, and its cost. */
import type { Car } from '../../../model/car.ts';
import type { Yard } from '../../../model/yard.ts';
import { cutsOf } from '../../../rules/cuts.ts';
import { byCost, type Cost } from '../../../search/cost.ts';
import type { Problem } from '../1-problem/problem.ts';
import type { Rail } from '../1-problem/rails.ts';
import { HUMP, type Unit } from '../1-problem/units.ts';
import type { Schedule } from './network.ts';

/** What a method decides: where every unit goes. */
export interface Routing {
  rails: Rail[];
  units: Unit[];
  schedule: Schedule;
  /** For each unit, the rail of each of its cuts. */
  paths: number[][];
  /** The rails that make up the outbound train, from the front. */
  coupled: number[];
  /** The units in the order of the outbound train, and then those set aside. */
  sequence: Unit[];
  /** How often dangerous goods stand too close. */
  clashes: number;
}

export interface Solution extends Routing {
  /** The most metres on each free rail that it takes, in the order of coupling. */
  loads: Map<number, number>;
  pulls: number;
  railsUsed: number;
  cuts: number;
  /** Clashes, pulls, rails, cars humped again (each time counted), cuts. Where asked for, rails count by how far off. */
  cost: Cost;
}

export const better = (a: Solution | undefined, b: Solution): Solution =>
  a && byCost(a.cost, b.cost) <= 0 ? a : b;

export function countCuts(run: Unit[], yard: Yard, onto?: Car): number {
  if (!yard.cutLimit || run.length === 1) return 1;
  const groups = run.map(({ cars }) => cars);
  return cutsOf(groups, yard, onto).length;
}

interface Visitor {
  /** Neighbours at the hump go to one rail, whose last car is `onto`. */
  run(units: Unit[], rail: number, onto?: Car): void;
  pull(units: Unit[], rail: number): void;
}

/** Goes through a routing up to the coupling, by units rather than cars, and returns what then stands on each rail. */
export function traverse({ rails, units, schedule, paths }: Routing, visitor: Visitor): Unit[][] {
  const standing = rails.map((): Unit[] => []);
  const cutsMade = new Int32Array(units.length);
  const overHump = (row: Unit[], arriving: boolean): void => {
    const targetOf = ({ index }: Unit): number => paths[index][cutsMade[index]];
    for (let first = 0, end = 1; first < row.length; first = end++) {
      const rail = targetOf(row[first]);
      while (end < row.length && targetOf(row[end]) === rail && !(arriving && row[end].leadsArrival)) end++;
      const run = row.slice(first, end);
      visitor.run(run, rail, (standing[rail].at(-1)?.cars ?? rails[rail].others).at(-1));
      for (const unit of run) {
        cutsMade[unit.index]++;
        standing[rail].push(unit);
      }
    }
  };

  const arrivals: Unit[] = [];
  for (const unit of units) (unit.source === HUMP ? arrivals : standing[unit.source]).push(unit);
  overHump(arrivals, true);
  for (const row of schedule) {
    let pulled: Unit[] = [];
    for (const rail of row) {
      if (standing[rail].length > 0) visitor.pull(standing[rail], rail);
      pulled = pulled.concat(standing[rail]);
      standing[rail] = [];
    }
    overHump(pulled, false);
  }
  return standing;
}

export function solutionOf(problem: Problem, routing: Routing): Solution {
  const { rails, units, schedule, paths, coupled, sequence, clashes } = routing;
  const metres = rails.map(() => 0);
  const peaks = rails.map(() => 0);
  let [pulls, rehumped, cuts] = [0, 0, 0];
  traverse(routing, {
    run(run, rail, onto) {
      cuts += countCuts(run, problem.yard, onto);
      for (const unit of run) metres[rail] += unit.metres;
      peaks[rail] = Math.max(peaks[rail], metres[rail]);
    },
    pull(pulled, rail) {
      metres[rail] = 0;
      pulls++;
      for (const { cars } of pulled) rehumped += cars.length;
    },
  });
  const loads = new Map<number, number>();
  for (const rail of [...coupled, ...rails.keys()]) {
    if (rail >= problem.starts.length && peaks[rail] > 0) loads.set(rail, peaks[rail]);
  }
  const railsUsed = problem.railsAtStart + loads.size;
  const cost = [clashes, pulls, Math.abs(railsUsed - (problem.wantedRails ?? 0)), rehumped, cuts];
  return { rails, units, schedule, paths, coupled, sequence, clashes, loads, pulls, railsUsed, cuts, cost };
}

/** The free rails that a solution takes. */
export const railsTaken = ({ rails, loads }: Solution): Rail[] =>
  [...loads.keys()].map((rail) => rails[rail]);
