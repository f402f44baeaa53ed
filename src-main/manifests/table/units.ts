/** What a table says about the unit of a column, outside that column's header. */
import { textOf } from '../../../shared/cells/cell.ts';
import {
  type Amount,
  type Dimension,
  inBaseUnit,
  isUsual,
  type Measure,
  parseAmount,
  type Unit,
  unitOf,
} from '../../../shared/cells/quantity.ts';
import { plainWords } from '../../../shared/cells/words.ts';
import { filledCells, lineOf, type Row } from './sheet.ts';
import { type Table, TOP_ROWS } from './tables.ts';

/** The stems of the words for each, as `plainWords` gives them. */
export const MEASURE_WORDS: Record<Dimension, RegExp> = {
  length: /length|\blen\b|\blgth\b|\blng\b|lae?nge|longueur|lunghezz|lengte|dlugosc|delk[ay]|longitud|langd/,
  mass: /weight|\bwg?t\b|\bmass|gewicht|\bgew\b|masse\b|poids|\bpes[oi]|\bmasa|\bwaga|hmotnost|vikt|tonnage|\btons\b/,
};
const ANY_MEASURE =
  /\b(?:all|alle) (?:dimensions|measurements|figures|values|angaben|werte)|\bunits\b|\beinheiten\b/;
/** A footer is looked for this far up. */
const LAST_ROWS = 10;

/** The first unit of a dimension among some words. */
export function unitAmong(text: string, dimension: Dimension): Unit | undefined {
  const words = plainWords(text)
    .replace(/\b(to|cars|wagons|wagen)\b(?! lengths)/g, '')
    .split(' ');
  return words
    .map((word, index) => unitOf(word + (words[index + 1] ?? '')) ?? unitOf(word))
    .find((unit) => unit && inBaseUnit(1, unit, dimension) !== undefined);
}

/** From a line such as `All lengths in feet`. In `Train length 540 m`, the unit is that of the figure alone. */
export function statedUnit({ above, rows, sheet }: Table, dimension: Dimension): Unit | undefined {
  const footer = rows.slice(-LAST_ROWS).filter((row) => filledCells(row).length <= 2);
  const lines = [...[...above, ...footer].map(lineOf), ...(sheet.covering ?? []).slice(0, TOP_ROWS)];
  for (const line of lines.map((text) => plainWords(text.slice(0, 300)))) {
    const start = (MEASURE_WORDS[dimension].exec(line) ?? ANY_MEASURE.exec(line))?.index;
    const unit =
      start === undefined ? undefined : unitAmong(line.slice(start).replace(/\d.*/, ''), dimension);
    if (unit) return unit;
  }
  return undefined;
}

/** A unit that was remembered fits a column if it makes its figures usual, and they do not plainly say another. */
export const fitsFigures =
  (median: number, measure: Measure, plainly?: string) =>
  (unit: string): boolean => {
    const value = inBaseUnit(median, unit as Unit, measure.dimension);
    return (
      (plainly ?? unit) === unit && (value === undefined || Number.isNaN(value) || isUsual(value, measure))
    );
  };

export const amountsOf = (rows: Row[], column: number): Amount[] =>
  rows.flatMap((row) => (textOf(row.cells[column]) && parseAmount(row.cells[column])) || []);

/** Of the figures without a unit of their own. Where a mark can be read in two ways, `pick` chooses. */
export function bareMedian(amounts: Amount[], pick = Math.min): number | undefined {
  const sorted = amounts
    .filter(({ unit }) => !unit || unit === 'ton')
    .map(({ point, comma }) => pick(point ?? comma ?? 0, comma ?? point ?? 0))
    .filter((value) => value > 0)
    .sort((a, b) => a - b);
  return sorted[sorted.length >> 1];
}
