/** Reads what a row of a wagon list says about its train. */
import { DATE_HEADERS } from '../../../shared/cells/car-headers.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { type DateOrder, dateOrderOf, parseTime } from '../../../shared/cells/time.ts';
import { endOfTrain, namesOf, wordKey } from '../../../shared/cells/words.ts';
import type { Field } from '../../../shared/model/reading.ts';
import { fromMinutes, type Time, toMinutes } from '../../../shared/model/time.ts';
import { type TrainDetails, withoutBlanks } from '../draft.ts';
import { messages, type Place } from '../messages.ts';
import { questions } from '../questions.ts';
import { type CellReader, once, type TableCells } from './cells.ts';
import type { Mapping } from './columns.ts';
import { isJmriRoster } from './jmri-roster.ts';
import { lineOf, placeOf, type Row } from './sheet.ts';
import { type Table, valuesOf } from './tables.ts';
import { dayIn } from './titles.ts';

/** `day` is that of the row's title. */
export function detailsReader(
  cells: TableCells,
  mapping: Mapping<Field>,
): (row: Row, day?: string) => TrainDetails {
  const { arrival, sortFrom, coupledBy, humpEnd: end, orderFront, orderRear } = mapping;
  if ((arrival ?? sortFrom ?? coupledBy ?? end ?? orderFront ?? orderRear) === undefined) return () => ({});
  const readTimes = timesReader(cells, [arrival, sortFrom, coupledBy]);
  const humpEnd = cells.reader(end, (text) => endOfTrain(text) ?? refuse(messages.notA(text, 'end')));
  const pinned = [orderFront, orderRear].map((column) =>
    cells.reader(column, (_, { cell }) => namesOf(String(cell).trim())),
  );
  return (row, day) => {
    const [arrival, sortFrom, coupledBy] = readTimes(row, day);
    const [front, rear] = pinned.map((read) => read(row));
    const order = (front ?? rear) && { front: front ?? [], rear: rear ?? [] };
    return withoutBlanks({ humpEnd: humpEnd(row), order, arrival, sortFrom, coupledBy });
  };
}

const dateColumnOf = ({ headings }: Table): number =>
  headings.findIndex(({ header }) => DATE_HEADERS.has(wordKey(header)));

/** The day as written, without a time that may follow it. */
export function dayReader(cells: TableCells): CellReader<string> {
  const column = dateColumnOf(cells.table);
  return cells.reader(column < 0 ? undefined : column, (text) => text.replace(/[T ]\d\d?:.*/, ''));
}

const nextDay = (time: Time): Time => fromMinutes(toMinutes(time) + 24 * 60);

/** A train's times in their order. One without a date of its own falls after the one before, past midnight if need be. */
function timesReader(
  cells: TableCells,
  columns: (number | undefined)[],
): (row: Row, day?: string) => (Time | undefined)[] {
  const { table, report } = cells;
  const dateColumn = dateColumnOf(table);
  const shownOrder = once(() => {
    const dated = [dateColumn, ...columns].filter((column) => column !== undefined);
    const orders = new Set(
      table.rows.flatMap((row) => dated.flatMap((column) => dateOrderOf(textOf(row.cells[column])) ?? [])),
    );
    return orders.size === 1 ? [...orders][0] : undefined;
  });

  const dayAbove = table.above.map((row) => dayIn(lineOf(row))).findLast(Boolean);
  const readDate = cells.reader(dateColumn < 0 ? undefined : dateColumn, (text) =>
    text.replace(/T00:00$/, ''),
  );
  const isDated = (text: string): boolean => text.length > 11 || /\d[./-]\d+[./-]|^\d{5}/.test(text);
  let day: string | undefined;
  let before: Time | undefined;

  const readers = columns.map((column) => {
    // A train's rows repeat its time, so each is parsed, and warned of, once.
    let last: { written: string; time?: Time } | undefined;
    return cells.reader(column, (text, { place, warn }) => {
      const hasDate = column === dateColumn || isDated(text);
      const written = hasDate ? text : `${before?.slice(0, 10) ?? day ?? ''} ${text}`.trim();
      if (last?.written !== written) {
        last = { written };
        const order = (): DateOrder | undefined =>
          shownOrder() ?? (report.ask(questions.dateOrder(written), { place }) as DateOrder | undefined);
        const time = parseTime(written, order);
        if (time === 'partial') warn(messages.partialTime(written));
        else last.time = time;
      }
      const { time } = last;
      if (!time || hasDate) return time;
      if (before) return time < before ? nextDay(time) : time;
      return overMidnight(time, place);
    });
  });

  // A night's list has one date, and goes on from the evening's trains to the morning's.
  let night: { day: string; last: Time; hasPassed: boolean } | undefined;
  function overMidnight(time: Time, place: Place): Time {
    const date = time.slice(0, 10);
    const hasPassed =
      night?.day === date &&
      (night.hasPassed ? time.slice(11) < '18' : night.last.slice(11) >= '18' && time.slice(11) < '09');
    night = { day: date, last: time, hasPassed };
    if (!hasPassed) return time;
    const answer = report.ask(questions.midnight(time.slice(11)), {
      assume: 'next-day',
      place,
      confirm: true,
    });
    return answer === 'next-day' ? nextDay(time) : time;
  }

  return (row, titleDay) => {
    day = readDate(row) ?? titleDay ?? dayAbove;
    before = undefined;
    return readers.map((read) => {
      const time = read(row);
      before = time ?? before;
      return time;
    });
  };
}

/** A train is often named in its first row alone. */
export function nameReader(
  cells: TableCells,
  column: number | undefined,
  rows: Row[],
  isOwn: boolean,
): (row: Row) => string | undefined {
  const { table, report } = cells;
  const read = cells.reader(column, (text, { cell }) =>
    isOwn ? String(cell).trim() : text.replace(/^(\d+)\.0$/, '$1'),
  );
  const names = valuesOf(rows, column ?? -1);
  if (names.length === 0) return read;
  const isNamedOnce = read(rows[0]) !== undefined && new Set(names).size === names.length;
  const isRoster = isJmriRoster(table) || read(rows[0]) === undefined;
  const assume = isRoster ? 'apart' : isNamedOnce ? 'above' : undefined;

  let above: string | undefined;
  return (row) => {
    const name = read(row);
    if (name !== undefined) return (above = name);
    return report.ask(questions.unnamedTrain, { assume, place: placeOf(table.sheet, row) }) === 'above'
      ? above
      : undefined;
  };
}
