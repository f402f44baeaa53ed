/** The restrictions that a plan does not keep, each with its reason. */
import { carsOf, type Note, type Plan, type PlannedCar } from '../../../model/plan.ts';
import type { Text } from '../../../model/text.ts';
import { inOneGroup } from '../../../rules/cuts.ts';
import { staysBehind } from '../../../rules/rails.ts';
import { closeGoodsIn, strayPlaces } from '../../../rules/train-order.ts';
import { sentences } from '../../wording/lists.ts';
import * as say from '../../wording/notes.ts';
import { lengthText, type Problem } from '../1-problem/problem.ts';

function partedGroups(plan: Plan): Note[] {
  const places = new Map(plan.outbound.map((car, place) => [car, place]));
  const lastOfCut = new Set(plan.steps.map((step) => step.do === 'cut' && step.cars.at(-1)));
  return plan.cars.slice(1).flatMap((behind, index) => {
    const [ahead, cars] = [plan.cars[index], [index + 1, index + 2]];
    const [first, second] = cars.map((car) => places.get(car));
    const together = first === undefined ? second === undefined : second === first + 1;
    if (!inOneGroup(ahead, behind) || (together && !lastOfCut.has(cars[0]))) return [];
    let reason = say.alreadyApart;
    if (staysBehind(ahead) !== staysBehind(behind)) reason = say.oneStaysBehind;
    else if (ahead.destination !== behind.destination) reason = say.blocksCannotMeet(ahead, behind);
    return { text: sentences(say.groupParted(ahead, behind), reason), cars, broken: 'group' };
  });
}

function whyNotAtEnd(
  { order }: Problem,
  train: PlannedCar[],
  destination: string,
  end: 'front' | 'rear',
): Text {
  const outermost = train[end === 'front' ? 0 : train.length - 1];
  if (outermost.destination === destination) return say.heldByOtherRestriction;
  const isPinnedOpposite = order[end === 'front' ? 'rear' : 'front'].includes(destination);
  if (order[end].length > 0 || isPinnedOpposite) return say.placedByOrder(destination);
  if (outermost.restrictions?.includes(end)) return say.endIsTaken(outermost.destination, destination);
  return say.heldByOtherRestriction;
}

export function breachesOf(problem: Problem, plan: Plan, clashes: number): Note[] {
  const { bars, separation } = problem;
  const train = carsOf(plan, plan.outbound);
  const notes = new Map<string, Note>();
  const carsAt = (places: number[]): PlannedCar[] => places.map((place) => train[place]);
  function tell(broken: Note['broken'], places: number[], fact: Text, reason: Text): void {
    notes.set(fact.en, {
      text: sentences(fact, reason),
      cars: places.map((at) => plan.outbound[at]),
      broken,
    });
  }

  const unavoidable = separation.isProven ? say.noOrderSeparates : say.noOrderFound;
  const whyClose = clashes > separation.clashes ? say.noRoomToSeparate : unavoidable;
  for (const { rule, place, close } of closeGoodsIn(train, bars)) {
    const fact = say.tooClose(train[place], carsAt(close), lengthText(problem, rule.metres), rule.axles);
    tell('separation', [place, ...close], fact, whyClose);
  }
  for (const end of ['front', 'rear'] as const) {
    for (const [destination, places] of Map.groupBy(strayPlaces(train, end), (at) => train[at].destination)) {
      tell(end, places, say.notAtEnd(carsAt(places), end), whyNotAtEnd(problem, train, destination, end));
    }
  }
  return [...notes.values(), ...partedGroups(plan)];
}
