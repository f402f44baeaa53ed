import type { TrainRecord } from '../../shared/model/records.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { nameKey } from '../../shared/model/text.ts';
import type { Time } from '../../shared/model/time.ts';
import type { Train } from '../../shared/model/train.ts';
import { indexCars, unindexCars } from './car-numbers.ts';
import { nowIn } from './clock.ts';
import type { Database } from './database.ts';
import { digestOf, pack, unpack } from './documents.ts';
import { followList, withdrawList } from './standing/arrivals.ts';
import { checkEngineIsFree } from './standing/bindings.ts';
import { revisionsOfTrain, stateOf } from './summaries.ts';
import * as say from './wording.ts';
import { getYard } from './yards.ts';

function toColumns(train: Train): Record<string, unknown> {
  const destinations = train.cars.flatMap(({ destination }) => (destination ? [nameKey(destination)] : []));
  return {
    digest: digestOf(train),
    name: train.name,
    arrival: train.arrival ?? null,
    cars: train.cars.length,
    destinations: new Set(destinations).size,
    without: train.cars.length - destinations.length,
    document: pack(train),
  };
}

export function findTrain(db: Database, id: number): TrainRecord | undefined {
  const row = db.get<{ version: number; yardId: number; document: Buffer; clearedAt: Time | null }>(
    `SELECT t.version, t.yard_id AS yardId, t.document, t.cleared_at AS clearedAt
     FROM trains t JOIN yards y ON y.id = t.yard_id
     WHERE t.id = ? AND t.deleted = 0 AND y.deleted = 0`,
    id,
  );
  if (!row) return undefined;
  const revisions = revisionsOfTrain(db, id);
  const state = stateOf(
    revisions.find(({ superseded }) => !superseded),
    row.clearedAt,
  );
  return { id, version: row.version, yardId: row.yardId, train: unpack(row.document), state, revisions };
}

export function getTrain(db: Database, id: number): TrainRecord {
  const record = findTrain(db, id);
  if (!record) throw new Refusal('conflict', say.gone.train);
  return record;
}

export const countTrains = (db: Database, yardId: number): number =>
  db.column<number>('SELECT count(*) FROM trains WHERE yard_id = ? AND deleted = 0', yardId)[0];

export function addTrain(db: Database, yardId: number, train: Train): number {
  const id = db.run(
    `INSERT INTO trains (yard_id, added_at, digest, name, arrival, cars, destinations, cars_without_destination, document)
     VALUES (:yardId, :now, :digest, :name, :arrival, :cars, :destinations, :without, :document)`,
    { ...toColumns(train), yardId, now: nowIn(db, yardId) },
  );
  indexCars(db, id, train.cars);
  followList(db, { yardId, trainId: id, before: [], after: train });
  return id;
}

/** Wagons that have been cut stay where they stand. It also brings back a deleted train. */
export function saveTrain(db: Database, id: number, train: Train): void {
  const [{ yardId, document, doneAt }] = db.all<{ yardId: number; document: Buffer; doneAt: Time | null }>(
    `SELECT t.yard_id AS yardId, t.document, r.done_at AS doneAt
     FROM trains t LEFT JOIN revisions r ON r.id = t.revision_id WHERE t.id = ?`,
    id,
  );
  const before = unpack<Train>(document).cars;
  getYard(db, yardId);
  unindexCars(db, id, before);
  db.run(
    `UPDATE trains SET version = version + 1, deleted = 0, digest = :digest, name = :name, arrival = :arrival,
       cars = :cars, destinations = :destinations, cars_without_destination = :without, document = :document
     WHERE id = :id`,
    { ...toColumns(train), id },
  );
  indexCars(db, id, train.cars);
  followList(db, { yardId, trainId: id, before, after: train, over: doneAt !== null });
}

/** Its plans go out of sight with it. Its wagons on the rails stay there. */
export function deleteTrain(db: Database, id: number): void {
  const { yardId, train } = getTrain(db, id);
  checkEngineIsFree(db, id, train.name);
  withdrawList(db, yardId, id);
  db.run('UPDATE trains SET version = version + 1, deleted = 1 WHERE id = ?', id);
}
