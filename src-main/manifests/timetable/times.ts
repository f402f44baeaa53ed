/** When the train of a row leaves: at a time of day on its running days, or on one date. */
import { type Cell, textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { type DateOrder, dateOrderOf } from '../../../shared/cells/dates.ts';
import { calendarIn, daysLater, WEEK } from '../../../shared/cells/running-days.ts';
import { parseTime } from '../../../shared/cells/time.ts';
import { isPlaceholder } from '../../../shared/cells/words.ts';
import {
  type Calendar,
  type CalendarDate,
  dateOf,
  daysAfter,
  runsOn,
} from '../../../shared/model/calendar.ts';
import type { TimetableEntry } from '../../../shared/model/departure.ts';
import { fromMinutes, type Time, toMinutes } from '../../../shared/model/time.ts';
import { DAY_MINUTES } from '../../../shared/model/timetable.ts';
import type { Zoned } from '../../../shared/model/zone.ts';
import { withoutBlanks } from '../draft.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import { type CellContext, type CellReader, once, type TableCells } from '../table/cells.ts';
import type { Mapping } from '../table/columns.ts';
import { placeOf, type Row } from '../table/sheet.ts';
import { valuesOf } from '../table/tables.ts';
import { calendarReader, dateReader, joined, type Order } from './calendar.ts';
import type { TimetableField } from './headers.ts';
import * as say from './messages.ts';

export type Leaving = Pick<TimetableEntry, 'departure' | 'cutOffMinutes' | keyof Calendar>;

/** `minutes` count from midnight, and may pass the next one. */
type Written = { minutes: number; calendar?: Calendar } | { dated: Time };

const ANY_DAY = '2001-01-01';
/** A spreadsheet holds 24:10 as a time on one of the first days of its calendar. */
const FIRST_DAYS = /^(?:1899-12-3\d|1900-01-0\d|(?<mac>1904)-01-0\d)T\d\d:\d\d$/;
const DAYS_LATER =
  / ?(?:\(?\+ ?([1-6]) ?(?:d|days?|t|tage?|j|jours?)?\)?|\(?(?:next day|folgetag|lendemain|j\+1)\)?)$/i;
const PAST_MIDNIGHT = /(?<=^|[ T])(2[4-9]|3\d|4[0-7])(?=[:.h]\d\d(?::\d\d)?$)/;

function spelledOut(cell: Cell): string {
  const text = textOf(cell).normalize('NFKC');
  if (/^[01][.,]\d{3,}$/.test(text)) {
    const minutes = Math.round(Number(text.replace(',', '.')) * DAY_MINUTES);
    return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
  }
  // As a number, 0.25 may be a quarter of the day, or 25 minutes past midnight.
  if (typeof cell === 'number' && cell < 2) refuse(say.notATime(text));
  if (typeof cell === 'number' && cell < 48 && !Number.isInteger(cell)) return cell.toFixed(2);
  return text.replace(/^(\d\d?)(\d\d)(?:\.0)?(?=$| ?[+(])/, '$1:$2');
}

function parseLeaving(cell: Cell, order: () => DateOrder | undefined, yard: Zoned): Written | undefined {
  const text = spelledOut(cell);
  const early = FIRST_DAYS.exec(text);
  if (early)
    return {
      minutes: toMinutes(text) - toMinutes(early.groups?.mac ? '1904-01-01T00:00' : '1899-12-30T00:00'),
    };

  const suffix = DAYS_LATER.exec(text);
  let later = suffix ? Number(suffix[1] ?? 1) * DAY_MINUTES : 0;
  const plain = text.replace(DAYS_LATER, '').replace(PAST_MIDNIGHT, (hour) => {
    // 24:10 +1 says the same thing twice.
    later ||= DAY_MINUTES;
    return String(Number(hour) - 24);
  });
  const [, words = '', clock] =
    /^(?:(\p{L}\D*?),? )?(\d\d?(?:[:.]| ?h ?| ?(?=[apu]))[\d:]*[\p{L} .]*)$/iu.exec(plain) ?? [];
  if (clock === undefined) {
    const time = parseTime(plain, order, yard);
    if (time === 'partial') refuse(say.notATime(textOf(cell)));
    return time === undefined ? undefined : { dated: fromMinutes(toMinutes(time) + later) };
  }
  const calendar = words ? (calendarIn(words) ?? refuse(say.notDays(words))) : undefined;
  return { minutes: minutesOf(clock) + later, calendar };
}

function minutesOf(clock: string): number {
  try {
    const minutes =
      toMinutes(parseTime(`${ANY_DAY} ${clock}`, () => undefined) ?? '') - toMinutes(`${ANY_DAY}T00:00`);
    if (minutes >= 0) return minutes;
  } catch {
    // Its message would show the day that was put in.
  }
  return refuse(say.notATime(clock));
}

export const isTime = (text: string): boolean => /^\d\d?[:.h]\d\d\b|\d[ T]\d\d?:\d\d/.test(text);

const WITH_DAY = /^([0-6]):([01]\d|2[0-3]):([0-5]\d)$/;

/** `1:02:15` is a quarter past two on the next day, or two minutes past one. */
function withDaySpelledOut({ table, report }: TableCells, column = -1): (cell: Cell) => Cell {
  const startsWithDay = once(() => {
    const times = valuesOf(table.rows, column).filter(isTime);
    if (times.length === 0 || !times.every((time) => WITH_DAY.test(time))) return false;
    const assume = times.every((time) => time.endsWith(':00')) ? 'hour' : 'day';
    return (
      report.ask(say.timeForm(times[0]), { assume, confirm: true, place: { sheet: table.sheet.name } }) ===
      'day'
    );
  });
  return (cell) => (startsWithDay() ? textOf(cell).replace(WITH_DAY, '$2:$3 +$1').replace(' +0', '') : cell);
}

/** The days from a train's running day until it leaves this yard. */
function daysUnderWay(cells: TableCells, column: number | undefined): CellReader<number> {
  const { table, report } = cells;
  const first = once(() => {
    const assume = valuesOf(table.rows, column ?? -1).some((value) => /^[+0]/.test(value)) ? '0' : '1';
    const asking = { assume, confirm: true, place: { sheet: table.sheet.name } };
    return Number(report.ask(say.firstDay(table.headings[column ?? -1].key), asking));
  });
  return cells.reader(column, (text) =>
    /^\+?\d$/.test(text) && Number(text) >= first()
      ? Number(text) - first()
      : refuse(messages.notA(text, 'count')),
  );
}

/** A time before the departure, or so many minutes. */
function minutesBefore(
  cutOff: CellContext,
  leaving: Written,
  order: () => DateOrder | undefined,
  yard: Zoned,
): number | undefined {
  const text = textOf(cutOff.cell);
  const [, count, unit] = /^(\d{1,4}) ?(min\w*\.?)?$/i.exec(text) ?? [];
  if (count && (unit || /min/i.test(cutOff.key) || count.length < 3)) return Number(count);
  // 130 may be minutes, or half past one.
  const time = count?.length === 3 ? refuse(say.notACutOff(text)) : parseLeaving(cutOff.cell, order, yard);
  if (!time) return undefined;
  const minutesOf = (one: Written): number => ('dated' in one ? toMinutes(one.dated) : one.minutes);
  const before = minutesOf(leaving) - minutesOf(time);
  if ('dated' in time ? !('dated' in leaving) || before < 0 : time.calendar) refuse(say.notACutOff(text));
  if ('dated' in time) return before;
  const minutes = ((before % DAY_MINUTES) + DAY_MINUTES) % DAY_MINUTES;
  if (minutes > DAY_MINUTES / 2) cutOff.warn(say.earlyCutOff(text, Math.floor(minutes / 60)));
  return minutes;
}

/** Gives nothing for a row that never runs. */
export function leavingReader(
  cells: TableCells,
  mapping: Mapping<TimetableField>,
  today: CalendarDate,
): CellReader<Leaving> {
  const { table, report } = cells;
  const shownOrder = once(() => {
    const dates = table.rows.flatMap((row) => row.cells.flatMap((cell) => dateOrderOf(textOf(cell)) ?? []));
    return new Set(dates).size === 1 ? dates[0] : undefined;
  });
  const order: Order =
    (text, { place }) =>
    () =>
      shownOrder() ?? (report.ask(questions.dateOrder(text), { place }) as DateOrder | undefined);
  const spelled = withDaySpelledOut(cells, mapping.time);
  const readTime = cells.reader(mapping.time, (text, context) =>
    parseLeaving(spelled(context.cell), order(text, context), report.yard),
  );
  const readDate = dateReader(cells, mapping.date, order);
  const readCalendar = calendarReader(cells, mapping, order, today);
  const readDaysUnderWay = daysUnderWay(cells, mapping.dayOfRun);
  /** That of the row that is being read. */
  let time: Written | undefined;
  const readCutOff = cells.reader(mapping.cutOff, (text, context) =>
    time
      ? minutesBefore(context, time, order(text, context), report.yard)
      : void context.warn(say.daysWithoutTime),
  );

  return (row: Row) => {
    const place = placeOf(table.sheet, row);
    const [written, date, listed] = [readTime(row), readDate(row), readCalendar(row)];
    const later = (readDaysUnderWay(row) ?? 0) * DAY_MINUTES;
    time = written;
    if (written && 'minutes' in written)
      time = date ? { dated: fromMinutes(toMinutes(`${date}T00:00`) + written.minutes + later) } : written;
    const always = withoutBlanks({ cancelled: listed.cancelled, cutOffMinutes: readCutOff(row) });
    if (!time) {
      if (date && listed.cancelled) return { ...always, alsoOn: [date] };
      if ((date ?? listed.days) && !report.failed) report.warn(say.daysWithoutTime, place);
      return listed.cancelled ? listed : always;
    }
    const inTime = written && 'minutes' in written ? written.calendar : undefined;
    const calendar = report.attempt(place, () => joined(listed, inTime)) ?? {};
    if ('dated' in time) {
      const day = date ?? dateOf(time.dated);
      const saysOtherDays =
        !runsOn({ ...calendar, cancelled: false }, day) ||
        (calendar.days?.length ?? 0) > 1 ||
        calendar.alsoOn;
      const isOtherDate = written === time && ![day, daysAfter(day, 1)].includes(dateOf(time.dated));
      if (isOtherDate) report.error(say.daysDiffer, place);
      else if (saysOtherDays) report.warn(say.dateAndDays, place);
      return { departure: time.dated, ...always };
    }

    const { days, ...others } = calendar;
    if (days?.length === 0 && !others.alsoOn && !others.onHolidays)
      return void report.warn(say.neverRuns, place);
    const isUnsaid =
      !inTime &&
      [mapping.days, mapping.date].every((column = -1) => isPlaceholder(textOf(row.cells[column])));
    if (isUnsaid && !days && (mapping.days ?? mapping.date) !== undefined && !report.failed)
      report.warn(say.noDays, place);
    const daysOn = Math.floor((time.minutes + later) / DAY_MINUTES);
    if (daysOn > 0 && others.onHolidays !== undefined) report.warn(say.holidaysAsLeaving, place);
    const departure = fromMinutes(time.minutes).slice('yyyy-mm-ddT'.length);
    return { departure, ...daysLater(days?.length === WEEK.length ? others : calendar, daysOn), ...always };
  };
}
