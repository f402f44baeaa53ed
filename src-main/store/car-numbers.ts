/** The index of the wagon numbers on all lists. */
import { type Car, isUicNumber } from '../../shared/model/car.ts';
import { nameKey } from '../../shared/model/text.ts';
import type { Database } from './database.ts';

export const MOST_FOUND = 50;
const LAST_CHARACTER = '\u{10FFFF}';

/** Equal for wagon numbers that differ only in spaces, dashes or case. */
export const numberKey = (id: string): string =>
  isUicNumber(id) ? id : nameKey(id).replace(/[\s\p{Dash}]/gu, '');

const tailOf = (number: string): string => [...number].slice(-3).reverse().join('');

export function indexCars(db: Database, trainId: number, cars: Car[]): void {
  for (const [index, { id }] of cars.entries()) {
    const number = numberKey(id);
    db.run('INSERT INTO car_numbers VALUES (?, ?, ?, ?)', tailOf(number), trainId, index + 1, number);
  }
}

export function unindexCars(db: Database, trainId: number, cars: Car[]): void {
  for (const tail of new Set(cars.map(({ id }) => tailOf(numberKey(id))))) {
    db.run('DELETE FROM car_numbers WHERE tail = ? AND train_id = ?', tail, trainId);
  }
}

// An ending of one or two characters fits many tails, and `tails` hops from each to the next. Within a tail the
// rows lie in the order of their trains, so SQLite reads only the newest few, however common the ending is.
const FIND = `
  WITH RECURSIVE tails (tail) AS (
    SELECT min(tail) FROM car_numbers WHERE tail >= :first
    UNION ALL
    SELECT (SELECT min(tail) FROM car_numbers WHERE tail > tails.tail) FROM tails WHERE tail < :last
  )
  SELECT train_id AS trainId, position FROM car_numbers
  WHERE tail IN (SELECT tail FROM tails WHERE tail < :last)
    AND substr(number, -length(:ending)) = :ending
    AND (SELECT t.deleted + y.deleted FROM trains t JOIN yards y ON y.id = t.yard_id WHERE t.id = train_id) = 0
  ORDER BY train_id DESC, position DESC
  LIMIT ${MOST_FOUND}`;

/** The lines whose `numberKey` ends so, in the trains that were entered last. */
export function findLines(db: Database, ending: string): { trainId: number; position: number }[] {
  const first = tailOf(ending);
  return db.all(FIND, { ending, first, last: first + LAST_CHARACTER });
}
