/** The places that can hold cars, and the row of cars in each. */
import type { Place, Row } from '../../../shared/model/move.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import { noSuchRail } from '../../../shared/standing/wording.ts';
import type { Database } from '../database.ts';

interface PlaceRow {
  kind: Place['kind'];
  name: string;
  trainId: number | null;
}

const PLACE = 'p.kind, coalesce(t.name, p.name) AS name, p.train_id AS trainId';
const PLACES = 'places p LEFT JOIN trains t ON t.id = p.train_id';

const toPlace = ({ kind, name, trainId }: PlaceRow): Place => ({ kind, name, ...(trainId && { trainId }) });

/** A place that belongs to a stored train, and goes by that train's name. */
export const ofTrain = (kind: Place['kind'], trainId: number): Place => ({ kind, name: '', trainId });

export function findPlaceId(
  db: Database,
  yardId: number,
  { kind, name, trainId }: Place,
): number | undefined {
  if (trainId)
    return db.column<number>('SELECT id FROM places WHERE train_id = ? AND kind = ?', trainId, kind)[0];
  return db.column<number>(
    `SELECT id FROM places WHERE yard_id = ? AND kind = ? AND name = ? AND train_id IS NULL
     ORDER BY removed, id DESC`,
    yardId,
    kind,
    name,
  )[0];
}

export const addPlace = (db: Database, yardId: number, { kind, name, trainId }: Place): number =>
  db.run(
    'INSERT INTO places (yard_id, kind, name, train_id) VALUES (?, ?, ?, ?)',
    yardId,
    kind,
    name,
    trainId ?? null,
  );

/** Any place but a rail comes to be when it is first used. */
export function placeIdOf(db: Database, yardId: number, place: Place): number {
  const id = findPlaceId(db, yardId, place);
  if (!id && place.kind === 'rail') throw new Refusal('input', noSuchRail(place.name));
  return id ?? addPlace(db, yardId, place);
}

/** Under its present name. */
export const getPlace = (db: Database, id: number): Place =>
  toPlace(db.all<PlaceRow>(`SELECT ${PLACE} FROM ${PLACES} WHERE p.id = ?`, id)[0]);

export const carsIn = (db: Database, placeId: number): CarNumber[] =>
  JSON.parse(db.column<string>('SELECT cars FROM places WHERE id = ?', placeId)[0]);

/** Every place of a yard that holds cars. */
export const getRows = (db: Database, yardId: number): Row[] =>
  db
    .all<PlaceRow & { cars: string }>(
      `SELECT ${PLACE}, p.cars FROM ${PLACES} WHERE p.yard_id = ? AND p.cars <> '[]' ORDER BY p.id`,
      yardId,
    )
    .map((row) => ({ place: toPlace(row), cars: JSON.parse(row.cars) }));

export const versionOf = (db: Database, yardId: number): number =>
  db.column<number>('SELECT standing_version FROM yards WHERE id = ?', yardId)[0];

export function raiseVersion(db: Database, yardId: number): void {
  db.run('UPDATE yards SET standing_version = standing_version + 1 WHERE id = ?', yardId);
}
