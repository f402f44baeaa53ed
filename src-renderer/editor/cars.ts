/** What holds for the cars of a train as a whole. */
import { carKey } from '../../shared/cells/car-id.ts';
import { nearMisses } from '../../shared/cells/near-miss.ts';
import type { Car } from '../../shared/model/car.ts';
import { withNews } from '../../shared/model/cautions.ts';
import { nameKey } from '../../shared/model/text.ts';
import type { Yard } from '../../shared/model/yard.ts';

export const destinationsOf = (cars: Car[]): Set<string> =>
  new Set(cars.flatMap(({ destination }) => destination ?? []));

/** What a destination is sorted by in a yard. */
export function blocksIn(yard: Yard | undefined): (destination: string) => string {
  const blocks = new Map(yard?.blocks.map(({ station, block }) => [nameKey(station), block]));
  return (destination) => blocks.get(nameKey(destination)) ?? destination;
}

/** Each destination that may be a slip, with the commoner one that it is much like. */
export function slipsIn(cars: Car[]): Map<string, string> {
  const common = [...Map.groupBy(cars, (car) => car.destination)].sort(([, a], [, b]) => b.length - a.length);
  return new Map(nearMisses(common.flatMap(([name]) => name ?? [])).map(({ name, like }) => [name, like]));
}

/** Gives each destination one spelling: that of the cars that the edit left alone, or else the first. */
export function inOneSpelling(cars: Car[], before: Car[]): Car[] {
  const old = new Set(before);
  const names = new Set([...destinationsOf(cars.filter((car) => old.has(car))), ...destinationsOf(cars)]);
  const alike = [...Map.groupBy(names, nameKey).values()];
  const spellings = new Map(alike.flatMap(([first, ...others]) => others.map((other) => [other, first])));
  return cars.map((car) => {
    const destination = car.destination && spellings.get(car.destination);
    return destination ? { ...car, destination } : car;
  });
}

/** The cars with the values that a list has for them; nothing unless every car on it is among them. */
export function filledIn(cars: Car[], list: Car[]): Car[] | undefined {
  const listed = new Map(list.map((car) => [carKey(car.id), car]));
  let found = 0;
  const filled = cars.map((car) => {
    const values = listed.get(carKey(car.id));
    if (values) found++;
    return values ? { ...withNews(car, values), id: car.id } : car;
  });
  return found === list.length ? filled : undefined;
}
