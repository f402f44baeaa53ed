import type { Time } from '../../../shared/model/time.ts';
import type { Database } from '../database.ts';

export interface Tick {
  step: number;
  at: Time;
  /** Its entry in the log of moves. Taking an arrival to the hump has none, since no wagon changes its place. */
  moveId: number | null;
  /** Where a cut ran, if not onto its own rail. */
  railId: number | null;
}

export const ticksOf = (db: Database, yardId: number): Map<number, Tick> =>
  new Map(
    db
      .all<Tick>(
        'SELECT step, ticked_at AS at, move_id AS moveId, rail_id AS railId FROM shift_ticks WHERE yard_id = ?',
        yardId,
      )
      .map((tick) => [tick.step, tick]),
  );

export function saveTick(db: Database, yardId: number, tick: Tick): void {
  db.run('REPLACE INTO shift_ticks VALUES (:yardId, :step, :at, :moveId, :railId)', { ...tick, yardId });
}

export function removeTicks(db: Database, yardId: number, steps: number[]): void {
  db.run(
    'DELETE FROM shift_ticks WHERE yard_id = ? AND step IN (SELECT value FROM json_each(?))',
    yardId,
    JSON.stringify(steps),
  );
}
