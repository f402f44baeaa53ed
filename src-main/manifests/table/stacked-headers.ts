/** A header may take several rows: `Car` above `Number`, or `Bahnhof` above both `Versand` and `Ziel`. */
import type { Vocabulary } from '../../../shared/cells/vocabulary.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { isPlaceholder } from '../../../shared/cells/words.ts';
import type { Row } from './sheet.ts';

export const MOST_TIERS = 5;

/** A form says which digits of the wagon number go into each box: `1. und 2.`, `5-8`, `Ziffer`. */
const DIGITS =
  /^(\d\d?\.? ?(-|–|\+|\/|u\.|und|bis|to|and|et|à) ?)?(\d\d?\.?)? ?(ziffern?|stellen?|digits?|chiffres?)?$/i;
const namesDigits = (cells: string[]): boolean =>
  cells.some((cell) => DIGITS.test(cell) && /^(1\.? ?\D+ ?[24]\b|\p{L})/u.test(cell));

export interface Stacked {
  header: Row;
  /** How many of the rows it takes. */
  tiers: number;
}

/** The first of `rows` with those below that continue it, if any do. */
export function stackedHeader<Field extends string>(
  rows: Row[],
  vocabulary: Vocabulary<Field>,
  needed: Field[],
): Stacked | undefined {
  const fieldOf = (header: string): Field | undefined => vocabulary.meaningsOf(header)[0]?.field;
  const isNeeded = (header = ''): boolean =>
    vocabulary.meaningsOf(header).some(({ field }) => needed.includes(field));
  const tiers = [rows[0].cells.map(textOf)];
  const [tops] = tiers;
  // `Train:` is a label, and a program that writes `length_m` needs no second row.
  if (tops.some((top) => /:$|_/.test(top))) return undefined;

  let best: (Stacked & { score: number }) | undefined;
  let digitRows = 0;
  for (const row of rows.slice(1, MOST_TIERS)) {
    let cells = row.cells.map(textOf);
    if (namesDigits(cells))
      [cells, digitRows] = [cells.map((cell) => (DIGITS.test(cell) ? '' : cell)), digitRows + 1];
    if (cells.some((cell) => /\d/.test(cell))) break;
    tiers.push(cells);
    const headers = joinedTiers(tiers, fieldOf);
    // A row of values makes nonsense of the header that is needed.
    const addsMeaning =
      digitRows > 0 || headers.some((header, column) => header !== (tops[column] ?? '') && fieldOf(header));
    const keepsNeeded = headers.some(
      (header, column) =>
        isNeeded(header) && (isNeeded(tops.slice(0, column + 1).findLast(Boolean)) || !tops.some(isNeeded)),
    );
    const score = headers.filter(fieldOf).length + digitRows;
    if (addsMeaning && keepsNeeded && score > (best?.score ?? 0))
      best = { header: { number: rows[0].number, cells: headers }, tiers: tiers.length, score };
  }
  return best;
}

function joinedTiers(tiers: string[][], fieldOf: (header: string) => string | undefined): string[] {
  const width = Math.max(...tiers.map(({ length }) => length));
  let left: string[] = [];
  return Array.from({ length: width }, (_, column) => {
    const own = tiers.map((cells, tier) =>
      tier > 0 && isPlaceholder(cells[column] ?? '') ? '' : (cells[column] ?? ''),
    );
    // Above its first word, a column belongs under the words to its left.
    const first = own.findIndex(Boolean);
    left = own.map((word, tier) => (tier < first ? (left[tier] ?? '') : word));
    const [all, alone] = [left, own].map((words) => [...new Set(words.filter(Boolean))]);
    const saysOneThing =
      alone.length > 1 && alone.every((word) => fieldOf(word) && fieldOf(word) === fieldOf(alone[0]));
    const readings = [all, all.toReversed(), alone, ...(saysOneThing ? [[alone[0]]] : [])].map((words) =>
      words.join(' '),
    );
    return readings.find(fieldOf) ?? readings[0];
  });
}
