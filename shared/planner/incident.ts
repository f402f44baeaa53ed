import type { Plan, PlannedCar } from '../model/plan.ts';
import type { Incident } from '../model/records.ts';
import { standingAfter } from '../model/task.ts';
import { nameKey } from '../model/text.ts';
import type { Yard } from '../model/yard.ts';
import type { Resume } from './request.ts';
import * as refuse from './wording/refusals.ts';

/** A plan as it was really worked. */
interface Worked {
  plan: Plan;
  done: number;
}

function railNamed(yard: Yard, name: string): string {
  const rail = yard.rails.find((candidate) => nameKey(candidate.name) === nameKey(name));
  if (!rail) throw refuse.noSuchRail(yard.name, name);
  return rail.name;
}

/** Only pulls and couples change places in the crew's order, so a cut's task and step have one index. */
function sendAstray({ plan, done }: Worked, index: number, rail: string): Worked {
  const since = plan.steps.slice(index, Math.max(done, index + 1));
  if (index > done || since.length === 0 || since.some((step) => step.do !== 'cut')) {
    throw refuse.notARecentCut(index + 1);
  }
  if (since[0].rail === rail) throw refuse.notAWrongRail(index + 1, rail);
  return {
    plan: { ...plan, steps: plan.steps.with(index, { ...since[0], rail }) },
    done: index + since.length,
  };
}

function markDefective({ name, cars }: Plan, car: number): PlannedCar[] {
  if (!(car - 1 in cars)) throw refuse.noSuchCar(name, car);
  return cars.with(car - 1, { ...cars[car - 1], defective: true });
}

function record(worked: Worked, incident: Incident, yard: Yard): Worked {
  switch (incident.kind) {
    case 'wrong-rail':
      return sendAstray(worked, incident.task, railNamed(yard, incident.rail));
    case 'defective':
      return { ...worked, plan: { ...worked.plan, cars: markDefective(worked.plan, incident.car) } };
    case 'rail-closed':
      // No car has moved: the yard that is planned for tells that the rail is closed.
      railNamed(yard, incident.rail);
      return worked;
  }
}

/** Where the cars really stand after `done` tasks and the incidents, oldest first: the `resume` of a job. */
export function afterIncident(
  plan: Plan,
  yard: Yard,
  done: number,
  ...incidents: (Incident | undefined)[]
): Resume {
  if (!Number.isInteger(done) || done < 0 || done > plan.steps.length) {
    throw refuse.noSuchStep(plan.name, plan.steps.length);
  }
  let worked = { plan, done };
  for (const incident of incidents) if (incident) worked = record(worked, incident, yard);
  return {
    cars: worked.plan.cars,
    standing: standingAfter(worked.plan, worked.done),
    intended: plan.outbound,
  };
}
