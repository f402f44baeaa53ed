import type { Incident } from '../../shared/model/records.ts';
import type { Database } from './database.ts';

export interface Report {
  incident: Incident;
  /** The rail was closed, or the car marked, because of it. */
  changedYard: boolean;
  railId?: number;
  /** The logged moves that say where its cars went. */
  moves: number[];
}

interface ReportRow {
  incident: string;
  changed_yard: number;
  rail_id: number | null;
  moves: string;
}

const toReport = (row: ReportRow): Report => ({
  incident: JSON.parse(row.incident),
  changedYard: row.changed_yard === 1,
  railId: row.rail_id ?? undefined,
  moves: JSON.parse(row.moves),
});

/** A report that is repeated counts once, and a second one on the same cut corrects the first. */
export function addReport(
  db: Database,
  revisionId: number,
  { incident, changedYard, railId, moves }: Report,
): void {
  const corrected = db.all<ReportRow>(
    `DELETE FROM incidents WHERE revision_id = ? AND incident ->> 'task' = ? RETURNING *`,
    revisionId,
    incident.kind === 'wrong-rail' ? incident.task : null,
  );
  db.run(
    `INSERT OR IGNORE INTO incidents (revision_id, reported_at, incident, changed_yard, rail_id, moves)
     VALUES (?, ?, ?, ?, ?, ?)`,
    revisionId,
    db.now(),
    JSON.stringify(incident),
    changedYard ? 1 : 0,
    railId ?? null,
    JSON.stringify([...corrected.flatMap((row) => toReport(row).moves), ...moves]),
  );
}

export function removeLastReport(db: Database, revisionId: number): Report | undefined {
  const row = db.get<ReportRow>(
    'DELETE FROM incidents WHERE id = (SELECT max(id) FROM incidents WHERE revision_id = ?) RETURNING *',
    revisionId,
  );
  return row && toReport(row);
}
