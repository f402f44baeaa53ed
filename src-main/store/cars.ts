/** Finding a wagon by the end of its number. */
import type { CarNumber } from '../../shared/model/plan.ts';
import type { FoundCar } from '../../shared/model/records.ts';
import type { Train } from '../../shared/model/train.ts';
import { findLines, MOST_FOUND, numberKey } from './car-numbers.ts';
import type { Database } from './database.ts';
import { unpack } from './documents.ts';
import { getEntry } from './standing/entries.ts';
import { leavingOf } from './standing/leavings.ts';
import { carsIn, getPlace } from './standing/places.ts';
import { getCars, whereIs } from './standing/visits.ts';

function whereabouts(db: Database, car: CarNumber): Pick<FoundCar, 'car' | 'place' | 'left' | 'gone'> {
  const { place, move } = whereIs(db, car);
  if (!place) {
    const entry = move && getEntry(db, move);
    if (!entry) return { car };
    const left = leavingOf(db, entry);
    return left ? { car, left } : { car, gone: { at: entry.at, cause: entry.cause } };
  }
  return { car, place: { ...getPlace(db, place), position: carsIn(db, place).indexOf(car) + 1 } };
}

const NUMBER = `replace(replace(v.facts ->> 'id', ' ', ''), '-', '')`;
/** As in the index `visits_entered`. */
const BY_TAIL = `AND lower(substr(${NUMBER}, -3)) = lower(substr(:ending, -3))`;

/** Wagons that were entered by hand, here or gone, and those in a yard that their list no longer has. */
function findUnlisted(db: Database, ending: string): FoundCar[] {
  const unlisted = db.all<{ car: CarNumber; yardId: number }>(
    `SELECT v.id AS car, y.id AS yardId
     FROM yards y CROSS JOIN places p ON p.yard_id = y.id CROSS JOIN json_each(p.cars) c
       CROSS JOIN visits v ON v.id = c.value LEFT JOIN trains t ON t.id = v.train_id
     WHERE NOT y.deleted AND p.cars <> '[]' AND (v.position IS NULL OR t.deleted)
     UNION
     SELECT * FROM (SELECT v.id, m.yard_id FROM visits v CROSS JOIN moves m ON m.id = v.move_id CROSS JOIN yards y ON y.id = m.yard_id
     WHERE v.train_id IS NULL AND v.place_id IS NULL AND NOT y.deleted AND m.cause <> 'taken-back'
       AND ${NUMBER} LIKE '%' || :ending ${ending.length >= 3 ? BY_TAIL : ''}
       ORDER BY v.id DESC LIMIT ${MOST_FOUND})
     ORDER BY 1 DESC`,
    { ending },
  );
  const cars = getCars(
    db,
    unlisted.map(({ car }) => car),
  );
  return unlisted
    .filter(({ car }) => numberKey(cars[car].id).endsWith(ending))
    .slice(0, MOST_FOUND)
    .map(({ car, yardId }) => ({
      carId: cars[car].id,
      destination: cars[car].destination,
      yardId,
      ...whereabouts(db, car),
    }));
}

function findListed(db: Database, ending: string): FoundCar[] {
  return [...Map.groupBy(findLines(db, ending), ({ trainId }) => trainId)].flatMap(([trainId, lines]) => {
    const [{ yardId, document }] = db.all<{ yardId: number; document: Buffer }>(
      'SELECT yard_id AS yardId, document FROM trains WHERE id = ?',
      trainId,
    );
    const { name: trainName, arrival, cars } = unpack<Train>(document);
    return lines.toReversed().map(({ position }) => {
      const visit = db.get<{ car: CarNumber; facts: string | null }>(
        'SELECT id AS car, facts FROM visits WHERE train_id = ? AND position = ?',
        trainId,
        position,
      );
      const { id: carId, destination } = visit?.facts
        ? getCars(db, [visit.car])[visit.car]
        : cars[position - 1];
      const found = { carId, destination, position, yardId, trainId, trainName, arrival };
      return { ...found, ...(visit && whereabouts(db, visit.car)) };
    });
  });
}

/** First the wagons that are on no list, and then those of the trains that were entered last. */
export function findCars(db: Database, typed: string): FoundCar[] {
  const ending = numberKey(typed);
  return ending ? [...findUnlisted(db, ending), ...findListed(db, ending)].slice(0, MOST_FOUND) : [];
}
