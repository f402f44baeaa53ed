/** The fewest endless rails for one pass, which bounds every plan and gives the search its first order. */
import { staysBehind } from '../../../rules/rails.ts';
import type { Budget } from '../../../search/budget.ts';
import { seededRandom } from '../../../search/random.ts';
import { solve, type SolveOptions } from '../../../solver/solve.ts';
import { chainsAlong } from '../1-problem/formation.ts';
import type { Problem } from '../1-problem/problem.ts';
import { circleOf, turnsOf } from './circle.ts';
import { solveBetweenPins, type Solved } from './pinned-ends.ts';
import { EXACT, Orders, someChains } from './subset-dp.ts';

const WORK = { solver: 1e8, neighbourhoods: 1.2e6, subsets: 6e6 };

/** The solver's order of chains. It knows nothing of restrictions or pinned destinations. */
function solveDestinations(problem: Problem, limits: SolveOptions): Solved {
  const { cars, standing, formations } = problem;
  const leaving = standing.hump.filter((car) => !staysBehind(cars[car - 1]));
  const destinations = leaving.map((car) => cars[car - 1].destination);
  const { railOf, lowerBound, stopped } = solve(destinations, limits);
  const outbound = [...leaving.keys()].sort((a, b) => railOf[a] - railOf[b]).map((index) => leaving[index]);
  const order = chainsAlong(formations.base, outbound).filter((one) => !formations.base.chains[one].aside);
  return { order, fewestTurns: lowerBound, isOpen: stopped === 'work' };
}

/** The problem with its `onePass`, if all its cars are at the hump. The solver gets an effort of its own. */
export function withOnePass(problem: Problem, effort: Budget, solverEffort: Budget): Problem {
  if (problem.starts.length > 0) return problem;
  const circle = circleOf(problem.formations.base);
  const { walked, movable, aside, tiers } = circle;
  const best = { order: walked, turns: turnsOf(circle, walked) };
  let fewestTurns = movable.length === 0 ? best.turns : 1;
  function offer(order: number[], bound = 0): void {
    const turns = turnsOf(circle, order);
    if (turns <= best.turns) Object.assign(best, { order, turns });
    fewestTurns = Math.max(fewestTurns, bound);
  }
  const isSettled = (): boolean => best.turns === fewestTurns || effort.isSpent;
  const limits = (): SolveOptions => ({
    workLimit: solverEffort.times(WORK.solver).work,
    timeLimitMs: solverEffort.timeLeftMs,
  });

  const solved = solveDestinations(problem, limits());
  offer(solved.order, solved.fewestTurns);

  const isPinned = movable.length < walked.length && new Set(movable.map((chain) => tiers[chain])).size === 1;
  const pinned = isPinned && !isSettled() ? solveBetweenPins(circle, best.order, limits()) : undefined;
  if (pinned) offer(pinned.order, pinned.fewestTurns);

  const isExact = movable.length <= EXACT.chains;
  const [budget, random] = [effort.times(WORK.neighbourhoods), seededRandom()];
  while (!isExact && !isSettled() && !budget.isSpent) {
    offer(Orders.of(circle, best.order, someChains(circle, random), budget)?.best() ?? best.order);
  }

  const all =
    !isSettled() &&
    Orders.of(circle, best.order, movable, isExact ? effort.of(EXACT.work) : effort.times(WORK.subsets));
  if (all) offer(all.best(), all.turns);

  const onePass = {
    order: [...best.order, ...aside],
    rails: best.turns + aside.length,
    lowerBound: fewestTurns + aside.length,
    solverBound: solved.fewestTurns,
    isOpen: best.turns > fewestTurns && (pinned ?? solved).isOpen,
  };
  return { ...problem, onePass };
}
