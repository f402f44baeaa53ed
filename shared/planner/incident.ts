import type { Plan, Standing } from '../model/plan.ts';
import type { Incident } from '../model/records.ts';
import { standingAfter, tasksOf } from '../model/task.ts';
import { nameKey } from '../model/text.ts';
import type { Yard } from '../model/yard.ts';
import type { Resume } from './request.ts';
import * as refuse from './wording/refusals.ts';

function railNamed(yard: Yard, name: string): string {
  const rail = yard.rails.find((candidate) => nameKey(candidate.name) === nameKey(name));
  if (!rail) throw refuse.noSuchRail(yard.name, name);
  return rail.name;
}

/** Works the plan again with one cut sent astray, so that later cuts stand behind it as they do outside. */
function afterWrongRail(plan: Plan, done: number, index: number, rail: string): Standing {
  const tasks = tasksOf(plan);
  const since = tasks.slice(index, Math.max(done, index + 1));
  if (index > done || since.length === 0 || since.some((task) => task.do !== 'cut')) {
    throw refuse.notARecentCut(index + 1);
  }
  if (since[0].rail === rail) throw refuse.notAWrongRail(since[0].number, rail);
  // Only pulls and couples change places in the crew's order, so a cut's task and step have one index.
  const steps = plan.steps.with(index, { ...plan.steps[index], rail });
  return standingAfter({ ...plan, steps }, index + since.length);
}

/** Where the cars really stand after `done` tasks and an incident: the `resume` of a job. */
export function afterIncident(plan: Plan, yard: Yard, done: number, incident?: Incident): Resume {
  if (!Number.isInteger(done) || done < 0 || done > plan.steps.length) {
    throw refuse.noSuchStep(plan.name, plan.steps.length);
  }
  const resume = { cars: plan.cars, standing: standingAfter(plan, done), intended: plan.outbound };
  if (resume.standing.outbound.length > 0) throw refuse.couplingHasBegun(plan.name);
  switch (incident?.kind) {
    case 'wrong-rail':
      return { ...resume, standing: afterWrongRail(plan, done, incident.task, railNamed(yard, incident.rail)) };
    case 'defective': {
      const index = incident.car - 1;
      if (!(index in plan.cars)) throw refuse.noSuchCar(plan.name, incident.car);
      return { ...resume, cars: plan.cars.with(index, { ...plan.cars[index], defective: true }) };
    }
    case 'rail-closed':
      railNamed(yard, incident.rail);
      return resume;
    default:
      return resume;
  }
}
