/** The lines of a timetable that bear one train's name, and how they bear on each other. */
import {
  type Calendar,
  type CalendarDate,
  dateOf,
  daysAfter,
  firstClash,
  runsOn,
} from '../../../shared/model/calendar.ts';
import type { TimetableEntry } from '../../../shared/model/departure.ts';
import { isTimeOfDay } from '../../../shared/model/timetable.ts';
import type { Report } from '../report.ts';
import * as say from './messages.ts';
import type { Line } from './rows.ts';

const LONGEST_CANCELLATION_DAYS = 366;

const recurs = ({ entry }: Line): boolean => isTimeOfDay(entry.departure) && !entry.cancelled;

/** The days that a cancelled line names, if it has an end. */
function daysCancelled({ departure = '', ...line }: TimetableEntry): CalendarDate[] {
  const { validFrom, validUntil, alsoOn = [] } = line;
  if (departure.includes('T')) return [dateOf(departure)];
  if (!validFrom || !validUntil) return alsoOn;
  const calendar: Calendar = { ...line, cancelled: false };
  const days = Array.from({ length: LONGEST_CANCELLATION_DAYS }, (_, day) => daysAfter(validFrom, day));
  return days.filter((date) => runsOn(calendar, date));
}

/** A cancelled day is a day off for the train's other lines, and so is a holiday where it has a line for these. */
export function reconciled(namesakes: Line[], report: Report): Line[] {
  const regular = namesakes.filter(recurs);
  const hasHolidayLine = regular.some(({ entry }) => entry.onHolidays);
  for (const { entry } of hasHolidayLine ? regular : []) entry.onHolidays ??= false;
  const kept = namesakes.filter(({ entry, place }) => {
    if (!entry.cancelled) return true;
    const dates = daysCancelled(entry);
    let isDayOff = false;
    for (const { entry: other } of regular) {
      const off = dates.filter((date) => runsOn(other, date));
      if (off.length > 0) [other.notOn, isDayOff] = [[...(other.notOn ?? []), ...off], true];
    }
    report.warn(say.cancelled(entry.name, isDayOff ? dates : []), place);
    return !isDayOff;
  });
  const [first, second] = firstClash(kept.map(({ entry }) => entry))?.map((at) => kept[at]) ?? [];
  if (first) report.error(say.twiceADay(second.entry.name, first.place), second.place);
  return kept;
}
