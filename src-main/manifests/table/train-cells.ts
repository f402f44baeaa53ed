/** Reads what a row of a wagon list says about its train. */
import { DATE_HEADERS } from '../../../shared/cells/car-headers.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { type DateOrder, dateOrderOf, parseTime } from '../../../shared/cells/time.ts';
import { endOfTrain, isDitto, namesOf, wordKey } from '../../../shared/cells/words.ts';
import type { Field } from '../../../shared/model/reading.ts';
import type { Time } from '../../../shared/model/time.ts';
import { type TrainDetails, withoutBlanks } from '../draft.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import { isJmriRoster } from './car-columns.ts';
import { type CellReader, once, type TableCells } from './cells.ts';
import type { Mapping } from './columns.ts';
import { placeOf, type Row } from './sheet.ts';
import { type Table, valuesOf } from './tables.ts';

export function detailsReader(cells: TableCells, mapping: Mapping<Field>): (row: Row) => TrainDetails {
  const times = timeReaders(cells, [mapping.arrival, mapping.sortFrom, mapping.coupledBy]);
  const humpEnd = cells.reader(
    mapping.humpEnd,
    (text) => endOfTrain(text) ?? refuse(messages.notA(text, 'end')),
  );
  const pinned = [mapping.orderFront, mapping.orderRear].map((column) =>
    cells.reader(column, (_, { cell }) => namesOf(String(cell).trim())),
  );
  return (row) => {
    const [arrival, sortFrom, coupledBy] = times.map((read) => read(row));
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

function timeReaders(cells: TableCells, columns: (number | undefined)[]): CellReader<Time>[] {
  const { table, report } = cells;
  const dateColumn = dateColumnOf(table);
  const shownOrder = once(() => {
    const dated = [dateColumn, ...columns].filter((column) => column !== undefined);
    const orders = new Set(
      table.rows.flatMap((row) => dated.flatMap((column) => dateOrderOf(textOf(row.cells[column])) ?? [])),
    );
    return orders.size === 1 ? [...orders][0] : undefined;
  });

  return columns.map((column) => {
    // A train's rows repeat its time, so each is parsed, and warned of, once.
    let last: { written: string; time?: Time } | undefined;
    return cells.reader(column, (text, { row, place, warn }) => {
      const date =
        column === dateColumn || text.length > 11 || /\d[./-]\d+[./-]|^\d{5}/.test(text)
          ? ''
          : textOf(row.cells[dateColumn]);
      const written = `${date.replace(/T00:00$/, '')} ${text}`.trim();
      if (last?.written === written) return last.time;
      last = { written };
      const order = (): DateOrder | undefined =>
        shownOrder() ?? (report.ask(questions.dateOrder(written), { place }) as DateOrder | undefined);
      const time = parseTime(written, order);
      if (time === 'partial') warn(messages.partialTime(written));
      else last.time = time;
      return last.time;
    });
  });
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
    if (name !== undefined) return (above = isDitto(name) && !isOwn ? above : name);
    return report.ask(questions.unnamedTrain, { assume, place: placeOf(table.sheet, row) }) === 'above'
      ? above
      : undefined;
  };
}
