/** Reads the sheets of a wagon list, whatever format they came in. */
import { uicDigits } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { wholeNumber } from '../../../shared/cells/quantity.ts';
import { isPlaceholder } from '../../../shared/cells/words.ts';
import type { Draft, Entry, Note } from '../draft.ts';
import { isEngineNumber, namesEngine } from '../engines.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import type { Choices } from '../reading.ts';
import type { Report } from '../report.ts';
import { columnsSignature } from '../signature.ts';
import { carReader, readCount } from './car-cells.ts';
import { type CarMapping, checkUnread, describeColumns, mapCarColumns } from './car-columns.ts';
import { isOwnExport, isPlanExport } from './own-headers.ts';
import { type CarRow, carRows, type Margins } from './car-rows.ts';
import { carTables } from './car-tables.ts';
import { TableCells } from './cells.ts';
import { areSeveralTrains, railsOf } from './rail-names.ts';
import { placeOf, type Row, type Sheet } from './sheet.ts';
import { checkShifts } from './shifts.ts';
import { joinSplitNumbers } from './split-numbers.ts';
import type { Table } from './tables.ts';
import { dayReader, detailsReader, nameReader } from './train-cells.ts';
import { TrainList } from './train-list.ts';

/** What a list's cars are gathered by: the train that they come with, or the rail that they stand on. */
type Grouping = 'train' | 'rail';

export function readWagonList(
  sheets: Sheet[],
  grouping: Grouping,
  choices: Choices,
  report: Report,
): { drafts: Draft[]; notes: Note[] } {
  const { columns: choice = {}, remembered = {} } = choices;
  const tables = carTables(sheets, choice, report);
  if (tables.some(isPlanExport)) refuse(messages.planTable);
  const keys = new Set(tables.flatMap(({ headings }) => headings.map(({ key }) => key)));
  const saved = remembered[columnsSignature([...keys])] ?? {};
  const hasSeveralSheets = new Set(tables.map(({ sheet }) => sheet)).size > 1;

  const trains = new TrainList(report);
  const margins: Margins = { titles: new Map(), notes: [] };
  let cars = 0;
  for (const table of tables) {
    if (report.full) break;
    const mapping = mapCarColumns(table, [saved, choice], report);
    joinSplitNumbers(table, mapping);
    report.describe(describeColumns(table, mapping));
    const { id } = mapping;
    const place = { sheet: table.sheet.name, row: table.header?.number };
    if (id === undefined) {
      report.error(messages.noIdColumn(table.headings.map(({ key }) => key)), place, { field: 'id' });
      continue;
    }
    const rows = carRows(table, { ...mapping, id }, margins, report);
    if ((cars += rows.length) > LIMITS.cars) refuse(messages.pastLimit(LIMITS.cars, 'cars'));
    const plainRows = rows.map(({ row }) => row);
    checkUnread(table, mapping, plainRows, report);
    if (!isOwnExport(table)) checkShifts(table, { ...mapping, id }, plainRows, report);
    const sheetName = hasSeveralSheets ? table.sheet.name?.trim() : undefined;
    (grouping === 'rail' ? readRails : readTrains)(table, { ...mapping, id }, rows, {
      trains,
      report,
      sheetName,
    });
  }
  return { drafts: trains.drafts, notes: margins.notes };
}

interface Target {
  trains: TrainList;
  report: Report;
  /** Where a file has several, it names what the sheet itself does not. */
  sheetName?: string;
}

function readTrains(
  table: Table,
  mapping: CarMapping,
  rows: CarRow[],
  { trains, report, sheetName }: Target,
): void {
  const isOwn = isOwnExport(table);
  const cells = new TableCells(table, report, isOwn);
  const readEntry = entryReader(cells, mapping, isOwn);
  const readDetails = detailsReader(cells, mapping);
  const readName = nameReader(
    cells,
    mapping.train,
    rows.map(({ row }) => row),
    isOwn,
  );
  const readDay = dayReader(cells);
  const namesTrains = mapping.train !== undefined || new Set(rows.map(({ title }) => title?.train)).size > 1;
  const rails = namesTrains ? [] : railsOf(cells, mapping.rail, rows);
  const byRail = areSeveralTrains(rails, report);

  for (const [index, { row, title, startsPage, isEmpty }] of rows.entries()) {
    if (report.full) return;
    if (isEmpty || !cells.checkWidth(row)) continue;
    const place = placeOf(table.sheet, row);
    // An exported train without cars has one row, for its name.
    const isBare =
      isOwn &&
      startsPage &&
      [mapping.id, mapping.position ?? -1].every((column) => !textOf(row.cells[column]));
    const entry = isBare ? undefined : readEntry(row);
    const named = byRail ? rails[index] : readName(row);
    const clues = {
      named,
      title,
      unnamed: sheetName || report.stem,
      details: readDetails(row),
      day: readDay(row),
    };
    const { entries } = trains.trainOf({ ...clues, position: entry?.position, startsPage, isOwn, place });
    if (entry) entries.push(entry);
  }
}

function readRails(
  table: Table,
  mapping: CarMapping,
  rows: CarRow[],
  { trains, report, sheetName }: Target,
): void {
  const cells = new TableCells(table, report);
  const readEntry = entryReader(cells, mapping, false);
  const rails = railsOf(cells, mapping.rail, rows);
  for (const [index, { row, title, isEmpty }] of rows.entries()) {
    if (report.full) return;
    if (!isEmpty && !cells.checkWidth(row)) continue;
    const place = placeOf(table.sheet, row);
    const named = rails[index] ?? (mapping.rail === undefined ? sheetName : undefined);
    if (!named) return report.error(messages.noRailOfCars, place, { field: 'rail' });
    const { entries } = trains.trainOf({
      named,
      title,
      unnamed: named,
      details: {},
      startsPage: false,
      isOwn: false,
      place,
    });
    const entry = isEmpty ? undefined : readEntry(row);
    if (entry) entries.push(entry);
  }
}

function entryReader(
  cells: TableCells,
  mapping: CarMapping,
  isOwn: boolean,
): (row: Row) => Entry | undefined {
  const readCar = carReader(cells, mapping, isOwn);
  const readPosition = cells.reader(mapping.position, readCount);
  return (row) => {
    const place = placeOf(cells.table.sheet, row);
    const engine = isOwn ? undefined : engineIn(row, mapping);
    // A locomotive has a word or a letter for its position.
    const isPlaced = !engine || wholeNumber(row.cells[mapping.position ?? -1] ?? '') !== undefined;
    const position = isPlaced ? readPosition(row) : undefined;
    const id = textOf(row.cells[mapping.id]);
    if (isOwn ? id === '' : isPlaceholder(id)) cells.report.error(messages.noId, place);
    const car = readCar(row);
    return car && { car, position, place, engine };
  };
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
