/** The entries of the log of moves, as they are stored. */
import type { Move } from '../../../shared/model/move.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { LoggedMove } from '../../../shared/model/yard-now.ts';
import { nowIn } from '../clock.ts';
import type { Database } from '../database.ts';

/** The log has no index by kind, so a search by that looks no further back. */
const RECENT_ENTRIES = 20_000;

export type Cause = LoggedMove['cause'];

export interface Heading {
  /** When it happened, if not just now. */
  at?: Time;
  cause: Cause;
  kind?: Move['do'];
  takesBack?: number;
}

/** An index in the row of a place, from 0. Outside the yard there is none. */
export type Spot = [place: number, index: number] | null;

export interface Transfer {
  car: CarNumber;
  /** In the row as it was before the move. */
  from: Spot;
  /** In the row as it is after the move. */
  to: Spot;
  /** The car's move before this one, so that its story needs no index. */
  earlier: number | null;
}

export interface Entry extends Heading {
  id: number;
  yardId: number;
  at: Time;
  transfers: Transfer[];
  /** How many cars it left in each place that it touched. */
  counts: [place: number, count: number][];
}

/** Neighbours that move alike are stored as one, with the spots of the first. */
export type Run = [cars: CarNumber[], from: Spot, to: Spot, earlier: number | null];

const further = (spot: Spot, by: number): Spot => (spot && by > 0 ? [spot[0], spot[1] + by] : spot);
const same = (a: Spot, b: Spot): boolean => a?.[0] === b?.[0] && a?.[1] === b?.[1];

function toRuns(transfers: Transfer[]): Run[] {
  const runs: Run[] = [];
  for (const { car, from, to, earlier } of transfers) {
    const run = runs.at(-1);
    const follows =
      run?.[3] === earlier &&
      same(further(run[1], run[0].length), from) &&
      same(further(run[2], run[0].length), to);
    if (follows) run[0].push(car);
    else runs.push([[car], from, to, earlier]);
  }
  return runs;
}

function toTransfers(runs: Run[]): Transfer[] {
  const transfers: Transfer[] = [];
  for (const [cars, from, to, earlier] of runs) {
    for (let index = 0; index < cars.length; index++)
      transfers.push({ car: cars[index], from: further(from, index), to: further(to, index), earlier });
  }
  return transfers;
}

export const addEntry = (db: Database, entry: Omit<Entry, 'id' | 'at'> & Heading): number =>
  db.run(
    'INSERT INTO moves (yard_id, at, cause, kind, takes_back, transfers) VALUES (?, ?, ?, ?, ?, ?)',
    entry.yardId,
    entry.at ?? nowIn(db, entry.yardId),
    entry.cause,
    entry.kind ?? null,
    entry.takesBack ?? null,
    JSON.stringify([toRuns(entry.transfers), entry.counts]),
  );

interface EntryRow {
  id: number;
  yard_id: number;
  at: Time;
  cause: Cause;
  kind: Move['do'] | null;
  takes_back: number | null;
  transfers: string;
}

function toEntry(row: EntryRow): Entry {
  const [runs, counts]: [Run[], Entry['counts']] = JSON.parse(row.transfers);
  return {
    id: row.id,
    yardId: row.yard_id,
    at: row.at,
    cause: row.cause,
    kind: row.kind ?? undefined,
    takesBack: row.takes_back ?? undefined,
    transfers: toTransfers(runs),
    counts,
  };
}

export const getEntry = (db: Database, id: number): Entry =>
  toEntry(db.all<EntryRow>('SELECT * FROM moves WHERE id = ?', id)[0]);

/** An entry, with what it did to one car. */
export type StoryLine = Omit<Entry, 'yardId' | 'transfers' | 'counts'> & Pick<Transfer, 'from' | 'to'>;

/** The entries that moved a car, oldest first. */
export function storyOf(
  db: Database,
  car: CarNumber,
  read = (id: number): Entry => getEntry(db, id),
): StoryLine[] {
  const story: StoryLine[] = [];
  for (let id = db.column<number | null>('SELECT move_id FROM visits WHERE id = ?', car).at(0); id;) {
    const { at, cause, kind, takesBack, transfers } = read(id);
    // The cars of a list have numbers in a row.
    const likely: Transfer | undefined = transfers.at(car - transfers[0].car);
    const transfer = likely?.car === car ? likely : transfers.find((moved) => moved.car === car);
    if (transfer) story.push({ id, at, cause, kind, takesBack, from: transfer.from, to: transfer.to });
    id = transfer?.earlier;
  }
  return story.reverse();
}

/** Without the entries that were taken back, and those that took them back. */
export function withoutTakenBack(story: StoryLine[]): StoryLine[] {
  if (!story.some(({ takesBack }) => takesBack)) return story;
  const undone = new Set<number | undefined>();
  for (const { id, takesBack } of story.toReversed()) if (!undone.has(id)) undone.add(takesBack);
  return story.filter(({ id, takesBack }) => !undone.has(id) && !takesBack);
}

/** The first car of each of a yard's latest couples, and the place from which it was taken. The latest comes first. */
export const lastCouples = (
  db: Database,
  yardId: number,
  count: number,
): { car: CarNumber; from: number }[] =>
  db.all(
    `SELECT transfers ->> '$[0][0][0][0]' AS car, transfers ->> '$[0][0][1][0]' AS "from" FROM moves
     WHERE yard_id = ? AND kind = 'couple' AND takes_back IS NULL AND transfers ->> '$[0][0][1][0]' IS NOT NULL
       AND id > (SELECT max(id) FROM moves) - ${RECENT_ENTRIES}
     ORDER BY id DESC LIMIT ?`,
    yardId,
    count,
  );
