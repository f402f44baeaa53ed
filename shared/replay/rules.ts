import { type CarNumber, carOf, type Cut, type Plan, type PlannedCar } from '../model/plan.ts';
import type { Yard } from '../model/yard.ts';
import type { Ensure } from './faults.ts';
import { type Breach, breachesInTrain, firstUntold, isOverLimit, mishandled } from './restrictions.ts';

const cutsOf = (plan: Plan): Cut[] => plan.steps.filter((step) => step.do === 'cut');
const carsOf = (plan: Plan, cars: CarNumber[]): PlannedCar[] => cars.map((car) => carOf(plan, car));

function* partedGroups(plan: Plan): Generator<Breach> {
  const uncoupledBehind = new Set(cutsOf(plan).map(({ cars }) => cars.at(-1)));
  const follower = new Map(plan.outbound.map((car, index) => [car, plan.outbound[index + 1]]));
  for (let car = 1; car < plan.cars.length; car++) {
    const [a, b] = [carOf(plan, car), carOf(plan, car + 1)];
    if (a.group === undefined || a.group !== b.group || a.train !== b.train) continue;
    const apartAtEnd = follower.get(car) !== car + 1 && (follower.has(car) || follower.has(car + 1));
    if (uncoupledBehind.has(car) || apartAtEnd) yield ['group', [car, car + 1]];
  }
}

/** Nothing rolls free in a flat yard, so handling and the largest cut concern only a hump. */
export function* breachesOf(plan: Plan, yard: Yard | undefined, ensure: Ensure): Generator<Breach> {
  for (const { cars, handling } of yard?.kind === 'flat' ? [] : cutsOf(plan)) {
    const wronged = mishandled(carsOf(plan, cars), handling);
    ensure(!wronged, 'handling', wronged?.id);
    if (!handling && isOverLimit(carsOf(plan, cars), yard?.cutLimit)) yield ['cut-limit', cars];
  }
  yield* partedGroups(plan);
  yield* breachesInTrain(plan.outbound, plan.cars, yard?.separations ?? []);
}

/** Every restriction is kept, or a note says that it is not and names the cars. */
export function checkTold(plan: Plan, breaches: Iterable<Breach>, ensure: Ensure): void {
  const untold = firstUntold(breaches, plan.notes);
  ensure(!untold, 'untold', untold && `${untold[0]}, ${carOf(plan, untold[1]).id}`);
}
