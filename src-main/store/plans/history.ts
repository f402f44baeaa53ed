/** Reads the revisions, ticks and reports of a span of time together. */
import type { HistoryEntry } from '../../../shared/model/history.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { Database } from '../database.ts';

export interface HistoryRow extends Omit<HistoryEntry, 'text'> {
  /** Of a report. */
  document?: Buffer;
}

const during = (column: string): string => `${column} >= :from AND ${column} < :until`;

/** Within a minute, each revision is made, released, ticked and reported on before the next. `rank` says so. */
const EVENTS = `
  SELECT 'report' AS kind, 0 AS rank, id, revision_id, recorded_at, happened_at, withdrawn_at, NULL AS step,
    NULL AS rail_id, document
  FROM reports WHERE yard_id = :yardId AND ${during('recorded_at')}
  UNION ALL SELECT 'made', -3, id, id, made_at, NULL, NULL, NULL, NULL, NULL
  FROM revisions WHERE yard_id = :yardId AND ${during('made_at')}
  UNION ALL SELECT 'released', -2, id, id, released_at, NULL, NULL, NULL, NULL, NULL
  FROM revisions WHERE yard_id = :yardId AND ${during('released_at')}
  UNION ALL SELECT 'tick', -1, id, revision_id, recorded_at, happened_at, withdrawn_at, step, rail_id, NULL
  FROM ticks WHERE ${during('recorded_at')}`;

/** In the order in which they were recorded. */
export const historyOf = (db: Database, yardId: number, from: Time, until: Time): HistoryRow[] =>
  db
    .all<object>(
      `SELECT e.kind, coalesce(happened_at, recorded_at) AS at, recorded_at AS recordedAt, withdrawn_at AS withdrawnAt,
         r.id AS revisionId, r.number AS revision, t.id AS trainId, t.name AS trainName, step, e.document,
         p.name AS strayedOnto
       FROM (${EVENTS}) e LEFT JOIN revisions r ON r.id = e.revision_id LEFT JOIN places p ON p.id = e.rail_id
         LEFT JOIN revision_trains rt ON rt.revision_id = r.id AND position = 0 LEFT JOIN trains t ON t.id = rt.train_id
       WHERE coalesce(r.yard_id, :yardId) = :yardId ORDER BY recorded_at, r.id, rank, e.id`,
      { yardId, from, until },
    )
    .map(
      (row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)) as HistoryRow,
    );
