/** Finds the tables on a sheet: where their headers are, and what stands above and below. */
import { splitUnit, type Vocabulary } from '../../../shared/cells/vocabulary.ts';
import { type Cell, textOf } from '../../../shared/cells/cell.ts';
import { parseAmount, type Unit } from '../../../shared/cells/quantity.ts';
import { isPlaceholder, wordKey, yesOrNo } from '../../../shared/cells/words.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { filledCells, type Row, type Sheet } from './sheet.ts';
import { stackedHeader } from './stacked-headers.ts';
import { TOTAL } from './totals.ts';

/** A header is looked for this far down. */
export const TOP_ROWS = 100;

export interface Heading {
  /** The header, made unique; `Column 3` where there is none. */
  key: string;
  header: string;
  unit?: Unit;
}

export interface Table {
  sheet: Sheet;
  /** Titles and the like before a sheet's first header. */
  above: Row[];
  header?: Row;
  /** The second row of a header that takes two. */
  lowerHeader?: Row;
  headings: Heading[];
  rows: Row[];
  /** The rows that follow a repeat of the header. */
  pageStarts: Set<Row>;
}

/** Lines that only draw the table. */
const isRule = (row: Row): boolean =>
  row.cells.every((cell) => /^([-=_+:| ]{3,}|```\w*)?$/.test(String(cell).trim()));

const startsWithNumber = (cell: Cell): boolean => typeof cell === 'number' || /^\s*\d{3}/.test(cell);

/** The first row with two known headers, one of them for a `needed` field. */
export function findHeader<Field extends string>(
  sheet: Sheet,
  vocabulary: Vocabulary<Field>,
  needed: Field[],
): Row | undefined {
  return sheet.rows.slice(0, TOP_ROWS).find((row, index) => {
    if (!isHeader(row, vocabulary, needed)) return false;
    // A line such as `Train: | North | Wagons: | six` may stand just above the real header.
    const next = sheet.rows[index + 1];
    return (
      !next ||
      !isHeader(next, vocabulary, needed) ||
      stackedHeader(row, next, vocabulary, needed) !== undefined
    );
  });
}

function isHeader<Field extends string>(row: Row, vocabulary: Vocabulary<Field>, needed: Field[]): boolean {
  // Most rows are told from a header by their first cells, without a look-up.
  if (row.cells.slice(0, 3).some(startsWithNumber)) return false;
  const cells = filledCells(row);
  // `No` heads a column of numbers, but far more often it answers one.
  const isNeeded = (cell: string): boolean =>
    !yesOrNo(cell) && vocabulary.meaningsOf(cell).some(({ field }) => needed.includes(field));
  const known = vocabulary.countHeaders(cells);
  return known >= 2 && cells.some(isNeeded) && cells.filter((cell) => parseAmount(cell)).length < known - 1;
}

/** Splits a sheet at each header that differs from the one before. Without a header it is one table. */
export function tablesOf<Field extends string>(
  sheet: Sheet,
  header: Row | undefined,
  vocabulary: Vocabulary<Field>,
  needed: Field[],
): Table[] {
  const rows = sheet.rows.filter((row) => !isRule(row));
  const start = header ? rows.indexOf(header) : -1;
  const tables = [emptyTable(sheet, header, rows.slice(0, Math.max(0, start)))];
  let afterHeader = header !== undefined;
  for (const row of rows.slice(start + 1)) {
    const table = tables[tables.length - 1];
    const isFresh = table.rows.length === 0 && !table.lowerHeader;
    const stacked = isFresh && table.header && stackedHeader(table.header, row, vocabulary, needed);
    if ([table.header, table.lowerHeader].some((header) => header && repeats(row, header))) {
      afterHeader = true;
    } else if (stacked) {
      Object.assign(table, { lowerHeader: row, headings: headingsOf(stacked) });
    } else if (table.header && isHeader(row, vocabulary, needed) && mayReplace(row, table.header)) {
      tables.push(emptyTable(sheet, row, []));
      afterHeader = true;
    } else if (!(afterHeader && takeUnits(row, table))) {
      if (afterHeader) table.pageStarts.add(row);
      table.rows.push(row);
      afterHeader = false;
    }
  }
  return tables.map(withUnnamedColumns);
}

/** A row of values can hold header words by chance, so a second header is held to more. */
function mayReplace(row: Row, header: Row): boolean {
  const start = ({ cells }: Row): number => cells.findIndex(textOf);
  return start(row) <= start(header) && !filledCells(row).some((cell) => parseAmount(cell));
}

const keysOfHeaders = new WeakMap<Row, string[]>();

function repeats(row: Row, header: Row): boolean {
  const keys = keysOfHeaders.get(header) ?? header.cells.map((cell) => nameKey(textOf(cell)));
  keysOfHeaders.set(header, keys);
  const isSame = keys.every((key, column) => key === nameKey(textOf(row.cells[column])));
  return isSame && !row.cells.slice(keys.length).some(textOf);
}

function emptyTable(sheet: Sheet, header: Row | undefined, above: Row[]): Table {
  return { sheet, above, header, headings: headingsOf(header), rows: [], pageStarts: new Set() };
}

function headingsOf(header: Row | undefined): Heading[] {
  const seen = new Map<string, number>();
  const cells = header?.cells.slice(0, header.cells.findLastIndex((cell) => textOf(cell) !== '') + 1) ?? [];
  return cells.map(textOf).map((text, index) => {
    const name = text || unnamed(index).key;
    const count = (seen.get(nameKey(name)) ?? 0) + 1;
    seen.set(nameKey(name), count);
    return { key: count === 1 ? name : `${name} (${count})`, header: text, unit: splitUnit(text).unit };
  });
}

const unnamed = (index: number): Heading => ({ key: `Column ${index + 1}`, header: '' });

function withUnnamedColumns(table: Table): Table {
  const { headings, rows } = table;
  for (const { cells } of rows) {
    while (
      cells.length > headings.length &&
      cells.slice(headings.length).some((cell) => textOf(cell) !== '')
    ) {
      headings.push(unnamed(headings.length));
    }
  }
  return table;
}

/** Reads a row of units under the header, if that is what `row` is. */
function takeUnits(row: Row, table: Table): boolean {
  const cells = row.cells.map(textOf);
  const units = cells
    .map(splitUnit)
    .map(({ name, unit }) => (['', 'in', 'en'].includes(wordKey(name)) ? unit : undefined));
  const isFiller = (cell: string): boolean =>
    isPlaceholder(cell) || /^[([].*[)\]]$|^(text|units?|einheit)$/i.test(cell);
  if (!units.some(Boolean) || !cells.every((cell, index) => units[index] ?? isFiller(cell))) return false;
  table.headings.forEach((heading, index) => (heading.unit ??= units[index]));
  return true;
}

/** Whether the first headers are exactly these, as in a table that Shuntplan wrote. */
export const beginsWith = ({ headings }: Table, headers: string[]): boolean =>
  headers.every((header, column) => headings[column]?.header === header);

/** The first rows that hold data, to judge the columns by. */
export function sampleRows({ rows, headings }: Table): Row[] {
  const top = rows.slice(0, 1000);
  const data = top.filter((row) => {
    const cells = filledCells(row);
    return cells.length >= Math.min(2, headings.length) && !TOTAL.test(cells[0]);
  });
  return data.length > 0 ? data : top;
}

export const valuesOf = (rows: Row[], column: number): string[] =>
  rows.map((row) => textOf(row.cells[column])).filter((text) => text !== '');
