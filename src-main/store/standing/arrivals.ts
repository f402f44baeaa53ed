/** A train's wagon list says who is still to come and in what order. It never moves a wagon that has been cut. */
import { isDeepStrictEqual } from 'node:util';
import type { Car } from '../../../shared/model/car.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { Train } from '../../../shared/model/train.ts';
import { numberKey } from '../car-numbers.ts';
import type { Database } from '../database.ts';
import { meetDestinations } from './destinations.ts';
import { type Cause, getEntry } from './entries.ts';
import { arrangeCars, removeCars } from './log.ts';
import { carsIn, ofTrain, placeIdOf, raiseVersion } from './places.ts';
import { addVisit, type Facts, saveVisit, type Visit, visitsOfTrain, whereIs } from './visits.ts';

export interface ListChange {
  yardId: number;
  trainId: number;
  /** The list by which its visits are numbered so far. */
  before: Car[];
  after: Pick<Train, 'cars' | 'humpEnd'>;
  /** It has been sorted and has left, so nobody is waiting for a wagon that is added now. */
  over?: boolean;
}

/** The visits that the list has a say in: those in its arrival, and those that only the list took out of it. */
function waitingOf(db: Database, arrival: number, visits: Visit[]): Set<CarNumber> {
  const causes = new Map<number, Cause>();
  function wasStruckOff({ id }: Visit): boolean {
    const { move } = whereIs(db, id);
    if (move && !causes.has(move)) causes.set(move, getEntry(db, move).cause);
    return !move || causes.get(move) === 'list';
  }
  const waiting = visits.filter((visit) => (visit.placeId ? visit.placeId === arrival : wasStruckOff(visit)));
  return new Set(waiting.map(({ id }) => id));
}

/** The visit for each line of the new list, where it has one. */
function matched(
  { before, after }: ListChange,
  visits: Visit[],
  waiting: Set<CarNumber>,
): (Visit | undefined)[] {
  const keyOf = ({ position, facts }: Visit): string =>
    numberKey((position ? before[position - 1] : facts).id ?? '');
  const byNumber = new Map(visits.map((visit) => [keyOf(visit), visit]));
  const byPosition = new Map(visits.map((visit) => [visit.position, visit]));
  const listed = new Set(after.cars.map(({ id }) => numberKey(id)));
  return after.cars.map(({ id }, index) => {
    // A new number in the very line of a wagon that has been cut corrects that wagon's number.
    const inLine = before.length === after.cars.length ? byPosition.get(index + 1) : undefined;
    const renumbered = inLine && !waiting.has(inLine.id) && !listed.has(keyOf(inLine));
    return byNumber.get(numberKey(id)) ?? (renumbered ? inLine : undefined);
  });
}

/** What the list now says differently is the latest word on a wagon. */
function factsBeside(line: Car, was: Car | undefined, facts: Facts): Facts {
  const outdated = (name: keyof Car): boolean =>
    was ? !isDeepStrictEqual(was[name], line[name]) : name in line;
  return Object.fromEntries(Object.entries(facts).filter(([name]) => !outdated(name as keyof Car)));
}

/** Others in the row keep behind the car that they stood behind. */
function merged(row: CarNumber[], own: Set<CarNumber>, listed: CarNumber[]): CarNumber[] {
  const staying = new Set(listed);
  let behind: CarNumber[] = [];
  const followers = new Map([[0, behind]]);
  for (const car of row) {
    if (staying.has(car)) followers.set(car, (behind = []));
    else if (!own.has(car)) behind.push(car);
  }
  return [followers.get(0) ?? [], ...listed.map((car) => [car, ...(followers.get(car) ?? [])])].flat();
}

/** Brings a train's visits and its arrival into line with its list, which is stored already. */
export function followList(db: Database, change: ListChange): void {
  const { yardId, trainId, before, after, over } = change;
  const visits = visitsOfTrain(db, trainId);
  const place = placeIdOf(db, yardId, ofTrain('arrival', trainId));
  const waiting = waitingOf(db, place, visits);
  const lines = matched(change, visits, waiting);
  const lineOf = ({ position }: Visit): Car | undefined => (position ? before[position - 1] : undefined);

  const stillListed = new Set(lines);
  for (const visit of visits.filter((each) => each.position && !stillListed.has(each))) {
    saveVisit(db, { ...visit, position: null, facts: { ...lineOf(visit), ...visit.facts } });
  }
  const toCome = lines.flatMap((visit, index) => {
    const position = index + 1;
    if (!visit) return over ? [] : addVisit(db, { trainId, position, facts: {} });
    saveVisit(db, { ...visit, position, facts: factsBeside(after.cars[index], lineOf(visit), visit.facts) });
    return waiting.has(visit.id) && (visit.placeId || !over) ? visit.id : [];
  });
  if (after.humpEnd === 'rear') toCome.reverse();
  meetDestinations(db, yardId, after.cars);

  const row = carsIn(db, place);
  const cars = merged(row, waiting, toCome);
  if (!isDeepStrictEqual(row, cars)) arrangeCars(db, yardId, new Map([[place, cars]]), 'list');
  else if (!isDeepStrictEqual(before, after.cars)) raiseVersion(db, yardId);
}

/** The wagons of a deleted train that were still to come are no longer expected. Following its list brings them back. */
export function withdrawList(db: Database, yardId: number, trainId: number): void {
  const cars = carsIn(db, placeIdOf(db, yardId, ofTrain('arrival', trainId)));
  if (cars.length > 0) removeCars(db, yardId, cars, 'list');
}

/** How many of a train's wagons have been moved by more than its list. */
export function countSorted(db: Database, trainId: number): number {
  const visits = visitsOfTrain(db, trainId);
  const [arrival] = db.column<number>(
    `SELECT id FROM places WHERE train_id = ? AND kind = 'arrival'`,
    trainId,
  );
  return visits.length - waitingOf(db, arrival, visits).size;
}
