import type { Timetable } from '../../../shared/calls/shift.ts';
import type { TimetableEntry } from '../../../shared/model/departure.ts';
import type { Database } from '../database.ts';
import { pack, unpack } from '../documents.ts';

export function getTimetable(db: Database, yardId: number): Timetable {
  const row = db.get<{ version: number; document: Buffer }>(
    'SELECT * FROM timetables WHERE yard_id = ?',
    yardId,
  );
  return row ? { version: row.version, entries: unpack(row.document) } : { version: 0, entries: [] };
}

export function saveTimetable(db: Database, yardId: number, entries: TimetableEntry[]): void {
  db.run(
    `INSERT INTO timetables VALUES (?, 1, ?)
     ON CONFLICT DO UPDATE SET version = version + 1, document = excluded.document`,
    yardId,
    pack(entries),
  );
}
