import type { Text } from '../../../shared/model/text.ts';
import type { Database } from '../database.ts';
import { pack, unpack } from '../documents.ts';

/** `Reversal` is one thing that withdrawing the report has to do. */
export interface StoredReport<Reversal> {
  text: Text;
  /** The number of the plan that was in force when it came; 0 for none. */
  revision: number;
  reversals: Reversal[];
}

export function addReport<Reversal>(db: Database, yardId: number, report: StoredReport<Reversal>): void {
  db.run('INSERT INTO shift_reports (yard_id, document) VALUES (?, ?)', yardId, pack(report));
}

/** Those that can still be withdrawn, the oldest first. */
export const listReports = <Reversal>(db: Database, yardId: number): StoredReport<Reversal>[] =>
  db
    .column<Buffer>('SELECT document FROM shift_reports WHERE yard_id = ? ORDER BY id', yardId)
    .map((document) => unpack(document));

export function removeLastReport(db: Database, yardId: number): void {
  db.run(
    'DELETE FROM shift_reports WHERE id = (SELECT max(id) FROM shift_reports WHERE yard_id = ?)',
    yardId,
  );
}

export function clearReports(db: Database, yardId: number): void {
  db.run('DELETE FROM shift_reports WHERE yard_id = ?', yardId);
}
