/** The runs of a yard's departures, and what became of each. */
import type { CalendarDate } from '../../../shared/model/calendar.ts';
import type { Departure } from '../../../shared/model/departure.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { Run } from '../../../shared/model/timetable.ts';
import type { PlannedDeparture } from '../../../shared/shift/board.ts';
import type { Database } from '../database.ts';
import { pack, unpack } from '../documents.ts';

/** All that is known of a run. A newer fact takes the place of the one before. */
export interface DepartureFact {
  /** Its new time. */
  departure?: Time;
  /** The departure rail that the dispatcher has chosen. */
  rail?: string;
  /** It was inspected and its brakes were tested. `train` tells whether it still stands as it did then. */
  ready?: { at: Time; train: string };
  /** With the cars that it was to take among its `missing`. Schema 3 kept no more than `true`. */
  cancelled?: true | { train: PlannedDeparture };
  /** The train as it left, and its entry in the log of moves unless it took no cars. */
  left?: { at: Time; train: PlannedDeparture; moveId?: number };
  /** When it was recorded as left or cancelled. */
  endedAt?: Time;
}

export interface StoredRun extends Run {
  /** Missing for a run that only the timetable has so far. */
  id?: number;
  /** As the timetable last had it, under the name that it keeps. */
  timetabled: Departure;
  /** Its time came while the timetable had it, so it stays whatever becomes of its line. */
  fellDue: boolean;
  fact: DepartureFact & { id?: number };
}

interface RunRow extends Run {
  id: number;
  timetabled: string;
  fell_due: number;
  ended_at: Time | null;
  fact_id: number | null;
  fact: Buffer | null;
}

const RUNS = `SELECT runs.*, fact.id AS fact_id, fact.document AS fact FROM runs
  LEFT JOIN departure_facts fact ON fact.id = (SELECT max(id) FROM departure_facts WHERE run_id = runs.id)`;

const toRun = ({ id, line, day, timetabled, fell_due, ended_at, fact_id, fact }: RunRow): StoredRun => ({
  id,
  line,
  day,
  timetabled: JSON.parse(timetabled),
  fellDue: fell_due === 1,
  fact:
    fact && fact_id ? { ...unpack<DepartureFact>(fact), id: fact_id, endedAt: ended_at ?? undefined } : {},
});

/** The runs of some days, both ends included. */
export const runsBetween = (
  db: Database,
  yardId: number,
  from: CalendarDate,
  until: CalendarDate,
): StoredRun[] =>
  db
    .all<RunRow>(`${RUNS} WHERE runs.yard_id = ? AND day BETWEEN ? AND ? ORDER BY day`, yardId, from, until)
    .map(toRun);

/** Those from a day on, and of the earlier ones those that had not ended by `time`. */
export const runsSince = (db: Database, yardId: number, day: CalendarDate, time: Time): StoredRun[] =>
  db
    .all<RunRow>(
      `${RUNS} WHERE runs.id IN (
         SELECT id FROM runs WHERE yard_id = :yardId AND day >= :day
         UNION SELECT id FROM runs WHERE yard_id = :yardId AND ended_at IS NULL
         UNION SELECT id FROM runs WHERE yard_id = :yardId AND ended_at >= :time
       )`,
      { yardId, day, time },
    )
    .map(toRun);

/** Gives its id. */
export function saveRun(
  db: Database,
  yardId: number,
  { id, line, day, timetabled, fellDue }: StoredRun,
): number {
  const values = [JSON.stringify(timetabled), Number(fellDue)];
  if (!id)
    return db.run(
      'INSERT INTO runs (timetabled, fell_due, yard_id, line, day) VALUES (?, ?, ?, ?, ?)',
      ...values,
      yardId,
      line,
      day,
    );
  db.run('UPDATE runs SET timetabled = ?, fell_due = ? WHERE id = ?', ...values, id);
  return id;
}

/** Forgets the runs that have not ended and are none of these: the timetable lost them before their time. */
export function forgetOtherRuns(db: Database, yardId: number, kept: number[]): void {
  const others =
    'SELECT id FROM runs WHERE yard_id = ? AND ended_at IS NULL AND id NOT IN (SELECT value FROM json_each(?))';
  // Its facts stay, for the reports that name them.
  db.run(
    `UPDATE departure_facts SET run_id = NULL WHERE run_id IN (${others})`,
    yardId,
    JSON.stringify(kept),
  );
  db.run(`DELETE FROM runs WHERE id IN (${others})`, yardId, JSON.stringify(kept));
}

function noteEnd(db: Database, runId: number): void {
  const newest = db.get<{ due: Time; document: Buffer }>(
    'SELECT due, document FROM departure_facts WHERE run_id = ? ORDER BY id DESC',
    runId,
  );
  const {
    left,
    cancelled,
    endedAt = left?.at ?? newest?.due,
  } = newest ? unpack<DepartureFact>(newest.document) : {};
  db.run('UPDATE runs SET ended_at = ? WHERE id = ?', left || cancelled ? endedAt : null, runId);
}

/** Gives the fact's id. */
export function addDepartureFact(db: Database, yardId: number, run: StoredRun, fact: DepartureFact): number {
  const runId = saveRun(db, yardId, run);
  const id = db.run(
    'INSERT INTO departure_facts (yard_id, run_id, due, document) VALUES (?, ?, ?, ?)',
    yardId,
    runId,
    run.timetabled.departure ?? `${run.day}T00:00`,
    pack({ ...fact, id: undefined }),
  );
  noteEnd(db, runId);
  return id;
}

/** It goes into the newest fact, and outlasts that. So a report can be taken back whatever was inspected since. */
export function saveReadiness(db: Database, runId: number, ready: DepartureFact['ready']): void {
  const [row] = db.all<RunRow & { yard_id: number }>(`${RUNS} WHERE runs.id = ?`, runId);
  const run = toRun(row);
  const { id, ...fact } = run.fact;
  if (id) db.run('UPDATE departure_facts SET document = ? WHERE id = ?', pack({ ...fact, ready }), id);
  else if (ready) addDepartureFact(db, row.yard_id, run, { ready });
}

export function removeDepartureFact(db: Database, id: number): void {
  const [runId] = db.column<number | null>('SELECT run_id FROM departure_facts WHERE id = ?', id);
  const ready = runId ? toRun(db.all<RunRow>(`${RUNS} WHERE runs.id = ?`, runId)[0]).fact.ready : undefined;
  db.run('DELETE FROM departure_facts WHERE id = ?', id);
  if (!runId) return;
  noteEnd(db, runId);
  saveReadiness(db, runId, ready);
}
