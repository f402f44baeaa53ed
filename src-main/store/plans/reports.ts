/** The reports on every plan. One that is taken back is marked, and kept. */
import type { Incident } from '../../../shared/model/records.ts';
import type { Report } from '../../../shared/model/shift.ts';
import type { Text } from '../../../shared/model/text.ts';
import type { Time } from '../../../shared/model/time.ts';
import { nowIn } from '../clock.ts';
import type { Database } from '../database.ts';
import { pack, unpack } from '../documents.ts';

/** What a plan is for: the whole yard, or the train whose engine works it. */
export interface PlanScope {
  yardId: number;
  trainId?: number;
}

/** `Reversal` is one thing that withdrawing the report has to do. */
export interface NewReport<Reversal> {
  text: Text;
  /** Planning again is withdrawn like a report, but has none. */
  report?: Report;
  reversals: Reversal[];
  /** The digest of the yard as the report left it. */
  after?: string;
  /** The revision that was in force. */
  revisionId?: number;
  /** When it happened, if not just now. */
  at?: Time;
}

export type StoredReport<Reversal> = NewReport<Reversal> & { id: number; incident?: Incident };

const OPEN = 'yard_id = :yardId AND open AND train_id IS :trainId';
const valuesOf = ({ yardId, trainId }: PlanScope): object => ({ yardId, trainId: trainId ?? null });

export const addReport = <Reversal>(
  db: Database,
  scope: PlanScope,
  { revisionId, at, ...document }: NewReport<Reversal>,
): number =>
  db.run(
    `INSERT INTO reports (yard_id, train_id, revision_id, recorded_at, happened_at, document)
     VALUES (:yardId, :trainId, :revisionId, :now, :at, :document)`,
    {
      ...valuesOf(scope),
      revisionId: revisionId ?? null,
      now: nowIn(db, scope.yardId),
      at: at ?? null,
      document: pack(document),
    },
  );

/** Keeps a report in the form in which `plans.resume` was given it. */
export function setIncident(db: Database, id: number, incident: Incident, railId?: number): void {
  db.run(
    'UPDATE reports SET incident = ?, rail_id = ? WHERE id = ?',
    JSON.stringify(incident),
    railId ?? null,
    id,
  );
}

/** Those that can still be withdrawn, the oldest first. */
export const openReports = <Reversal>(db: Database, scope: PlanScope): StoredReport<Reversal>[] =>
  db
    .all<{ id: number; revisionId: number | null; incident: string | null; document: Buffer }>(
      `SELECT id, revision_id AS revisionId, incident, document FROM reports WHERE ${OPEN} ORDER BY id`,
      valuesOf(scope),
    )
    .map(({ id, revisionId, incident, document }) => ({
      ...unpack<NewReport<Reversal>>(document),
      id,
      revisionId: revisionId ?? undefined,
      incident: incident ? JSON.parse(incident) : undefined,
    }));

export function withdrawReport(db: Database, id: number): void {
  const [yardId] = db.column<number>('SELECT yard_id FROM reports WHERE id = ?', id);
  db.run('UPDATE reports SET open = 0, withdrawn_at = ? WHERE id = ?', nowIn(db, yardId), id);
}

/** They can then no longer be withdrawn. */
export function closeReports(db: Database, scope: PlanScope): void {
  db.run(`UPDATE reports SET open = 0 WHERE ${OPEN}`, valuesOf(scope));
}

/** What was reported on the revision whose rest this one plans. */
export const causesOf = (db: Database, revisionId: number): Text[] =>
  db
    .column<Buffer>(
      `SELECT document FROM reports
       WHERE revision_id = (SELECT resumes_id FROM revisions WHERE id = ?) AND withdrawn_at IS NULL ORDER BY id`,
      revisionId,
    )
    .map((document) => unpack<NewReport<unknown>>(document).text);
