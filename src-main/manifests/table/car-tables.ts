/** Finds the tables of a file that list cars. */
import { CAR_HEADERS } from '../../../shared/cells/car-headers.ts';
import { uicDigits } from '../../../shared/cells/car-id.ts';
import { wordKey } from '../../../shared/cells/words.ts';
import type { Field } from '../../../shared/model/reading.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import type { ColumnChoice } from './car-columns.ts';
import { commonest, filledCells, type Row, type Sheet } from './sheet.ts';
import { inOneBlock } from './side-by-side.ts';
import { findHeader, sampleRows, type Table, tablesOf, TOP_ROWS, valuesOf } from './tables.ts';

const NEEDED: Field[] = ['id'];

/** Where some sheets have a known header, the others are notes. */
export function carTables(given: Sheet[], choice: ColumnChoice, report: Report): Table[] {
  const sheets = given.map((sheet) => inOneBlock(sheet, findHeader(sheet, CAR_HEADERS, NEEDED), report));
  const known = sheets.map((sheet) => findHeader(sheet, CAR_HEADERS, NEEDED));
  const isTabular = (sheet: Sheet): boolean => sheet.rows.some((row) => filledCells(row).length > 1);
  const hasKnown = known.some(Boolean);
  const hasTabular = sheets.some(isTabular);
  const tables = sheets.flatMap((sheet, index) => {
    if (known[index]) return tablesOf(sheet, known[index], CAR_HEADERS, NEEDED);
    if (hasTabular && !isTabular(sheet)) {
      report.pass(messages.sheetSkipped, { sheet: sheet.name });
      return [];
    }
    if (!hasKnown) return tablesOf(sheet, likelyHeader(sheet, choice, report), CAR_HEADERS, NEEDED);
    report.warn(messages.sheetSkipped, { sheet: sheet.name });
    return [];
  });
  return withoutSummaries(tables, report);
}

/** Beside the list there may be a table that counts its cars for each destination, under the same headers. */
function withoutSummaries(tables: Table[], report: Report): Table[] {
  if (tables.length === 1) return tables;
  const counts = new Map(tables.map((table) => [table, countedCars(table)]));
  const listed = tables.reduce((sum, table) => sum + (counts.get(table) ? 0 : table.rows.length), 0);
  return tables.filter((table) => {
    const isSummary = (counts.get(table) ?? Infinity) <= listed;
    if (isSummary)
      report.warn(messages.summarySkipped, { sheet: table.sheet.name, row: table.header?.number });
    return !isSummary;
  });
}

/** The sum of the only column that could hold wagon numbers, if it looks like counts. */
function countedCars(table: Table): number | undefined {
  const columns = [...table.headings.entries()].filter(
    ([, { header }]) => CAR_HEADERS.meaningsOf(header)[0]?.field === 'id',
  );
  if (columns.length !== 1 || !/^(wagen|wagons?|cars?)$/.test(wordKey(columns[0][1].header)))
    return undefined;
  const values = valuesOf(sampleRows(table), columns[0][0]);
  const areCounts = values.length > 0 && values.every((value) => /^[1-9]\d{0,3}$/.test(value));
  return areCounts ? values.reduce((sum, value) => sum + Number(value), 0) : undefined;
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
