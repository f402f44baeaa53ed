/** Reads a row of a wagon list into a car. */
import { carId, carsNamedIn, uicNumbersIn } from '../../../shared/cells/car-id.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { wholeNumber } from '../../../shared/cells/quantity.ts';
import {
  isDitto,
  isPlaceholder,
  isSpreadsheetError,
  loadedOrNot,
  yesOrNo,
} from '../../../shared/cells/words.ts';
import { type Car, isUicNumber } from '../../../shared/model/car.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { withoutBlanks } from '../draft.ts';
import { messages } from '../messages.ts';
import { brakeReader } from './car-brakes.ts';
import { type CarColumns, type CarMapping, columnsOf } from './car-columns.ts';
import { lengthReader, massReader } from './car-measures.ts';
import { type CellContext, type CellReader, once, type TableCells } from './cells.ts';
import type { Row } from './sheet.ts';
import { valuesOf } from './tables.ts';

const LONGEST_EXACT_NUMBER = 15;
const LONGEST_NAME = 200;

/** car-cautions.ts adds restrictions and dangerous goods. */
export function carReader(
  cells: TableCells,
  columns: CarColumns,
  verbatim: boolean,
): (row: Row) => Car | undefined {
  const { mapping } = columns;
  const asWritten = (text: string, { cell }: CellContext): string => (verbatim ? String(cell).trim() : text);
  const isGermanLoad = once(() =>
    meansLeer(
      cells.table.headings[mapping.loaded ?? -1].header,
      valuesOf(cells.table.rows, mapping.loaded ?? -1),
    ),
  );
  const axles = columnsOf(columns, 'axles').map((column) =>
    cells.reader(column, (text) => readCount(text) || undefined),
  );

  const read = {
    id: cells.reader(mapping.id, (text, context) =>
      !verbatim && namesSeveral(text)
        ? refuse(messages.severalCars(text))
        : readId(asWritten(text, context), context),
    ),
    mark: cells.reader(mapping.mark, (text) => text),
    destination: verbatim
      ? cells.reader(mapping.destination, exportedDestination)
      : destinationReader(cells, mapping),
    lengthM: lengthReader(cells, mapping),
    masses: massReader(cells, mapping),
    brakes: brakeReader(cells, columns),
    type: cells.reader(mapping.type, (text, context) => asWritten(text, context).slice(0, LONGEST_NAME)),
    loaded: cells.flags(mapping.loaded, (text) =>
      isGermanLoad() && /^l$/i.test(text) ? 'no' : loadedOrNot(text),
    ),
    group: cells.reader(mapping.group, asWritten),
    remark: cells.reader(mapping.remark, (text) => text),
    defective: cells.flags(mapping.defective, yesOrNo),
    held: cells.flags(mapping.held, yesOrNo),
    released: cells.flags(mapping.released, yesOrNo),
    doNotMove: cells.flags(mapping.doNotMove, yesOrNo),
    bookedOn: cells.reader(mapping.bookedOn, asWritten),
  };

  return (row) => {
    const id = read.id(row);
    if (id === undefined) return undefined;
    const mark = read.mark(row) ?? '';
    const loaded = read.loaded(row);
    return withoutBlanks({
      // A UIC number is whole without its keeper's mark.
      id: isUicNumber(id) || id.startsWith(mark) ? id : mark + id,
      destination: read.destination(row),
      lengthM: read.lengthM(row),
      ...read.masses(row, loaded),
      ...read.brakes(row),
      type: read.type(row),
      axles: axles.reduce((sum, read) => sum + (read(row) ?? 0), 0) || undefined,
      loaded,
      group: read.group(row),
      remark: verbatim ? String(row.cells[mapping.remark ?? -1] ?? '') : read.remark(row),
      defective: read.defective(row),
      held: read.held(row),
      released: read.released(row),
      doNotMove: read.doNotMove(row),
      bookedOn: read.bookedOn(row),
    });
  };
}

/** Portland in Oregon is not Portland in Maine. A name that the list has in one state only stays as it is. */
function destinationReader(cells: TableCells, mapping: CarMapping): CellReader<string> {
  const { table, report } = cells;
  const readName = cells.reader(mapping.destination, (text, { warn }) =>
    isSpreadsheetError(text) ? void warn(messages.leftOut(text)) : text,
  );
  if (mapping.region === undefined) return readName;
  const [readText, readRegion] = [mapping.destination, mapping.region].map((column) =>
    cells.reader(column, (text) => text),
  );
  const places = Map.groupBy(table.rows.filter(readRegion), (row) => nameKey(readText(row) ?? ''));
  const shared = new Set<string>();
  for (const [key, rows] of places) {
    if (key === '' || new Set(rows.map((row) => nameKey(readRegion(row) ?? ''))).size === 1) continue;
    shared.add(key);
    report.warn(messages.sameName(readText(rows[0]) ?? '', table.headings[mapping.region].key), {
      sheet: table.sheet.name,
    });
  }
  return (row) => {
    const [name, region] = [readName(row), readRegion(row)];
    return name && region && shared.has(nameKey(name)) ? `${name}, ${region}` : name;
  };
}

/** An export comes back as it was, but destinations are often filled into one by hand or by formula. */
function exportedDestination(text: string, { cell, warn }: CellContext): string {
  if (isDitto(text) || isPlaceholder(text) || isSpreadsheetError(text)) warn(messages.takenLiterally(text));
  return String(cell).trim();
}

/** L is for loaded beside E, but for leer beside B. */
function meansLeer(header: string, values: string[]): boolean {
  const has = (word: RegExp): boolean => values.some((value) => word.test(value));
  return !has(/^(e|leer)$/i) && (has(/^(b|bel\.?|beladen)$/i) || /leer|beladen|^l\/b$/i.test(header));
}

function isRange(id: string): boolean {
  const [, first = '', last = ''] =
    /^[A-Z]{1,4} ?(\d{3,6}) ?(?:[-–]|to|thru|through) ?(?:[A-Z]{1,4} ?)?(\d{3,6})$/.exec(id) ?? [];
  return first.length === last.length && Number(last) > Number(first) && Number(last) < Number(first) + 200;
}

/** `PV 1, PV 2`, `PV 318-322`, or a count such as `3 x empty hoppers` or `PV 1 (x5)`. */
const namesSeveral = (id: string): boolean =>
  isRange(id) ||
  /\d[ (]+([x×] ?\d{1,3}|\+ \d{1,3}|\d{1,3} ?([x×]|cars|wagons|wagen))\)?$/i.test(id) ||
  /^\d{1,3} ?([x×] |(cars|wagons|wagen|empt(y|ies))\b)/i.test(id) ||
  (/[,;/+&] ?[A-Z]/.test(id) && carsNamedIn(id).length > 1);

function readId(text: string, { cell }: CellContext): string {
  if (isSpreadsheetError(text)) refuse(messages.notA(text, 'id'));
  if (uicNumbersIn(text) > 1) refuse(messages.severalCars(text));
  if (typeof cell === 'number' && Math.abs(cell) >= 10 ** LONGEST_EXACT_NUMBER)
    refuse(messages.rounded(text));
  return carId(text);
}

export const readCount = (text: string): number => wholeNumber(text) ?? refuse(messages.notA(text, 'count'));
