import type { Time } from '../../../shared/model/time.ts';
import type { PlannedDeparture } from '../../../shared/shift/board.ts';
import type { Database } from '../database.ts';
import { pack, unpack } from '../documents.ts';

/** What became of a departure of the timetable. */
export interface DepartureFact {
  name: string;
  /** Its time by the timetable, or the time of the fact for a departure that has none. */
  due: Time;
  /** Its new time. */
  departure?: Time;
  cancelled?: true;
  /** The train as it left, and its entry in the log of moves. */
  left?: { at: Time; train: PlannedDeparture; moveId: number };
}

export const addDepartureFact = (db: Database, yardId: number, fact: DepartureFact): number =>
  db.run(
    'INSERT INTO departure_facts (yard_id, due, document) VALUES (?, ?, ?)',
    yardId,
    fact.due,
    pack(fact),
  );

export function removeDepartureFact(db: Database, id: number): void {
  db.run('DELETE FROM departure_facts WHERE id = ?', id);
}

/** The newest first. */
export const departureFactsFrom = (
  db: Database,
  yardId: number,
  from: Time,
): (DepartureFact & { id: number })[] =>
  db
    .all<{ id: number; document: Buffer }>(
      'SELECT id, document FROM departure_facts WHERE yard_id = ? AND due >= ? ORDER BY id DESC',
      yardId,
      from,
    )
    .map(({ id, document }) => ({ ...unpack<DepartureFact>(document), id }));
