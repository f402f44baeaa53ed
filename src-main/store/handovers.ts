/** The turns of duty. The newest of a yard may still last. */
import type { HandoverNote } from '../../shared/model/handover.ts';
import type { Time } from '../../shared/model/time.ts';
import type { Database } from './database.ts';

export interface StoredHandover extends HandoverNote {
  id: number;
  from: Time;
  until?: Time;
}

const COLUMNS = `SELECT id, began_at AS "from", ended_at AS until, on_duty AS onDuty, relieved_by AS relievedBy, text
  FROM handovers WHERE yard_id = ?`;

const handoversWhere = (db: Database, rest: string, ...values: unknown[]): StoredHandover[] =>
  db
    .all<StoredHandover>(`${COLUMNS} ${rest}`, ...values)
    .map((row) => ({ ...row, until: row.until ?? undefined }));

/** The newest first. */
export const lastHandovers = (db: Database, yardId: number): StoredHandover[] =>
  handoversWhere(db, 'ORDER BY id DESC LIMIT 2', yardId);

export const handoversBetween = (db: Database, yardId: number, from: Time, until: Time): StoredHandover[] =>
  handoversWhere(db, 'AND ended_at >= ? AND ended_at < ? ORDER BY id', yardId, from, until);

export function saveHandover(
  db: Database,
  yardId: number,
  handover: Omit<StoredHandover, 'id'> & { id?: number },
): void {
  const { id, from, until, onDuty, relievedBy, text } = handover;
  db.run(
    `INSERT OR REPLACE INTO handovers (id, yard_id, began_at, ended_at, on_duty, relieved_by, text)
     VALUES (?, ?, ?, ?, ?, ?, ?)`,
    ...[id ?? null, yardId, from, until ?? null, onDuty, relievedBy, text],
  );
}
