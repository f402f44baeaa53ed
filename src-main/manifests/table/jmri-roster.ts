/** JMRI's export of its cars, as `ExportCars.java` writes it. */
import { textOf } from '../../../shared/cells/cell.ts';
import { wordKey, yesOrNo } from '../../../shared/cells/words.ts';
import type { JmriMarks } from '../formats/jmri.ts';
import type { Row } from './sheet.ts';
import type { Table } from './tables.ts';

/** The roster lists cars that are in no train, and its `Weight` is that of the model, in ounces. */
export function isJmriRoster({ headings }: Table): boolean {
  const headers = new Set(headings.map(({ header }) => wordKey(header)));
  return ['number', 'road', 'type', 'length', 'color'].every((header) => headers.has(header));
}

const MARK_HEADERS = ['extensions', 'miscellaneous', 'hazardous', 'caboose', 'fred', 'outofservice'];

export const markColumns = (table: Table): number[] =>
  isJmriRoster(table)
    ? table.headings.flatMap(({ header }, column) => (MARK_HEADERS.includes(wordKey(header)) ? column : []))
    : [];

/** `Extensions` has a letter in brackets for each mark, and `Miscellaneous` says `Out of Service`. */
export function marksOf({ headings }: Table, { cells }: Row, columns: number[]): JmriMarks {
  const said = columns
    .map((column) =>
      yesOrNo(textOf(cells[column])) === 'yes' ? headings[column].header : textOf(cells[column]),
    )
    .join(' ');
  return {
    hazardous: /\(H\)|hazardous/i.test(said),
    caboose: /\(C\)|caboose/i.test(said),
    fred: /\(F\)|fred/i.test(said),
    outOfService: /out ?of ?service|<O>/i.test(said),
  };
}
