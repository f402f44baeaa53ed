import { byCost, type Cost } from './cost.ts';

/** A solution that is worded as a plan only if it is worth showing. */
export interface Candidate<Plan> {
  /** A better bound counts as a better plan, so it belongs at the end of the cost. */
  cost: Cost;
  plan(): Plan;
}

/** The loop of every planner: each candidate that beats all before it is replayed, and then yielded. */
export function* improving<Plan>(
  candidates: Iterable<Candidate<Plan>>,
  replay: (plan: Plan) => void,
): Generator<Plan, void> {
  let best: Cost | undefined;
  for (const candidate of candidates) {
    if (best && byCost(candidate.cost, best) >= 0) continue;
    const plan = candidate.plan();
    replay(plan);
    best = candidate.cost;
    yield plan;
  }
}

/** The last plan of a planner, which is its answer. Each yields at least one, or throws. */
export function lastOf<Plan>(plans: Iterable<Plan>): Plan {
  let last: Plan | undefined;
  for (const plan of plans) last = plan;
  if (last === undefined) throw new Error('The planner gave no plan');
  return last;
}
