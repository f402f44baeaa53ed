/** Reads a train's times, and finds the day for those that are written without one. */
import { DATE_HEADERS } from '../../../shared/cells/car-headers.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { type DateOrder, dateOrderOf } from '../../../shared/cells/dates.ts';
import { parseTime } from '../../../shared/cells/time.ts';
import { wordKey } from '../../../shared/cells/words.ts';
import type { Text } from '../../../shared/model/text.ts';
import { EARLY_MINUTES, firstFrom, later, type Time, toMinutes } from '../../../shared/model/time.ts';
import { timeOfMoment } from '../../../shared/model/zone.ts';
import type { Title } from '../draft.ts';
import { messages, type Place } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { type CellContext, type CellReader, once, type TableCells } from './cells.ts';
import { lineOf, type Row } from './sheet.ts';
import type { Table } from './tables.ts';
import { dayIn } from './titles.ts';

const DAY_MINUTES = 24 * 60;
const TIME_OF_DAY = /^\d\d?[:.h]\d\d(:\d\d)?( ?([ap]\.?m\.?|uhr|h))?$|^\d{4}$/i;

/** A time in a title has no column. */
type Source = Pick<CellContext, 'place'> & { key?: string };

export function dateColumnOf(table: Table): number | undefined {
  const column = table.headings.findIndex(({ header }) => DATE_HEADERS.has(wordKey(header)));
  return column < 0 ? undefined : column;
}

/** The day as written, without a time that may follow it. */
export const dayReader = (cells: TableCells): CellReader<string> =>
  cells.reader(dateColumnOf(cells.table), (text) => text.replace(/[T ]\d\d?:.*/, ''));

const isDated = (text: string): boolean => text.length > 11 || /\d[./-]\d+[./-]|^\d{5}/.test(text);

/** A train's times in their order. One without a date of its own falls after the one before, past midnight if need be. */
export function timesReader(
  cells: TableCells,
  columns: (number | undefined)[],
): (row: Row, title?: Title) => (Time | undefined)[] {
  const { table, report } = cells;
  const dateColumn = dateColumnOf(table);
  const readDay = dayReader(cells);
  const dayAbove = table.above.map((row) => dayIn(lineOf(row))).findLast(Boolean);
  const parse = timeParser(cells, [dateColumn, ...columns]);
  const overMidnight = nightReader(report);
  const readers = columns.map((column) =>
    cells.reader(column, (text, context: Source) => ({ text, context })),
  );

  function timeOf(
    text: string,
    context: Source,
    day: string | undefined,
    before: Time | undefined,
  ): Time | undefined {
    if (isDated(text)) return parse(text, context);
    const isUndated = !before && !day && TIME_OF_DAY.test(text);
    const asking = { assume: 'unknown', quietly: true, confirm: true };
    const now =
      isUndated && report.ask(questions.day(text), asking) === 'nearest'
        ? timeOfMoment(new Date(), report.yard)
        : undefined;
    const time = parse(`${(before ?? now)?.slice(0, 10) ?? day ?? ''} ${text}`.trim(), context, isUndated);
    if (time && before) return firstFrom(before, toMinutes(time));
    if (time && now) return firstFrom(later(now, -EARLY_MINUTES), toMinutes(time));
    return time && overMidnight(time, context.place);
  }

  return (row, title) => {
    const day = readDay(row) ?? title?.day ?? dayAbove;
    let before: Time | undefined;
    return readers.map((read, index) => {
      const stated = index === 0 ? title?.arrival : undefined;
      const cell = read(row) ?? (stated && { text: stated.text, context: { place: stated.place } });
      const time =
        cell &&
        timeOf(
          cell.text,
          cell.context,
          dateColumn !== undefined && columns[index] === dateColumn ? undefined : day,
          before,
        );
      before = time ?? before;
      return time;
    });
  };
}

/** A train's rows repeat its times, so each is parsed, and warned of, once. */
function timeParser(
  { table, report }: TableCells,
  columns: (number | undefined)[],
): (written: string, context: Source, isUndated?: boolean) => Time | undefined {
  const shownOrder = once(() => {
    const orders = new Set(
      table.rows.flatMap((row) =>
        columns.flatMap((column) => dateOrderOf(textOf(row.cells[column ?? -1])) ?? []),
      ),
    );
    return orders.size === 1 ? [...orders][0] : undefined;
  });
  const parsed = new Map<string, Time | undefined>();
  return (written, { key, place }, isUndated) => {
    if (parsed.has(written)) return parsed.get(written);
    const inColumn = (cause: Text): Text => (key === undefined ? cause : messages.inColumn(key, cause));
    // A title is no reason to refuse a list.
    const asking = key === undefined ? { place, assume: 'day-first', confirm: true } : { place };
    const order = (): DateOrder | undefined =>
      shownOrder() ?? (report.ask(questions.dateOrder(written), asking) as DateOrder | undefined);
    const time = report.attempt(place, () => parseTime(written, order, report.yard), inColumn);
    if (time === 'partial')
      report.warn(inColumn(messages.partialTime(written)), place, isUndated ? { question: 'day' } : {});
    parsed.set(written, time === 'partial' ? undefined : time);
    return parsed.get(written);
  };
}

/** A night's list has one date, and goes on from the evening's trains to the morning's. */
function nightReader(report: Report): (time: Time, place: Place) => Time {
  let last: { date: string; clock: string; hasPassed: boolean } | undefined;
  return (time, place) => {
    const [date, clock] = time.split('T');
    const hasPassed =
      last?.date === date && (last.hasPassed ? clock < '18' : last.clock >= '18' && clock < '09');
    last = { date, clock, hasPassed };
    if (!hasPassed) return time;
    const answer = report.ask(questions.midnight(clock), { assume: 'next-day', place, confirm: true });
    return answer === 'next-day' ? later(time, DAY_MINUTES) : time;
  };
}
