/** Reads the sheets of a wagon list, whatever format they came in. */
import { uicDigits } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { wholeNumber } from '../../../shared/cells/quantity.ts';
import { isPlaceholder } from '../../../shared/cells/words.ts';
import type { Column } from '../../../shared/model/reading.ts';
import type { Draft, Entry } from '../draft.ts';
import { isEngineNumber, namesEngine } from '../engines.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import { columnsSignature } from '../signature.ts';
import { carReader, readCount } from './car-cells.ts';
import {
  type CarMapping,
  checkUnread,
  type ColumnChoice,
  describeColumns,
  mapCarColumns,
} from './car-columns.ts';
import { isOwnExport, isPlanExport } from './own-headers.ts';
import { type CarRow, carRows } from './car-rows.ts';
import { carTables } from './car-tables.ts';
import { TableCells } from './cells.ts';
import { placeOf, type Row, type Sheet } from './sheet.ts';
import { checkShifts } from './shifts.ts';
import { joinSplitNumbers } from './split-numbers.ts';
import type { Table } from './tables.ts';
import type { Title } from './titles.ts';
import { dayReader, detailsReader, nameReader } from './train-cells.ts';
import { TrainList } from './train-list.ts';

export interface Choices {
  columns?: ColumnChoice;
  /** Choices saved earlier, by the `columnsSignature` of their file. */
  remembered?: Record<string, ColumnChoice>;
}

export function readWagonList(
  sheets: Sheet[],
  choices: Choices,
  report: Report,
): { drafts: Draft[]; columns: Column[] } {
  const { columns: choice = {}, remembered = {} } = choices;
  const tables = carTables(sheets, choice, report);
  if (tables.some(isPlanExport)) refuse(messages.planTable);
  const keys = new Set(tables.flatMap(({ headings }) => headings.map(({ key }) => key)));
  const saved = remembered[columnsSignature([...keys])] ?? {};
  const hasSeveralSheets = new Set(tables.map(({ sheet }) => sheet)).size > 1;

  const columns = new Map<string, Column>();
  const trains = new TrainList(report);
  const titles = new Map<Sheet, Title>();
  let cars = 0;
  for (const table of tables) {
    if (report.full) break;
    const mapping = mapCarColumns(table, [saved, choice], report);
    joinSplitNumbers(table, mapping);
    for (const column of describeColumns(table, mapping))
      if (!columns.has(column.key)) columns.set(column.key, column);
    const { id } = mapping;
    if (id === undefined) {
      const place = { sheet: table.sheet.name, row: table.header?.number };
      report.error(messages.noIdColumn(table.headings.map(({ key }) => key)), place, { field: 'id' });
      continue;
    }
    const rows = carRows(table, { ...mapping, id }, titles, report);
    if ((cars += rows.length) > LIMITS.cars) refuse(messages.pastLimit(LIMITS.cars, 'cars'));
    const plainRows = rows.map(({ row }) => row);
    checkUnread(table, mapping, plainRows, report);
    if (!isOwnExport(table)) checkShifts(table, { ...mapping, id }, plainRows, report);
    const unnamed = (hasSeveralSheets && table.sheet.name?.trim()) || report.stem;
    readTable(table, { ...mapping, id }, rows, { trains, report, unnamed });
  }
  return { drafts: trains.drafts, columns: [...columns.values()] };
}

interface Target {
  trains: TrainList;
  report: Report;
  /** The name of a train that the file does not name. */
  unnamed: string;
}

function readTable(
  table: Table,
  mapping: CarMapping,
  rows: CarRow[],
  { trains, report, unnamed }: Target,
): void {
  const isOwn = isOwnExport(table);
  const cells = new TableCells(table, report, isOwn);
  const readCar = carReader(cells, mapping, isOwn);
  const readDetails = detailsReader(cells, mapping);
  const readPosition = cells.reader(mapping.position, readCount);
  const readName = nameReader(
    cells,
    mapping.train,
    rows.map(({ row }) => row),
    isOwn,
  );
  const readDay = dayReader(cells);

  for (const { row, title, startsPage } of rows) {
    if (report.full) return;
    if (!cells.checkWidth(row)) continue;
    const place = placeOf(table.sheet, row);
    const engine = isOwn ? undefined : engineIn(row, mapping);
    // A locomotive has a word or a letter for its position.
    const isPlaced = !engine || wholeNumber(row.cells[mapping.position ?? -1] ?? '') !== undefined;
    const position = isPlaced ? readPosition(row) : undefined;
    const clues = { named: readName(row), title, unnamed, details: readDetails(row), day: readDay(row) };
    const { entries } = trains.trainOf({ ...clues, position, startsPage, isOwn, place });

    const id = textOf(row.cells[mapping.id]);
    // An exported train without cars has one row, for its name.
    const isBare = isOwn && id === '' && position === undefined && startsPage;
    if (!isBare && (isOwn ? id === '' : isPlaceholder(id))) report.error(messages.noId, place);
    const car = readCar(row);
    if (car) entries.push({ car, position, place, engine });
  }
}

/** A word in place of its number or position, or in a column of types, names a locomotive. */
function engineIn({ cells }: Row, { id, destination }: CarMapping): Entry['engine'] {
  const uic = uicDigits(textOf(cells[id]));
  if (uic && !uic.startsWith('9')) return undefined;
  // `Lok 185` beside a wagon's own number is what pulls it.
  const isName = (text: string, column: number): boolean =>
    column !== destination && namesEngine(text) && (column === id || !/\d/.test(text));
  if (cells.map(textOf).some(isName)) return 'named';
  return uic && isEngineNumber(uic) ? 'numbered' : undefined;
}
