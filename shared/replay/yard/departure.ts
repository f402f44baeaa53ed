import type { Departure } from '../../model/departure.ts';
import type { CarNumber, PlannedCar } from '../../model/plan.ts';
import { nameKey } from '../../model/text.ts';
import { breachesInTrain, ROUNDING } from '../restrictions.ts';
import { ensure } from './faults.ts';
import type { Rails } from './rails.ts';

/** A car whose axles are not known counts so many towards a limit. */
const UNKNOWN_AXLES = 4;

/** Gives the departures that name a car's destination, in the order given: none for a car that must stay. */
export function serving<Train extends Departure>(
  departures: Train[],
  rails: Rails,
): (car: PlannedCar) => Train[] {
  const byBlock = Map.groupBy(
    departures.flatMap((train) => rails.blockKeys(train.destinations).map((key) => ({ key, train }))),
    ({ key }) => key,
  );
  const trains = new Map([...byBlock].map(([key, pairs]) => [key, pairs.map(({ train }) => train)]));
  return ({ destination, defective, held }) =>
    defective || held ? [] : (trains.get(nameKey(destination)) ?? []);
}

/** The order, the limits and the restrictions of a finished train, listed from the front. */
export function checkTrain(departure: Departure, train: CarNumber[], rails: Rails, cars: PlannedCar[]): void {
  const { name, anyOrder, maxLengthM = Infinity, maxT = Infinity, engineM = 0, engineT = 0 } = departure;
  const blocks = train
    .map((car) => nameKey(cars[car - 1].destination))
    .filter((key, at, all) => key !== all[at - 1]);
  const asked = rails.blockKeys(departure.destinations).filter((key) => blocks.includes(key));
  ensure(
    blocks.length === asked.length && (anyOrder || blocks.every((key, at) => key === asked[at])),
    'order',
    name,
  );
  const tonnes = train.reduce((sum, car) => sum + (cars[car - 1].grossT ?? 0), engineT);
  ensure(rails.metres(train) + engineM <= maxLengthM + ROUNDING && tonnes <= maxT + ROUNDING, 'limit', name);
  const axles = train.reduce((sum, car) => sum + (cars[car - 1].axles ?? UNKNOWN_AXLES), 0);
  ensure(axles <= (departure.maxAxles ?? Infinity), 'limit', name);
  for (const breach of breachesInTrain(train, cars, rails.yard.separations)) rails.breaches.push(breach);
}
