/** Asks what struck and hidden rows mean, and points out what else the look of a sheet may say. */
import { utils } from '@e965/xlsx';
import { isNorthAmerican, uicDigits } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { filledCells, lineOf, placeOf, type Row, type Sheet } from '../table/sheet.ts';
import { TOTAL } from '../table/totals.ts';
import { END, type Marks, splitStruck } from './marks.ts';

export function withMarksSettled(sheet: Sheet, marks: Marks, report: Report): Sheet {
  for (const { row, column } of marks.unsaved)
    report.warn(messages.unsavedFormula(utils.encode_col(column)), { sheet: sheet.name, row: row + 1 });
  for (const column of marks.hiddenColumns) {
    const first = sheet.rows.map(({ cells }) => textOf(cells[column])).find(Boolean);
    if (first) report.warn(messages.hiddenColumn(utils.encode_col(column), first), { sheet: sheet.name });
  }
  const rows = sheet.rows
    .flatMap((row) => withoutStruck(sheet, row, marks.struck.get(row.number - 1), report) ?? [])
    .filter((row) => !marks.hiddenRows.has(row.number - 1) || keepsHidden(sheet, row, report));
  checkColours(sheet, rows, marks.colouredRows, report);
  return { ...sheet, rows };
}

function withoutStruck(
  sheet: Sheet,
  row: Row,
  columns: Set<number> | undefined,
  report: Report,
): Row | undefined {
  if (!columns && !row.cells.some((cell) => typeof cell === 'string' && cell.includes(END))) return row;
  const cells = row.cells.map((cell, column) => splitStruck(cell, columns?.has(column) ?? false));
  const whole = { ...row, cells: cells.map((cell) => cell.whole) };
  const struck = cells.filter((cell) => textOf(cell.whole) !== textOf(cell.kept));
  if (struck.length === 0) return whole;

  const isKept =
    report.ask(questions.struck, { assume: 'leave-out', quietly: true, confirm: true }) === 'keep';
  const gone = struck.filter((cell) => textOf(cell.kept) === '').map((cell) => textOf(cell.whole));
  // Whoever strikes out a wagon's number, or the first cell, means the row.
  const filled = filledCells(whole);
  const isRow =
    gone.length * 2 > filled.length ||
    gone.some((text) => text === filled[0] || uicDigits(text) || isNorthAmerican(text));
  const said = isRow
    ? [messages.struckRow(lineOf(whole), isKept)]
    : struck.map((cell) => messages.struckWords(textOf(cell.whole), isKept ? undefined : textOf(cell.kept)));
  for (const cause of said) report.warn(cause, placeOf(sheet, row), { question: questions.struck.key });
  if (isKept) return whole;
  return isRow ? undefined : { ...row, cells: cells.map((cell) => cell.kept) };
}

/** A filter hides wagons that are in the train all the same. */
function keepsHidden(sheet: Sheet, row: Row, report: Report): boolean {
  const isKept = report.ask(questions.hidden, { assume: 'keep', quietly: true, confirm: true }) === 'keep';
  report.warn(messages.hiddenRow(lineOf(row), isKept), placeOf(sheet, row), {
    question: questions.hidden.key,
  });
  return isKept;
}

/** Colour on a few rows singles them out. On a header, a total or most rows, it is only design. */
function checkColours(sheet: Sheet, rows: Row[], coloured: Set<number>, report: Report): void {
  if (coloured.size === 0) return;
  const data = rows.filter(
    (row) => filledCells(row).length > 1 && /\d/.test(lineOf(row)) && !TOTAL.test(lineOf(row)),
  );
  const marked = data.filter(({ number }) => coloured.has(number - 1));
  if (marked.length * 2 >= data.length) return;
  for (const row of marked) report.warn(messages.colouredRow(lineOf(row)), placeOf(sheet, row));
}
