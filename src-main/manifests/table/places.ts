/** A network's table has the rails, wagons or trains of many stations, and a yard is one of them. */
import { cautionsIn } from '../../../shared/cells/cautions.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { nameKey } from '../../../shared/model/text.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { TableCells } from './cells.ts';
import { saysEmpty } from './rail-names.ts';
import { filledCells, lineOf, placeOf, type Row } from './sheet.ts';
import type { Table } from './tables.ts';
import { titleOf, withoutPageNumber } from './titles.ts';
import { TOTAL } from './totals.ts';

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
  const recurs = recursIn(places, (row) => textOf(row.cells[nameColumn ?? -1]));
  return askForPlace(cells, cells.table.headings[column].key, places, recurs);
}

/** A name alone on its line, perhaps with a small number: `North Yard`, or `Yard 2`. */
function mayNamePlace(row: Row): boolean {
  const line = filledCells(row).length === 1 ? withoutPageNumber(row) : '';
  return (
    /^\D*\p{L}{3}\D*( \d\d?)?$/u.test(line) &&
    !(titleOf(row) || saysEmpty(row) || TOTAL.test(line) || cautionsIn(line).length > 0)
  );
}

/** Where one rail goes on across a line, that is a note, unless it heads a table or is like the first title. */
function titlesIn({ above, rows, pageStarts }: Table, railOf: Map<Row, string>): Row[] {
  const first = [above.at(-1), rows[0]].findLast((row) => row && mayNamePlace(row));
  if (!first) return [];
  const words = new Set(withoutPageNumber(first).split(' '));
  const listed = [...railOf.keys()].filter((row) => !mayNamePlace(row));
  const lines = [...rows.keys()].filter((index) => mayNamePlace(rows[index])).slice(0, MOST_PLACES);
  const isTitle = (index: number): boolean => {
    const line = withoutPageNumber(rows[index]);
    // `Yard check (continued)` is no other place.
    if (line.startsWith(withoutPageNumber(first))) return false;
    const isAlike = pageStarts.has(rows[index + 1]) || line.split(' ').some((word) => words.has(word));
    const below = listed.findIndex(({ number }) => number > rows[index].number);
    return (isAlike && !/\d/.test(line)) || railOf.get(listed[below - 1]) !== railOf.get(listed[below]);
  };
  return [first, ...lines.filter(isTitle).map((index) => rows[index])];
}

/** The same for rows that stand under titles. Those are places only if one of the rails is met under two. */
export function titleTest(cells: TableCells, railOf: Map<Row, string>): (row: Row) => boolean {
  const titles = titlesIn(cells.table, railOf);
  if (titles.length < 2) return () => true;
  const titleAbove = (row: Row): Row => titles.findLast(({ number }) => number <= row.number) ?? titles[0];
  const rows = [...railOf.keys()].filter((row) => !titles.includes(row));
  const places = new Map(rows.map((row) => [row, withoutPageNumber(titleAbove(row))]));
  if (!recursIn(places, (row) => railOf.get(row) ?? '')) return () => true;
  for (const row of titles)
    cells.report.retract(messages.rowSkipped(lineOf(row)), placeOf(cells.table.sheet, row));
  const isHere = askForPlace(cells, undefined, places, true);
  return (row) => isHere(row) && !titles.includes(row);
}

function recursIn(places: Map<Row, string>, nameOf: (row: Row) => string): boolean {
  const namesakes = Map.groupBy(places, ([row]) => nameKey(nameOf(row)));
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
