/** The columns that say on which days a line of a timetable runs. */
import { parseDate } from '../../shared/cells/dates.ts';
import { calendarIn, WEEK } from '../../shared/cells/running-days.ts';
import { type Calendar, type CalendarDate, dateOf } from '../../shared/model/calendar.ts';
import { isTimeOfDay } from '../../shared/model/timetable.ts';
import type { Yard } from '../../shared/model/yard.ts';
import { language } from '../app/language.ts';
import { present } from '../app/present.ts';
import { flagColumn } from '../grid/columns.ts';
import { Invalid } from '../grid/invalid.ts';
import { type Column, withValue } from '../grid/table.ts';
import { optional } from '../grid/values.ts';
import { words } from './words.ts';

export const showDate = (date: CalendarDate): string =>
  language() === 'de' ? date.split('-').toReversed().join('.') : date;

/** A date that is typed without its year is still to come. */
const typedDates = { earliest: () => dateOf(present()) };

export function readDate(text: string): CalendarDate {
  const date = parseDate(text, typedDates);
  if (!date) throw new Invalid(words.notADate(text));
  return date;
}

/** "Mon–Thu, Sat". */
export function showWeek(days: number[]): string[] {
  const starts = WEEK.filter((day) => days.includes(day) && !days.includes(day - 1));
  const ends = WEEK.filter((day) => days.includes(day) && !days.includes(day + 1));
  return starts.map((first, at) =>
    [...new Set([first, ends[at]])].map((day) => words.weekdays[day - 1]).join('–'),
  );
}

/** Weekdays alone, without holidays or dates. */
export function readWeek(text: string): number[] {
  const { days = WEEK, ...rest } = calendarIn(text) ?? { days: [] };
  if (days.length === 0 || Object.values(rest).some((value) => value !== undefined))
    throw new Invalid(words.notWeekdays(text));
  return days;
}

/** In words that read back the same. */
function showDays({ days, onHolidays, alsoOn = [], notOn = [] }: Calendar): string {
  const week = days ? showWeek(days) : onHolidays || alsoOn.length > 0 ? [words.daily] : [];
  const on = [...(onHolidays ? [words.holidays] : []), ...alsoOn.map(showDate)].join(', ');
  const off = [...(onHolidays === false ? [words.holidays] : []), ...notOn.map(showDate)].join(', ');
  const running = on
    ? [...week, `${week.length > 0 ? words.also : words.only} ${on}`]
    : days?.length === 0
      ? [words.never]
      : week;
  return [...running, ...(off ? [`${words.not} ${off}`] : [])].join(', ');
}

function withDays<Line extends Calendar>(line: Line, text: string): Line {
  const typed = optional(text, () => calendarIn(text, typedDates) ?? null);
  if (typed === null) throw new Invalid(words.notDays(text));
  const shown = ['days', 'onHolidays', 'alsoOn', 'notOn'] as const;
  return { ...shown.reduce((rest, key) => withValue(rest, key, undefined), line), ...typed };
}

/** The columns that say so may be out of view. */
function whyIdle({ cancelled, validFrom = '', validUntil }: Calendar): string | undefined {
  const today = dateOf(present());
  if (cancelled) return words.isCancelled;
  if (validUntil && validUntil < today) return words.hasEnded;
  return validFrom > today ? words.begins(showDate(validFrom)) : undefined;
}

/** `timeOf` gives a line's own time. */
export function calendarColumns<Line extends Calendar>(
  { holidays = [] }: Yard,
  timeOf: (line: Line) => string | undefined,
): Column<Line>[] {
  const unused = (line: Line, text: string | undefined): string | undefined =>
    text && !isTimeOfDay(timeOf(line)) ? words.daysUnused : undefined;
  const bound = (key: 'validFrom' | 'validUntil'): Column<Line> => ({
    header: words[key],
    width: 6.5,
    show: (line) => (line[key] ? showDate(line[key]) : ''),
    write: (line, text) => withValue(line, key, optional(text, readDate)),
    warn: (line) =>
      line.validFrom && line.validUntil && line.validUntil < line.validFrom
        ? words.endsBeforeStart
        : unused(line, line[key]),
  });
  return [
    {
      header: words.days,
      width: 15,
      show: showDays,
      write: withDays,
      aside: (line) =>
        whyIdle(line) ?? (!showDays(line) && isTimeOfDay(timeOf(line)) ? words.daily : undefined),
      warn: (line) =>
        unused(line, showDays(line)) ??
        (line.onHolidays !== undefined && holidays.length === 0 ? words.noHolidays : undefined),
    },
    bound('validFrom'),
    bound('validUntil'),
    flagColumn('cancelled', words.cancelled),
  ];
}
