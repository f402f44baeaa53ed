import { firstClash } from '../../../shared/model/calendar.ts';
import type { TimetableEntry } from '../../../shared/model/departure.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import { nameKey } from '../../../shared/model/text.ts';
import type { Database } from '../../store/database.ts';
import { getTimetable, saveTimetable } from '../../store/shift/timetables.ts';
import type { Kind } from '../history.ts';
import { readState } from '../plans/state.ts';
import * as say from '../plans/wording/refusals.ts';
import { keepRuns } from './departures.ts';

/** The runs that the old timetable gave are kept first. */
function replaceTimetable(db: Database, yardId: number, entries: TimetableEntry[]): void {
  const state = readState(db, yardId);
  keepRuns(db, state);
  saveTimetable(db, yardId, entries, state.clock.wall);
}

export const TIMETABLE: Kind<{ entries: TimetableEntry[] }> = {
  find: (db, yardId) => ({ entries: getTimetable(db, yardId).entries }),
  work: () => undefined,
  save: (db, yardId, { entries }) => replaceTimetable(db, yardId, entries),
  delete: (db, yardId) => replaceTimetable(db, yardId, []),
};

/** A run is its line and its day, so no two lines of one name may run on the same day. */
export function checkTimetable(entries: TimetableEntry[]): void {
  for (const lines of Map.groupBy(entries, ({ name }) => nameKey(name)).values())
    if (firstClash(lines)) throw new Refusal('input', say.departureTwice(lines[0].name));
}
