/** In a file divided by commas, `14,5` without quotation marks is two cells, and moves the rest of its row. */
import { textOf } from '../../../shared/cells/cell.ts';
import type { Field } from '../../../shared/model/reading.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import type { Mapping } from './columns.ts';
import { placeOf, type Row } from './sheet.ts';
import type { Table } from './tables.ts';

const LIGHTEST_CAR_T = 10;

/** Where the row has room for the extra cell, only a figure in the wrong place gives it away. */
export function joinSplitDecimals(table: Table, mapping: Mapping<Field>, report: Report): void {
  const measures = [mapping.lengthM, mapping.grossT]
    .filter((column) => column !== undefined)
    .sort((a, b) => a - b);
  if (table.sheet.separator !== ',' || measures.length === 0) return;
  const text = (row: Row, column = -1): string => textOf(row.cells[column]);
  // A file that has decimal points elsewhere has no decimal commas.
  if (table.rows.some((row) => measures.some((column) => /[.,]\d/.test(text(row, column))))) return;

  const splitAt = (row: Row): number | undefined =>
    measures.find((column) => /^\d{1,3}$/.test(text(row, column)) && /^\d\d?$/.test(text(row, column + 1)));
  const last = table.headings.length - 1;
  const isShifted = (row: Row): boolean => {
    const column = splitAt(row);
    if (column === undefined || row.cells.length > (table.header?.cells.length ?? 0)) return false;
    const isFigureInText = [
      mapping.remark,
      mapping.destination,
      table.headings[last].header ? -1 : last,
    ].some(
      (other = -1) =>
        other > column &&
        /^\d+$/.test(text(row, other)) &&
        (other !== mapping.destination || /^\p{L}/u.test(text(row, other + 1))),
    );
    const mass = column + 1 === mapping.grossT ? Number(text(row, mapping.grossT)) : 0;
    return isFigureInText || (mass > 0 && mass < LIGHTEST_CAR_T);
  };
  const first = table.rows.find(isShifted);
  if (!first) return;
  const at = splitAt(first) ?? 0;
  const question = questions.splitDecimals(`${text(first, at)},${text(first, at + 1)}`);
  if (
    report.ask(question, { assume: 'one-number', place: placeOf(table.sheet, first), confirm: true }) !==
    'one-number'
  )
    return;
  for (const row of table.rows) {
    for (let column = splitAt(row); column !== undefined && isShifted(row); column = splitAt(row)) {
      row.cells.splice(column, 2, `${text(row, column)},${text(row, column + 1)}`);
      row.cells.push('');
    }
  }
}
