import { type CalendarDate, dateOf, runsOn, withoutCalendar } from './calendar.ts';
import type { Departure, TimetableEntry } from './departure.ts';
import { nameKey } from './text.ts';
import { fromMinutes, type Time, toMinutes } from './time.ts';

export const DAY_MINUTES = 24 * 60;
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
  const days = (toMinutes(sorted[sorted.length - 1]) - toMinutes(sorted[0])) / DAY_MINUTES;
  return (time) => time.slice(days < SHORTEST_MONTH_DAYS - 1 ? 'yyyy-mm-'.length : 0, 'yyyy-mm-dd'.length);
}

/**
 * The departures of a timetable. A line with a date, or with no time, is one departure, and a line with a time of day
 * runs between `from` and `until`. A train that runs more than once bears its day as railways write it: `52000/24`.
 */
export function departuresOf(
  timetable: TimetableEntry[],
  from: Time,
  until: Time,
  holidays: CalendarDate[] = [],
): Departure[] {
  return [...Map.groupBy(timetable, ({ name }) => nameKey(name)).values()].flatMap((lines) => {
    const runs = lines.flatMap((line): Departure[] => {
      const { departure } = line;
      if (departure === undefined) return line.cancelled ? [] : [withoutCalendar(line)];
      return (isTimeOfDay(departure) ? timesBetween(departure, from, until) : [departure])
        .filter((time) => runsOn(line, dateOf(time), holidays, departure))
        .map((time) => ({ ...withoutCalendar(line), departure: time }));
    });
    if (lines.length === 1 && !isTimeOfDay(lines[0].departure)) return runs;
    const dayOf = dayAmong(runs.flatMap(({ departure }) => departure ?? []));
    return runs.map((run) => (run.departure ? { ...run, name: `${run.name}/${dayOf(run.departure)}` } : run));
  });
}

/** The name of a run without its day. A name may end like one, such as `Local/2`. */
export function lineOf({ name, departure = '' }: Pick<Departure, 'name' | 'departure'>): string {
  const date = departure.slice(0, 'yyyy-mm-dd'.length);
  const day = [date, date.slice('yyyy-mm-'.length)].find((day) => day && name.endsWith(`/${day}`));
  return day ? name.slice(0, -day.length - 1) : name;
}

/** Train numbers are written with and without spaces. */
const trainKey = (name: string): string => nameKey(name).replaceAll(' ', '');

/** A booking names one departure, or a line of the timetable and with it every run, however late that is. */
export const answersTo = ({ name }: Departure, booking: string): boolean =>
  [name, name.replace(/\/(\d{4}-\d\d-)?\d\d$/, '')].some((own) => trainKey(own) === trainKey(booking));
