/** Why a plan cannot do with less, or what is left unproven. */
import type { PlannedCar } from '../../model/plan.ts';
import type { Text } from '../../model/text.ts';
import type { Sorting } from '../fit/layout.ts';
import { SLACK_M, sum } from '../numbers.ts';
import type { Bound } from '../problem.ts';
import { roomsOf } from '../share/crowd.ts';
import { sentences } from '../wording/lists.ts';
import * as say from '../wording/reasons.ts';
import { lengthText, type Subject } from './subject.ts';

/** The car at which most destinations have begun and not ended, and those destinations. */
function mostUnderWay(cars: PlannedCar[]): { car: PlannedCar; destinations: string[] } {
  const lasts = new Map(cars.map((car) => [car.destination, car]));
  const underWay = new Set<string>();
  let most = { car: cars[0], destinations: [] as string[] };
  for (const car of cars) {
    underWay.add(car.destination);
    if (underWay.size > most.destinations.length) most = { car, destinations: [...underWay] };
    if (lasts.get(car.destination) === car) underWay.delete(car.destination);
  }
  return most;
}

/** Why one pass needs `rails` rails, which is proven. */
function whyNotFewer(subject: Subject, rails: number): Text {
  const { problem, supply, bareBound } = subject;
  const { job, endless, metres } = problem;
  if (rails === 1) return say.alreadyInOrder;
  const room = sum(roomsOf(supply.free.slice(0, rails - 1)));
  if (room + SLACK_M < metres)
    return say.tooLong(lengthText(subject, metres), rails - 1, lengthText(subject, room));
  if (bareBound >= rails) {
    const { car, destinations } = mostUnderWay(
      job.standing.hump.map((n) => job.cars[n - 1]).filter((c) => !c.defective),
    );
    return destinations.length > 2 * rails - 3
      ? say.underWay(car, destinations, rails - 1)
      : say.interleaved(rails - 1);
  }
  if ((endless?.lowerBound ?? 0) >= rails) return say.restricted(rails - 1);
  return say.everyWayTried(rails - 1, problem.rules.bars.length > 0);
}

function whyPulls({ problem, supply }: Subject, bound: Bound): Text[] {
  const { endless, job } = problem;
  if (!endless) return [];
  const rails = job.wantedRails ?? supply.free.length;
  if (endless.lowerBound > rails)
    return [say.onePassNeeds(endless.lowerBound, rails, job.wantedRails !== undefined)];
  return bound.pulls > 0 ? [say.onePassDoesNotFit] : [];
}

function proofs(subject: Subject, { pulls, rails }: Sorting, bound: Bound): Text[] {
  const { endless, job } = subject.problem;
  if (pulls === bound.pulls && rails === bound.rails) {
    if (!endless) return [say.bestFromHere(pulls, rails)];
    return [pulls === 0 ? whyNotFewer(subject, rails) : say.fewestPulls(pulls, rails)];
  }
  if (job.wantedRails !== undefined && (pulls === 0 || rails < bound.rails || pulls > bound.pulls)) {
    return [say.askedFor(job.wantedRails, bound)];
  }
  if (pulls > bound.pulls) return [say.pullsUnproven(bound.pulls)];
  return [say.railsUnproven(bound.rails)];
}

/** `alone` is the best that the job could have without the other jobs of the request. */
export function whyOf(subject: Subject, sorting: Sorting, bound: Bound, alone: Sorting): Text {
  if (sorting.pulls > alone.pulls || (sorting.pulls === alone.pulls && sorting.rails > alone.rails)) {
    return say.sharesTheYard(alone);
  }
  return sentences(
    ...(sorting.pulls > 0 ? whyPulls(subject, bound) : []),
    ...proofs(subject, sorting, bound),
  );
}
