/** What the values of a column usually look like, so that one out of place shows. */
import { uicDigits } from '../../../shared/cells/car-id.ts';
import { commonest } from './sheet.ts';
import { sampleRows, type Table, valuesOf } from './tables.ts';

/** `GATX 1234` and `UTLX 99` have one shape. */
export const shapeOf = (text: string): string =>
  uicDigits(text) ? 'UIC' : text.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '9');

/** Where the first has digits, values without any are words of a footer, however many there are. */
export function usualShape(table: Table, column: number): string | undefined {
  const shapes = valuesOf(sampleRows(table), column).map(shapeOf);
  const hasDigits = (shape = ''): boolean => /9|UIC/.test(shape);
  return commonest(hasDigits(shapes[0]) ? shapes.filter(hasDigits) : shapes);
}

/** Leaves room for footers and slips of the hand. */
export const mostly = <Value>(values: Value[], test: (value: Value) => unknown): boolean =>
  values.filter((value) => test(value)).length > values.length * 0.7;
