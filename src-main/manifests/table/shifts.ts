/** Finds values that have slipped into another column or row. Each would pass as a destination. */
import { isSoundUic, uicDigits } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import type { CarMapping } from './car-columns.ts';
import { shapeOf, usualShape } from './shapes.ts';
import { placeOf, type Row } from './sheet.ts';
import { type Table, valuesOf } from './tables.ts';

const NUMBER = /^\d+([.,]\d+)?( ?(m|t|ft|kg))?$/;

export function checkShifts(table: Table, mapping: CarMapping, rows: Row[], report: Report): void {
  checkQuotes(table, mapping.id, report);
  if (mapping.destination !== undefined) checkDestinations(table, mapping.destination, rows, report);
}

/** Two stray quotation marks, such as inches or ditto marks, make one cell of all the rows between them. */
function checkQuotes(table: Table, idColumn: number, report: Report): void {
  const { sheet, header } = table;
  const { separator } = sheet;
  if (!separator) return;
  const usual = usualShape(table, idColumn);
  const isCar = (line: string): boolean => {
    const cells = line.split(separator);
    const id = textOf(cells[idColumn]);
    return (
      cells.length >= Math.max(2, (header?.cells.length ?? 0) - 1) &&
      (shapeOf(id) === usual || !!uicDigits(id))
    );
  };
  for (const row of table.rows) {
    if (!row.cells.some((cell) => /[\r\n]./s.test(String(cell)))) continue;
    const [, ...hidden] = row.cells.join(separator).split(/[\r\n]+/, 1000);
    if (hidden.some(isCar)) report.error(messages.quoteHidesRows, placeOf(sheet, row));
  }
}

function checkDestinations(table: Table, column: number, rows: Row[], report: Report): void {
  const { sheet, headings } = table;
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const values = valuesOf(rows, column);
  const areNames = values.filter((value) => NUMBER.test(value)).length * 2 <= values.length;
  const doubted = new Set<string>();
  for (const row of rows) {
    const text = textOf(row.cells[column]);
    const isCar = isSoundUic(text);
    if (!isCar && !(areNames && NUMBER.test(text))) continue;
    const isShort = sheet.separator !== undefined && row.cells.length < width;
    const cause = messages.inColumn(headings[column].key, messages.numberAsDestination(text));
    if (isCar || isShort) report.error(cause, placeOf(sheet, row));
    else if (!doubted.has(text)) report.warn(cause, placeOf(sheet, row));
    doubted.add(text);
  }
}
