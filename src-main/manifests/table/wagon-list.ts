/** Reads the sheets of a wagon list, whatever format they came in. */
import { textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import type { Draft, Note } from '../draft.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import { heedNotes } from '../notes.ts';
import type { Choices } from '../reading.ts';
import type { Report } from '../report.ts';
import { columnsSignature } from '../signature.ts';
import { type CarColumns, describeColumns, mapCarColumns } from './car-columns.ts';
import { type CarRow, carRows, type Margins } from './car-rows.ts';
import { carTables } from './car-tables.ts';
import { TableCells } from './cells.ts';
import { entryReader } from './entries.ts';
import { isOwnExport, isPlanExport } from './own-headers.ts';
import { areSeveralTrains, railsOf } from './rail-names.ts';
import { placeOf, type Sheet } from './sheet.ts';
import { checkShifts } from './shifts.ts';
import { joinSplitDecimals } from './split-decimals.ts';
import { joinSplitNumbers } from './split-numbers.ts';
import type { Table } from './tables.ts';
import { dayReader, detailsReader, nameReader } from './train-cells.ts';
import { TrainList } from './train-list.ts';
import { askAboutUnread, checkUnread } from './unread-columns.ts';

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
  for (const text of new Set(sheets.flatMap(({ covering = [] }) => covering)))
    margins.notes.push({ text, place: {} });
  let cars = 0;
  for (const table of tables) {
    if (report.full) break;
    const found = mapCarColumns(table, [saved, choice], report);
    joinSplitNumbers(table, found.mapping);
    joinSplitDecimals(table, found.mapping, report);
    askAboutUnread(table, found, report);
    report.describe(describeColumns(table, found));
    const { id } = found.mapping;
    if (id === undefined) {
      const place = { sheet: table.sheet.name, row: table.header?.number };
      report.error(messages.noIdColumn(table.headings.map(({ key }) => key)), place, { field: 'id' });
      continue;
    }
    const columns = { ...found, mapping: { ...found.mapping, id } };
    const rows = carRows(table, columns.mapping, margins, report);
    if ((cars += rows.length) > LIMITS.cars) refuse(messages.pastLimit(LIMITS.cars, 'cars'));
    const plainRows = rows.map(({ row }) => row);
    checkUnread(table, columns, plainRows, report);
    if (!isOwnExport(table)) checkShifts(table, columns.mapping, plainRows, report);
    const sheetName = hasSeveralSheets ? table.sheet.name?.trim() : undefined;
    (grouping === 'rail' ? readRails : readTrains)(table, columns, rows, { trains, report, sheetName });
  }
  heedNotes(trains.drafts, margins.notes, report);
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
  columns: CarColumns,
  rows: CarRow[],
  { trains, report, sheetName }: Target,
): void {
  const { mapping } = columns;
  const isOwn = isOwnExport(table);
  const cells = new TableCells(table, report, isOwn);
  const readEntry = entryReader(cells, columns, isOwn);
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
    const entry = isBare ? undefined : readEntry(rows[index]);
    const named = byRail ? rails[index] : readName(row);
    const clues = {
      named,
      title,
      unnamed: sheetName || report.stem,
      details: readDetails(row, title?.day),
      day: readDay(row),
    };
    const { entries } = trains.trainOf({ ...clues, position: entry?.position, startsPage, isOwn, place });
    if (entry) entries.push(entry);
  }
}

function readRails(
  table: Table,
  columns: CarColumns,
  rows: CarRow[],
  { trains, report, sheetName }: Target,
): void {
  const cells = new TableCells(table, report);
  const { mapping } = columns;
  const readEntry = entryReader(cells, columns, false);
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
    const entry = isEmpty ? undefined : readEntry(rows[index]);
    if (entry) entries.push(entry);
  }
}
