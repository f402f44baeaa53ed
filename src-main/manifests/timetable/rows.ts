/** Reads the rows of a timetable. A train may take one row, or one for each of its destinations. */
import { textOf } from '../../../shared/cells/cell.ts';
import { destinationsIn, ENGINE_LENGTH, ENGINE_MASS, TRAIN_MASS } from '../../../shared/cells/departure.ts';
import {
  BASE_UNITS,
  type Measure,
  RAIL_LENGTH,
  type Unit,
  wholeNumber,
} from '../../../shared/cells/quantity.ts';
import { isDitto } from '../../../shared/cells/words.ts';
import type { TimetableEntry } from '../../../shared/model/departure.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { withoutBlanks } from '../draft.ts';
import { messages, type Place } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { type CellReader, TableCells } from '../table/cells.ts';
import { filledCells, lineOf, placeOf, type Row } from '../table/sheet.ts';
import type { Table } from '../table/tables.ts';
import { TOTAL } from '../table/totals.ts';
import { type Columns, columnsOf, isAnyOrder } from './columns.ts';
import { WEEKDAY_FIELDS } from './headers.ts';
import * as say from './messages.ts';
import { isTime, leavingReader } from './times.ts';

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
      assume: BASE_UNITS[measure.dimension],
      place,
    });
    return answer === 'unknown' ? undefined : (answer as Unit | undefined);
  });
}

const plain = (text: string): string | undefined =>
  isDitto(text) ? undefined : text.replace(/^(\d+)\.0$/, '$1');
const textAt = (row: Row, column = -1): string => plain(textOf(row.cells[column])) ?? '';

type Details = Omit<TimetableEntry, 'name' | 'departure' | 'days'>;

function detailsReader(cells: TableCells, { mapping, destinations }: Columns): (row: Row) => Details {
  const lists = destinations.map((column) => cells.reader(column, (_, { cell }) => destinationsIn(cell)));
  const anyOrder = cells.flags(mapping.anyOrder, isAnyOrder);
  const maxLengthM = limitReader(cells, mapping.maxLengthM, RAIL_LENGTH);
  const maxT = limitReader(cells, mapping.maxT, TRAIN_MASS);
  const engineM = limitReader(cells, mapping.engineM, ENGINE_LENGTH);
  const engineT = limitReader(cells, mapping.engineT, ENGINE_MASS);
  const rail = cells.reader(mapping.rail, plain);
  return (row) => ({
    destinations: lists.flatMap((read) => read(row) ?? []),
    ...withoutBlanks({
      anyOrder: anyOrder(row) || undefined,
      maxLengthM: maxLengthM(row),
      maxT: maxT(row),
      engineM: engineM(row),
      engineT: engineT(row),
      rail: rail(row),
    }),
  });
}

/** Fills in what a train's further rows leave out of its name and its time. */
function continued(row: Row, above: Row | undefined, mapping: Columns['mapping']): Row {
  if (!above) return row;
  const [name, time] = [mapping.name, mapping.time].map((column) => textAt(row, column));
  const isSameTrain = name === '' || nameKey(name) === nameKey(textAt(above, mapping.name));
  if (!isSameTrain || (time !== '' && time !== textAt(above, mapping.time))) return row;
  const marks = WEEKDAY_FIELDS.map((field) => mapping[field]);
  const hasMarks = marks.some((column) => textAt(row, column) !== '');
  const cells = [...row.cells];
  for (const column of [mapping.name, mapping.time, mapping.date, mapping.days, ...(hasMarks ? [] : marks)]) {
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

export function linesOf(table: Table, report: Report): Line[] {
  const columns = columnsOf(table, report);
  const { mapping } = columns;
  if (mapping.name === undefined) return [];
  const cells = new TableCells(table, report);
  const readName = cells.reader(mapping.name, plain);
  const readLeaving = leavingReader(cells, mapping);
  const readDetails = detailsReader(cells, columns);
  const readPosition = cells.reader(mapping.position, wholeNumber);

  const lines: Line[] = [];
  let above: Row | undefined;
  for (const written of table.rows) {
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
