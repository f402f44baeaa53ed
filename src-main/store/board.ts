import type { BoardRow } from '../../shared/model/records.ts';
import { later, type Time } from '../../shared/model/time.ts';
import { nowIn } from './clock.ts';
import type { Database } from './database.ts';
import { findSummary, stateOf } from './summaries.ts';

/** How long a train stays on the board once it is done. */
const LATELY_MINUTES = 12 * 60;

type Row = Omit<BoardRow, 'arrival' | 'state' | 'revision'> & {
  arrival: Time | null;
  revisionId: number | null;
  clearedAt: Time | null;
};

const OF_DAY = 'SELECT id FROM trains WHERE yard_id = :yardId AND day = :day';

const trainsOfRevisions = (condition: string): string => `
  SELECT train_id FROM revisions r JOIN revision_trains ON revision_id = r.id
  WHERE yard_id = :yardId AND superseded = 0 AND ${condition}`;

const UNPLANNED = 'SELECT id FROM trains WHERE yard_id = :yardId AND revision_id IS NULL AND deleted = 0';

const AT_HAND = `
  ${UNPLANNED} AND cleared_at IS NULL
  UNION ALL ${UNPLANNED} AND cleared_at >= :lately
  UNION ALL ${trainsOfRevisions('done_at IS NULL')}
  UNION ALL ${trainsOfRevisions('done_at >= :lately')}`;

/** A train without an arrival counts to the day on which it was entered, and comes last. */
export function getBoard(db: Database, yardId: number, day?: string): BoardRow[] {
  const lately = later(nowIn(db, yardId), -LATELY_MINUTES);
  const rows = db.all<Row>(
    `SELECT id, version, name, arrival, cars, destinations, cars_without_destination AS carsWithoutDestination,
       revision_id AS revisionId, cleared_at AS clearedAt
     FROM trains WHERE id IN (${day ? OF_DAY : AT_HAND}) AND deleted = 0
     ORDER BY arrival NULLS LAST, id`,
    { yardId, day, lately },
  );
  return rows.map(({ arrival, revisionId, clearedAt, ...row }) => {
    const revision = revisionId ? findSummary(db, revisionId) : undefined;
    return {
      ...row,
      ...(arrival && { arrival }),
      state: stateOf(revision, clearedAt),
      ...(revision && { revision }),
    };
  });
}
