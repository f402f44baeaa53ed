/** A network's table has the rails, wagons or trains of many stations, and a yard is one of them. */
import { textOf } from '../../../shared/cells/cell.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { TableCells } from './cells.ts';
import { filledCells, type Row } from './sheet.ts';
import { withoutPageNumber } from './titles.ts';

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
  const read = cells.reader(column, (text) => text);
  let above = '';
  const places = new Map(rows.map((row) => [row, (above = read(row) ?? above)]));
  return askForPlace(cells, cells.table.headings[column].key, places, recursIn(places, nameColumn));
}

/** The same for a table that is repeated under plain titles. They are places only if a name is met under two. */
export function titleTest(cells: TableCells, rows: Row[], nameColumn?: number): (row: Row) => boolean {
  const { above, rows: all, pageStarts } = cells.table;
  const titles = [...above.slice(-1), ...all.filter((_, index) => pageStarts.has(all[index + 1]))];
  const isPlain = (row: Row): boolean => filledCells(row).length === 1 && !/\d/.test(withoutPageNumber(row));
  if (nameColumn === undefined || above.length === 0 || !titles.every(isPlain)) return () => true;
  // `Yard check (continued)` is no other place.
  if (titles.every((row) => withoutPageNumber(row).startsWith(withoutPageNumber(titles[0]))))
    return () => true;
  const titleOf = (row: Row): Row => titles.findLast(({ number }) => number <= row.number) ?? titles[0];
  const places = new Map(rows.map((row) => [row, withoutPageNumber(titleOf(row))]));
  if (!recursIn(places, nameColumn)) return () => true;
  const isHere = askForPlace(cells, undefined, places, true);
  return (row) => isHere(row) && !titles.includes(row);
}

function recursIn(places: Map<Row, string>, nameColumn = -1): boolean {
  const namesakes = Map.groupBy(places, ([row]) => nameKey(textOf(row.cells[nameColumn])));
  return [...namesakes.values()].some((same) => new Set(same.map(([, place]) => nameKey(place))).size > 1);
}

function askForPlace(
  { table, report }: TableCells,
  header: string | undefined,
  places: Map<Row, string>,
  recurs: boolean,
): (row: Row) => boolean {
  const names = [...Map.groupBy(places.values(), nameKey).values()].map(([name]) => name).filter(Boolean);
  if (names.length < 2) return () => true;
  const asking = { assume: recurs ? names[0] : 'all', place: { sheet: table.sheet.name }, confirm: true };
  const question = questions.place(header, names.slice(0, MOST_PLACES));
  const answer = report.ask(question, asking) ?? 'all';
  if (answer === 'all') return () => true;
  report.pass(messages.placesPassed(names.filter((name) => name !== answer)), asking.place);
  return (row) => nameKey(places.get(row) ?? '') === nameKey(answer);
}
