/** The planner of a single train knows no pins. So a pinned cut is sent to its rail, and the rest is planned from there. */
import { type CarNumber, carsOf, type Plan, railsOf } from '../../../../shared/model/plan.ts';
import { Refusal } from '../../../../shared/model/refusal.ts';
import type { Yard } from '../../../../shared/model/yard.ts';
import { afterIncident } from '../../../../shared/planner/incident.ts';
import type { PlanRequest } from '../../../../shared/planner/request.ts';
import { replay } from '../../../../shared/replay/replay.ts';
import type { Context } from '../../context.ts';
import { type Run, search } from '../../search.ts';
import { followsPin, pinNotKept } from '../wording/notes.ts';

export type Pins = Map<CarNumber, string>;

/** A pin is for a car's next cut. Gives the first that goes elsewhere, and the pins that come after it. */
function firstUnkept({ steps }: Plan, pins: Pins): { task: number; rail: string; later: Pins } | undefined {
  const later = new Map(pins);
  for (const [task, step] of steps.entries()) {
    const cars = step.do === 'cut' ? step.cars : [];
    const rail = cars.map((car) => later.get(car)).find((pin) => pin && pin !== step.rail);
    for (const car of cars) later.delete(car);
    if (rail) return { task, rail, later };
  }
  return undefined;
}

/** `request` has the one job that `plan` answers. The result has been replayed, or is `plan` with a note. */
export async function keepingPins(
  request: PlanRequest & { yard: Yard },
  plan: Plan,
  pins: Pins,
  run: Run,
  context: Context,
): Promise<Plan> {
  const unkept = firstUnkept(plan, pins);
  if (!unkept) return plan;
  const { task, rail, later } = unkept;
  const resume = afterIncident(plan, request.yard, task, { kind: 'wrong-rail', task, rail });
  const own = new Set(plan.cars.map(({ id }) => id));
  const standing = request.yard.rails.map(({ name }) => ({
    rail: name,
    cars: [
      ...(request.standing?.find((row) => row.rail === name)?.cars ?? []).filter(({ id }) => !own.has(id)),
      ...carsOf(plan, resume.standing.rails.find((row) => row.rail === name)?.cars ?? []),
    ],
  }));
  const forRest = { ...request, standing, jobs: [{ trains: request.jobs[0].trains, resume }] };
  try {
    const found = (await search(forRest, run, context)).outcomes?.[0].plan;
    if (found) {
      const {
        steps: after,
        outbound,
        notes,
        others = [],
      } = await keepingPins(forRest, found, later, run, context);
      const steps = [...plan.steps.slice(0, task), { ...plan.steps[task], rail }, ...after];
      const count = (kind: string): number => steps.filter((step) => step.do === kind).length;
      const railsUsed = railsOf({ ...plan, steps }).length;
      const figures = {
        railsUsed,
        lowerBound: Math.min(plan.lowerBound, railsUsed),
        cuts: count('cut'),
        pulls: count('pull'),
      };
      const known = [...new Map([...(plan.others ?? []), ...others].map((row) => [row.rail, row])).values()];
      const pinned = {
        ...plan,
        ...figures,
        steps,
        outbound,
        notes,
        others: known,
        optimal: false,
        fewestCuts: false,
        why: followsPin,
      };
      replay(request, [{ plan: pinned }]);
      return pinned;
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return { ...plan, notes: [...plan.notes, { text: pinNotKept(rail) }] };
}
