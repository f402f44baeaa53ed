/** Reads the sheets of a wagon list, whatever format they came in. */
import { uicDigits } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { isDitto, isPlaceholder } from '../../../shared/cells/words.ts';
import type { Column, Field } from '../../../shared/model/reading.ts';
import type { Draft } from '../draft.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { columnsSignature } from '../signature.ts';
import { carReader, readCount } from './car-cells.ts';
import {
  carTables,
  checkUnread,
  type ColumnChoice,
  describeColumns,
  isJmriRoster,
  mapCarColumns,
} from './car-columns.ts';
import { OWN_HEADERS } from './car-headers.ts';
import { TableCells } from './cells.ts';
import type { Mapping } from './columns.ts';
import { rowClassifier, trainInTitle } from './row-kinds.ts';
import { filledCells, placeOf, type Row, type Sheet } from './sheet.ts';
import { type Table, valuesOf } from './tables.ts';
import { detailsReader } from './train-cells.ts';
import { TrainList } from './train-list.ts';

export interface Choices {
  columns?: ColumnChoice;
  /** Choices saved earlier, by the `columnsSignature` of their file. */
  remembered?: Record<string, ColumnChoice>;
}

type CarMapping = Mapping<Field> & { id: number };

/** A row that holds a car, with the title that it stands under. */
interface CarRow {
  row: Row;
  title?: string;
  startsPage: boolean;
}

export function readWagonList(
  sheets: Sheet[],
  choices: Choices,
  report: Report,
): { drafts: Draft[]; columns: Column[] } {
  const { columns: choice = {}, remembered = {} } = choices;
  const tables = carTables(sheets, choice, report);
  const keys = new Set(tables.flatMap(({ headings }) => headings.map(({ key }) => key)));
  const saved = remembered[columnsSignature([...keys])] ?? {};
  const hasSeveralSheets = new Set(tables.map(({ sheet }) => sheet)).size > 1;

  const columns = new Map<string, Column>();
  const trains = new TrainList(report);
  const titles = new Map<Sheet, string>();
  let cars = 0;
  for (const table of tables) {
    if (report.full) break;
    const mapping = mapCarColumns(table, [saved, choice], report);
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
    checkUnread(
      table,
      mapping,
      rows.map(({ row }) => row),
      report,
    );
    const unnamed = (hasSeveralSheets && table.sheet.name?.trim()) || report.stem;
    readTable(table, { ...mapping, id }, rows, { trains, report, unnamed });
  }
  return { drafts: trains.drafts, columns: [...columns.values()] };
}

const isOwnExport = ({ headings }: Table): boolean =>
  Object.values(OWN_HEADERS).every((header, column) => headings[column]?.header === header);

/** `titles` has the train last named on each sheet, since a title may stand above the next table's header. */
function carRows(table: Table, mapping: CarMapping, titles: Map<Sheet, string>, report: Report): CarRow[] {
  const { sheet } = table;
  const content = (row: Row): string => filledCells(row).join(' ');
  for (const row of table.above) {
    const title = trainInTitle(row);
    if (title) titles.set(sheet, title);
    // Locomotives, whose numbers start with 9, are often named above the list.
    if (
      /^[0-8]/.test(uicDigits(textOf(row.cells[mapping.id])) ?? '') &&
      row.cells[mapping.id] === row.cells.find(textOf)
    ) {
      report.error(messages.strayCar(content(row)), placeOf(sheet, row));
    }
  }

  const classify = rowClassifier(table, mapping);
  const isOwn = isOwnExport(table);
  let startsPage = false;
  return table.rows.flatMap((row, index) => {
    startsPage ||= table.pageStarts.has(row);
    const isExported =
      isOwn &&
      (table.pageStarts.has(row) ||
        [mapping.id, mapping.position ?? -1].every((column) => textOf(row.cells[column])));
    const found = isExported ? { kind: 'car' as const } : classify(row, table.rows[index + 1]);
    if (found.kind === 'title') titles.set(sheet, found.train);
    if (found.kind === 'note') report.warn(messages.rowSkipped(content(row)), placeOf(sheet, row));
    if (found.kind === 'stray') report.error(messages.strayCar(content(row)), placeOf(sheet, row));
    if (found.kind !== 'car') return [];
    const carRow = { row, title: titles.get(sheet), startsPage };
    startsPage = false;
    return [carRow];
  });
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
  const readName = nameReader(cells, mapping.train, rows, isOwn);

  for (const { row, title, startsPage } of rows) {
    if (report.full) return;
    if (!cells.checkWidth(row)) continue;
    const place = placeOf(table.sheet, row);
    const [named, details, position] = [readName(row), readDetails(row), readPosition(row)];
    const name = named ?? title ?? unnamed;
    const known = trains.find(name, named && details.arrival);
    const restarts =
      startsPage &&
      (isOwn ? (position ?? 1) === 1 : position !== undefined && known?.positions.has(position));
    if (known && restarts && !isOwn) report.warn(messages.positionsRestart, place);
    const run = known && !restarts ? known : trains.begin(name, place, isOwn);
    trains.addDetails(run, details, place);
    if (position !== undefined) run.positions.add(position);

    const id = textOf(row.cells[mapping.id]);
    // An exported train without cars has one row, for its name.
    const isBare = isOwn && id === '' && position === undefined && startsPage;
    if (!isBare && (isOwn ? id === '' : isPlaceholder(id))) report.error(messages.noId, place);
    const car = readCar(row);
    if (car) run.draft.entries.push({ car, position, place });
  }
}

/** A train is often named in its first row alone. */
function nameReader(
  cells: TableCells,
  column: number | undefined,
  rows: CarRow[],
  isOwn: boolean,
): (row: Row) => string | undefined {
  const { table, report } = cells;
  const read = cells.reader(column, (text, { cell }) =>
    isOwn ? String(cell).trim() : text.replace(/^(\d+)\.0$/, '$1'),
  );
  const names = valuesOf(
    rows.map(({ row }) => row),
    column ?? -1,
  );
  if (names.length === 0) return read;
  const isNamedOnce = read(rows[0].row) !== undefined && new Set(names).size === names.length;
  const isRoster = isJmriRoster(table) || read(rows[0].row) === undefined;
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
