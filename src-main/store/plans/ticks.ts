/** The ticks of every plan. One that is taken back is marked, and kept. */
import type { Time } from '../../../shared/model/time.ts';
import { nowAtRevision } from '../clock.ts';
import type { Database } from '../database.ts';

export interface Tick {
  step: number;
  /** When the step was done. */
  at: Time;
  /** Its entry in the log of moves. Taking an arrival to the hump has none, since no wagon changes its place. */
  moveId: number | null;
  /** Where a cut ran, if not onto its own rail. */
  railId: number | null;
}

/** `id` rises in the order in which ticks were recorded. */
export type StoredTick = Tick & { id: number; recordedAt: Time };

/** A revision, and the one with which its step numbers began. */
export interface Numbering {
  id: number;
  firstId: number;
}

export const ticksOf = (db: Database, firstId: number): Map<number, StoredTick> =>
  new Map(
    db
      .all<StoredTick>(
        `SELECT id, step, coalesce(happened_at, recorded_at) AS at, recorded_at AS recordedAt, move_id AS moveId,
           rail_id AS railId
         FROM ticks WHERE first_id = ? AND counts`,
        firstId,
      )
      .map((tick) => [tick.step, tick]),
  );

/** The board shows how far a single train has got, without reading its ticks. */
function recount(db: Database, { id }: Numbering): void {
  db.run(
    `UPDATE revisions SET done = (SELECT count(*) FROM ticks WHERE first_id = :id AND counts)
     WHERE id = :id AND method = 'train'`,
    { id },
  );
}

function endTicks(db: Database, { firstId }: Numbering, steps: number[], withdrawnAt: Time | null): void {
  db.run(
    `UPDATE ticks SET counts = 0, withdrawn_at = ?
     WHERE first_id = ? AND counts AND step IN (SELECT value FROM json_each(?))`,
    withdrawnAt,
    firstId,
    JSON.stringify(steps),
  );
}

/** A tick that a step has already is withdrawn. */
export function saveTicks(db: Database, plan: Numbering, ticks: Tick[]): void {
  const now = nowAtRevision(db, plan.id);
  const steps = ticks.map(({ step }) => step);
  endTicks(db, plan, steps, now);
  for (const tick of ticks) {
    db.run(
      `INSERT INTO ticks (first_id, step, revision_id, recorded_at, happened_at, move_id, rail_id)
       VALUES (:firstId, :step, :id, :now, nullif(:at, :now), :moveId, :railId)`,
      { ...tick, id: plan.id, firstId: plan.firstId, now },
    );
  }
  recount(db, plan);
}

export function withdrawTicks(db: Database, plan: Numbering, steps: number[]): void {
  endTicks(db, plan, steps, nowAtRevision(db, plan.id));
  recount(db, plan);
}

/** For steps that were done long ago, and whose numbers may be given again. */
export const freeNumbers = (db: Database, plan: Numbering, steps: number[]): void =>
  endTicks(db, plan, steps, null);
