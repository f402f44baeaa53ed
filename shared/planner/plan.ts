/** Yard and trains in, plans out. docs/planning.md tells how. */
import { replay } from '../replay/replay.ts';
import { improving, lastOf } from '../search/improving.ts';
import type { Outcome, PlanRequest } from './request.ts';
import { candidates } from './train/candidates.ts';

/**
 * Yields one outcome a job: at once, and again as plans or bounds improve. Each has passed the replay,
 * and the last is the answer. Throws a `Refusal` for bad input.
 */
export const planning = (request: PlanRequest): Generator<Outcome[], void> =>
  improving(candidates(request), (outcomes) => replay(request, outcomes));

/** The best outcome for each job. */
export const plan = (request: PlanRequest): Outcome[] => lastOf(planning(request));
