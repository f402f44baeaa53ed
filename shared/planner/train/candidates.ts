/** The way of one request through the stages, which are the folders beside this file. */
import { Budget } from '../../search/budget.ts';
import type { Candidate } from '../../search/improving.ts';
import { range, sum } from '../numbers.ts';
import type { Outcome, PlanRequest } from '../request.ts';
import { type Problem, problemsOf } from './1-problem/problem.ts';
import { withOnePass } from './2-one-pass/fewest-rails.ts';
import { saveCuts } from './3-search/saving-cuts.ts';
import { type Result, search } from './3-search/search.ts';
import { withSeparation } from './3-search/separation.ts';
import type { Solution } from './3-search/solution.ts';
import { allocate, refine } from './4-allocation/allocation.ts';
import type { Component } from './4-allocation/component.ts';
import { planOf } from './5-report/plan.ts';
import { shortageAlone, shortageTogether } from './5-report/shortage.ts';

/** Up to so many jobs, each is searched in full; more of them share that much work. */
const FULLY_SEARCHED_JOBS = 8;
const LEAST_SHARE = 0.1;
/** A round that leaves a proof or a train open is followed by one with so many times the work. */
const HARDER = 8;
/** Finishing a round that is cut short takes about as long as this many drafts. */
const DRAFTS_TO_FINISH = 1.2;

/** `turn` lets the later of two equal candidates win, since it knows more. */
function candidateOf(
  results: Result[],
  components: Component[],
  effort: Budget,
  turn: number,
): Candidate<Outcome[]> {
  const componentOf = new Map(
    components.flatMap((component) => component.problems.map((one) => [one, component])),
  );
  const solutionOf = ({ problem }: Result): Solution | undefined =>
    componentOf.get(problem)?.solutions.get(problem);
  const costs = results.flatMap((result) => solutionOf(result) ?? []).map(({ cost }) => cost);
  const [clashes, pulls, rails, rehumped, cuts] = range(5).map((rank) =>
    sum(costs.map((cost) => cost[rank])),
  );
  const isSearched = !effort.isSpent;
  const outcomeOf = (result: Result): Outcome => {
    const [solution, component] = [solutionOf(result), componentOf.get(result.problem)];
    if (solution) return { plan: planOf(result, solution) };
    return {
      shortage: component ? shortageTogether(result.problem, component) : shortageAlone(result, !isSearched),
    };
  };
  return {
    cost: [results.length - costs.length, clashes, pulls, rails, Number(!isSearched), rehumped, cuts, -turn],
    plan: () => results.map(outcomeOf),
  };
}

/** Stages 2 to 4 for all problems, each first with the yard to itself. */
function round(problems: Problem[], effort: Budget, solverEffort: Budget): [Result[], Component[]] {
  const bounded = problems.map((problem) => withOnePass(problem, effort, solverEffort));
  const results = bounded.map((problem) =>
    search(withSeparation(problem, effort), problem.free.slice(-problem.enough), effort),
  );
  return [results, allocate(results, effort)];
}

/** A draft without any search, and then rounds. The clock decides nothing but when to stop. */
export function* candidates(request: PlanRequest): Generator<Candidate<Outcome[]>, void> {
  const started = performance.now();
  const problems = problemsOf(request);
  const none = new Budget(0, started + request.timeLimitMs);
  yield candidateOf(...round(problems, none, none), none, 0);

  const deadline = started + request.timeLimitMs - DRAFTS_TO_FINISH * (performance.now() - started);
  const usual = new Budget(
    Math.max(LEAST_SHARE, Math.min(1, FULLY_SEARCHED_JOBS / problems.length)),
    deadline,
  );
  for (let turn = 0, effort = usual; !effort.isLate; turn++) {
    const [results, components] = round(problems, effort, usual.times(HARDER ** turn));
    yield candidateOf(results, components, effort, 2 * turn + 1);
    if (effort.isLate) return;

    // Cuts come last, so that the time limit never costs a rail or a pull for their sake.
    const saved = results.map((result) => saveCuts(result, usual));
    refine(components, saved, usual);
    const candidate = candidateOf(saved, components, none.of(1), 2 * turn + 2);
    yield candidate;

    const mayYetFit =
      turn === 0 &&
      candidate.cost[0] > 0 &&
      candidate.plan().some(({ shortage }) => shortage?.impossible === false);
    if (!mayYetFit && !results.some(({ problem }) => problem.onePass?.isOpen)) return;
    effort = usual.times(mayYetFit ? HARDER : 1);
  }
}
