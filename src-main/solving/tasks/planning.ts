import type { Day, DayPlan, MakeUpPlan, Situation, YardRequest } from '../../../shared/model/situation.ts';
import type { Outcome, PlanRequest } from '../../../shared/planner/request.ts';

/** Each yields the best so far. */
export const planningTasks = {
  plan: async (request: PlanRequest): Promise<Generator<Outcome[]>> =>
    (await import('../../../shared/planner/plan.ts')).planning(request),
  planDay: async (request: YardRequest<Day>): Promise<Generator<DayPlan>> =>
    (await import('../../../shared/planner/day/plan.ts')).planningDay(request),
  planMakeUp: async (request: YardRequest<Situation>): Promise<Generator<MakeUpPlan>> =>
    (await import('../../../shared/planner/flat/plan.ts')).planningMakeUp(request),
};
