/** The rails that a list names, in a column or in titles. */
import { textOf, unformatted } from '../../../shared/cells/cell.ts';
import { isPlaceholder } from '../../../shared/cells/words.ts';
import type { Title } from '../draft.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import type { TableCells } from './cells.ts';
import type { Row } from './sheet.ts';

const SAYS_EMPTY = /^\(?(empty|clear|free|no (cars|wagons)|leer|frei|vide|libre)\)?$/i;

/** In a yard check, a row may say that nothing stands on its rail. */
export const saysEmpty = ({ cells }: Row, railColumn = -1): boolean =>
  cells
    .map(textOf)
    .every((text, column) => column === railColumn || isPlaceholder(text) || SAYS_EMPTY.test(text));

/** Each row's rail. One is often named in its first row alone. */
export function railsOf(
  cells: TableCells,
  column: number | undefined,
  rows: { row: Row; title?: Title }[],
  verbatim = false,
): (string | undefined)[] {
  const read = cells.reader(column, (text, { cell }) => (verbatim ? String(cell).trim() : unformatted(text)));
  let above: string | undefined;
  return rows.map(({ row, title }) => (column === undefined ? title?.rail : (above = read(row) ?? above)));
}

/** Cars that stand on several rails are not one train. But the column may also say where they are to go. */
export function areSeveralTrains(rails: (string | undefined)[], report: Report): boolean {
  const runs = rails.filter((rail, index) => rail !== undefined && rail !== rails[index - 1]) as string[];
  const names = [...new Set(runs)];
  if (names.length < 2) return false;
  const assume = runs.length === names.length && names.length < rails.length ? 'apart' : 'together';
  return report.ask(questions.severalRails(names), { assume, confirm: true }) === 'apart';
}
