import { remarshals } from '../../shared/model/move.ts';
import {
  blocksOf,
  type CarNumber,
  carOf,
  lengthOf,
  type Plan,
  type PlannedCar,
  railsOf,
  type Standing,
} from '../../shared/model/plan.ts';
import { remarshallingIn, standingAfter, type Task, tasksOf } from '../../shared/model/task.ts';
import { byName } from '../../shared/model/text.ts';
import type { Rail, Yard } from '../../shared/model/yard.ts';
import { metresOf } from '../../shared/rules/rails.ts';

/** One trip of cars over the hump. */
export interface Pass {
  cuts: Task[];
  /** How many tasks are done when it ends. */
  end: number;
}

/** A train that is not drawn to scale, in its cuts or its blocks. The cars that are not `present` leave a gap. */
export interface Strip {
  parts: { caption: string; cars: readonly CarNumber[] }[];
  present: readonly CarNumber[];
}

/** What a drawing shows at one moment. */
export interface Scene {
  carOf(car: CarNumber): PlannedCar;
  above: Strip;
  rails: Map<string, readonly CarNumber[]>;
  below: Strip;
}

/** What a drawing must have room for at any moment. */
export interface Extent {
  rails: Rail[];
  /** The most metres to show of any rail. */
  reachM: number;
  shortestCarM: number;
  /** The most cars in a strip. */
  cars: number;
}

export function passesOf(tasks: Task[]): Pass[] {
  const passes: Pass[] = [];
  tasks.forEach((task, index) => {
    if (task.do !== 'cut') return;
    if (tasks[index - 1]?.do !== 'cut') passes.push({ cuts: [], end: index });
    const pass = passes[passes.length - 1];
    pass.cuts.push(task);
    pass.end++;
  });
  return passes;
}

/** The rails that the engine pulls when a pass is over, in the order in which it visits them. */
export function pulledAfter(tasks: Task[], pass?: Pass): string[] {
  const rest = tasks.slice(pass?.end).filter((task) => !remarshals(task));
  const count = rest.findIndex((task) => task.do !== 'pull');
  return rest.slice(0, count).map(({ rail }) => rail);
}

const sceneOf = (plan: Plan, cuts: Task[], { hump, rails, outbound }: Standing): Scene => ({
  carOf: (car) => carOf(plan, car),
  above: { parts: cuts.map(({ rail, cars }) => ({ caption: rail, cars })), present: hump },
  rails: new Map(rails.map(({ rail, cars }) => [rail, cars])),
  below: {
    parts: blocksOf(plan).map(({ destination, cars }) => ({ caption: destination, cars })),
    present: outbound,
  },
});

/** A whole pass at once: each car at the hump, on its rail, and in the finished train. */
export const sceneOfPass = (plan: Plan, { cuts, end }: Pass = { cuts: [], end: 0 }): Scene =>
  sceneOf(plan, cuts, {
    hump: cuts.flatMap(({ cars }) => cars),
    rails: standingAfter(plan, end).rails,
    outbound: plan.outbound,
  });

/** The moment after `done` tasks. */
export function sceneAfter(plan: Plan, passes: Pass[], done: number): Scene {
  const pass = passes.find(({ end }) => end > done);
  const standing = standingAfter(plan, done);
  // Until it is put right, the coupled part has cars that the finished train has elsewhere or not at all.
  const drawn = done < remarshallingIn(plan) ? { ...plan, outbound: standing.outbound } : plan;
  return sceneOf(drawn, pass?.cuts.slice(done - pass.end) ?? [], standing);
}

export const asTheyLie = (rails: Rail[]): Rail[] => rails.toSorted((a, b) => byName(a.name, b.name));

function reachOf(plan: Plan, rails: Rail[]): number {
  const lengths = rails.map(({ lengthM }) => lengthM ?? 0);
  if (lengths.every(Boolean)) return Math.max(1, ...lengths);
  const fullest = [{ end: 0 }, ...passesOf(tasksOf(plan))].flatMap(({ end }) =>
    standingAfter(plan, end).rails.map(({ cars }) => lengthOf(plan, cars)),
  );
  const occupied = Math.max(...rails.map(({ occupiedM = 0 }) => occupiedM));
  return Math.max(1, ...lengths, ...fullest.map((metres) => metres + occupied));
}

/** Of a plan, with only the rails that it uses. Wagons that have no part in it show as occupied metres. */
export function extentOf(plan: Plan, yard: Yard): Extent {
  const used = new Set(railsOf(plan));
  const rails = asTheyLie(yard.rails.filter(({ name }) => used.has(name))).map((rail) => {
    const others = plan.others?.find((other) => other.rail === rail.name)?.cars ?? [];
    return { ...rail, occupiedM: (rail.occupiedM ?? 0) + metresOf(others, yard) };
  });
  return {
    rails,
    reachM: reachOf(plan, rails),
    shortestCarM: plan.cars.reduce((least, { lengthM }) => Math.min(least, lengthM), Infinity),
    cars: plan.cars.length,
  };
}
