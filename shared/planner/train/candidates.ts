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
import { allocate, type Allocation, refine } from './4-allocation/allocation.ts';
import { planOf } from './5-report/plan.ts';
import { shortageAlone, shortageTogether } from './5-report/shortage.ts';

/** Up to so many jobs, each is searched in full; more of them share that much work. */
const FULLY_SEARCHED_JOBS = 8;
const LEAST_SHARE = 0.1;
/** A round that leaves a proof or a train open is followed by one with so many times the work. */
const HARDER = 8;
/** Finishing a round that is cut short takes about as long as this many drafts. */
const DRAFTS_TO_FINISH = 1.2;

/** Stages 2 to 4. Each problem is searched with the yard to itself, and then the yard is shared. */
function round(problems: Problem[], effort: Budget, solverEffort: Budget): Allocation {
  const results = problems
    .map((problem) => withOnePass(problem, effort, solverEffort))
    .map((problem) => withSeparation(problem, effort))
    .map((problem) => search(problem, problem.free.slice(-problem.enough), effort));
  return allocate(results, effort);
}

/** Stage 5. Of two candidates that are as good, the later `turn` knows more and wins. */
function candidateOf(
  { results, components }: Allocation,
  isDraft: boolean,
  turn: number,
): Candidate<Outcome[]> {
  const solutions = new Map(components.flatMap((component) => [...component.solutions]));
  const totalOf = (rank: number): number => sum([...solutions.values()].map(({ cost }) => cost[rank]));
  const [clashes, pulls, rails, rehumped, cuts] = range(5).map(totalOf);
  function outcomeOf(result: Result): Outcome {
    const { problem } = result;
    const solution = solutions.get(problem);
    if (solution) return { plan: planOf(result, solution) };
    const component = components.find(({ problems }) => problems.includes(problem));
    if (component) return { shortage: shortageTogether(problem, component, isDraft) };
    return { shortage: shortageAlone(result, isDraft) };
  }
  const cost = [
    results.length - solutions.size,
    clashes,
    pulls,
    rails,
    Number(isDraft),
    rehumped,
    cuts,
    -turn,
  ];
  return { cost, plan: () => results.map(outcomeOf) };
}

/** A draft without any search, and then rounds. The clock decides nothing but when to stop. */
export function* candidates(request: PlanRequest): Generator<Candidate<Outcome[]>, void> {
  const started = performance.now();
  const problems = problemsOf(request);
  const none = new Budget(0, started + request.timeLimitMs);
  yield candidateOf(round(problems, none, none), true, 0);

  const deadline = started + request.timeLimitMs - DRAFTS_TO_FINISH * (performance.now() - started);
  const share = Math.max(LEAST_SHARE, Math.min(1, FULLY_SEARCHED_JOBS / problems.length));
  const usual = new Budget(share, deadline);
  for (let turn = 0, effort = usual; !effort.isLate; turn++) {
    const allocation = round(problems, effort, usual.times(HARDER ** turn));
    const candidate = candidateOf(allocation, effort.isLate, 2 * turn + 1);
    yield candidate;
    if (effort.isLate) return;
    const shortages = turn === 0 && candidate.cost[0] > 0 ? candidate.plan() : [];
    const mayYetFit = shortages.some(({ shortage }) => shortage?.impossible === false);

    // Cuts come last, so that the time limit never costs a rail or a pull for their sake.
    const results = allocation.results.map((result) => saveCuts(result, usual));
    yield candidateOf(refine({ ...allocation, results }, usual), false, 2 * turn + 2);
    if (!mayYetFit && !results.some(({ problem }) => problem.onePass?.isOpen)) return;
    effort = usual.times(mayYetFit ? HARDER : 1);
  }
}
