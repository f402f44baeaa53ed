import type { Timetable } from '../../../shared/calls/shift.ts';
import type { TimetableEntry } from '../../../shared/model/departure.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { Database } from '../database.ts';
import { pack, unpack } from '../documents.ts';

export function getTimetable(db: Database, yardId: number): Timetable {
  const row = db.get<{ version: number; document: Buffer }>(
    'SELECT * FROM timetables WHERE yard_id = ?',
    yardId,
  );
  return row ? { version: row.version, entries: unpack(row.document) } : { version: 0, entries: [] };
}

export interface TimetableTimes {
  savedAt?: Time;
  /** The runs that fell due before are stored, and the later ones are read from the timetable. */
  runsFrom?: Time;
}

export function timesOfTimetable(db: Database, yardId: number): TimetableTimes {
  const row = db.get<Record<'saved_at' | 'runs_from', Time | null>>(
    'SELECT saved_at, runs_from FROM timetables WHERE yard_id = ?',
    yardId,
  );
  return { savedAt: row?.saved_at ?? undefined, runsFrom: row?.runs_from ?? undefined };
}

export function setRunsFrom(db: Database, yardId: number, time: Time): void {
  db.run('UPDATE timetables SET runs_from = ? WHERE yard_id = ?', time, yardId);
}

/** It holds from `now` on. */
export function saveTimetable(db: Database, yardId: number, entries: TimetableEntry[], now: Time): void {
  db.run(
    `INSERT INTO timetables (yard_id, version, document, saved_at, runs_from) VALUES (:yardId, 1, :document, :now, :now)
     ON CONFLICT DO UPDATE SET version = version + 1, document = :document, saved_at = :now, runs_from = :now`,
    { yardId, document: pack(entries), now },
  );
}
