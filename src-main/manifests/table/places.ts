/** A network's table has the rails, wagons or trains of many stations, and a yard is one of them. */
import { textOf } from '../../../shared/cells/cell.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { TableCells } from './cells.ts';
import type { Row } from './sheet.ts';

const MOST_PLACES = 200;

/**
 * Tells the rows of this yard. Until the user answers, that is the first place; but with a `nameColumn`, all places
 * are one yard as long as no name is met in two of them.
 */
export function placeTest(
  cells: TableCells,
  column: number | undefined,
  rows: Row[],
  nameColumn?: number,
): (row: Row) => boolean {
  if (column === undefined) return () => true;
  const { table, report } = cells;
  const read = cells.reader(column, (text) => text);
  let above = '';
  const places = new Map(rows.map((row) => [row, (above = read(row) ?? above)]));
  const names = [...Map.groupBy(places.values(), nameKey).values()].map(([name]) => name).filter(Boolean);
  if (names.length < 2) return () => true;
  const placeKey = (row: Row): string => nameKey(places.get(row) ?? '');
  const namesakes = Map.groupBy(rows, (row) => nameKey(textOf(row.cells[nameColumn ?? -1])));
  const recurs = [...namesakes.values()].some((same) => new Set(same.map(placeKey)).size > 1);
  const asking = { assume: recurs ? names[0] : 'all', place: { sheet: table.sheet.name }, confirm: true };
  const question = questions.place(table.headings[column].key, names.slice(0, MOST_PLACES));
  const answer = report.ask(question, asking) ?? 'all';
  if (answer === 'all') return () => true;
  report.pass(messages.placesPassed(names.filter((name) => name !== answer)), asking.place);
  return (row) => placeKey(row) === nameKey(answer);
}
