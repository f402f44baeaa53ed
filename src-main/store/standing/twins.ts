/** A wagon may be expected in several trains, but only one of its visits can be on the rails. */
import { formatCarId } from '../../../shared/model/car.ts';
import type { Place, Row } from '../../../shared/model/move.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import { numberKey } from '../car-numbers.ts';
import type { Database } from '../database.ts';
import { getRows } from './places.ts';
import { getCars } from './visits.ts';

export interface Present {
  car: CarNumber;
  id: string;
  place: Place;
}

export const carIdOf = (db: Database, car: CarNumber): string => formatCarId(getCars(db, [car])[car].id);

/** The cars in some rows, by their `numberKey`. Of two with one number, the first counts. */
export function byNumber(db: Database, rows: Row[]): Map<string, Present> {
  const cars = getCars(
    db,
    rows.flatMap((row) => row.cars),
  );
  const found = new Map<string, Present>();
  for (const { place, cars: row } of rows) {
    for (const car of row) {
      const key = numberKey(cars[car].id);
      if (!found.has(key)) found.set(key, { car, id: formatCarId(cars[car].id), place });
    }
  }
  return found;
}

export const hasArrived = ({ place }: Row): boolean => place.kind !== 'arrival';

/** Another visit of one of these wagons that is in the yard, and no longer in its arrival. */
export function findTwin(db: Database, yardId: number, cars: CarNumber[]): Present | undefined {
  const present = byNumber(db, getRows(db, yardId).filter(hasArrived));
  return Object.entries(getCars(db, cars))
    .map(([car, { id }]) => ({ car: Number(car), twin: present.get(numberKey(id)) }))
    .find(({ car, twin }) => twin && twin.car !== car)?.twin;
}
