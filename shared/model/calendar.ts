/** The days on which a line of a timetable runs. */
import { z } from 'zod';

/** A day of the yard's calendar, `2026-03-09`. Such dates sort as text. */
export const dateSchema = z.iso.date();
export type CalendarDate = z.infer<typeof dateSchema>;

export const datesSchema = z.array(dateSchema).max(2000);

/** With nothing stated, a line runs every day. */
export const calendarSchema = z.strictObject({
  /** Its running days, from 1 for Monday. With none, it runs on holidays or single dates alone. */
  days: z.array(z.int().min(1).max(7)).max(7).optional(),
  /** Whether it runs on the yard's holidays, whatever their weekday. If left out, they are days like any other. */
  onHolidays: z.boolean().optional(),
  /** The first and the last day on which `days` and `onHolidays` hold. */
  validFrom: dateSchema.optional(),
  validUntil: dateSchema.optional(),
  alsoOn: datesSchema.optional(),
  notOn: datesSchema.optional(),
  /** It stays in the timetable, and never runs. */
  cancelled: z.boolean().optional(),
});
export type Calendar = z.infer<typeof calendarSchema>;

const DAY_MS = 86_400_000;

export const dateOf = (time: string): CalendarDate => time.slice(0, 'yyyy-mm-dd'.length);

export const weekdayOf = (date: CalendarDate): number => new Date(date).getUTCDay() || 7;

export const daysAfter = (date: CalendarDate, days: number): CalendarDate =>
  dateOf(new Date(Date.parse(date) + days * DAY_MS).toISOString());

/** `time` is the line's own. If that has a date, the line runs on that day alone. */
export function runsOn(
  line: Calendar,
  date: CalendarDate,
  holidays: CalendarDate[] = [],
  time = '',
): boolean {
  const { days, onHolidays, validFrom = date, validUntil = date, alsoOn, notOn, cancelled } = line;
  if (cancelled || notOn?.includes(date)) return false;
  if (time.includes('T')) return dateOf(time) === date;
  if (alsoOn?.includes(date)) return true;
  if (date < validFrom || date > validUntil) return false;
  if (onHolidays !== undefined && holidays.includes(date)) return onHolidays;
  return !days || days.includes(weekdayOf(date));
}

/** What a line says of each of its runs. */
export function withoutCalendar<Line extends Calendar>(line: Line): Omit<Line, keyof Calendar> {
  const facts = Object.entries(line).filter(([key]) => !(key in calendarSchema.shape));
  return Object.fromEntries(facts) as Omit<Line, keyof Calendar>;
}

/** Whether two lines that come again and again ever run on the same day. */
function meet(...lines: Calendar[]): boolean {
  const from =
    lines
      .flatMap(({ validFrom }) => validFrom ?? [])
      .sort()
      .at(-1) ?? '2001-01-01';
  const overlap = lines.every(({ validUntil = from }) => validUntil >= from);
  // Each day off may hide one week's meeting.
  const weeks = lines.reduce((sum, { notOn = [] }) => sum + notOn.length, 1);
  const weekly = Array.from({ length: overlap ? 7 * weeks : 0 }, (_, day) => daysAfter(from, day));
  return [...lines.flatMap(({ alsoOn = [] }) => alsoOn), ...weekly].some((date) =>
    lines.every((line) => runsOn(line, date)),
  );
}

/** Of one train's lines, the places of two that would run on the same day. A run goes by its name and its day. */
export function firstClash(lines: (Calendar & { departure?: string })[]): [number, number] | undefined {
  const running = [...lines.entries()].filter(([, { cancelled }]) => !cancelled);
  const recurs = ({ departure }: { departure?: string }): boolean => !!departure && !departure.includes('T');
  const recurring = running.filter(([, line]) => recurs(line));
  const single = new Map<string, number>();
  for (const [at, line] of running) {
    const day = dateOf(line.departure ?? '');
    const other = recurs(line)
      ? recurring.find(([place, earlier]) => place < at && meet(earlier, line))?.[0]
      : (single.get(day) ?? recurring.find(([, regular]) => day && runsOn(regular, day))?.[0]);
    if (other !== undefined) return [other, at];
    if (!recurs(line)) single.set(day, at);
  }
}
