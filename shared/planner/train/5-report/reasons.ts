/** Why a plan cannot do with less, or what is left unproven. */
import { carsOf, type PlannedCar } from '../../../model/plan.ts';
import type { Text } from '../../../model/text.ts';
import { SLACK_M, staysBehind } from '../../../rules/rails.ts';
import { byCost } from '../../../search/cost.ts';
import { sentences } from '../../wording/lists.ts';
import * as say from '../../wording/reasons.ts';
import { type Bound, capacityAtEnd } from '../1-problem/bounds.ts';
import { lengthText, type Problem } from '../1-problem/problem.ts';
import type { Solution } from '../3-search/solution.ts';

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
function whyNotFewer(problem: Problem, rails: number): Text {
  const { free, onePass, metres, standing, bars } = problem;
  const leaving = carsOf(problem, standing.hump).filter((car) => !staysBehind(car));
  if (rails === 1) return say.alreadyInOrder;
  const room = capacityAtEnd(problem, free, rails - 1);
  if (room + SLACK_M < metres)
    return say.tooLong(lengthText(problem, metres), rails - 1, lengthText(problem, room));
  if ((onePass?.solverBound ?? 0) >= rails) {
    const { car, destinations } = mostUnderWay(leaving);
    return destinations.length > 2 * rails - 3
      ? say.underWay(car, destinations, rails - 1)
      : say.interleaved(rails - 1);
  }
  if ((onePass?.lowerBound ?? 0) >= rails) return say.restricted(rails - 1);
  if (free.some(({ takes }) => takes)) return say.railsAreKept(rails - 1);
  return say.everyWayTried(rails - 1, bars.length > 0);
}

function whyPulls(problem: Problem, bound: Bound): Text[] {
  const { onePass, wantedRails } = problem;
  if (!onePass) return [];
  const rails = wantedRails ?? problem.free.length;
  if (onePass.lowerBound > rails)
    return [say.onePassNeeds(onePass.lowerBound, rails, wantedRails !== undefined)];
  return bound.pulls > 0 ? [say.onePassDoesNotFit] : [];
}

function proofOf(problem: Problem, { pulls, railsUsed: rails }: Solution, bound: Bound): Text {
  const { onePass, wantedRails } = problem;
  if (pulls === bound.pulls && rails === bound.rails) {
    if (!onePass) return say.bestFromHere(pulls, rails);
    return pulls === 0 ? whyNotFewer(problem, rails) : say.fewestPulls(pulls, rails);
  }
  if (wantedRails !== undefined && (pulls === 0 || rails < bound.rails || pulls > bound.pulls)) {
    return say.askedFor(wantedRails, bound);
  }
  return pulls > bound.pulls ? say.pullsUnproven(bound.pulls) : say.railsUnproven(bound.rails);
}

/** `alone` is the best that the job could have without the other jobs of the request. */
export function whyOf(problem: Problem, solution: Solution, bound: Bound, alone: Solution): Text {
  const givesWay = byCost([solution.pulls, solution.railsUsed], [alone.pulls, alone.railsUsed]) > 0;
  if (givesWay) return say.sharesTheYard({ pulls: alone.pulls, rails: alone.railsUsed });
  return sentences(
    ...(solution.pulls > 0 ? whyPulls(problem, bound) : []),
    proofOf(problem, solution, bound),
  );
}
