import { type Plan, railsOf } from '../../shared/model/plan.ts';
import type { Revision } from '../../shared/model/records.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { tasksOf } from '../../shared/model/task.ts';
import type { Time } from '../../shared/model/time.ts';
import { nowAtRevision, nowIn } from './clock.ts';
import type { Database } from './database.ts';
import { digestOf, pack, unpack } from './documents.ts';
import { addBinding, type Bound, underPresentNames } from './standing/bindings.ts';
import { yardAsDecided } from './standing/decisions.ts';
import { findSummary, isOpen } from './summaries.ts';
import * as say from './wording.ts';

export const trainIdsOf = (db: Database, id: number): number[] =>
  db.column('SELECT train_id FROM revision_trains WHERE revision_id = ? ORDER BY position', id);

export const yardIdOf = (db: Database, id: number): number =>
  db.column<number>('SELECT yard_id FROM revisions WHERE id = ?', id)[0];

/** The revision whose rest this one plans. */
export const resumedIdOf = (db: Database, id: number): number | undefined =>
  db.column<number | null>('SELECT resumes_id FROM revisions WHERE id = ?', id)[0] ?? undefined;

export const trainNamesOf = (db: Database, id: number): string[] =>
  db.column(
    'SELECT name FROM revision_trains JOIN trains t ON t.id = train_id WHERE revision_trains.revision_id = ? ORDER BY position',
    id,
  );

/** As it was made, also if its trains have been deleted. */
export function storedPlanOf(db: Database, id: number): Pick<Revision, 'plan' | 'yard' | 'incident'> {
  const [{ plan, yard, incident }] = db.all<{ plan: Buffer; yard: Buffer; incident: string | null }>(
    `SELECT r.document AS plan, y.document AS yard, r.incident
     FROM revisions r JOIN yard_snapshots y ON y.digest = r.yard_digest WHERE r.id = ?`,
    id,
  );
  return { plan: unpack(plan), yard: unpack(yard), incident: incident && JSON.parse(incident) };
}

/** Nothing for the revision of a single train. */
export const findYardRevision = (
  db: Database,
  id: number,
): { yardId: number; revision: number } | undefined =>
  db.get(
    `SELECT yard_id AS yardId, number AS revision FROM revisions WHERE id = ? AND method <> 'train'`,
    id,
  );

/** An open revision calls its rails by their present names, and any other is as it was made. */
export function getRevision(db: Database, id: number): Revision {
  const summary = findSummary(db, id);
  if (!summary) throw new Refusal('conflict', say.gone.plan);
  const { incident, ...stored } = storedPlanOf(db, id);
  return {
    ...summary,
    trainIds: trainIdsOf(db, id),
    ...(isOpen(summary) ? underPresentNames(db, id, stored) : stored),
    ...(incident && { incident }),
  };
}

/** Takes a revision out of force for all of its trains. */
export function supersede(db: Database, id: number): void {
  db.run('UPDATE revisions SET superseded = 1 WHERE id = ?', id);
  db.run(
    `UPDATE trains SET revision_id = NULL
     WHERE revision_id = :id AND id IN (SELECT train_id FROM revision_trains WHERE revision_id = :id)`,
    { id },
  );
}

/** Makes a revision the one in force, also for each of its trains. */
export function putInForce(db: Database, id: number): void {
  db.run('UPDATE revisions SET superseded = 0 WHERE id = ?', id);
  for (const trainId of trainIdsOf(db, id)) {
    const [inForce] = db.column<number | null>('SELECT revision_id FROM trains WHERE id = ?', trainId);
    if (inForce) supersede(db, inForce);
    db.run('UPDATE trains SET revision_id = ? WHERE id = ?', id, trainId);
  }
}

/** Withdraws a revision and those that led to it from the revision `untilId`, which is then in force again. */
export function goBack(db: Database, id: number, untilId: number | undefined): void {
  for (let later: number | undefined = id; later && later > (untilId ?? 0); later = resumedIdOf(db, later)) {
    supersede(db, later);
    db.run('UPDATE revisions SET withdrawn = 1 WHERE id = ?', later);
  }
  if (untilId) putInForce(db, untilId);
}

export interface NewRevision extends Bound {
  yardId: number;
  trainIds: number[];
  plan: Plan;
  resumesId?: number;
}

function insertRevision(db: Database, { yardId, trainIds, plan, resumesId }: NewRevision): number {
  const yard = yardAsDecided(db, yardId);
  db.run('INSERT OR IGNORE INTO yard_snapshots VALUES (?, ?)', digestOf(yard), pack(yard));
  return db.run(
    `INSERT INTO revisions (method, yard_id, yard_digest, number, resumes_id, incident, made_at, tasks, under_way, rails,
       hold_from, hold_until, rails_used, cuts, pulls, optimal, breaks_rules, document)
     VALUES (
       'train',
       :yardId,
       :yardDigest,
       (SELECT coalesce(max(number), 0) + 1 FROM revision_trains JOIN revisions r ON r.id = revision_id
        WHERE train_id IN (SELECT value FROM json_each(:trainIds))),
       :resumesId,
       (SELECT incident FROM reports WHERE revision_id = :resumesId AND withdrawn_at IS NULL ORDER BY id DESC),
       :now, :tasks, :underWay, :rails, :from, :until, :railsUsed, :cuts, :pulls, :optimal,
       :breaksRules, :document
     )`,
    {
      yardId,
      yardDigest: digestOf(yard),
      trainIds: JSON.stringify(trainIds),
      resumesId: resumesId ?? null,
      now: nowIn(db, yardId),
      tasks: tasksOf(plan).length,
      underWay: plan.start ? 1 : 0,
      rails: JSON.stringify(railsOf(plan)),
      from: plan.hold?.from ?? null,
      until: plan.hold?.until ?? null,
      railsUsed: plan.railsUsed,
      cuts: plan.cuts,
      pulls: plan.pulls,
      optimal: plan.optimal ? 1 : 0,
      breaksRules: plan.notes.some(({ broken }) => broken) ? 1 : 0,
      document: pack(plan),
    },
  );
}

/** Puts a plan in force for its trains, as they and their yard now are. */
export function addRevision(db: Database, revision: NewRevision): number {
  const id = insertRevision(db, revision);
  for (const [position, trainId] of revision.trainIds.entries()) {
    db.run(
      'INSERT INTO revision_trains SELECT ?, ?, id, digest FROM trains WHERE id = ?',
      id,
      position,
      trainId,
    );
  }
  addBinding(db, id, revision.yardId, revision.plan, revision);
  putInForce(db, id);
  return id;
}

/** Without `until`, all of it. One that is released already keeps the time of that. */
export function markReleased(db: Database, id: number, until?: Time): void {
  db.run(
    'UPDATE revisions SET released_at = coalesce(released_at, ?), released_until = ? WHERE id = ?',
    nowAtRevision(db, id),
    until ?? null,
    id,
  );
}

/** Notes the logged move by which a single train left. Without one, it has not left after all. */
export function setLeft(db: Database, id: number, moveId: number | null): void {
  db.run(
    'UPDATE revisions SET left_move_id = ?, done_at = ? WHERE id = ?',
    moveId,
    moveId && nowAtRevision(db, id),
    id,
  );
}

export const leftMoveOf = (db: Database, id: number): number | null =>
  db.column<number | null>('SELECT left_move_id FROM revisions WHERE id = ?', id)[0];

/** `plans.resume` does not count a cut that strayed as done, although it has its tick. */
export function setDone(db: Database, id: number, done: number): void {
  db.run('UPDATE revisions SET done = ? WHERE id = ?', done, id);
}
