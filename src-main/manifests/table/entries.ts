/** Reads the rows of one car. */
import { uicDigits } from '../../../shared/cells/car-id.ts';
import { type Cell, textOf } from '../../../shared/cells/cell.ts';
import { wholeNumber } from '../../../shared/cells/quantity.ts';
import { isDitto, isPlaceholder } from '../../../shared/cells/words.ts';
import { addRemark } from '../cautions.ts';
import type { Entry } from '../draft.ts';
import { isEngineNumber, namesEngine } from '../engines.ts';
import { messages } from '../messages.ts';
import { cautionReader } from './car-cautions.ts';
import { carReader, readCount } from './car-cells.ts';
import type { CarColumns, CarMapping } from './car-columns.ts';
import type { CarRow } from './car-rows.ts';
import type { TableCells } from './cells.ts';
import { placeOf, type Row } from './sheet.ts';

export function entryReader(
  cells: TableCells,
  columns: CarColumns,
  isOwn: boolean,
): (row: CarRow) => Entry | undefined {
  const { mapping } = columns;
  const { table, report } = cells;
  const readCar = carReader(cells, columns, isOwn);
  const addCautions = cautionReader(cells, columns, isOwn);
  const readPosition = cells.reader(mapping.position, readCount);

  function addLoad(entry: Entry, own: Row, load: Row): void {
    const [differing] = [mapping.destination, mapping.grossT, mapping.loadT].flatMap((column = -1) => {
      const text = textOf(load.cells[column]);
      return isPlaceholder(text) ||
        isDitto(text) ||
        (text === textOf(own.cells[column]) && column !== mapping.loadT)
        ? []
        : text;
    });
    if (differing) report.warn(messages.loadDiffers(entry.car.id, differing), placeOf(table.sheet, load));
    else report.pass(messages.furtherLoad(entry.car.id), placeOf(table.sheet, load));
    addRemark(entry.car, textOf(load.cells[mapping.remark ?? -1]));
    addCautions(entry, load);
  }

  return ({ row, loads = [] }) => {
    const place = placeOf(table.sheet, row);
    const engine = isOwn ? undefined : engineIn(row, mapping);
    // A locomotive has a word or a letter for its position.
    const isPlaced = !engine || wholeNumber(row.cells[mapping.position ?? -1] ?? '') !== undefined;
    const position = isPlaced ? readPosition(row) : undefined;
    const id = textOf(row.cells[mapping.id]);
    if (isOwn ? id === '' : isPlaceholder(id)) report.error(messages.noId, place);
    const car = readCar(row);
    if (!car) return undefined;
    const entry = { car, position, place, engine };
    addCautions(entry, row);
    for (const load of loads) addLoad(entry, row, load);
    return entry;
  };
}

/** A word in place of its number or position, or in a column of types, names a locomotive. */
function engineIn({ cells }: Row, { id, mark, destination }: CarMapping): Entry['engine'] {
  const uic = uicDigits(textOf(cells[id]));
  if (uic && !uic.startsWith('9')) return undefined;
  // `Lok 185` beside a wagon's own number is what pulls it.
  const isName = (text: string, column: number): boolean =>
    column !== destination &&
    column !== mark &&
    namesEngine(text) &&
    (column === id ? /^\p{L}{3}/u.test(text) : !/\d/.test(text) || /^[A-Z]{2}\d/.test(text));
  if (cells.map(textOf).some(isName)) return 'named';
  // Diesel is a load too.
  const isTraction = (cell: Cell): boolean => /^(diesel|electric|switcher|shunter)$/i.test(textOf(cell));
  return (uic ? isEngineNumber(uic) : cells.some(isTraction)) ? 'likely' : undefined;
}
