import { openStepsOf } from '../../../shared/shift/work.ts';
import type { Database } from '../database.ts';
import { getVisits } from '../standing/visits.ts';
import { releasedPlan } from '../plans/plans.ts';

/** The trains that the released plan for the whole yard has yet to hump, and the rails that it has yet to work on. */
export function shiftClaims(db: Database, yardId: number): { trainIds: number[]; rails: string[] } {
  const steps = openStepsOf(releasedPlan(db, yardId)?.work ?? []);
  const cars = steps.flatMap((step) => (step.do === 'cut' ? step.cars[0] : []));
  return {
    trainIds: [...new Set(getVisits(db, cars).flatMap(({ trainId }) => trainId ?? []))],
    rails: [...new Set(steps.flatMap((step) => (step.do === 'hump' ? [] : step.rail)))],
  };
}
