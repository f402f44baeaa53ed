/** Logs the work that schema 1 knew only as ticks and incidents, so that it can be taken back like any other. */
import type { Car } from '../../../shared/model/car.ts';
import type { CarNumber, Plan, PlannedCar } from '../../../shared/model/plan.ts';
import type { Incident } from '../../../shared/model/records.ts';
import type { Train } from '../../../shared/model/train.ts';
import { onRail } from '../../../shared/standing/standing.ts';
import { numberKey } from '../car-numbers.ts';
import type { Database } from '../database.ts';
import { pack, unpack } from '../documents.ts';
import { saveTicks } from '../plans/ticks.ts';
import { followList, withdrawList } from '../standing/arrivals.ts';
import { addBinding, type Bound, leadOf, movesOfVisits, outboundOf } from '../standing/bindings.ts';
import { putCars, recordMoves, removeCars } from '../standing/log.ts';
import { carsIn, placeIdOf } from '../standing/places.ts';
import { railIdOf } from '../standing/rails.ts';
import { setFacts, visitsOfTrain } from '../standing/visits.ts';

export interface OldRevision {
  id: number;
  yardId: number;
  plan: Plan;
  done: number;
  /** It was released, and every task was ticked. */
  finished: number;
  trains: { id: number; deleted: number; train: Train }[];
  incidents: { id: number; incident: Incident }[];
}

/** A revision, after those whose rest it plans. */
export function chainOf(db: Database, id: number): OldRevision[] {
  const [{ document, resumesId, ...row }] = db.all<
    Pick<OldRevision, 'yardId' | 'done' | 'finished'> & { resumesId: number | null; document: Buffer }
  >(
    `SELECT yard_id AS yardId, done, done_at IS NOT NULL AS finished, resumes_id AS resumesId, document
     FROM revisions WHERE id = ?`,
    id,
  );
  const trains = db
    .all<{ id: number; deleted: number; list: Buffer }>(
      `SELECT t.id, t.deleted, t.document AS list FROM revision_trains rt JOIN trains t ON t.id = rt.train_id
       WHERE rt.revision_id = ? ORDER BY position`,
      id,
    )
    .map(({ list, ...train }) => ({ ...train, train: unpack<Train>(list) }));
  const incidents = db
    .all<{ id: number; incident: string }>(
      'SELECT id, incident FROM reports WHERE revision_id = ? ORDER BY id',
      id,
    )
    .map((each) => ({ ...each, incident: JSON.parse(each.incident) }));
  const revision = { ...row, id, plan: unpack<Plan>(document), trains, incidents };
  return [...(resumesId ? chainOf(db, resumesId) : []), revision];
}

function asListed(planned: PlannedCar): Car {
  const { station, lengthAssumed, ...car } = planned;
  delete car.train;
  return {
    ...car,
    destination: station ?? car.destination,
    lengthM: lengthAssumed ? undefined : car.lengthM,
  };
}

/** Each train's list as it was when a plan was made from it. */
function listsIn({ plan, trains }: OldRevision): Map<number, Car[]> {
  const listedIn = new Map(
    trains.toReversed().flatMap((each) => each.train.cars.map(({ id }) => [numberKey(id), each])),
  );
  const cars = Map.groupBy(
    plan.cars,
    (car) =>
      listedIn.get(numberKey(car.id)) ?? trains.find(({ train }) => train.name === car.train) ?? trains[0],
  );
  return new Map(
    trains.map((each) => {
      const list = (cars.get(each) ?? []).map(asListed);
      return [each.id, each.train.humpEnd === 'rear' ? list.reverse() : list];
    }),
  );
}

function logTicks(db: Database, { id, yardId, plan, done, finished }: OldRevision, bound: Bound): void {
  const moves = movesOfVisits(plan, bound).slice(0, done);
  const ids = recordMoves(db, yardId, moves, 'step', { collectFrom: plan.collectFrom, lead: leadOf(bound) });
  const ticks = ids.map((moveId, index) => ({ step: index + 1, at: db.now(), moveId, railId: null }));
  saveTicks(db, { id, firstId: id }, ticks);
  if (!finished) return;
  const left = removeCars(db, yardId, carsIn(db, placeIdOf(db, yardId, outboundOf(bound))), 'departure');
  db.run('UPDATE revisions SET left_move_id = ? WHERE id = ?', left, id);
}

/** Logs a cut as standing on the rail that it ran onto, ahead of the cuts that were made after it. */
function logStray(db: Database, old: OldRevision, bound: Bound, task: number, rail: string): number {
  const moves = movesOfVisits(old.plan, bound);
  const strays = moves[task].cars;
  const later = new Set(moves.slice(task + 1, old.done).flatMap(({ cars }) => cars));
  const there = carsIn(db, railIdOf(db, old.yardId, rail)).filter((car) => !strays.includes(car));
  const after = there.findLastIndex((car) => !later.has(car)) + 1;
  return putCars(db, old.yardId, strays, 'incident', onRail(rail), after);
}

/** The migration has made a report of each incident, but could not know its wagons, its rail and its moves. */
function logIncidents(db: Database, old: OldRevision, bound: Bound): void {
  for (const { id, incident } of old.incidents) {
    const [document] = db.column<Buffer>('SELECT document FROM reports WHERE id = ?', id);
    const report = unpack<{ reversals: object[] }>(document);
    const railId = incident.kind === 'defective' ? null : railIdOf(db, old.yardId, incident.rail);
    if (incident.kind === 'defective') {
      const car = bound.visits[incident.car - 1];
      setFacts(db, old.yardId, car, { defective: true });
      report.reversals = [{ of: 'fact', car, name: 'defective', before: false }];
    } else if (incident.kind === 'wrong-rail') {
      report.reversals = [{ of: 'moves', ids: [logStray(db, old, bound, incident.task, incident.rail)] }];
    } else {
      report.reversals = report.reversals.map((closing) => ({ ...closing, railId }));
    }
    db.run(
      'UPDATE reports SET train_id = ?, rail_id = ?, document = ? WHERE id = ?',
      bound.engineOf,
      railId,
      pack(report),
      id,
    );
  }
}

/**
 * Goes through a chain of revisions as the crew did: with the lists as they were then, which are corrected to what
 * they are now at the end. A plan for the rest numbered its cars as the one before it.
 */
export function logOldWork(db: Database, chain: OldRevision[]): Bound {
  const [{ yardId, trains: first }] = chain;
  const lists = new Map(
    first.map(({ id, train }) => [id, visitsOfTrain(db, id).length > 0 ? train.cars : []]),
  );
  function follow(trainId: number, after: Pick<Train, 'cars' | 'humpEnd'>, over?: boolean): void {
    followList(db, { yardId, trainId, before: lists.get(trainId) ?? [], after, over });
    lists.set(trainId, after.cars);
  }
  function startAfresh(old: OldRevision): CarNumber[] {
    const then = listsIn(old);
    const visits = new Map<string, CarNumber>();
    for (const { id, train } of old.trains) {
      const cars = then.get(id) ?? [];
      follow(id, { ...train, cars });
      for (const { id: visit, position } of visitsOfTrain(db, id)) {
        if (position) visits.set(numberKey(cars[position - 1].id), visit);
      }
    }
    return old.plan.cars.flatMap(({ id }) => visits.get(numberKey(id)) ?? []);
  }

  const bound: Bound = { engineOf: first[0].id, visits: [] };
  for (const old of chain) {
    if (!old.plan.start) bound.visits = startAfresh(old);
    addBinding(db, old.id, yardId, old.plan, bound);
    logTicks(db, old, bound);
    logIncidents(db, old, bound);
  }
  for (const { id, deleted, train } of first) {
    follow(id, train, chain.at(-1)?.finished === 1);
    if (deleted) withdrawList(db, yardId, id);
  }
  return bound;
}
