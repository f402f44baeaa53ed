/** What is coupled of a single train is put right first. The rest is then planned from the standing that this leaves. */
import type { Car } from '../../../../shared/model/car.ts';
import { type Move, remarshals } from '../../../../shared/model/move.ts';
import { type CarNumber, type Plan, railsOf, type Step } from '../../../../shared/model/plan.ts';
import { Refusal } from '../../../../shared/model/refusal.ts';
import { nameKey } from '../../../../shared/model/text.ts';
import { overlap } from '../../../../shared/model/time.ts';
import type { Yard } from '../../../../shared/model/yard.ts';
import { takeIn } from '../../../../shared/planner/intake.ts';
import { remarshal, type RemarshalRequest, setBack } from '../../../../shared/planner/remarshal/plan.ts';
import type { PlanRequest, Resume } from '../../../../shared/planner/request.ts';
import { replay } from '../../../../shared/replay/replay.ts';
import { breachesOf } from '../../../../shared/rules/breaches.ts';
import { staysBehind } from '../../../../shared/rules/rails.ts';
import { inDeparture, onRail, Standing } from '../../../../shared/standing/standing.ts';
import type { Context } from '../../context.ts';
import { type Run, search } from '../../search.ts';
import { followsRemarshalling, putsRightFirst } from '../wording/notes.ts';
import { keepingPins, type Pins } from './train-pins.ts';

type Request = PlanRequest & { yard: Yard };

/** The job's cars keep their numbers, and the others on the rails get those that follow. */
function startOf(request: Request, resume: Resume): { standing: Standing; train: RemarshalRequest } {
  const { yard, jobs, reserved = [] } = request;
  const { name, order, hold } = takeIn(jobs[0], yard);
  const cars: Car[] = [...resume.cars];
  const standing = new Standing([{ place: inDeparture(name), cars: resume.standing.outbound }]);
  for (const { rail, cars: row } of request.standing ?? []) {
    const here = resume.standing.rails.find((other) => other.rail === rail)?.cars ?? [];
    const numberOf = (car: Car): CarNumber =>
      here.find((own) => nameKey(cars[own - 1].id) === nameKey(car.id)) ?? cars.push(car);
    standing.put(row.map(numberOf), onRail(rail));
  }
  const held = reserved.flatMap((other) => (overlap(other.hold, hold) ? other.rails : []));
  // As in the rest of the plan, the sound cars of a group go on without those that must stay.
  const grouped = resume.standing.outbound.filter(
    (car) => cars[car - 1].group && !staysBehind(cars[car - 1]),
  );
  const groupOf = (car: CarNumber): string => `${resume.cars[car - 1].train} ${cars[car - 1].group}`;
  const train: RemarshalRequest = {
    name,
    yard,
    order,
    carOf: (car) => cars[car - 1],
    rails: yard.rails.filter((rail) => !held.includes(rail.name)),
    groups: [...Map.groupBy(grouped, groupOf).values()],
    own: resume.cars.map((_, index) => index + 1),
    isUnfinished: true,
    // The engine has yet to fetch from these rails, so they are spared.
    released: resume.standing.rails.map((row) => ({ do: 'pull', ...row })),
  };
  return { standing, train };
}

function requestFrom(request: Request, resume: Resume, standing: Standing, train: RemarshalRequest): Request {
  const rails = standing.rows.flatMap(({ place, cars }) =>
    place.kind === 'rail' ? { rail: place.name, cars } : [],
  );
  const rest = {
    hump: resume.standing.hump,
    rails: rails
      .map(({ rail, cars }) => ({ rail, cars: cars.filter((car) => train.own?.includes(car)) }))
      .filter(({ cars }) => cars.length > 0),
    outbound: [...standing.carsAt(inDeparture(train.name))],
  };
  return {
    ...request,
    standing: rails.map(({ rail, cars }) => ({ rail, cars: cars.map(train.carOf) })),
    jobs: [{ ...request.jobs[0], resume: { ...resume, standing: rest } }],
  };
}

/** One plan of the moves and of the plan for what they leave. */
function joined(request: Request, resume: Resume, moves: Move[], rest: Plan): Plan {
  const first = moves.filter(remarshals).map((move): Step => ({
    do: move.do,
    rail: move.rail,
    cars: move.cars,
    ...('behind' in move && { behind: move.behind }),
  }));
  const plan = { ...rest, start: resume.standing, steps: [...first, ...rest.steps] };
  const rails = railsOf(plan);
  const own = new Set(plan.cars.map(({ id }) => nameKey(id)));
  const others = (request.standing ?? [])
    .map(({ rail, cars }) => ({ rail, cars: cars.filter(({ id }) => !own.has(nameKey(id))) }))
    .filter(({ rail, cars }) => cars.length > 0 && !railsOf(rest).includes(rail) && rails.includes(rail));
  return {
    ...plan,
    railsUsed: rails.length,
    lowerBound: Math.min(rest.lowerBound, rails.length),
    optimal: false,
    fewestCuts: false,
    why: followsRemarshalling,
    notes: [{ text: putsRightFirst }, ...rest.notes],
    others: [...(rest.others ?? []), ...others],
  };
}

/**
 * `request` has one job, and `plain` is its plan without setting out or in, if it has one. Gives a replayed plan with
 * such steps only if its train breaks fewer rules, since the crew would else work for nothing.
 */
export async function puttingRight(
  request: Request,
  plain: Plan | undefined,
  pins: Pins,
  run: Run,
  context: Context,
): Promise<Plan | undefined> {
  const { resume } = request.jobs[0];
  if (!resume?.standing.outbound.length) return undefined;
  // What is coupled may keep every rule, and still not go with the rest of the train.
  for (const mend of [remarshal, setBack]) {
    const { standing, train } = startOf(request, resume);
    const faultsOf = ({ outbound }: Plan): number => breachesOf({ ...train, cars: outbound }).length;
    if (plain && faultsOf(plain) === 0) break;
    const moves = mend(standing, train);
    if (moves.length === 0) continue;
    const forRest = requestFrom(request, resume, standing, train);
    try {
      const found = (await search(forRest, run, context)).outcomes?.[0].plan;
      if (!found || (plain && faultsOf(found) >= faultsOf(plain))) continue;
      const plan = joined(request, resume, moves, await keepingPins(forRest, found, pins, run, context));
      replay(request, [{ plan }]);
      return plan;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return undefined;
}
