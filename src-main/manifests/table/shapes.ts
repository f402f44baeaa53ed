/** What the values of a column usually look like, so that one out of place shows. */
import { uicDigits } from '../../../shared/cells/car-id.ts';
import { commonest } from './sheet.ts';
import { sampleRows, type Table, valuesOf } from './tables.ts';

/** `GATX 1234` and `UTLX 99` have one shape. */
export const shapeOf = (text: string): string =>
  uicDigits(text) ? 'UIC' : text.replace(/\p{L}+/gu, 'a').replace(/\d+/g, '9');

export const usualShape = (table: Table, column: number): string | undefined =>
  commonest(valuesOf(sampleRows(table), column).map(shapeOf));

/** Leaves room for footers and slips of the hand. */
export const mostly = <Value>(values: Value[], test: (value: Value) => unknown): boolean =>
  values.filter((value) => test(value)).length > values.length * 0.7;
