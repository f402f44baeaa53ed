/** What is known of each visit of a wagon: its line on its train's list, and the facts that were learnt since. */
import type { Car } from '../../../shared/model/car.ts';
import { heeded } from '../../../shared/model/cautions.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { Train } from '../../../shared/model/train.ts';
import type { YardNow } from '../../../shared/model/yard-now.ts';
import type { Database } from '../database.ts';
import { unpack } from '../documents.ts';
import { meetDestinations } from './destinations.ts';
import { raiseVersion } from './places.ts';

export type VisitingCar = YardNow['cars'][CarNumber];

/** The rail is kept by its id, so that a pin outlasts a new name. */
export type Facts = Partial<Car> & { pinnedTo?: number; releasedAt?: Time };

export interface Visit {
  id: CarNumber;
  trainId: number | null;
  position: number | null;
  facts: Facts;
  placeId: number | null;
}

const VISIT = `json_object('id', id, 'trainId', train_id, 'position', position, 'placeId', place_id,
  'facts', json(coalesce(facts, '{}')))`;

const visitsWhere = (db: Database, condition: string, value: unknown): Visit[] =>
  db.many(VISIT, `visits WHERE ${condition}`, value);

export const getVisits = (db: Database, cars: readonly CarNumber[]): Visit[] =>
  visitsWhere(db, 'id IN (SELECT value FROM json_each(?))', JSON.stringify(cars));

export const visitsOfTrain = (db: Database, trainId: number): Visit[] =>
  visitsWhere(db, 'train_id = ?', trainId);

/** The ids of a car's place and of its last move. */
export function whereIs(db: Database, car: CarNumber): { place?: number; move?: number } {
  const [{ place, move }] = db.all<{ place: number | null; move: number | null }>(
    'SELECT place_id AS place, move_id AS move FROM visits WHERE id = ?',
    car,
  );
  return { place: place ?? undefined, move: move ?? undefined };
}

/** Each tick reads the list of every train that has wagons in the yard, and lists seldom change. */
const opened = new Map<number, { document: Buffer; list: Train }>();
const MOST_OPENED = 500;

export function listOf(db: Database, trainId: number): Readonly<Train> {
  const [document] = db.column<Buffer>('SELECT document FROM trains WHERE id = ?', trainId);
  const known = opened.get(trainId);
  if (known?.document.equals(document)) return known.list;
  if (opened.size === MOST_OPENED) opened.clear();
  const list = unpack<Train>(document);
  opened.set(trainId, { document, list });
  return list;
}

/** Rises in the order in which a train's cars go over the hump. One that is struck off its list has `null`. */
export type Turns = Map<CarNumber, number | null>;

export function turnsAtHump(db: Database, place: number): Turns | undefined {
  const [trainId] = db.column<number | null>(
    `SELECT train_id FROM places WHERE id = ? AND kind = 'arrival'`,
    place,
  );
  if (!trainId) return undefined;
  const sign = listOf(db, trainId).humpEnd === 'rear' ? -1 : 1;
  return new Map(visitsOfTrain(db, trainId).map(({ id, position }) => [id, position && sign * position]));
}

function withFacts(db: Database, listed: Car | undefined, facts: Facts): VisitingCar {
  // Most wagons are just as their list has them.
  if (listed && Object.keys(facts).length === 0 && listed.defective !== false && listed.held !== false)
    return heeded(listed);
  const { defective, held, pinnedTo, ...car } = heeded({ id: '', ...listed, ...facts });
  delete car.releasedAt;
  // A mark that is off overrules the remark, and says nothing otherwise.
  const marks = Object.entries({ defective, held }).filter(([, on]) => on || (on === false && car.remark));
  const [rail] = pinnedTo
    ? db.column<string>('SELECT name FROM places WHERE id = ? AND NOT removed', pinnedTo)
    : [];
  return { ...car, ...Object.fromEntries(marks), ...(rail && { pinnedTo: rail }) };
}

/** Also of cars that have left. A number that stands for no visit is left out. */
export function getCars(db: Database, cars: readonly CarNumber[]): YardNow['cars'] {
  const found: YardNow['cars'] = {};
  for (const [trainId, visits] of Map.groupBy(
    getVisits(db, cars),
    (visit) => visit.position && visit.trainId,
  )) {
    const list = trainId ? listOf(db, trainId).cars : [];
    for (const { id, position, facts } of visits) found[id] = withFacts(db, list[(position ?? 0) - 1], facts);
  }
  return found;
}

const toColumn = (facts: Facts): string | null =>
  Object.keys(facts).length > 0 ? JSON.stringify(facts) : null;

export const addVisit = (
  db: Database,
  { trainId, position, facts }: Omit<Visit, 'id' | 'placeId'>,
): CarNumber =>
  db.run(
    'INSERT INTO visits (train_id, position, facts) VALUES (?, ?, ?)',
    trainId,
    position,
    toColumn(facts),
  );

export function saveVisit(db: Database, { id, position, facts }: Visit): void {
  db.run('UPDATE visits SET position = ?, facts = ? WHERE id = ?', position, toColumn(facts), id);
}

/** Numbers wagons that are on no list. They have no place until a move gives them one. */
export function enterCars(db: Database, yardId: number, cars: Car[]): CarNumber[] {
  meetDestinations(db, yardId, cars);
  return cars.map((facts) => addVisit(db, { trainId: null, position: null, facts }));
}

/**
 * Changes the facts that are named, whatever the list says. One that is given as `undefined` is the list's again.
 * Returns the facts that would take the change back.
 */
export function setFacts(db: Database, yardId: number, car: CarNumber, facts: Facts): Facts {
  const [visit] = getVisits(db, [car]);
  const changed = Object.entries({ ...visit.facts, ...facts }).filter(([, value]) => value !== undefined);
  saveVisit(db, { ...visit, facts: Object.fromEntries(changed) });
  meetDestinations(db, yardId, [facts]);
  raiseVersion(db, yardId);
  return Object.fromEntries(Object.keys(facts).map((name) => [name, visit.facts[name as keyof Facts]]));
}
