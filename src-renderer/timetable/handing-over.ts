import { type Calendar, type CalendarDate, daysAfter } from '../../shared/model/calendar.ts';
import { nameKey } from '../../shared/model/text.ts';

/** Next season's timetable may come weeks early. The lines that it replaces run on until their train's new ones begin. */
export function runningOn<Line extends Calendar & { name: string }>(
  old: Line[],
  coming: Line[],
  today: CalendarDate,
): Line[] {
  const namesakes = Map.groupBy(coming, ({ name }) => nameKey(name));
  return old.flatMap((line) => {
    const [first = ''] = (namesakes.get(nameKey(line.name)) ?? [])
      .map(({ validFrom = '' }) => validFrom)
      .sort();
    if (first <= today || (line.validFrom ?? '') >= first) return [];
    const last = daysAfter(first, -1);
    return { ...line, validUntil: line.validUntil && line.validUntil < last ? line.validUntil : last };
  });
}
