/** Reads the rows of a timetable. A train may take one row, or one for each of its destinations. */
import { textOf, unformatted } from '../../../shared/cells/cell.ts';
import { destinationsIn, ENGINE_LENGTH, ENGINE_MASS, TRAIN_MASS } from '../../../shared/cells/departure.ts';
import { BASE_UNITS, type Measure, RAIL_LENGTH, type Unit } from '../../../shared/cells/quantity.ts';
import { isDitto } from '../../../shared/cells/words.ts';
import type { CalendarDate } from '../../../shared/model/calendar.ts';
import type { TimetableEntry } from '../../../shared/model/departure.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { withoutBlanks } from '../draft.ts';
import { messages, type Place } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { readCount } from '../table/car-cells.ts';
import { type CellContext, type CellReader, TableCells } from '../table/cells.ts';
import { placeTest } from '../table/places.ts';
import { filledCells, lineOf, placeOf, type Row } from '../table/sheet.ts';
import type { Table } from '../table/tables.ts';
import { TOTAL } from '../table/totals.ts';
import { saysDays } from './calendar.ts';
import { type Columns, columnsOf, isAnyOrder } from './columns.ts';
import { type Headers, type TimetableField, WEEKDAY_FIELDS, WHEN_FIELDS } from './headers.ts';
import * as say from './messages.ts';
import { isTime, type Leaving, leavingReader } from './times.ts';

/** What one row says of a train. */
export interface Line {
  entry: TimetableEntry;
  /** Of its destinations in the train. */
  position?: number;
  place: Place;
}

function limitReader(cells: TableCells, column: number | undefined, measure: Measure): CellReader<number> {
  const { table, report } = cells;
  return cells.quantities(column, measure, () => {
    const { key, unit } = table.headings[column ?? -1];
    if (unit && unit !== 'ton') return unit;
    const place = { sheet: table.sheet.name, row: table.header?.number };
    const answer = report.ask(questions.unit(measure.dimension, key), {
      assume:
        unit && table.headings.some((other) => other.unit === 'ft')
          ? 'short-ton'
          : BASE_UNITS[measure.dimension],
      place,
      confirm: true,
    });
    return answer === 'unknown' ? undefined : (answer as Unit | undefined);
  });
}

const plain = (text: string): string | undefined => (isDitto(text) ? undefined : unformatted(text));
const textAt = (row: Row, column = -1): string => plain(textOf(row.cells[column])) ?? '';

function asName(text: string, warn: CellContext['warn']): string {
  if (saysDays(text)) warn(say.daysInName(text));
  return text;
}

type Details = Omit<TimetableEntry, 'name' | keyof Leaving>;

function detailsReader(cells: TableCells, { mapping, destinations }: Columns): (row: Row) => Details {
  const lists = destinations.map((column) =>
    cells.reader(column, (_, { cell, warn }) => destinationsIn(cell).map((name) => asName(name, warn))),
  );
  const anyOrder = cells.flags(mapping.anyOrder, isAnyOrder);
  const code = (text: string): string => text.toUpperCase();
  const readers = Object.entries({
    anyOrder: (row: Row) => anyOrder(row) || undefined,
    maxLengthM: limitReader(cells, mapping.maxLengthM, RAIL_LENGTH),
    maxT: limitReader(cells, mapping.maxT, TRAIN_MASS),
    maxAxles: cells.reader(mapping.maxAxles, readCount),
    engineM: limitReader(cells, mapping.engineM, ENGINE_LENGTH),
    engineT: limitReader(cells, mapping.engineT, ENGINE_MASS),
    engineAxles: cells.reader(mapping.engineAxles, readCount),
    engineBrakedT: limitReader(cells, mapping.engineBrakedT, ENGINE_MASS),
    minBrakePercent: cells.reader(mapping.minBrakePercent, (text) => readCount(text.replace(/ ?%$/, ''))),
    brake: cells.reader(mapping.brake, code),
    rail: cells.reader(mapping.rail, plain),
    destinationCode: cells.reader(mapping.destinationCode, code),
    recipientCode: cells.reader(mapping.recipientCode, code),
  });
  return (row) => ({
    destinations: lists.flatMap((read) => read(row) ?? []),
    ...withoutBlanks(Object.fromEntries(readers.map(([field, read]) => [field, read(row)]))),
  });
}

/** Fills in what a train's further rows leave out of its name and its time. */
function continued(row: Row, above: Row | undefined, mapping: Columns['mapping']): Row {
  if (!above) return row;
  const [name, time] = [mapping.name, mapping.time].map((column) => textAt(row, column));
  const isSameTrain = name === '' || nameKey(name) === nameKey(textAt(above, mapping.name));
  if (!isSameTrain || (time !== '' && time !== textAt(above, mapping.time))) return row;
  // Other days make it another line, which says all of them itself.
  const differs = (field: TimetableField): boolean =>
    ![textAt(above, mapping[field]), ''].includes(textAt(row, mapping[field]));
  const inherited: TimetableField[] = WHEN_FIELDS.some(differs) ? ['name', 'time'] : ['name', ...WHEN_FIELDS];
  const marks = [...WEEKDAY_FIELDS, 'onHolidays' as const].map((field) => mapping[field]);
  const hasMarks = marks.some((column) => textAt(row, column) !== '');
  const cells = [...row.cells];
  for (const column of [...inherited.map((field) => mapping[field]), ...(hasMarks ? [] : marks)]) {
    if (column !== undefined && textAt(row, column) === '') cells[column] = above.cells[column] ?? '';
  }
  return { ...row, cells };
}

/** Whether a row is a total, a heading or a note. If so, the report says that it was not read. */
function isPassedOver(row: Row, { table, report }: TableCells, { mapping }: Columns): boolean {
  const [name, time] = [mapping.name, mapping.time].map((column) => textAt(row, column));
  const filled = filledCells(row);
  const place = placeOf(table.sheet, row);
  if (TOTAL.test(name || filled[0]) && !isTime(time)) report.pass(messages.rowSkipped(lineOf(row)), place);
  else if (name !== '' && filled.length === 1 && !/^\S*\d\S*$/.test(name))
    report.warn(messages.rowSkipped(name), place);
  else return false;
  return true;
}

export function linesOf(table: Table, headers: Headers, today: CalendarDate, report: Report): Line[] {
  const columns = columnsOf(table, headers, report);
  const { mapping } = columns;
  if (mapping.name === undefined) return [];
  const cells = new TableCells(table, report);
  const readName = cells.reader(mapping.name, (text, { warn }) => plain(asName(text, warn)));
  const readLeaving = leavingReader(cells, mapping, today);
  const readDetails = detailsReader(cells, columns);
  const readPosition = cells.reader(mapping.position, readCount);

  const isHere = placeTest(cells, mapping.place, table.rows, mapping.name);

  const lines: Line[] = [];
  let above: Row | undefined;
  for (const written of table.rows.filter(isHere)) {
    if (report.full) break;
    const row = continued(written, above, mapping);
    above = undefined;
    if (isPassedOver(written, cells, columns) || !cells.checkWidth(written)) continue;
    const [name, place] = [readName(row), placeOf(table.sheet, row)];
    if (name === undefined) {
      if (isTime(textAt(row, mapping.time))) report.error(say.noTrainName, place);
      else report.warn(say.noTrain(lineOf(row)), place);
      continue;
    }
    above = row;
    const leaving = readLeaving(row);
    if (leaving)
      lines.push({ entry: { name, ...leaving, ...readDetails(row) }, position: readPosition(row), place });
  }
  return lines;
}
