/** In every kind of table, a column that is not read is named. */
import { textOf } from '../../../shared/cells/cell.ts';
import { isPlaceholder } from '../../../shared/cells/words.ts';
import { messages } from '../messages.ts';
import type { Remedy, Report } from '../report.ts';
import { lineOf, placeOf, type Row } from './sheet.ts';
import type { Table } from './tables.ts';

const VALUES_SHOWN = 3;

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
    const rarest = [...Map.groupBy(rows, ({ cells }) => textOf(cells[column]))]
      .filter(([value]) => !isPlaceholder(value) && !isHarmless?.(column, value))
      .sort(([, a], [, b]) => a.length - b.length)
      .slice(0, VALUES_SHOWN)
      .map(([value, [{ cells }]]) => ({ value, of: textOf(cells[nameColumn]) }));
    if (rarest.length > 0) report.warn(messages.columnUnread(key, rarest), place, remedy);
    else passed.push(key);
  }
  if (passed.length > 0) report.passColumns(passed, place);
}
