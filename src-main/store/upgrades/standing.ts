/** Works out the standing of a database of schema 1. What its data cannot tell is left to a check of the rail. */
import { formatCarId } from '../../../shared/model/car.ts';
import { railsOf } from '../../../shared/model/plan.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { Train } from '../../../shared/model/train.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import { onRail } from '../../../shared/standing/standing.ts';
import { numberKey } from '../car-numbers.ts';
import type { Database } from '../database.ts';
import { unpack } from '../documents.ts';
import { followList } from '../standing/arrivals.ts';
import { type Bound, leadOf, outboundOf } from '../standing/bindings.ts';
import { removeCars } from '../standing/log.ts';
import { chainOf, logOldWork, type OldRevision } from './old-work.ts';
import { addPlace, carsIn, findPlaceId, getRows, placeIdOf } from '../standing/places.ts';
import { followRails, railIdOf, setDoubt } from '../standing/rails.ts';
import { getCars } from '../standing/visits.ts';
import * as say from '../standing/wording.ts';

/** A revision in force whose wagons may still be in the yard. */
interface Candidate {
  id: number;
  /** It is finished, or its trains are deleted, so that nobody has looked after its wagons since. */
  over: number;
  /** The last that is known of it. */
  at: Time;
  yard: Buffer;
}

const CANDIDATES = `
  WITH in_force AS (
    SELECT r.*, NOT EXISTS (
      SELECT 1 FROM revision_trains rt JOIN trains t ON t.id = rt.train_id WHERE rt.revision_id = r.id AND NOT t.deleted
    ) AS deleted
    FROM revisions r WHERE yard_id = ? AND NOT superseded
  )
  SELECT id, deleted OR done_at IS NOT NULL AS over, coalesce(done_at, released_at, made_at) AS at, s.document AS yard
  FROM in_force JOIN yard_snapshots s ON s.digest = yard_digest
  WHERE iif(
    done_at IS NULL,
    NOT deleted OR done > 0 OR under_way OR id IN (SELECT revision_id FROM reports),
    id IN (
      SELECT t.revision_id FROM reports JOIN revision_trains rt USING (revision_id) JOIN trains t ON t.id = rt.train_id
      WHERE incident ->> 'kind' = 'defective'
    )
  )
  ORDER BY over DESC, at, id`;

const railsIn = (chain: OldRevision[]): Set<string> =>
  new Set(
    chain.flatMap(({ plan, incidents }) => [
      ...railsOf(plan),
      ...incidents.flatMap(({ incident }) => (incident.kind === 'defective' ? [] : incident.rail)),
    ]),
  );

/** For each rail, the last plan that was finished on it. */
function lastFinished(db: Database, yardId: number): Map<string, Pick<Candidate, 'id' | 'at'>> {
  const uses = db.sqlite.prepare<[number], { rail: string; id: number; at: Time }>(
    `SELECT value AS rail, r.id, done_at AS at FROM revisions r, json_each(rails)
     WHERE yard_id = ? AND superseded = 0 AND done_at IS NOT NULL ORDER BY done_at, r.id`,
  );
  const last = new Map<string, Pick<Candidate, 'id' | 'at'>>();
  for (const use of uses.iterate(yardId)) last.set(use.rail, use);
  return last;
}

class YardUpgrade {
  private readonly db: Database;
  private readonly yardId: number;
  private readonly yard: Yard;
  private readonly finishedOn: ReturnType<typeof lastFinished>;
  /** The rails that plans name and the yard no longer has. */
  private readonly lost = new Set<string>();
  private readonly trainsOn = new Map<string, string[]>();

  constructor(db: Database, yardId: number, yard: Yard) {
    this.db = db;
    this.yardId = yardId;
    this.yard = yard;
    this.finishedOn = lastFinished(db, yardId);
  }

  run(): void {
    const { db, yardId } = this;
    followRails(db, yardId, [], this.yard);
    for (const candidate of db.all<Candidate>(CANDIDATES, yardId)) this.take(candidate);
    this.doubtTwins();
    for (const rail of this.lost) db.run('UPDATE places SET removed = 1 WHERE id = ?', this.idOf(rail));
    db.run(
      `UPDATE bindings SET was_outdated = 1 WHERE revision_id IN (
         SELECT r.id FROM revisions r JOIN yards y ON y.id = r.yard_id WHERE y.id = ? AND r.yard_digest <> y.digest
       )`,
      yardId,
    );
    const expected = db.all<{ id: number; document: Buffer }>(
      `SELECT id, document FROM trains t WHERE yard_id = ? AND revision_id IS NULL AND deleted = 0
       AND NOT EXISTS (SELECT 1 FROM visits WHERE train_id = t.id) ORDER BY id`,
      yardId,
    );
    for (const { id, document } of expected) {
      followList(db, { yardId, trainId: id, before: [], after: unpack<Train>(document) });
    }
  }

  private idOf(rail: string): number {
    return railIdOf(this.db, this.yardId, rail);
  }

  private take(candidate: Candidate): void {
    const { db, yardId } = this;
    const chain = chainOf(db, candidate.id);
    const rails = railsIn(chain);
    for (const rail of rails) {
      if (findPlaceId(db, yardId, onRail(rail))) continue;
      addPlace(db, yardId, onRail(rail));
      this.lost.add(rail);
    }
    const bound = logOldWork(db, chain);
    const { name } = chain[0].plan;
    if (candidate.over) this.releaseEngine(bound, rails, name);
    const own = new Set(bound.visits);
    for (const rail of rails) {
      const cars = carsIn(db, this.idOf(rail)).filter((car) => own.has(car));
      if (cars.length > 0) this.weigh(candidate, name, rail, cars);
    }
  }

  /** Two plans could hold one wagon, and both be ticked. */
  private doubtTwins(): void {
    const { db } = this;
    const rows = getRows(db, this.yardId).filter(({ place }) => place.kind === 'rail');
    const cars = getCars(
      db,
      rows.flatMap((row) => row.cars),
    );
    const found = rows.flatMap(({ place, cars: row }) =>
      row.map((car) => ({ id: cars[car].id, rail: place.name })),
    );
    for (const twins of Map.groupBy(found, ({ id }) => numberKey(id)).values()) {
      if (twins.length === 1) continue;
      for (const { id, rail } of twins) setDoubt(db, this.idOf(rail), say.recordedTwice(formatCarId(id)));
    }
  }

  /** What the engine of a deleted train held may have been left on any of its rails. */
  private releaseEngine(bound: Bound, rails: Set<string>, train: string): void {
    const { db, yardId } = this;
    const held = [leadOf(bound), outboundOf(bound)].flatMap((place) =>
      carsIn(db, placeIdOf(db, yardId, place)),
    );
    if (held.length === 0) return;
    removeCars(db, yardId, held, 'correction');
    for (const rail of rails) setDoubt(db, this.idOf(rail), say.leftBehind(train));
  }

  /** Says what is in doubt about a train's cars on a rail. */
  private weigh({ id, over, at, yard }: Candidate, train: string, rail: string, cars: number[]): void {
    const { db } = this;
    if (over) {
      setDoubt(db, this.idOf(rail), say.leftBehind(train));
      const last = this.finishedOn.get(rail);
      // A later train has been sorted there, so the old data no longer puts these cars anywhere.
      if (last && (last.at > at || (last.at === at && last.id > id))) {
        removeCars(db, this.yardId, cars, 'correction');
        return;
      }
    }
    const trains = [...(this.trainsOn.get(rail) ?? []), train];
    this.trainsOn.set(rail, trains);
    if (trains.length > 1) setDoubt(db, this.idOf(rail), say.twoTrains(trains));
    if (!this.lost.has(rail)) return;
    const then = new Set(unpack<Yard>(yard).rails.map(({ name }) => name));
    const newNames = this.yard.rails.map(({ name }) => name).filter((name) => !then.has(name));
    for (const name of [rail, ...newNames]) setDoubt(db, this.idOf(name), say.railWentMissing(train, rail));
  }
}

export function findStanding(db: Database): void {
  for (const { id, document } of db.all<{ id: number; document: Buffer }>(
    'SELECT * FROM yards WHERE NOT deleted',
  )) {
    new YardUpgrade(db, id, unpack(document)).run();
  }
}

/** A train that had left before the upgrade gets its moves only when a tick of its plan is to be taken back. */
export function logFinishedPlan(db: Database, id: number): void {
  const chain = chainOf(db, id);
  for (const rail of railsIn(chain)) {
    const inUse = carsIn(db, railIdOf(db, chain[0].yardId, rail)).length > 0;
    if (inUse) throw new Refusal('conflict', say.changedSince(onRail(rail)));
  }
  logOldWork(db, chain);
}
