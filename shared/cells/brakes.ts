/** The cells that say how a car is braked, and how fast it may run. */
import type { CarBrake } from '../model/brakes.ts';
import { cellMessages, refuse } from './messages.ts';
import type { Measure } from './quantity.ts';
import { dictionary } from './words.ts';

export const BRAKED_WEIGHT: Measure = { dimension: 'mass', usual: [2, 600], most: 2000 };

export const KMH_IN = { kmh: 1, mph: 1.609344 };
const MOST_KMH = 400;

/** R applies as quickly as P. The French write V and M, and TAF TSI has X for a brake out of order. */
export const brakeOf = dictionary<CarBrake>({
  P: 'p r v passenger personenzug voyageurs viaggiatori',
  G: 'g m goods freight guterzug marchandises merci',
  off: `off x cutout isolated unbraked nobrake brakeoff outoforder inoperative defective aus ausgeschaltet abgeschaltet
    bremseaus ungebremst ohnebremse unbrauchbar defekt leitungswagen isole isolee isolato uit`,
});

/** Whole kilometres an hour, never more than was written. Lists write 0 for what nobody knows. */
export function speedOf(text: string, unit: keyof typeof KMH_IN = 'kmh'): number | undefined {
  const [, figure, suffix] = /^(\d{1,3}(?:[.,]\d\d?)?) ?(km\/?h|kph|mph)?$/i.exec(text) ?? [];
  if (!figure) refuse(cellMessages.notA(text, 'speed'));
  const isMph = suffix ? /mph/i.test(suffix) : unit === 'mph';
  const kmh = Math.floor(Number(figure.replace(',', '.')) * KMH_IN[isMph ? 'mph' : 'kmh']);
  if (kmh > MOST_KMH) refuse(cellMessages.outOfRange(text, MOST_KMH, 'km/h'));
  return kmh || undefined;
}
