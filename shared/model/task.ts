import { inDeparture, LEAD, onRail, Standing } from '../standing/standing.ts';
import { type Move, remarshals, type Row } from './move.ts';
import type { CarNumber, Cut, Plan, Step, Standing as StoredStanding } from './plan.ts';

/** A step as the crew meets it. Screen and paper both work through tasks. */
export interface Task {
  do: Step['do'];
  rail: string;
  /** The cars that move, first in first. */
  cars: CarNumber[];
  handling?: Cut['handling'];
  /** Counts from 1 among the tasks of its kind: cut 7, pull 2. */
  number: number;
  /** No car is left at the hump after this cut, so there is nothing to uncouple it from. */
  clearsHump: boolean;
}

/** An engine at the hump end adds each rail ahead of those that it already holds. */
const worksBackwards = (plan: Plan, kind: Step['do']): boolean =>
  kind === 'pull' || (kind === 'couple' && plan.collectFrom === 'hump-end');

function inCrewOrder(plan: Plan): Step[] {
  const rows: Step[][] = [];
  for (const step of plan.steps) {
    const row = rows.at(-1);
    if (row?.[0].do === step.do) row.push(step);
    else rows.push([step]);
  }
  return rows.flatMap((row) => (worksBackwards(plan, row[0].do) ? row.reverse() : row));
}

/** Where a plan's cars are before its first move. Those at the hump count as on the lead. */
export function startRowsOf({ name, cars, start }: Plan): Row[] {
  return [
    { place: LEAD, cars: start?.hump ?? cars.map((_, index) => index + 1) },
    ...(start?.rails ?? []).map(({ rail, cars }) => ({ place: onRail(rail), cars })),
    { place: inDeparture(name), cars: start?.outbound ?? [] },
  ].filter(({ cars }) => cars.length > 0);
}

/** Makes a step on a standing that has only the plan's own cars, so a pull or a couple takes the whole rail. */
function perform(step: Step, standing: Standing, plan: Plan): Move & Step {
  const cars = [...('cars' in step ? step.cars : standing.carsAt(onRail(step.rail)))];
  const move =
    step.do === 'couple' || remarshals(step) ? { ...step, cars, train: plan.name } : { ...step, cars };
  standing.perform(move, plan);
  return move;
}

/** A plan's steps as moves that name their cars, in the order in which the crew makes them. */
export function movesOf(plan: Plan): (Move & Step)[] {
  const standing = new Standing(startRowsOf(plan));
  return inCrewOrder(plan).map((step) => perform(step, standing, plan));
}

/** One task for each of the plan's moves. */
export function tasksOf(plan: Plan): Task[] {
  const standing = new Standing(startRowsOf(plan));
  const counts = { 'set-out': 0, 'set-in': 0, cut: 0, pull: 0, couple: 0 };
  return inCrewOrder(plan).map((step) => ({
    ...step,
    cars: perform(step, standing, plan).cars,
    number: ++counts[step.do],
    clearsHump: step.do === 'cut' && standing.carsAt(LEAD).length === 0,
  }));
}

/** How many of the first tasks put right what is already coupled. */
export const remarshallingIn = ({ steps }: Plan): number => steps.filter(remarshals).length;

/** Where the cars stand once the first `done` tasks are done. */
export function standingAfter(plan: Plan, done: number): StoredStanding {
  const standing = new Standing(startRowsOf(plan));
  for (const step of inCrewOrder(plan).slice(0, done)) perform(step, standing, plan);
  return {
    hump: [...standing.carsAt(LEAD)],
    rails: standing.rows.flatMap(({ place, cars }) =>
      place.kind === 'rail' ? { rail: place.name, cars } : [],
    ),
    outbound: [...standing.carsAt(inDeparture(plan.name))],
  };
}
