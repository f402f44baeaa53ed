import { widthOf } from '../layout/fonts.ts';
import { BODY, type Column } from '../layout/table.ts';
import type { Style } from '../layout/text.ts';

const NARROWEST = 26;
const WIDEST = 76;

/** Rails with longer names than `12` get a wider column. */
export function railColumn(head: string, rails: string[], size: number): Column & { width: number } {
  const widest = rails.reduce((most, rail) => Math.max(most, widthOf(rail, size, 'bold') + 4), NARROWEST);
  return { head, width: Math.min(widest, WIDEST), align: 'center' };
}

/** As large as its name allows. Its row shades it, so that it is not taken for one of the numbers beside it. */
export function railCell(rail: string, size: number): [string, Style] {
  const fitting = Math.floor((WIDEST - 4) / widthOf(rail, 1, 'bold'));
  return [rail, { size: Math.max(BODY, Math.min(size, fitting)), weight: 'bold' }];
}
