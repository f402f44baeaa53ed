/** Reads the log of a period backwards, a part at a time, since a month of it is too much to hold at once. */
import type { Move } from '../../../shared/model/move.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { Hold, Time } from '../../../shared/model/time.ts';
import { Database } from '../database.ts';
import type { Cause, Entry, Run } from '../standing/entries.ts';

/** As it is stored, with its neighbours in runs. */
export type StoredEntry = [
  id: number,
  at: Time,
  cause: Cause,
  kind: Move['do'] | '',
  takesBack: number,
  moved: [runs: Run[], counts: Entry['counts']],
];

/** For each car, its newest entry. */
type LastMoves = Map<CarNumber, { moveId: number }>;

const AT_A_TIME = 1000;

const ENTRY = `format('[%d,"%s","%s","%s",%d,%s]', id, at, cause, kind, takes_back, transfers)`;

const entriesWhere = (db: Database, condition: string, ...values: unknown[]): StoredEntry[] =>
  db.many<StoredEntry>(ENTRY, `moves WHERE ${condition}`, ...values).sort(([a], [b]) => b - a);

/** The entries of a span of time, and all others that moved these cars, in parts and the newest first. */
function* partsFor(db: Database, yardId: number, span: Hold, cars: LastMoves): Generator<StoredEntry[]> {
  const [{ first, last }] = db.all<{ first: number; last: number }>(
    `SELECT coalesce(min(+id), 1) AS first, coalesce(max(+id), 0) AS last FROM moves
     WHERE yard_id = :yardId AND at >= :from AND at < :until`,
    { yardId, ...span },
  );
  const outside = new Set<number>();
  const isOutside = (id: number): boolean => id < first || id > last;
  for (const { moveId } of cars.values()) if (isOutside(moveId)) outside.add(moveId);

  function noteEarlier([, , , , , [runs]]: StoredEntry): void {
    for (const [moved, , , earlier] of runs)
      if (earlier && isOutside(earlier) && moved.some((car) => cars.has(car))) outside.add(earlier);
  }

  /** The set grows while it is read. */
  function beyond(isThere: (id: number) => boolean): StoredEntry[] {
    const entries: StoredEntry[] = [];
    for (const id of outside) {
      if (!isThere(id)) continue;
      const [entry] = entriesWhere(db, 'id = ?', id);
      entries.push(entry);
      noteEarlier(entry);
    }
    return entries.sort(([a], [b]) => b - a);
  }

  yield beyond((id) => id > last);
  for (let top = last; top >= first; top -= AT_A_TIME) {
    const part = entriesWhere(
      db,
      'id BETWEEN ? AND ? AND +yard_id = ?',
      Math.max(first, top - AT_A_TIME + 1),
      top,
      yardId,
    );
    part.forEach(noteEarlier);
    yield part;
  }
  yield beyond((id) => id < first);
}

/** The same one by one, without those that were taken back or took others back. */
export function* entriesBackwards(
  db: Database,
  yardId: number,
  span: Hold,
  cars: LastMoves,
): Generator<StoredEntry> {
  const undone = new Set<number>();
  for (const part of partsFor(db, yardId, span, cars)) {
    for (const entry of part) {
      const [id, , , , takesBack] = entry;
      if (undone.has(id)) continue;
      if (takesBack) undone.add(takesBack);
      else yield entry;
    }
  }
}
