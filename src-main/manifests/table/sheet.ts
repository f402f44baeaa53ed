/** What every format with rows and columns is first turned into. */
import { type Cell, textOf } from '../../../shared/cells/cell.ts';
import { refuse } from '../../../shared/cells/messages.ts';
import { LIMITS } from '../limits.ts';
import { messages, type Place } from '../messages.ts';

export interface Row {
  /** As a spreadsheet counts. */
  number: number;
  cells: Cell[];
  /** What is pinned to its cells in a spreadsheet. */
  comment?: string;
}

export interface Sheet {
  /** Given only where a file has several. */
  name?: string;
  /** Without the empty ones. */
  rows: Row[];
  /** Of a text file, where one too many or too few shifts the rest of a row. */
  separator?: string;
  /** Words that came with it, such as the mail that it was attached to. */
  covering?: string[];
}

export const placeOf = (sheet: Sheet, row: Row): Place => ({ sheet: sheet.name, row: row.number });

export const filledCells = (row: Row): string[] => row.cells.map(textOf).filter((text) => text !== '');

export const lineOf = (row: Row): string => filledCells(row).join(' ');

/** Holds the rows of all sheets of a file to the limits, and drops those with nothing in them. */
export class RowCounter {
  #rows = 0;
  #cells = 0;
  #characters = 0;

  keeps(cells: Cell[]): boolean {
    for (const cell of cells) {
      const length = typeof cell === 'string' ? cell.length : 0;
      if (length > LIMITS.cellCharacters) refuse(messages.pastLimit(LIMITS.cellCharacters, 'cell'));
      this.#characters += length;
    }
    if (this.#characters > LIMITS.characters) refuse(messages.pastLimit(LIMITS.characters, 'characters'));
    const last = cells.findLastIndex((cell) => typeof cell === 'number' || /[^\s\p{Cc}]/u.test(cell));
    if (last < 0) return false;
    if (last >= LIMITS.columns) refuse(messages.pastLimit(LIMITS.columns, 'columns'));
    if (++this.#rows > LIMITS.rows) refuse(messages.pastLimit(LIMITS.rows, 'rows'));
    if ((this.#cells += cells.length) > LIMITS.cells) refuse(messages.pastLimit(LIMITS.cells, 'cells'));
    return true;
  }
}

/** The value that occurs most often; the first of them in a tie. */
export function commonest<Value>(values: Value[]): Value | undefined {
  const groups = [...Map.groupBy(values, (value) => value).values()];
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}
