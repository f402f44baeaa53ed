/** A header may take two rows: `Car` above `Number`, or `Bahnhof` above both `Versand` and `Ziel`. */
import type { Vocabulary } from '../../../shared/cells/vocabulary.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { isPlaceholder } from '../../../shared/cells/words.ts';
import type { Row } from './sheet.ts';

/** The two rows as one header, if `lower` continues `upper`. */
export function stackedHeader<Field extends string>(
  upper: Row,
  lower: Row | undefined,
  vocabulary: Vocabulary<Field>,
  needed: Field[],
): Row | undefined {
  if (!lower || lower.cells.some((cell) => /\d/.test(String(cell)))) return undefined;
  const [tops, bottoms] = [upper, lower].map(({ cells }) => cells.map(textOf));
  // `Train:` is a label, and a program that writes `length_m` needs no second row.
  if (tops.some((top) => /:$|_/.test(top))) return undefined;
  const isKnown = (header: string): boolean => vocabulary.meaningsOf(header).length > 0;
  const isNeeded = (header: string): boolean =>
    vocabulary.meaningsOf(header).some(({ field }) => needed.includes(field));

  let spanning = '';
  const cells = Array.from({ length: Math.max(tops.length, bottoms.length) }, (_, column) => {
    const [top = '', bottom = ''] = [tops[column], bottoms[column]];
    spanning = top || (bottom && spanning);
    if (isPlaceholder(bottom) || bottom === top) return top;
    const readings = [`${spanning} ${bottom}`.trim(), `${bottom} ${spanning}`, ...(top ? [] : [bottom])];
    return readings.find(isKnown) ?? readings[0];
  });
  // A row of values makes nonsense of the header that is needed.
  const addsMeaning = cells.some((header, column) => header !== (tops[column] ?? '') && isKnown(header));
  const keepsNeeded = cells.some((header, column) => isNeeded(header) && isNeeded(tops[column] ?? ''));
  return addsMeaning && keepsNeeded ? { number: upper.number, cells } : undefined;
}
