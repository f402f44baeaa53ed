import type { Departure, TimetableEntry } from './departure.ts';
import { nameKey } from './text.ts';
import { fromMinutes, type Time, toMinutes } from './time.ts';

export const DAY_MINUTES = 24 * 60;
const SHORTEST_MONTH_DAYS = 28;

export const isTimeOfDay = (time: string | undefined): boolean => time?.length === '00:00'.length;

const weekdayOf = (time: Time): number => new Date(`${time}Z`).getUTCDay() || 7;

/**
 * The departures of a timetable. A line with a date, or with no time, is one departure. A line with a time of day
 * runs between `from` and `until`, and each run bears its day as railways write it: `52000/24`.
 */
export function departuresOf(timetable: TimetableEntry[], from: Time, until: Time): Departure[] {
  const span = (toMinutes(until) - toMinutes(from)) / DAY_MINUTES;
  const dayOf = (time: Time): string => time.slice(span < SHORTEST_MONTH_DAYS ? 8 : 0, 10);
  return timetable.flatMap(({ days, ...entry }) => {
    if (!isTimeOfDay(entry.departure)) return entry;
    const runs: Departure[] = [];
    const first = toMinutes(`${from.slice(0, 10)}T${entry.departure}`);
    for (let minute = first; minute <= toMinutes(until); minute += DAY_MINUTES) {
      const departure = fromMinutes(minute);
      if (departure < from || (days && !days.includes(weekdayOf(departure)))) continue;
      runs.push({ ...entry, name: `${entry.name}/${dayOf(departure)}`, departure });
    }
    return runs;
  });
}

/** A booking names one departure, or a line of the timetable and with it every run. */
export const answersTo = ({ name }: Departure, booking: string): boolean =>
  [name, name.replace(/\/[\d-]+$/, '')].some((own) => nameKey(own) === nameKey(booking));
