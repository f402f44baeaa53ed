/** The restrictions that a plan does not keep, each with its reason. */
import { type CarNumber, carOf, type Note, type Plan } from '../../../model/plan.ts';
import type { Text } from '../../../model/text.ts';
import { staysBehind } from '../../../rules/rails.ts';
import { append, noGaps } from '../../../rules/separation.ts';
import { inOneGroup } from '../1-problem/units.ts';
import { sentences } from '../../wording/lists.ts';
import { lengthText, type Problem } from '../1-problem/problem.ts';
import * as say from '../../wording/notes.ts';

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

function whyNotAtEnd(problem: Problem, plan: Plan, cars: CarNumber[], end: 'front' | 'rear'): Text {
  const { destination } = carOf(plan, cars[0]);
  const outermost = carOf(plan, plan.outbound[end === 'front' ? 0 : plan.outbound.length - 1]);
  const { order } = problem;
  if (outermost.destination === destination) return say.heldByOtherRestriction;
  if (order[end].length > 0 || order[end === 'front' ? 'rear' : 'front'].includes(destination)) {
    return say.placedByOrder(destination);
  }
  if (outermost.restrictions?.includes(end)) return say.endIsTaken(outermost.destination, destination);
  return say.heldByOtherRestriction;
}

function strayEndCars(problem: Problem, plan: Plan, end: 'front' | 'rear'): Note[] {
  const inwards = end === 'front' ? plan.outbound : plan.outbound.toReversed();
  const belongs = (car: CarNumber): boolean => carOf(plan, car).restrictions?.includes(end) ?? false;
  const firstOther = inwards.findIndex((car) => !belongs(car));
  const stray = firstOther < 0 ? [] : inwards.slice(firstOther).filter(belongs);
  return [...Map.groupBy(stray, (car) => carOf(plan, car).destination).values()].map((cars) => {
    const named = cars.map((car) => carOf(plan, car));
    return {
      text: sentences(say.notAtEnd(named, end), whyNotAtEnd(problem, plan, cars, end)),
      cars,
      broken: end,
    };
  });
}

function closeGoods(problem: Problem, plan: Plan, clashes: number): Note[] {
  const { bars, separation } = problem;
  const unavoidable = separation.isProven ? say.noOrderSeparates : say.noOrderFound;
  const reason = clashes > separation.clashes ? say.noRoomToSeparate : unavoidable;
  const train = plan.outbound.map((car) => carOf(plan, car));
  const notes = new Map<string, Note>();
  for (const bar of bars) {
    train.forEach((car, place) => {
      if (!bar.ahead.has(car)) return;
      // Looks behind this one car, so a later one of its kind must not open the gap anew.
      const behind = [{ ...bar, ahead: new Set<typeof car>() }];
      let { gaps } = append([bar], noGaps([bar]), [car]);
      const close: number[] = [];
      for (let other = place + 1; other < train.length && gaps[0] > 0; other++) {
        if (bar.barred.has(train[other])) close.push(other);
        gaps = append(behind, gaps, [train[other]]).gaps;
      }
      if (close.length === 0) return;
      const others = close.map((other) => train[other]);
      const text = sentences(
        say.tooClose(car, others, lengthText(problem, bar.rule.metres), bar.rule.axles),
        reason,
      );
      notes.set(text.en, {
        text,
        cars: [place, ...close].map((at) => plan.outbound[at]),
        broken: 'separation',
      });
    });
  }
  return [...notes.values()];
}

export const breachesOf = (problem: Problem, plan: Plan, clashes: number): Note[] => [
  ...closeGoods(problem, plan, clashes),
  ...partedGroups(plan),
  ...strayEndCars(problem, plan, 'front'),
  ...strayEndCars(problem, plan, 'rear'),
];
