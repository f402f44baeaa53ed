/** The one reading of dangerous goods. */
import type { Car } from './car.ts';
import { nameKey } from './text.ts';

/** Whether a car counts as bearing one of the labels that a rule names. */
export const bearsLabel = (car: Car, labels: string[]): boolean =>
  (car.dangerLabels ?? []).some((own) => labels.some((label) => nameKey(label) === nameKey(own)));
