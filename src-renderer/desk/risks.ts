import type { ShiftDeparture } from '../../shared/model/shift.ts';
import type { Text } from '../../shared/model/text.ts';
import { goesWithout } from '../../shared/shift/wording.ts';

/** All but the wagons that it misses, which have a column of their own. */
export const otherRisksOf = ({ risks, missing }: ShiftDeparture): Text[] =>
  risks.filter(({ en }) => en !== goesWithout(missing.length).en);

/** It stands made up, so no plan will mend what is wrong with it. */
export const isUnfit = (departure: ShiftDeparture): boolean =>
  departure.state === 'made-up' && otherRisksOf(departure).length > 0;
