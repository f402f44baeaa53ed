import { inEachLanguage, type Text } from '../../model/text.ts';
import { formatLength, type LengthUnit } from '../../model/units.ts';
import type { Yard } from '../../model/yard.ts';
import type { Problem } from '../problem.ts';
import type { Supply } from '../supply.ts';

/** A job with all that is needed to report on it. */
export interface Subject {
  problem: Problem;
  supply: Supply;
  yard: Yard;
  lengthUnit: LengthUnit;
  /** The solver's lower bound, which knows destinations only. */
  bareBound: number;
}

export const lengthText = ({ lengthUnit }: Subject, metres: number): Text =>
  inEachLanguage((language) => formatLength(metres, lengthUnit, language));
