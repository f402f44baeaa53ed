/** Reads the sheets of a wagon list, whatever format they came in. */
import { textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import type { Field } from '../../../shared/model/reading.ts';
import type { Draft, Note } from '../draft.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import { checkPages, heedNotes } from '../notes.ts';
import type { Choices } from '../reading.ts';
import type { Report } from '../report.ts';
import { columnsSignature } from '../signature.ts';
import { annexedCars, readAnnex } from './annex.ts';
import { type CarColumns, describeColumns, mapCarColumns, unreadColumns } from './car-columns.ts';
import { type CarRow, carRows, type Grouping, type ListRows, type Margins } from './car-rows.ts';
import { carTables } from './car-tables.ts';
import { TableCells } from './cells.ts';
import { countColumn, spreader } from './counts.ts';
import { entryReader } from './entries.ts';
import { isOwnExport, listOfPlan } from './own-headers.ts';
import { placeTest, titleTest } from './places.ts';
import { areSeveralTrains, railsOf } from './rail-names.ts';
import { filledCells, lineOf, placeOf, type Sheet } from './sheet.ts';
import { checkShifts } from './shifts.ts';
import { joinSplitDecimals } from './split-decimals.ts';
import { joinSplitNumbers } from './split-numbers.ts';
import { type Table, TOP_ROWS, valuesOf } from './tables.ts';
import { railIn } from './titles.ts';
import { detailsReader, nameReader } from './train-cells.ts';
import { TrainList } from './train-list.ts';
import { dateColumnOf, dayReader } from './train-times.ts';
import { askAboutUnread, checkDestinations, checkUnread, otherCarsIn } from './unread-columns.ts';
import { YARD_HEADERS } from './yard-headers.ts';

export function readWagonList(
  sheets: Sheet[],
  grouping: Grouping,
  choices: Choices,
  report: Report,
): { drafts: Draft[]; notes: Note[] } {
  const { columns: choice = {}, remembered = {} } = choices;
  const tables = carTables(sheets, choice, report).map(listOfPlan);
  const keys = new Set(tables.flatMap(({ headings }) => headings.map(({ key }) => key)));
  const saved = remembered[columnsSignature([...keys])] ?? {};
  const hasSeveralSheets = new Set(tables.map(({ sheet }) => sheet)).size > 1;

  const trains = new TrainList(report);
  const margins: Margins = { titles: new Map(), notes: [] };
  for (const text of new Set(sheets.flatMap(({ covering = [] }) => covering)))
    margins.notes.push({ text, place: {} });
  for (const sheet of sheets.filter((sheet) => !tables.some((table) => table.sheet.name === sheet.name)))
    for (const row of sheet.rows.slice(0, TOP_ROWS))
      margins.notes.push({ text: lineOf(row), place: { row: row.number, sheet: sheet.name } });
  let cars = 0;
  for (const table of tables) {
    if (report.full) break;
    const found = mapCarColumns(table, [saved, choice], report);
    joinSplitNumbers(table, found.mapping, report);
    joinSplitDecimals(table, found.mapping, report);
    const count = countColumn(table, found, report);
    found.mapping.id ??= count;
    askAboutUnread(table, found, report);
    report.describe(describeColumns(table, found));
    const { id } = found.mapping;
    if (id === undefined) {
      const place = { sheet: table.sheet.name, row: table.header?.number };
      report.error(messages.noIdColumn(table.headings.map(({ key }) => key)), place, { field: 'id' });
      continue;
    }
    const columns = { ...found, mapping: { ...found.mapping, id } };
    const listed = carRows(table, columns.mapping, margins, report, grouping);
    const yardColumn = grouping === 'rail' ? placeColumn(table, columns) : undefined;
    const { cars: rows, rails } =
      grouping === 'rail' ? inThisYard(listed, yardColumn, table, columns, report) : listed;
    if ((cars += rows.length) > LIMITS.cars) refuse(messages.pastLimit(LIMITS.cars, 'cars'));
    const dateColumn = found.mapping.arrival === undefined ? undefined : dateColumnOf(table);
    for (const column of [count, yardColumn, dateColumn])
      if (column !== undefined) table.headings[column].isRead = true;
    const plainRows = rows.map(({ row }) => row);
    const annexed = table === tables[0] ? undefined : annexedCars(table, tables[0], columns, rows, trains);
    if (!annexed) checkDestinations(table, columns, report);
    checkUnread(table, columns, plainRows, report);
    passIdle(table, columns, grouping, report);
    if (!isOwnExport(table)) {
      checkShifts(table, columns.mapping, plainRows, report);
      for (const note of otherCarsIn(table, columns, plainRows)) margins.notes.push(note);
    }
    const sheetName = hasSeveralSheets ? table.sheet.name?.trim() : undefined;
    const target = { trains, report, sheetName, count };
    if (annexed) readAnnex(table, columns, annexed, report);
    else if (grouping === 'rail') readRails(table, columns, { cars: rows, rails }, target);
    else readTrains(table, columns, rows, target);
  }
  checkPages(margins.notes, report);
  heedNotes(trains.drafts, margins.notes, report);
  return { drafts: trains.drafts, notes: margins.notes };
}

interface Target {
  trains: TrainList;
  report: Report;
  /** Where a file has several, it names what the sheet itself does not. */
  sheetName?: string;
  /** The column that says how many wagons a row stands for. */
  count?: number;
}

const OF_A_TRAIN: Field[] = [
  'train',
  'arrival',
  'sortFrom',
  'coupledBy',
  'humpEnd',
  'orderFront',
  'orderRear',
];

/** A yard check has no use for what is said of trains, nor has a list of named trains for rails. */
function passIdle(
  { headings, rows, sheet }: Table,
  { mapping }: CarColumns,
  grouping: Grouping,
  report: Report,
): void {
  const idle: Field[] = grouping === 'rail' ? OF_A_TRAIN : mapping.train === undefined ? [] : ['rail'];
  const columns = idle
    .flatMap((field) => mapping[field] ?? [])
    .filter((column) => valuesOf(rows, column).length > 0);
  if (columns.length > 0)
    report.passColumns(
      columns.map((column) => headings[column].key),
      { sheet: sheet.name },
    );
}

const placeColumn = (table: Table, columns: CarColumns): number | undefined =>
  unreadColumns(table, columns).find((column) =>
    YARD_HEADERS.meaningsOf(table.headings[column].header).some(
      ({ field }) => field === 'place' || field === 'station',
    ),
  );

function inThisYard(
  { cars, rails }: ListRows,
  place: number | undefined,
  table: Table,
  { mapping }: CarColumns,
  report: Report,
): ListRows {
  const rows = [...cars, ...rails].sort((a, b) => a.row.number - b.row.number);
  const cells = new TableCells(table, report);
  const railOf = new Map(
    railsOf(cells, mapping.rail, rows).map((rail = '', index) => [rows[index].row, rail]),
  );
  const isHere =
    place === undefined
      ? titleTest(cells, railOf)
      : placeTest(cells, place, [...railOf.keys()], mapping.rail);
  return { cars: cars.filter(({ row }) => isHere(row)), rails: rails.filter(({ row }) => isHere(row)) };
}

function readTrains(
  table: Table,
  columns: CarColumns,
  rows: CarRow[],
  { trains, report, sheetName, count }: Target,
): void {
  const { mapping } = columns;
  const isOwn = isOwnExport(table);
  const cells = new TableCells(table, report, isOwn);
  const readEntry = entryReader(cells, columns, isOwn);
  const spread = spreader(cells, count, mapping.id);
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

  for (const [index, { row, title, startsPage }] of rows.entries()) {
    if (report.full) return;
    if (!cells.checkWidth(row)) continue;
    const place = placeOf(table.sheet, row);
    // An exported train without cars has one row, for its name.
    const isBare =
      isOwn &&
      startsPage &&
      [mapping.id, mapping.position ?? -1].every((column) => !textOf(row.cells[column]));
    const entry = isBare ? undefined : readEntry(rows[index]);
    const named = byRail ? rails[index] : readName(row);
    const clues = {
      named,
      title,
      unnamed: sheetName || report.stem,
      details: readDetails(row, title),
      day: readDay(row),
    };
    trains.add({ ...clues, position: entry?.position, startsPage, isOwn, place }, spread(entry, row));
  }
}

function readRails(
  table: Table,
  columns: CarColumns,
  listed: ListRows,
  { trains, report, sheetName, count }: Target,
): void {
  const { rail: column } = columns.mapping;
  const isOwn = isOwnExport(table);
  const cells = new TableCells(table, report, isOwn);
  const readEntry = entryReader(cells, columns, isOwn);
  const spread = spreader(cells, count, columns.mapping.id);
  const cars = new Set(listed.cars);
  const rows = [...cars, ...listed.rails].sort((a, b) => a.row.number - b.row.number);
  const rails = railsOf(cells, column, rows, isOwn);
  const ofSheet = sheetName && column === undefined ? (railIn(sheetName) ?? sheetName) : undefined;
  for (const [index, listedRow] of rows.entries()) {
    const { row, title } = listedRow;
    if (report.full) return;
    const place = placeOf(table.sheet, row);
    const named = rails[index] ?? ofSheet;
    if (!named) return report.error(messages.noRailOfCars, place, { field: 'rail' });
    const clues = { named, title, unnamed: named, details: {}, startsPage: false, isOwn, place };
    const hasCar = cars.has(listedRow) && !(isOwn && filledCells(row).length === 1);
    trains.add(clues, hasCar && cells.checkWidth(row) ? spread(readEntry(listedRow), row) : []);
  }
}
