import type { TimetableEntry } from '../../../shared/model/departure.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { later, wallClock } from '../../../shared/model/time.ts';
import { DAY_MINUTES, departuresOf } from '../../../shared/model/timetable.ts';
import type { Database } from '../../store/database.ts';
import { getTimetable, saveTimetable } from '../../store/shift/timetables.ts';
import type { Kind } from '../history.ts';
import { readState } from '../plans/state.ts';
import * as say from '../plans/wording/refusals.ts';
import { keepRuns } from './departures.ts';

const WEEK_MINUTES = 7 * DAY_MINUTES;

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

/** Every run needs a name of its own, since steps and reports go by it. */
export function checkTimetable(entries: TimetableEntry[]): void {
  const from = wallClock(new Date());
  const runs = Map.groupBy(departuresOf(entries, from, later(from, WEEK_MINUTES)), ({ name }) =>
    nameKey(name),
  );
  const twice = [...runs.values()].find((namesakes) => namesakes.length > 1);
  if (twice) throw new Refusal('input', say.departureTwice(twice[0].name));
}
