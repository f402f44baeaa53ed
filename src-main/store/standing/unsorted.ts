import type { Database } from '../database.ts';

/** Whether a wagon of a train still stands where it was put when the train came. */
export const isUnsorted = (db: Database, trainId: number): boolean =>
  db.column(
    `SELECT 1 FROM visits v JOIN moves m ON m.id = v.move_id
     WHERE v.train_id = ? AND v.place_id IS NOT NULL AND m.cause <> 'step' LIMIT 1`,
    trainId,
  ).length > 0;
