/** Which runs a yard has: those that are stored, and those that only its timetable has so far. */
import { dateOf } from '../../../shared/model/calendar.ts';
import type { Departure, TimetableEntry } from '../../../shared/model/departure.ts';
import type { ShiftArrival } from '../../../shared/model/shift.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { type Hold, later, type Time } from '../../../shared/model/time.ts';
import { DAY_MINUTES, runKey, runsOf } from '../../../shared/model/timetable.ts';
import type { YardNow } from '../../../shared/model/yard-now.ts';
import type { Yard } from '../../../shared/model/yard.ts';
import { after } from '../../../shared/model/zone.ts';
import type { Database } from '../../store/database.ts';
import type { StoredPlan } from '../../store/plans/plans.ts';
import { runsBetween, runsSince, type StoredRun } from '../../store/shift/departures.ts';
import { type Clock, LATELY_MINUTES } from './clock.ts';

/** A desk that has stood idle for longer does not ask about the trains before. */
const MOST_DAYS = { back: 26, ahead: 14 };

export interface RunSources {
  yardId: number;
  yard: Yard;
  now: YardNow;
  timetable: TimetableEntry[];
  /** The runs that fell due before are stored. */
  runsFrom?: Time;
  /** In the order of arrival. */
  arrivals: (ShiftArrival & { trainId: number })[];
  clock: Clock;
  plan?: StoredPlan;
}

export interface KnownRun extends StoredRun {
  /** The timetable lost it before its time. */
  isStruckOff: boolean;
}

/** The timetable is read until a day after the last arrival. */
export function horizonOf({ arrivals, clock: { start } }: Pick<RunSources, 'arrivals' | 'clock'>): Time {
  const last = arrivals.reduce((time, { arrival = time }) => (arrival > time ? arrival : time), start);
  return [later(last, DAY_MINUTES), later(start, MOST_DAYS.ahead * DAY_MINUTES)].sort()[0];
}

/** A line without a time runs on the day on which it is made up. */
function timetabled(lines: TimetableEntry[], during: Hold, { yard, clock }: RunSources): StoredRun[] {
  return runsOf(lines, during, yard.holidays).map(({ line, departure }) => ({
    line,
    day: dateOf(departure.departure ?? clock.wall),
    // On the night on which it is skipped, 02:30 is 03:30.
    timetabled: {
      ...departure,
      ...(departure.departure && { departure: after(departure.departure, 0, yard) }),
    },
    fellDue: false,
    fact: {},
  }));
}

/** A stored run follows changes to its line, but keeps its name and is not moved into the past. */
function following(run: StoredRun, lines: TimetableEntry[], from: Time, sources: RunSources): KnownRun {
  const { name, departure: due } = run.timetabled;
  const line = timetabled(lines, { from: `${run.day}T00:00`, until: `${run.day}T23:59` }, sources).find(
    ({ day, timetabled }) => (timetabled.departure ? day === run.day : !run.fellDue),
  )?.timetabled;
  if (!line || run.fact.left) return { ...run, isStruckOff: !line && !run.fellDue };
  const departure =
    line.departure && line.departure < from && sources.clock.present
      ? (due ?? line.departure)
      : line.departure;
  return { ...run, timetabled: { ...line, name, departure }, isStruckOff: false };
}

/** Steps and reports go by a train's name, so a new run takes one that no other on the board has. */
function namedApart({ line, day, timetabled }: StoredRun, taken: Set<string>): Departure {
  const names = [timetabled.name, `${line}/${day.slice('yyyy-mm-'.length)}`];
  return { ...timetabled, name: names.find((name) => !taken.has(nameKey(name))) ?? `${line}/${day}` };
}

/** A run that has ended stays in sight for some hours, and a cancelled one also until its time. */
function isInSight({ fact, timetabled }: StoredRun, lately: Time): boolean {
  const { endedAt, cancelled, departure = timetabled.departure ?? '' } = fact;
  return !endedAt || endedAt >= lately || (cancelled !== undefined && departure >= lately);
}

/** The runs that were cancelled some time ago, and whose cars have never been uncoupled. */
function stillCoupled(db: Database, { yardId, now, clock }: RunSources, inSight: StoredRun[]): StoredRun[] {
  const coupled = now.rows.flatMap(({ place }) =>
    place.kind === 'departure' && !place.trainId ? place.name : [],
  );
  const names = new Set(coupled).difference(new Set(inSight.map(({ timetabled }) => timetabled.name)));
  if (names.size === 0) return [];
  const earlier = runsBetween(
    db,
    yardId,
    dateOf(later(clock.start, -MOST_DAYS.back * DAY_MINUTES)),
    dateOf(clock.wall),
  );
  return [...names].flatMap(
    (name) => earlier.findLast(({ timetabled, fact }) => timetabled.name === name && fact.cancelled) ?? [],
  );
}

/** Cars are coupled to it, or in a flat yard stand alone on a rail as it is to take them. */
function holdsCars({ timetabled: { name } }: StoredRun, { yard, now, plan }: RunSources): boolean {
  const planned = yard.kind === 'flat' && plan?.departures.find((train) => train.name === name)?.cars.join();
  return now.rows.some(({ place, cars }) =>
    place.kind === 'departure' ? place.name === name : cars.join() === planned,
  );
}

/** Every run that has not ended, as far ahead as the yard is planned, and those that have ended lately. */
export function runsInSight(db: Database, sources: RunSources): KnownRun[] {
  const { yardId, timetable, clock, runsFrom = clock.start } = sources;
  const lately = later(clock.wall, -LATELY_MINUTES);
  const from = [
    [runsFrom, clock.start].sort()[0],
    later(clock.start, -MOST_DAYS.back * DAY_MINUTES),
  ].sort()[1];
  const lines = Map.groupBy(timetable, ({ name }) => nameKey(name));

  // A train that is entered with its date may be some hours overdue already.
  const earliest = clock.present ? later(from, -LATELY_MINUTES) : '';
  const listed = timetabled(timetable, { from, until: horizonOf(sources) }, sources).filter(
    ({ timetabled: { departure = clock.wall } }) => departure >= earliest,
  );
  const firstDay = listed.reduce((first, { day }) => (day < first ? day : first), dateOf(lately));
  const stored = runsSince(db, yardId, firstDay, lately);
  const inSight = stored.filter((run) => isInSight(run, lately));
  const known = [...inSight, ...stillCoupled(db, sources, inSight)]
    .map((run) => following(run, lines.get(nameKey(run.line)) ?? [], from, sources))
    .filter((run) => !run.isStruckOff || run.fact.endedAt || holdsCars(run, sources));

  // Runs that are a month apart may have been stored under one name. The later keeps it.
  const latest = new Map(
    known.toSorted((a, b) => a.day.localeCompare(b.day)).map((run) => [run.timetabled.name, run]),
  );
  for (const run of known)
    if (latest.get(run.timetabled.name) !== run)
      run.timetabled = { ...run.timetabled, name: `${run.line}/${run.day}` };

  const keys = new Set(stored.map(runKey));
  const untimed = new Set(
    known.flatMap(({ line, timetabled }) => (timetabled.departure ? [] : nameKey(line))),
  );
  const taken = new Set(known.map(({ timetabled }) => nameKey(timetabled.name)));
  const fresh = listed
    .filter((run) => !keys.has(runKey(run)) && (run.timetabled.departure || !untimed.has(nameKey(run.line))))
    .map((run) => ({ ...run, timetabled: namedApart(run, taken), isStruckOff: false }));
  return [...known, ...fresh];
}
