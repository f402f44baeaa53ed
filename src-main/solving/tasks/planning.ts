import type { Outcome, PlanRequest } from '../../../shared/planner/request.ts';

export const planningTasks = {
  /** Yields the best so far. */
  plan: async (request: PlanRequest): Promise<Generator<Outcome[]>> =>
    (await import('../../../shared/planner/plan.ts')).planning(request),
};
