import { type Calendar, type CalendarDate, dateOf, runsOn, withoutCalendar } from './calendar.ts';
import type { Departure, TimetableEntry } from './departure.ts';
import { nameKey } from './text.ts';
import { DAY_MINUTES, fromMinutes, type Hold, type Time, toMinutes } from './time.ts';

export { DAY_MINUTES };

const SHORTEST_MONTH_DAYS = 28;

export const isTimeOfDay = (time: string | undefined): boolean => time?.length === '00:00'.length;

function timesBetween(timeOfDay: string | undefined, from: Time, until: Time): Time[] {
  const times: Time[] = [];
  const first = toMinutes(`${dateOf(from)}T${timeOfDay}`);
  for (let minute = first; minute <= toMinutes(until); minute += DAY_MINUTES) times.push(fromMinutes(minute));
  return times.filter((time) => time >= from);
}

/** The day of the month, unless that could come twice among `times`. */
function dayAmong(times: Time[]): (time: Time) => string {
  const sorted = times.toSorted();
  const days = times.length && (toMinutes(sorted[sorted.length - 1]) - toMinutes(sorted[0])) / DAY_MINUTES;
  return (time) => time.slice(days < SHORTEST_MONTH_DAYS - 1 ? 'yyyy-mm-'.length : 0, 'yyyy-mm-dd'.length);
}

/** A run of a train: its line of the timetable, and the day on which that has it leave or arrive. */
export interface Run {
  line: string;
  day: CalendarDate;
}

export const runKey = ({ line, day }: Run): string => `${day} ${nameKey(line)}`;

/** When a line runs: once if its `time` has a date, and else on each of its days between `from` and `until`. */
export const timesOfLine = (
  line: Calendar,
  time: string,
  { from, until }: Hold,
  holidays?: CalendarDate[],
): Time[] =>
  (isTimeOfDay(time) ? timesBetween(time, from, until) : [time]).filter((each) =>
    runsOn(line, dateOf(each), holidays, time),
  );

/**
 * The runs of a timetable. A line with a date, or with no time, is one departure, and a line with a time of day
 * runs between `from` and `until`. A train that runs more than once bears its day as railways write it: `52000/24`.
 */
export function runsOf(
  timetable: TimetableEntry[],
  during: Hold,
  holidays?: CalendarDate[],
): { line: string; departure: Departure }[] {
  return [...Map.groupBy(timetable, ({ name }) => nameKey(name)).values()].flatMap((lines) => {
    const runs = lines.flatMap((line): Departure[] => {
      if (line.departure === undefined) return line.cancelled ? [] : [withoutCalendar(line)];
      const times = timesOfLine(line, line.departure, during, holidays);
      return times.map((departure) => ({ ...withoutCalendar(line), departure }));
    });
    const runsOnce = lines.length === 1 && !isTimeOfDay(lines[0].departure);
    const dayOf = dayAmong(runs.flatMap(({ departure }) => departure ?? []));
    return runs.map((run) => ({
      line: run.name,
      departure: run.departure && !runsOnce ? { ...run, name: `${run.name}/${dayOf(run.departure)}` } : run,
    }));
  });
}

export const departuresOf = (
  timetable: TimetableEntry[],
  from: Time,
  until: Time,
  holidays?: CalendarDate[],
): Departure[] => runsOf(timetable, { from, until }, holidays).map(({ departure }) => departure);

/** Train numbers are written with and without spaces. */
export const trainKey = (name: string): string => nameKey(name).replaceAll(' ', '');

/** A booking names one departure, or a line of the timetable and with it every run, however late that is. */
export const answersTo = ({ name }: Departure, booking: string): boolean =>
  [name, name.replace(/\/(\d{4}-\d\d-)?\d\d$/, '')].some((own) => trainKey(own) === trainKey(booking));
