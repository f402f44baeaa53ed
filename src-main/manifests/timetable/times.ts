/** When the train of a row leaves: at a time of day on its running days, or on one date. */
import { type Cell, textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { type DateOrder, dateOrderOf, parseTime } from '../../../shared/cells/time.ts';
import { isDitto, yesOrNo } from '../../../shared/cells/words.ts';
import type { TimetableEntry } from '../../../shared/model/departure.ts';
import { fromMinutes, type Time, toMinutes } from '../../../shared/model/time.ts';
import { DAY_MINUTES } from '../../../shared/model/timetable.ts';
import { questions } from '../questions.ts';
import { type CellContext, type CellReader, once, type TableCells } from '../table/cells.ts';
import type { Mapping } from '../table/columns.ts';
import { placeOf, type Row } from '../table/sheet.ts';
import { valuesOf } from '../table/tables.ts';
import { type TimetableField, WEEKDAY_FIELDS } from './headers.ts';
import * as say from './messages.ts';
import { daysLater, isFrench, runningDays, WEEK } from '../../../shared/cells/running-days.ts';

export type Leaving = Pick<TimetableEntry, 'departure' | 'days'>;

/** `minutes` count from midnight, and may pass the next one. */
type Written = { minutes: number; days?: number[] } | { dated: Time };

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

function parseLeaving(cell: Cell, order: () => DateOrder | undefined): Written | undefined {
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
    const time = parseTime(plain, order);
    if (time === 'partial') refuse(say.notATime(textOf(cell)));
    return time === undefined ? undefined : { dated: fromMinutes(toMinutes(time) + later) };
  }
  const days = words ? (runningDays(words) ?? refuse(say.notDays(words))) : undefined;
  return { minutes: minutesOf(clock) + later, days };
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

function daysReader(cells: TableCells, mapping: Mapping<TimetableField>): CellReader<number[]> {
  const inFrench = once(() => valuesOf(cells.table.rows, mapping.days ?? -1).some(isFrench));
  if (mapping.days !== undefined || WEEKDAY_FIELDS.every((field) => mapping[field] === undefined)) {
    return cells.reader(mapping.days, (text) =>
      isDitto(text) ? undefined : (runningDays(text, inFrench()) ?? refuse(say.notDays(text))),
    );
  }
  const marks = WEEKDAY_FIELDS.map((field) =>
    cells.flags(mapping[field], (text) => (/^[✓✔•●*]$/.test(text) ? 'yes' : yesOrNo(text))),
  );
  return (row) => WEEK.filter((day) => marks[day - 1](row));
}

/** Gives nothing for a row with an error, which it reports. */
export function leavingReader(cells: TableCells, mapping: Mapping<TimetableField>): CellReader<Leaving> {
  const { table, report } = cells;
  const shownOrder = once(() => {
    const dates = [mapping.date, mapping.time].flatMap((column = -1) => valuesOf(table.rows, column));
    const orders = new Set(dates.flatMap((date) => dateOrderOf(date) ?? []));
    return orders.size === 1 ? [...orders][0] : undefined;
  });
  const orderFor =
    (text: string, { place }: CellContext) =>
    (): DateOrder | undefined =>
      shownOrder() ?? (report.ask(questions.dateOrder(text), { place }) as DateOrder | undefined);
  const readTime = cells.reader(mapping.time, (text, context) =>
    parseLeaving(context.cell, orderFor(text, context)),
  );
  const readDate = cells.reader(mapping.date, (text, context) => {
    const day = text.replace(/[T ]00:00(:00)?$/, '');
    const midnight = parseTime(/^\d{5}$/.test(day) ? day : `${day} 00:00`, orderFor(text, context));
    return midnight === 'partial' ? refuse(say.notADate(text)) : midnight;
  });
  const readDays = daysReader(cells, mapping);

  return (row: Row) => {
    const place = placeOf(table.sheet, row);
    const [time, date, listed] = [readTime(row), readDate(row), readDays(row)];
    if (!time) return {};
    if (('dated' in time || date) && listed && listed.length > 1) report.warn(say.dateAndDays, place);
    if ('dated' in time) return { departure: time.dated };
    if (date) return { departure: fromMinutes(toMinutes(date) + time.minutes) };

    const days = time.days ?? listed;
    if (days?.length === 0) return void report.warn(say.neverRuns, place);
    if (!days && (mapping.days ?? mapping.date) !== undefined && !report.failed)
      report.warn(say.noDays, place);
    const departure = fromMinutes(time.minutes).slice('yyyy-mm-ddT'.length);
    if (!days || days.length === WEEK.length) return { departure };
    return { departure, days: daysLater(days, Math.floor(time.minutes / DAY_MINUTES)) };
  };
}
