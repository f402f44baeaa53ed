/** The restrictions, read a second time. */
import type { Car } from '../model/car.ts';
import { bearsLabel } from '../model/danger.ts';
import type { CarNumber, Cut, Note, PlannedCar, Rule } from '../model/plan.ts';
import type { CutLimit, Separation } from '../model/yard.ts';

/** A rule, and the cars for which it is not kept. */
export type Breach = [Rule, CarNumber[]];

export const ROUNDING = 1e-6;
const ASSUMED_AXLES = { inCut: 4, asBarrier: 2 };

export const isFragile = ({ restrictions = [], defective }: Car): boolean =>
  Boolean(defective) || restrictions.includes('no-hump') || restrictions.includes('set-down');

/** The first car of a cut that may not be handled so. */
export const mishandled = (cars: PlannedCar[], handling: Cut['handling']): PlannedCar | undefined =>
  cars.find((car) =>
    car.restrictions?.includes('no-hump') ? handling !== 'around-hump' : !handling && isFragile(car),
  );

export function isOverLimit(cars: PlannedCar[], limit: CutLimit = {}): boolean {
  const axles = cars.reduce((sum, car) => sum + (car.axles ?? ASSUMED_AXLES.inCut), 0);
  const mostAxles = (cars.every((car) => car.loaded === false) && limit.emptyAxles) || limit.axles;
  return cars.length > (limit.cars ?? Infinity) || axles > (mostAxles ?? Infinity);
}

function* strayEndCars(train: CarNumber[], cars: PlannedCar[], end: 'front' | 'rear'): Generator<Breach> {
  let passedAnother = false;
  for (const car of end === 'front' ? train : train.toReversed()) {
    if (!cars[car - 1].restrictions?.includes(end)) passedAnother = true;
    else if (passedAnother) yield [end, [car]];
  }
}

function* closeGoods(train: CarNumber[], cars: PlannedCar[], rule: Separation): Generator<Breach> {
  for (const [place, car] of train.entries()) {
    if (!bearsLabel(cars[car - 1], rule.labels)) continue;
    for (const direction of [-1, 1]) {
      let [metres, axles] = [0, 0];
      for (let other = place + direction; other in train; other += direction) {
        if (metres >= rule.metres - ROUNDING || axles >= (rule.axles ?? Infinity)) break;
        const neighbour = cars[train[other] - 1];
        if (bearsLabel(neighbour, rule.from)) yield ['separation', [car, train[other]]];
        metres += neighbour.lengthAssumed ? 0 : neighbour.lengthM;
        axles += neighbour.axles ?? ASSUMED_AXLES.asBarrier;
      }
    }
  }
}

/** What a finished train, listed from the front, does not keep. */
export function* breachesInTrain(
  train: CarNumber[],
  cars: PlannedCar[],
  separations: Separation[],
): Generator<Breach> {
  yield* strayEndCars(train, cars, 'front');
  yield* strayEndCars(train, cars, 'rear');
  for (const rule of separations) yield* closeGoods(train, cars, rule);
}

/** The first car of a breach that no note names. */
export function firstUntold(breaches: Iterable<Breach>, notes: Note[]): [Rule, CarNumber] | undefined {
  const told = new Set(notes.flatMap(({ broken, cars = [] }) => cars.map((car) => `${broken} ${car}`)));
  for (const [rule, cars] of breaches) {
    const car = cars.find((car) => !told.has(`${rule} ${car}`));
    if (car !== undefined) return [rule, car];
  }
  return undefined;
}
