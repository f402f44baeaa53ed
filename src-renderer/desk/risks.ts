import type { ShiftDeparture } from '../../shared/model/shift.ts';
import type { Text } from '../../shared/model/text.ts';
import { goesWithout } from '../../shared/shift/wording.ts';

/** All but the wagons that it misses, which have a column of their own. */
export const otherRisksOf = ({ risks, missing }: ShiftDeparture): Text[] =>
  risks.filter(({ en }) => en !== goesWithout(missing.length).en);

/** It stands made up, and must not leave. */
export const isUnfit = ({ state, breaches }: ShiftDeparture): boolean =>
  state === 'made-up' && breaches.length > 0;
