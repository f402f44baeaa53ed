/** Picks the rows of a table that hold cars, and reports the others. */
import { uicDigits } from '../../../shared/cells/car-id.ts';
import { cautionsIn } from '../../../shared/cells/cautions.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { type Note, type Title, withoutBlanks } from '../draft.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import type { CarMapping } from './car-columns.ts';
import { loadTest } from './further-loads.ts';
import { isOwnExport } from './own-headers.ts';
import { type RowKind, RowKinds } from './row-kinds.ts';
import { lineOf, placeOf, type Row, type Sheet } from './sheet.ts';
import type { Table } from './tables.ts';
import { arrivalIn, headlines, titleOf } from './titles.ts';
import { statedCars } from './totals.ts';

/** A wagon that is listed more often is no longer a load each time. */
const MOST_LOADS = 100;

/** What a list's cars are gathered by: the train that they come with, or the rail that they stand on. */
export type Grouping = 'train' | 'rail';

export interface CarRow {
  row: Row;
  title?: Title;
  startsPage: boolean;
  /** The rows of its second and later containers or goods. */
  loads?: Row[];
}

/** What is gathered from the other rows of all tables. */
export interface Margins {
  /** The last title of each sheet, since one may stand above the next table's header. */
  titles: Map<Sheet, Title>;
  notes: Note[];
}

export interface ListRows {
  cars: CarRow[];
  /** They name a rail, whether or not any car follows. */
  rails: CarRow[];
}

export function carRows(
  table: Table,
  mapping: CarMapping,
  { titles, notes }: Margins,
  report: Report,
  grouping: Grouping,
): ListRows {
  const { sheet, pageStarts } = table;
  const rows: ListRows = { cars: [], rails: [] };
  const { cars } = rows;

  function account(row: Row, kind: RowKind | Title | undefined): void {
    const title = typeof kind === 'object' ? kind : undefined;
    const [text, place] = [[lineOf(row), row.comment].filter(Boolean).join('; '), placeOf(sheet, row)];
    const isUnderCar = kind === 'note' && cars.at(-1)?.row.number === row.number - 1;
    notes.push({ text, place, title, isUnderCar, mayBeCar: kind === 'stray' });
    if (title) titles.set(sheet, title);
    const arrival = arrivalIn(text);
    // It belongs to the title above, as long as no wagon has come since.
    const heading = titles.get(sheet) ?? {};
    if (arrival && (cars.length === 0 || (titles.has(sheet) && cars[cars.length - 1].title !== heading)))
      titles.set(sheet, Object.assign(heading, { arrival: { text: arrival, place } }));
    else if (kind !== 'note' && kind !== 'stray') report.pass(messages.linePassed(text), place);
    else if (kind === 'note' && cautionsIn(text).length === 0) report.warn(messages.rowSkipped(text), place);
    if (kind === 'empty-rail' || (title?.rail && mapping.rail === undefined))
      rows.rails.push({ row, title, startsPage: false });
  }

  const headline = headlineReader(table, mapping, report, grouping);
  for (const row of table.above) {
    const title = titleOf(row) ?? headline(row);
    // Above the header, the train and its rail may each have a line.
    account(row, typeof title === 'object' ? { ...titles.get(sheet), ...withoutBlanks(title) } : title);
    if (isCarAboveHeader(row, mapping)) notes[notes.length - 1].mayBeCar = true;
  }
  // A header may say from which end it counts.
  for (const { header } of table.headings)
    notes.push({ text: header, place: { sheet: sheet.name, row: table.header?.number }, isCell: true });

  const kindOf = classifier(table, mapping);
  const isLoadOf = loadTest(table, mapping);
  const totals: Total[] = table.above.map((row) => ({ row, carsAbove: 0 }));
  const starts = new Set([0]);
  let startsPage = false;
  for (const [index, row] of table.rows.entries()) {
    startsPage ||= pageStarts.has(row);
    const kind = headline(row) ?? kindOf(row, table.rows[index + 1]);
    const last = cars.at(-1);
    const follows = last && kind !== 'total' && table.rows[index - 1] === (last.loads?.at(-1) ?? last.row);
    if (follows && (last.loads?.length ?? 0) < MOST_LOADS && isLoadOf(row, last.row)) {
      (last.loads ??= []).push(row);
      continue;
    }
    if (kind !== 'car' || startsPage) starts.add(cars.length);
    if (kind === 'total') totals.push({ row, carsAbove: cars.length });
    if (kind === 'car') {
      cars.push({ row, title: titles.get(sheet), startsPage });
      startsPage = false;
    } else account(row, kind);
  }
  checkTotals(totals, starts.add(cars.length), sheet, report);
  return rows;
}

/** Like lines above the headers name trains, unless they are all the same or the list is of rails. */
function headlineReader(
  table: Table,
  mapping: CarMapping,
  report: Report,
  grouping: Grouping,
): (row: Row) => Title | 'furniture' | undefined {
  const lines = mapping.train === undefined ? headlines(table) : new Map<Row, string>();
  const namesTrains = grouping === 'train' && new Set(lines.values()).size > 1;
  return (row) => {
    const train = lines.get(row);
    if (train === undefined) return undefined;
    if (namesTrains) report.warn(messages.takenForTrain(train), placeOf(table.sheet, row));
    return namesTrains ? { train } : 'furniture';
  };
}

/** Locomotives, whose numbers start with 9, are often named above the list. */
const isCarAboveHeader = ({ cells }: Row, { id }: CarMapping): boolean =>
  /^[0-8]/.test(uicDigits(textOf(cells[id])) ?? '') && cells[id] === cells.find(textOf);

function classifier(table: Table, mapping: CarMapping): (row: Row, next?: Row) => RowKind | Title {
  const kinds = new RowKinds(table, mapping);
  const isOwn = isOwnExport(table);
  // Shuntplan's cars and rails may be called anything, even Total.
  const isExported = (row: Row): boolean =>
    table.pageStarts.has(row) ||
    (mapping.rail === 0 && textOf(row.cells[0]) !== '') ||
    [mapping.id, mapping.position ?? -1].every((column) => textOf(row.cells[column]));
  return (row, next) =>
    isOwn && isExported(row) ? 'car' : kinds.of(row, !next || table.pageStarts.has(next));
}

interface Total {
  row: Row;
  carsAbove: number;
}

/**
 * A stated number of cars shows rows that were lost. It may count from any title, header or earlier total, or
 * up to a later one; `starts` has the cars above each of those.
 */
function checkTotals(totals: Total[], starts: Set<number>, sheet: Sheet, report: Report): void {
  for (const { row, carsAbove } of totals) {
    const stated = statedCars(lineOf(row));
    if (stated === undefined || starts.has(carsAbove - stated) || starts.has(carsAbove + stated)) continue;
    report.warn(messages.totalDiffers(stated), placeOf(sheet, row));
  }
}
