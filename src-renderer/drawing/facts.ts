import type { PlannedCar } from '../../shared/model/plan.ts';
import { cautionsOf } from '../../shared/orders/cautions.ts';
import { say, sayLength, sayMass } from '../app/language.ts';
import { words } from './words.ts';

/** Where a car is bound for, and its measures. */
export const measuresOf = (car: PlannedCar): string[] => [
  car.station ? `${car.station} (${car.destination})` : car.destination || words.noDestination,
  sayLength(car.lengthM) + (car.lengthAssumed ? ` (${words.assumed})` : ''),
  ...(car.grossT ? [sayMass(car.grossT)] : []),
];

export const factsOf = (car: PlannedCar): string[] => [...measuresOf(car), ...cautionsOf(car).map(say)];
