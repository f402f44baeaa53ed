/** Stations travel in blocks, and a car is sorted by its block. */
import type { Car } from '../model/car.ts';
import { heeded } from '../model/cautions.ts';
import type { PlannedCar } from '../model/plan.ts';
import { nameKey } from '../model/text.ts';
import type { Yard } from '../model/yard.ts';

/** Gives the block of a station, or the station itself where the yard names none. */
export function blocksByStation(yard: Yard): (station: string) => string {
  const blocks = new Map(yard.blocks.map(({ station, block }) => [nameKey(station), block]));
  return (station) => blocks.get(nameKey(station)) ?? station;
}

/** Cars as a plan takes them: with a length, their cautions heeded, and each destination in one spelling. An unknown one is empty. */
export function plannedCars(cars: Car[], yard: Yard): PlannedCar[] {
  const blockOf = blocksByStation(yard);
  const spellings = new Map<string, string>();
  return cars.map((car) => {
    const station = car.destination ?? '';
    const block = blockOf(station);
    const key = nameKey(block);
    const destination = spellings.get(key) ?? block;
    spellings.set(key, destination);
    return {
      ...heeded(car),
      destination,
      lengthM: car.lengthM ?? yard.defaultCarLengthM,
      ...(nameKey(station) !== key && { station }),
      ...(car.lengthM === undefined && { lengthAssumed: true as const }),
    };
  });
}

/** Turns the names in an order, a departure or a rail's habit into destinations as `cars` spell them, each once. */
export function destinationsAmong(cars: PlannedCar[], yard: Yard): (names: string[]) => string[] {
  const present = new Map(
    [...new Set(cars.map((car) => car.destination))].map((name) => [nameKey(name), name]),
  );
  const blockOf = blocksByStation(yard);
  return (names) => [
    ...new Set(
      names.flatMap((name) => present.get(nameKey(name)) ?? present.get(nameKey(blockOf(name))) ?? []),
    ),
  ];
}
