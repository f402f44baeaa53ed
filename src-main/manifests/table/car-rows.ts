/** Picks the rows of a table that hold cars, and reports the others. */
import { uicDigits } from '../../../shared/cells/car-id.ts';
import { cautionsIn } from '../../../shared/cells/cautions.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { isDitto, plainWords } from '../../../shared/cells/words.ts';
import { type Note, type Title, withoutBlanks } from '../draft.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import type { CarMapping } from './car-columns.ts';
import { isOwnExport } from './own-headers.ts';
import { type RowKind, RowKinds } from './row-kinds.ts';
import { lineOf, placeOf, type Row, type Sheet } from './sheet.ts';
import type { Table } from './tables.ts';
import { headlines, titleOf } from './titles.ts';
import { statedCars } from './totals.ts';

export interface CarRow {
  row: Row;
  title?: Title;
  startsPage: boolean;
  /** The rows of its second and later containers or goods. */
  loads?: Row[];
  /** It only names a rail. */
  isEmpty?: true;
}

/** What is gathered from the other rows of all tables. */
export interface Margins {
  /** The last title of each sheet, since one may stand above the next table's header. */
  titles: Map<Sheet, Title>;
  notes: Note[];
}

export function carRows(
  table: Table,
  mapping: CarMapping,
  { titles, notes }: Margins,
  report: Report,
): CarRow[] {
  const { sheet, pageStarts } = table;
  const lines = mapping.train === undefined ? headlines(table) : new Map<Row, string>();
  const namesTrains = new Set(lines.values()).size > 1;
  const headline = (row: Row): Title | 'furniture' | undefined => {
    const train = lines.get(row);
    if (train === undefined) return undefined;
    if (namesTrains) report.warn(messages.takenForTrain(train), placeOf(sheet, row));
    return namesTrains ? { train } : 'furniture';
  };

  let carAbove: Row | undefined;
  const note = (row: Row, kind: Title | string | undefined): void => {
    const title = typeof kind === 'object' ? kind : undefined;
    const [text, place] = [lineOf(row), placeOf(sheet, row)];
    const isUnderCar = kind === 'note' && carAbove?.number === row.number - 1;
    notes.push({
      text: [text, row.comment].filter(Boolean).join('; '),
      place,
      title,
      isUnderCar,
      mayBeCar: kind === 'stray',
    });
    if (kind !== 'note' && kind !== 'stray') report.pass(messages.linePassed(text), place);
    else if (kind === 'note' && cautionsIn(text).length === 0) report.warn(messages.rowSkipped(text), place);
    if (!title) return;
    // Above the header, the train and its rail may each have a line.
    const earlier = table.above.includes(row) ? titles.get(sheet) : undefined;
    titles.set(sheet, Object.assign(title, { ...earlier, ...withoutBlanks(title) }));
  };

  for (const row of table.above) {
    const title = titleOf(row) ?? headline(row);
    note(row, title);
    if (isCarAboveHeader(row, mapping)) report.error(messages.strayCar(lineOf(row)), placeOf(sheet, row));
  }

  // A header may say from which end it counts.
  for (const { header } of table.headings)
    if (header.includes(' '))
      notes.push({ text: header, place: { sheet: sheet.name, row: table.header?.number }, isHeader: true });

  const kindOf = classifier(table, mapping);
  const isLoadOf = loadTest(table, mapping);
  const cars: CarRow[] = [];
  const emptyRails: CarRow[] = [];
  const totals: Total[] = [];
  const starts = new Set([0]);
  let startsPage = false;
  for (const [index, row] of table.rows.entries()) {
    startsPage ||= pageStarts.has(row);
    const kind = headline(row) ?? kindOf(row, table.rows[index + 1]);
    const last = cars.at(-1);
    if (
      kind !== 'total' &&
      last &&
      table.rows[index - 1] === (last.loads?.at(-1) ?? last.row) &&
      isLoadOf(row, last.row)
    ) {
      (last.loads ??= []).push(row);
      continue;
    }
    if (kind !== 'car' || startsPage) starts.add(cars.length);
    if (kind !== 'car') note(row, kind);
    if (kind === 'car') {
      carAbove = row;
      cars.push({ row, title: titles.get(sheet), startsPage });
      startsPage = false;
    } else if (kind === 'empty-rail') emptyRails.push({ row, startsPage, isEmpty: true });
    else if (kind === 'total') totals.push({ row, carsAbove: cars.length });
  }
  checkTotals(totals, starts.add(cars.length), sheet, report);
  return emptyRails.length > 0 ? [...cars, ...emptyRails].sort((a, b) => a.row.number - b.row.number) : cars;
}

/** Locomotives, whose numbers start with 9, are often named above the list. */
const isCarAboveHeader = ({ cells }: Row, { id }: CarMapping): boolean =>
  /^[0-8]/.test(uicDigits(textOf(cells[id])) ?? '') && cells[id] === cells.find(textOf);

const LOAD_HEADER =
  /contain|conteneur|kontener|\bctr\b|\bcntr\b|trailer|\b(ilu|uti|itu|le ?nr)\b|ladeeinheit|behalter|load(ing)? unit|commodity|goods|ladegut/;

/** A wagon with several containers or goods has a row for each. The later ones repeat its number or leave it out. */
function loadTest(table: Table, mapping: CarMapping): (row: Row, car: Row) => boolean {
  const text = (row: Row, column = -1): string => textOf(row.cells[column]);
  const holdsContainers = (column: number): boolean =>
    column !== mapping.id &&
    table.rows.slice(0, 20).some((row) => /^[A-Z]{3}U ?\d{6} ?-?\d$/.test(text(row, column)));
  const loadColumns = [...table.headings.keys()].filter(
    (column) =>
      column === mapping.unNumbers ||
      column === mapping.dangerLabels ||
      LOAD_HEADER.test(plainWords(table.headings[column].header)) ||
      holdsContainers(column),
  );
  if (loadColumns.length === 0 || isOwnExport(table)) return () => false;
  return (row, car) => {
    const isOwnCell = (column?: number): boolean =>
      text(row, column) !== '' && text(row, column) !== text(car, column) && !isDitto(text(row, column));
    if ([mapping.id, mapping.mark, mapping.position, mapping.train, mapping.lengthM].some(isOwnCell))
      return false;
    // With a length or a destination of its own and no container, it is a wagon that lacks its number.
    const filled = loadColumns.filter(isOwnCell);
    if (text(row, mapping.id) === '' && text(row, mapping.lengthM) !== '') return false;
    return (
      filled.some(holdsContainers) ||
      (filled.length > 0 &&
        !isOwnCell(mapping.destination) &&
        (text(row, mapping.id) !== '' || text(row, mapping.destination) === ''))
    );
  };
}

function classifier(table: Table, mapping: CarMapping): (row: Row, next?: Row) => RowKind | Title {
  const kinds = new RowKinds(table, mapping);
  const isOwn = isOwnExport(table);
  // Shuntplan's cars may be called anything, even Total.
  const isExported = (row: Row): boolean =>
    table.pageStarts.has(row) ||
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
