import { overlap } from '../../shared/model/time.ts';
import type { Reservation } from '../../shared/planner/request.ts';

export interface Clash<Other> {
  other: Other;
  rail: string;
}

/** The first of `others` that holds one of the same rails at the same time. */
export function findClash<Other extends Reservation>(
  own: Reservation,
  others: Other[],
): Clash<Other> | undefined {
  for (const other of others) {
    const rail = overlap(own.hold, other.hold) && own.rails.find((rail) => other.rails.includes(rail));
    if (rail) return { other, rail };
  }
  return undefined;
}
