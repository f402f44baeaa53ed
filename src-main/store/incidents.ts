import type { Incident } from '../../shared/model/records.ts';
import { wallClock } from '../../shared/model/time.ts';
import type { Database } from './database.ts';

export interface Report {
  incident: Incident;
  /** The yard was changed to match. */
  changedYard: boolean;
}

/** A report that is repeated counts once, and a second one on the same cut corrects the first. */
export function addReport(db: Database, revisionId: number, { incident, changedYard }: Report): void {
  if (incident.kind === 'wrong-rail') {
    db.run(
      `DELETE FROM incidents WHERE revision_id = ? AND incident ->> 'task' = ?`,
      revisionId,
      incident.task,
    );
  }
  db.run(
    'INSERT OR IGNORE INTO incidents (revision_id, reported_at, incident, changed_yard) VALUES (?, ?, ?, ?)',
    revisionId,
    wallClock(new Date()),
    JSON.stringify(incident),
    changedYard ? 1 : 0,
  );
}

export function removeLastReport(db: Database, revisionId: number): Report | undefined {
  const row = db.get<{ incident: string; changed_yard: number }>(
    'DELETE FROM incidents WHERE id = (SELECT max(id) FROM incidents WHERE revision_id = ?) RETURNING *',
    revisionId,
  );
  return row && { incident: JSON.parse(row.incident), changedYard: row.changed_yard === 1 };
}
