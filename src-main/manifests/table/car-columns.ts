/** Finds the tables of a wagon list, and what each of their columns is. */
import { isNorthAmerican, uicDigits } from '../../../shared/cells/car-id.ts';
import { wholeNumber } from '../../../shared/cells/quantity.ts';
import { isPlaceholder, loadedOrNot, wordKey } from '../../../shared/cells/words.ts';
import { type Column, type Field, FIELDS, type ReadOptions } from '../../../shared/model/reading.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { CAR_HEADERS } from './car-headers.ts';
import { type Chosen, mapColumns, type Mapping } from './columns.ts';
import { commonest, filledCells, type Row, type Sheet } from './sheet.ts';
import { findHeader, type Heading, sampleRows, type Table, tablesOf, TOP_ROWS, valuesOf } from './tables.ts';

export type ColumnChoice = NonNullable<ReadOptions['columns']>;

const NEEDED: Field[] = ['id'];
const VITAL: Field[] = [
  'id',
  'destination',
  'position',
  'train',
  'lengthM',
  'grossT',
  'restrictions',
  'dangerLabels',
];
/** A second column for one of these may well be the one that was meant. */
const NOTABLE: Field[] = ['destination', 'position', 'train', 'restrictions'];

/** Where some sheets have a known header, the others are notes. */
export function carTables(sheets: Sheet[], choice: ColumnChoice, report: Report): Table[] {
  const known = sheets.map((sheet) => findHeader(sheet, CAR_HEADERS, NEEDED));
  const isTabular = (sheet: Sheet): boolean => sheet.rows.some((row) => filledCells(row).length > 1);
  const hasKnown = known.some(Boolean);
  const hasTabular = sheets.some(isTabular);
  return sheets.flatMap((sheet, index) => {
    if (known[index]) return tablesOf(sheet, known[index], CAR_HEADERS, NEEDED);
    if (hasTabular && !isTabular(sheet)) return [];
    if (!hasKnown) return tablesOf(sheet, likelyHeader(sheet, choice, report), CAR_HEADERS, NEEDED);
    report.warn(messages.sheetSkipped, { sheet: sheet.name });
    return [];
  });
}

/** For a sheet with at most one known header: a row that has it, or else perhaps the first of full width. */
function likelyHeader(sheet: Sheet, choice: ColumnChoice, report: Report): Row | undefined {
  const top = sheet.rows.slice(0, TOP_ROWS);
  const width = commonest(top.map((row) => filledCells(row).length)) ?? 0;
  const full = top.filter((row) => filledCells(row).length >= width);
  const has = (row: Row, test: (cell: string) => unknown): boolean => filledCells(row).some(test);
  const hasDigits = (row: Row): boolean => has(row, (cell) => /\d/.test(cell));
  const chosen = new Set(Object.keys(choice).map(nameKey));
  const isIdHeader = (cell: string): boolean =>
    CAR_HEADERS.meaningsOf(cell).some(({ field, isWeak }) => field === 'id' && !isWeak);

  const found =
    full.find((row) => has(row, (cell) => chosen.has(nameKey(cell)))) ??
    full.find((row) => !hasDigits(row) && CAR_HEADERS.countHeaders(filledCells(row)) > 0) ??
    top.find((row) => has(row, isIdHeader) && !has(row, (cell) => /\d\d|^\d/.test(cell)));
  const [first, second = first] = full;
  if (found || !first || has(first, uicDigits)) return found;
  const assume = !hasDigits(first) && hasDigits(second) ? 'yes' : 'no';
  return report.ask(questions.header(filledCells(first).join(', ')), { assume, quietly: true }) === 'yes'
    ? first
    : undefined;
}

/** JMRI's roster lists cars that are in no train, and its `Weight` is that of the model, in ounces. */
export function isJmriRoster({ headings }: Table): boolean {
  const headers = new Set(headings.map(({ header }) => wordKey(header)));
  return ['number', 'road', 'type', 'length', 'color'].every((header) => headers.has(header));
}

/** Later choices win over earlier ones. */
export function mapCarColumns(table: Table, choices: ColumnChoice[], report: Report): Mapping<Field> {
  const chosen = chosenColumns(table, choices);
  const keyOf = (column: number): string => table.headings[column].key;
  const onRivals = (field: Field, read: number, unread: number): void => {
    if (NOTABLE.includes(field) && !isJmriRoster(table)) {
      report.warn(
        messages.columnPreferred(keyOf(read), keyOf(unread)),
        { sheet: table.sheet.name },
        { field },
      );
    }
  };
  const mapping = mapColumns(
    table,
    { vocabulary: CAR_HEADERS, fits, vital: VITAL, remedy: (field) => ({ field }), onRivals },
    chosen,
    report,
  );
  if (!table.header && mapping.id === undefined) guessColumns(table, mapping, chosen, report);
  return mapping;
}

function chosenColumns(table: Table, choices: ColumnChoice[]): Chosen<Field> {
  const chosen: Chosen<Field> = new Map();
  const columns = new Map(table.headings.map(({ key }, column) => [nameKey(key), column]));
  const ounces: ColumnChoice = isJmriRoster(table) ? { Weight: null } : {};
  for (const [key, field] of [ounces, ...choices].flatMap((choice) => Object.entries<Field | null>(choice))) {
    const column = columns.get(nameKey(key));
    if (column === undefined) continue;
    for (const [other, its] of chosen) if (field && its === field) chosen.set(other, null);
    chosen.set(column, field);
  }
  return chosen;
}

function fits(field: Field, values: string[], table: Table): boolean {
  const known = values.filter((value) => !isPlaceholder(value));
  const isCounting = (value: string): boolean => {
    const number = wholeNumber(value) ?? Infinity;
    return (number % 10 === 0 ? number / 10 : number) <= table.rows.length + 10;
  };
  if (field === 'loaded') return known.every((value) => loadedOrNot(value));
  if (field === 'mark') return known.every((value) => /^[A-Z&]{2,4}$/.test(value));
  const counts = known.filter(isCounting).length > known.length * 0.7;
  if (field === 'position') return counts;
  // 1, 2, 3 under `No.` are wagon numbers only beside destinations, and where no other column could be.
  const headed = (wanted: Field): number =>
    table.headings.filter(({ header }) => CAR_HEADERS.meaningsOf(header)[0]?.field === wanted).length;
  return !counts || (headed('id') <= 1 && headed('destination') > 0);
}

/** Without a header, only what leaves no doubt is taken: wagon numbers, and a single column of words. */
function guessColumns(table: Table, mapping: Mapping<Field>, chosen: Chosen<Field>, report: Report): void {
  const sample = sampleRows(table);
  const only = (test: (value: string) => boolean): number | undefined => {
    const columns = [...table.headings.keys()].filter((column) => {
      const values = chosen.has(column) || column === mapping.id ? [] : valuesOf(sample, column);
      return values.filter(test).length > values.length * 0.7;
    });
    return columns.length === 1 ? columns[0] : undefined;
  };
  mapping.id = only(
    (value) => uicDigits(value) !== undefined || isNorthAmerican(value) || /^\d[.,]\d+E\+\d+$/.test(value),
  );
  if (mapping.id === undefined) return;
  mapping.destination ??= only((value) => /^\p{L}/u.test(value));
  const guessed = [mapping.id, mapping.destination].flatMap((column) =>
    column === undefined ? [] : table.headings[column].key,
  );
  report.warn(messages.columnsGuessed(guessed), { sheet: table.sheet.name });
}

/** Points out unread columns that may hold the destinations or the order of `rows`. */
export function checkUnread(table: Table, mapping: Mapping<Field>, rows: Row[], report: Report): void {
  const read = new Set(Object.values(mapping));
  const unread = [...table.headings.entries()].filter(([column]) => !read.has(column));
  const place = { sheet: table.sheet.name };
  if (mapping.destination === undefined && unread.length > 0) {
    report.warn(messages.noDestinationColumn(unread.map(([, { key }]) => key)), place, {
      field: 'destination',
    });
  }
  const reorders = ([column]: [number, Heading]): boolean => {
    const numbers = rows.map(({ cells }) => Number(cells[column]));
    const countsUp = (list: number[]): boolean => list.every((number, index) => number === index + 1);
    return !countsUp(numbers) && countsUp(numbers.sort((a, b) => a - b));
  };
  const found = mapping.position === undefined && rows.length > 2 ? unread.find(reorders) : undefined;
  if (found) report.warn(messages.likePositions(found[1].key), place, { field: 'position' });
}

export function describeColumns(table: Table, mapping: Mapping<Field>): Column[] {
  const sample = sampleRows(table).slice(0, 50);
  return table.headings.map(({ key, header }, column) => {
    const field = FIELDS.find((field) => mapping[field] === column);
    const samples = [...new Set(valuesOf(sample, column))].slice(0, 3).map((value) => value.slice(0, 80));
    return { key, header, ...(field && { field }), samples };
  });
}
