/** The cells of a departure, in a file or in the grid. */
import { type Cell, textOf } from './cell.ts';
import type { Measure } from './quantity.ts';
import { listOf } from './words.ts';

export const TRAIN_MASS: Measure = { dimension: 'mass', usual: [20, 50_000], most: 1_000_000 };
export const ENGINE_LENGTH: Measure = { dimension: 'length', usual: [5, 200], most: 500 };
export const ENGINE_MASS: Measure = { dimension: 'mass', usual: [10, 1500], most: 5000 };

/** A comma divides only where nothing stronger does, so that a name can hold one. */
export function destinationsIn(cell: Cell): string[] {
  const text = String(cell).trim();
  const strong = /[;|→]|-?>| [/+] /;
  const dividers = new RegExp(`\\n|${strong.test(text) ? strong.source : ','}`);
  return listOf(text, dividers).map(textOf);
}
