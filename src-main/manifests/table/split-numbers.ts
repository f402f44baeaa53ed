/** Printed forms have a box for each group of a UIC number's digits, and so do the tables made after them. */
import { isSoundUic } from '../../../shared/cells/car-id.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import type { Field } from '../../../shared/model/reading.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import type { Mapping } from './columns.ts';
import { mostly } from './shapes.ts';
import type { Row } from './sheet.ts';
import { sampleRows, type Table } from './tables.ts';

/** The digits in each column. */
const LAYOUTS = [
  [2, 2, 4, 3, 1],
  [2, 2, 4, 4],
  [2, 2, 7, 1],
  [4, 4, 3, 1],
  [4, 4, 4],
  [4, 7, 1],
  [11, 1],
];

/** Puts the whole number into the column of the wagon number, where unread neighbours hold the rest of it. */
export function joinSplitNumbers(table: Table, mapping: Mapping<Field>, report: Report): void {
  const { id } = mapping;
  if (id === undefined) return;
  const sample = sampleRows(table).slice(0, 50);
  const isFree = (column: number): boolean => column === id || !Object.values(mapping).includes(column);
  const found = LAYOUTS.flatMap((layout) => layout.map((_, part) => ({ layout, start: id - part })))
    .filter(({ layout, start }) => layout.every((_, part) => isFree(start + part)))
    .find(({ layout, start }) => mostly(sample, (row) => isSoundUic(joined(row, layout, start) ?? '')));
  if (found) {
    const { layout, start } = found;
    for (const row of table.rows) row.cells[id] = joined(row, layout, start) ?? row.cells[id] ?? '';
    for (const heading of table.headings.slice(start, start + layout.length)) heading.isRead = true;
  } else if (mostly(sample, (row) => hasDigitGroups(table, row, id)))
    report.warn(messages.digitsApart, { sheet: table.sheet.name });
}

/** Its first two digits stand under the header, and others in columns without one. */
const hasDigitGroups = ({ headings }: Table, { cells }: Row, id: number): boolean =>
  /^\d\d$/.test(textOf(cells[id])) &&
  headings.filter(({ header }, column) => header === '' && /^\d{1,4}$/.test(textOf(cells[column]))).length >
    1;

/** A spreadsheet drops the leading zeros of a group that it takes for a number. */
function joined({ cells }: Row, layout: number[], start: number): string | undefined {
  const groups = layout.map((digits, part) => {
    const text = textOf(cells[start + part]).replace(/^- ?| ?-$/, '');
    const least = part === 0 ? digits - 1 : 1;
    return /^\d+$/.test(text) && text.length >= least && text.length <= digits
      ? text.padStart(digits, '0')
      : '';
  });
  return groups.includes('') ? undefined : groups.join('');
}
