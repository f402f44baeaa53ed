import type { CarNumber, Cut, Plan, Standing, Step } from './plan.ts';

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

/** Moves a plan's cars about, one step at a time in the crew's order. */
class Shunter {
  private readonly plan: Plan;
  private readonly rails: Map<string, CarNumber[]>;
  /** Reversed, so that a cut takes from the end. */
  private waiting: CarNumber[];
  private outbound: CarNumber[];

  constructor(plan: Plan) {
    this.plan = plan;
    this.rails = new Map(plan.start?.rails.map(({ rail, cars }) => [rail, [...cars]]));
    this.waiting = (plan.start?.hump ?? plan.cars.map((_, index) => index + 1)).toReversed();
    this.outbound = plan.start?.outbound ?? [];
  }

  get humpIsClear(): boolean {
    return this.waiting.length === 0;
  }

  get standing(): Standing {
    const rails = [...this.rails].map(([rail, cars]) => ({ rail, cars }));
    return { hump: this.waiting.toReversed(), rails, outbound: this.outbound };
  }

  /** Returns the cars that moved. */
  perform(step: Step): CarNumber[] {
    const standing = this.rails.get(step.rail) ?? [];
    if (step.do === 'cut') {
      this.waiting.length -= step.cars.length;
      for (const car of step.cars) standing.push(car);
      this.rails.set(step.rail, standing);
      return step.cars;
    }
    this.rails.delete(step.rail);
    if (step.do === 'pull') this.waiting = this.waiting.concat(standing.toReversed());
    else if (worksBackwards(this.plan, step.do)) this.outbound = standing.concat(this.outbound);
    else this.outbound = this.outbound.concat(standing);
    return standing;
  }
}

/** A plan's steps in the order in which the crew does them. */
export function tasksOf(plan: Plan): Task[] {
  const shunter = new Shunter(plan);
  const counts = { cut: 0, pull: 0, couple: 0 };
  return inCrewOrder(plan).map((step) => ({
    ...step,
    cars: shunter.perform(step),
    number: ++counts[step.do],
    clearsHump: step.do === 'cut' && shunter.humpIsClear,
  }));
}

/** Where the cars stand once the first `done` tasks are done. */
export function standingAfter(plan: Plan, done: number): Standing {
  const shunter = new Shunter(plan);
  for (const step of inCrewOrder(plan).slice(0, done)) shunter.perform(step);
  return shunter.standing;
}
