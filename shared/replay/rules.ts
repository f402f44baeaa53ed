import { type CarNumber, carOf, type Cut, type Plan, type PlannedCar, type Rule } from '../model/plan.ts';
import { nameKey } from '../model/text.ts';
import type { CutLimit, Separation, Yard } from '../model/yard.ts';
import { ASSUMED_AXLES } from '../planner/request.ts';
import type { Ensure } from './faults.ts';

type Breach = [Rule, CarNumber[]];

const cutsOf = (plan: Plan): Cut[] => plan.steps.filter((step) => step.do === 'cut');

function checkHandling(plan: Plan, ensure: Ensure): void {
  for (const { cars, handling } of cutsOf(plan)) {
    for (const { id, restrictions = [], defective } of cars.map((car) => carOf(plan, car))) {
      ensure(!restrictions.includes('no-hump') || handling === 'around-hump', 'handling', id);
      ensure(handling !== undefined || !(defective || restrictions.includes('set-down')), 'handling', id);
    }
  }
}

function isOverLimit(cars: PlannedCar[], limit: CutLimit): boolean {
  const axles = cars.reduce((sum, car) => sum + (car.axles ?? ASSUMED_AXLES.inCut), 0);
  const mostAxles = (cars.every((car) => car.loaded === false) && limit.emptyAxles) || limit.axles;
  return cars.length > (limit.cars ?? Infinity) || axles > (mostAxles ?? Infinity);
}

function* largeCuts(plan: Plan, limit: CutLimit): Generator<Breach> {
  for (const { cars, handling } of cutsOf(plan)) {
    const rolling = handling ? [] : cars.map((car) => carOf(plan, car));
    if (isOverLimit(rolling, limit)) yield ['cut-limit', cars];
  }
}

function* partedGroups(plan: Plan): Generator<Breach> {
  const uncoupledBehind = new Set(cutsOf(plan).map(({ cars }) => cars.at(-1)));
  const follower = new Map(plan.outbound.map((car, index) => [car, plan.outbound[index + 1]]));
  for (let car = 1; car < plan.cars.length; car++) {
    const [a, b] = [carOf(plan, car), carOf(plan, car + 1)];
    if (a.group === undefined || a.group !== b.group || a.train !== b.train) continue;
    const apartAtEnd = follower.get(car) !== car + 1 && !(a.defective && b.defective);
    if (uncoupledBehind.has(car) || apartAtEnd) yield ['group', [car, car + 1]];
  }
}

function* strayEndCars(plan: Plan, end: 'front' | 'rear'): Generator<Breach> {
  let passedAnother = false;
  for (const car of end === 'front' ? plan.outbound : plan.outbound.toReversed()) {
    if (!carOf(plan, car).restrictions?.includes(end)) passedAnother = true;
    else if (passedAnother) yield [end, [car]];
  }
}

function* closeGoods(plan: Plan, rule: Separation): Generator<Breach> {
  const train = plan.outbound.map((car) => carOf(plan, car));
  const bears = (car: PlannedCar, labels: string[]): boolean =>
    (car.dangerLabels ?? []).some((own) => labels.some((label) => nameKey(label) === nameKey(own)));
  for (const [place, car] of train.entries()) {
    if (!bears(car, rule.labels)) continue;
    for (const direction of [-1, 1]) {
      let [metres, axles] = [0, 0];
      for (let other = place + direction; other in train; other += direction) {
        if (metres >= rule.metres - 1e-6 || axles >= (rule.axles ?? Infinity)) break;
        if (bears(train[other], rule.from))
          yield ['separation', [plan.outbound[place], plan.outbound[other]]];
        metres += train[other].lengthM;
        axles += train[other].axles ?? ASSUMED_AXLES.asBarrier;
      }
    }
  }
}

function* breachesOf(plan: Plan, yard: Yard | undefined): Generator<Breach> {
  yield* partedGroups(plan);
  yield* strayEndCars(plan, 'front');
  yield* strayEndCars(plan, 'rear');
  if (yard?.cutLimit) yield* largeCuts(plan, yard.cutLimit);
  for (const rule of yard?.separations ?? []) yield* closeGoods(plan, rule);
}

/** Every restriction is kept, or a note says that it is not and names the cars. */
export function checkRules(plan: Plan, yard: Yard | undefined, ensure: Ensure): void {
  checkHandling(plan, ensure);
  const told = new Set(plan.notes.flatMap(({ broken, cars = [] }) => cars.map((car) => `${broken} ${car}`)));
  for (const [rule, cars] of breachesOf(plan, yard)) {
    for (const car of cars) ensure(told.has(`${rule} ${car}`), 'untold', `${rule}, ${carOf(plan, car).id}`);
  }
}
