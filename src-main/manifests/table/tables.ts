/** Finds the tables on a sheet: where their headers are, and what stands above and below. */
import { splitUnit, type Vocabulary } from '../../../shared/cells/vocabulary.ts';
import { isNorthAmerican } from '../../../shared/cells/car-id.ts';
import { type Cell, textOf } from '../../../shared/cells/cell.ts';
import { parseAmount, type Unit, unitOf } from '../../../shared/cells/quantity.ts';
import { isPlaceholder, wordKey, yesOrNo } from '../../../shared/cells/words.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { filledCells, lineOf, type Row, type Sheet } from './sheet.ts';
import { MOST_TIERS, type Stacked, stackedHeader } from './stacked-headers.ts';
import { TOTAL } from './totals.ts';

/** A header is looked for this far down. */
export const TOP_ROWS = 100;
const SAMPLE_ROWS = 1000;
const MASS_WORDS = /weight|\bwg?t\b|mass|gross|tare|\bnet\b/i;

export interface Heading {
  /** The header, made unique; `Column 3` where there is none. */
  key: string;
  header: string;
  unit?: Unit;
  /** It is read without a field of its own, as a column of units is. */
  isRead?: true;
}

export interface Table {
  sheet: Sheet;
  /** Titles and the like before a sheet's first header. */
  above: Row[];
  header?: Row;
  /** The other rows of a header that takes several. */
  lowerHeaders: Row[];
  /** Those of them that say more of the columns than is understood. */
  explanations: Row[];
  headings: Heading[];
  rows: Row[];
  /** The rows that follow a repeat of the header. */
  pageStarts: Set<Row>;
}

/** Lines that only draw the table. */
const isRule = (row: Row): boolean =>
  row.cells.every((cell) => /^([-=_+:| ]{3,}|```\w*)?$/.test(String(cell).trim()));

const startsWithDigit = (cell: Cell): boolean => typeof cell === 'number' || /^\d/.test(cell);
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
      isValueUnder(next, row) ||
      stackedHeader([row, next], vocabulary, needed) !== undefined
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
  const stackedAt = (index: number): Stacked | undefined =>
    stackedHeader(rows.slice(index, index + MOST_TIERS), vocabulary, needed);
  const known = (stacked?: Row): number =>
    stacked?.cells.filter((cell) => vocabulary.meaningsOf(textOf(cell)).length > 0).length ?? 0;
  let start = header ? rows.indexOf(header) : -1;
  // The row above may have too few known words to be found by itself, and yet belong to the header.
  const isTier = start > 0 && filledCells(rows[start - 1]).length > 1 && !/\d/.test(lineOf(rows[start - 1]));
  if (isTier && known(stackedAt(start - 1)?.header) > known(stackedAt(start)?.header ?? header)) start--;

  const tables: Table[] = [];
  /** Gives the index of the last row of its header. */
  function begin(index: number, above: Row[]): number {
    const stacked = index < 0 ? undefined : stackedAt(index);
    const lowerHeaders = rows.slice(index + 1, index + (stacked?.tiers ?? 1));
    const headings = headingsOf(stacked?.header ?? rows[index]);
    tables.push({
      sheet,
      above,
      header: rows[index],
      lowerHeaders,
      explanations: [],
      headings,
      rows: [],
      pageStarts: new Set(),
    });
    return index + lowerHeaders.length;
  }

  let afterHeader = header !== undefined;
  for (let index = begin(start, rows.slice(0, Math.max(0, start))) + 1; index < rows.length; index++) {
    const [row, table] = [rows[index], tables[tables.length - 1]];
    if (
      table.header &&
      (repeats(row, table.header) || table.lowerHeaders.some((lower) => repeats(row, lower)))
    ) {
      afterHeader = true;
    } else if (table.header && isHeader(row, vocabulary, needed) && mayReplace(row, table.header)) {
      index = begin(index, []);
      afterHeader = true;
    } else if (afterHeader && (takeUnits(row, table) || numbersColumns(row))) {
      continue;
    } else if (
      table.header &&
      table.rows.length === 0 &&
      explainsColumns(row, rows.slice(index + 1, index + TOP_ROWS))
    ) {
      table.headings.forEach(
        (heading, column) => (heading.unit ??= splitUnit(textOf(row.cells[column])).unit),
      );
      table.lowerHeaders.push(row);
      table.explanations.push(row);
    } else {
      if (afterHeader) table.pageStarts.add(row);
      table.rows.push(row);
      afterHeader = false;
    }
  }
  // The upper rows of a header may have passed for one of their own.
  const filled = tables.filter(
    (table, at) => table.rows.length > 0 || at === tables.length - 1 || table.explanations.length === 0,
  );
  filled[0].above = tables[0].above;
  return filled.map(withUnnamedColumns).map(withUnitsJoined).map(withTonsInDoubt);
}

/** Under a header, a row with words above several columns of figures, and with no figure itself, still belongs to it. */
function explainsColumns({ cells }: Row, below: Row[]): boolean {
  const texts = cells.map(textOf);
  if (texts.some((text) => /^\S*\d\S*$|\d{3}|^[A-Z]+ \d+$/.test(text) && !/^\(?\d\)$/.test(text)))
    return false;
  const isOverFigures = (text: string, column: number): boolean => {
    const values = valuesOf(below, column);
    const figures = values.filter((value) => /^\d[\d .,:'-]*$/.test(value));
    return /\p{L}/u.test(text) && !isPlaceholder(text) && figures.length * 2 >= Math.max(1, values.length);
  };
  return texts.filter(isOverFigures).length > 1;
}

/** A form numbers its columns in a row under the header. */
function numbersColumns(row: Row): boolean {
  if (
    row.cells.length > 2 &&
    row.cells.every((cell, column) => wordKey(textOf(cell)) === String.fromCharCode(97 + column))
  )
    return true;
  const numbers = filledCells(row).map((cell) => Number(/^\(?(\d\d?)[a-z]?[.)]?$/.exec(cell)?.[1]));
  const steps = numbers.map((number, index) => number - (numbers[index - 1] ?? 0));
  return (
    numbers.length > 2 &&
    numbers[0] === 1 &&
    steps.every((step) => step === 1 || (numbers.length > 4 && step >= 0 && step <= 4))
  );
}

/** A row of values can hold header words by chance, so a second header is held to more. */
function mayReplace(row: Row, header: Row): boolean {
  const start = ({ cells }: Row): number => cells.findIndex(textOf);
  return (
    start(row) <= start(header) &&
    !isValueUnder(row, header) &&
    !filledCells(row).some((cell) => parseAmount(cell) ?? isNorthAmerican(cell))
  );
}

/** A program that writes `length_m` leaves no gaps in a header. */
const isValueUnder = (row: Row, header: Row): boolean =>
  filledCells(header).some((cell) => cell.includes('_')) &&
  row.cells.findLastIndex(textOf) >= filledCells(row).length;

const keysOfHeaders = new WeakMap<Row, string[]>();

function repeats(row: Row, header: Row): boolean {
  // Most rows are told from it by one cell.
  if (startsWithDigit(row.cells[0]) && !startsWithDigit(header.cells[0])) return false;
  const keys = keysOfHeaders.get(header) ?? header.cells.map((cell) => nameKey(textOf(cell)));
  keysOfHeaders.set(header, keys);
  const isSame = keys.every((key, column) => key === nameKey(textOf(row.cells[column])));
  return isSame && !row.cells.slice(keys.length).some(textOf);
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

/** Beside lengths in feet, a T is as likely a short ton as a tonne. */
function withTonsInDoubt(table: Table): Table {
  const { headings, rows } = table;
  const units = [
    ...headings,
    ...rows.slice(0, MOST_TIERS).flatMap(({ cells }) => cells.flatMap((cell) => parseAmount(cell) ?? [])),
  ];
  if (!units.some(({ unit }) => unit === 'ft' || unit === 'lb')) return table;
  for (const [column, heading] of headings.entries()) {
    if (heading.unit === 't' && /(\bT|_T|[([]t)[.)\]]*$/.test(heading.header)) heading.unit = 'ton';
    if (!MASS_WORDS.test(heading.header)) continue;
    for (const { cells } of rows)
      if (/^[\d.,]+ ?T$/.test(textOf(cells[column])))
        cells[column] = textOf(cells[column]).replace('T', 'tons');
  }
  return table;
}

/** A column of units belongs to the figures before it. */
function withUnitsJoined(table: Table): Table {
  for (const [column, { header }] of table.headings.entries()) {
    if (
      column === 0 ||
      !/^(\w+[ _]?)?(units?|uom|einheit|unité)$/i.test(header) ||
      table.headings[column - 1].unit
    )
      continue;
    for (const { cells } of table.rows) {
      const [figure, unit] = [cells[column - 1] ?? '', textOf(cells[column])];
      if (!unitOf(unit) || !/^\d[\d.,]{0,9}$/.test(textOf(figure))) continue;
      table.headings[column].isRead = true;
      cells[column - 1] = `${typeof figure === 'number' ? figure.toFixed(6) : figure} ${unit}`;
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
  const contradicts = table.headings.some(({ unit }, index) => (units[index] ?? unit) !== unit);
  if (contradicts) table.explanations.push(row);
  return true;
}

/** Whether the first headers are exactly these, as in a table that Shuntplan wrote. */
export const beginsWith = ({ headings }: Table, headers: string[]): boolean =>
  headers.every((header, column) => headings[column]?.header === header);

const samples = new WeakMap<Table, Row[]>();

/** The first rows that hold data, to judge the columns by. */
export function sampleRows(table: Table): Row[] {
  const sample = samples.get(table) ?? dataRows(table.rows.slice(0, SAMPLE_ROWS), table.headings.length);
  samples.set(table, sample);
  return sample;
}

function dataRows(rows: Row[], columns: number): Row[] {
  // A form's footer may be longer than its list. It is set off by an empty row, and has no long numbers.
  const last = rows.findLastIndex(({ cells }) =>
    cells.some((cell) => /\d{4}|[A-Z] ?\d{3}/.test(String(cell)) && !/\d[./]\d\d?[./]\d/.test(String(cell))),
  );
  const footer = rows.findIndex(
    (row, index) => last >= 0 && index > last && row.number > rows[index - 1].number + 1,
  );
  const data = rows.slice(0, footer < 0 ? undefined : footer).filter((row) => {
    const cells = filledCells(row);
    return cells.length >= Math.min(2, columns) && !TOTAL.test(cells[0]);
  });
  return data.length > 0 ? data : rows;
}

export const valuesOf = (rows: Row[], column: number): string[] =>
  rows.map((row) => textOf(row.cells[column])).filter((text) => text !== '');
