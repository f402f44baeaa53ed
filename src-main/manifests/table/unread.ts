/** In every kind of table, a column that is not read is named. */
import { textOf } from '../../../shared/cells/cell.ts';
import { isPlaceholder } from '../../../shared/cells/words.ts';
import { messages } from '../messages.ts';
import type { Remedy, Report } from '../report.ts';
import { lineOf, placeOf, type Row } from './sheet.ts';
import type { Table } from './tables.ts';

const VALUES_SHOWN = 3;
const VALUES_COUNTED = 1000;

interface Unread {
  /** The columns that have a field. */
  read: (number | undefined)[];
  /** Those that count, if not all do. */
  rows?: Row[];
  /** The column that names a row's wagon, rail or train. */
  nameColumn?: number;
  /** Whether a value cannot change a plan. A column of such values alone is listed, and needs no warning. */
  isHarmless?: (column: number, value: string) => boolean;
  remedy?: Remedy;
}

interface Tally {
  value: string;
  first: Row;
  count: number;
}

function tallied(rows: Row[], column: number, counts: (value: string) => boolean): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const row of rows) {
    const value = textOf(row.cells[column]);
    const tally = tallies.get(value);
    if (tally) tally.count++;
    else if (tallies.size < VALUES_COUNTED && counts(value))
      tallies.set(value, { value, first: row, count: 1 });
  }
  return [...tallies.values()];
}

/** A warning quotes the rarest values, since these are what sets a few rows apart. */
export function nameUnread(table: Table, unread: Unread, report: Report): void {
  const { read, rows = table.rows, nameColumn = -1, isHarmless, remedy } = unread;
  const place = { sheet: table.sheet.name };
  for (const row of table.explanations)
    report.warn(messages.partOfHeader(lineOf(row)), placeOf(table.sheet, row));
  const passed: string[] = [];
  for (const [column, { key, isRead }] of table.headings.entries()) {
    if (isRead || read.includes(column)) continue;
    const isCopyOf = (other = -1): boolean =>
      rows.every(({ cells }) => textOf(cells[other]) === textOf(cells[column]));
    if (report.hasNamed(key) || read.some((other) => isCopyOf(other))) {
      passed.push(key);
      continue;
    }
    const rarest = tallied(rows, column, (value) => !isPlaceholder(value) && !isHarmless?.(column, value))
      .sort((a, b) => a.count - b.count)
      .slice(0, VALUES_SHOWN)
      .map(({ value, first }) => ({ value, of: textOf(first.cells[nameColumn]) }));
    if (rarest.length > 0) report.warn(messages.columnUnread(key, rarest), place, remedy);
    else passed.push(key);
  }
  if (passed.length > 0) report.passColumns(passed, place);
}
