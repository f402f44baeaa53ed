import { type Car, carSchema } from './car.ts';
import type { Departure } from './departure.ts';
import type { CarNumber, PlannedCar } from './plan.ts';
import type { Run } from './timetable.ts';
import type { Yard } from './yard.ts';

/** A departure as the next yard is told of it. */
export interface Consist {
  yard: Yard;
  departure: Departure & { run?: Run };
  /** From the front. */
  cars: Car[];
}

/** Takes back what a yard and its planning have added to a car. */
export function asListed(car: Car & Partial<PlannedCar>): Car {
  const destination = (car.station ?? car.destination) || undefined;
  const facts = Object.entries({ ...car, destination, lengthM: car.lengthAssumed ? undefined : car.lengthM });
  return Object.fromEntries(
    facts.filter(([key, value]) => key in carSchema.shape && value !== undefined),
  ) as Car;
}

export const consistOf = (
  departure: Departure & { cars: CarNumber[] },
  yard: Yard,
  cars: Record<CarNumber, Car>,
): Consist => ({ yard, departure, cars: departure.cars.map((car) => asListed(cars[car])) });
