/** Less re-humping and fewer cuts, on the pulls and rails that a search has found. */
import { mayNotBeBumped } from '../../../rules/cuts.ts';
import type { Budget } from '../../../search/budget.ts';
import type { OnePass } from '../1-problem/problem.ts';
import { longestFirst } from '../1-problem/rails.ts';
import { fewestCuts } from '../2-one-pass/fewest-cuts.ts';
import { annealToFit, annealToSave } from './annealing.ts';
import { branchAndBound, workToProve } from './branch-and-bound.ts';
import { firstDecodings } from './decoder.ts';
import { networkOf } from './network.ts';
import { railSets } from './rail-sets.ts';
import type { Result } from './search.ts';
import { better, railsTaken, type Routing, type Solution, solutionOf } from './solution.ts';
import { splitOntoAllRails } from './splitting.ts';

const WORK = { fitting: 4e5, saving: 1.5e6 };

/** Begins with the best plan for endless rails, which is the answer wherever it fits. */
function saveCutsInOnePass(result: Result, found: Solution, onePass: OnePass, effort: Budget): Result {
  const { problem, free, decoding } = result;
  const { base } = problem.formations;
  const count = problem.wantedRails ?? found.railsUsed;
  const { sets, isAll } = railSets(problem, free, count, 0);
  const areBestRails = isAll && sets.length === 1;
  const network = networkOf(problem, areBestRails ? sets[0] : railsTaken(found).sort(longestFirst), []);
  const endless = fewestCuts(base, onePass, found.railsUsed, effort);
  let solution = found;
  const offer = (routing: Routing): void => {
    solution = better(solution, solutionOf(problem, splitOntoAllRails(problem, routing)));
  };
  const isAsGoodAsEndless = (): boolean =>
    solution.clashes <= problem.separation.clashes &&
    solution.railsUsed === count &&
    solution.cuts <= endless.cuts;

  const [first] = firstDecodings(network, [endless]);
  const fitted = annealToFit(first, effort.times(WORK.fitting));
  if (fitted.excess === 0) offer(fitted);
  for (const start of [fitted, decoding]) {
    if (start?.penalty === 0 && !isAsGoodAsEndless())
      offer(annealToSave(start, effort.times(WORK.saving / 2)));
  }
  if (endless.isProven && isAsGoodAsEndless()) return { ...result, solution, fewestCuts: true };

  const budget = effort.times(workToProve(base.units));
  const { routing, isComplete } = branchAndBound(network, budget, { cuts: solution.cuts - 1 });
  if (routing) offer(routing);
  // The engine sets a run down whole where it would hit such a car, so the choice of rail can save a cut.
  const mayBump = problem.yard.cutLimit && free.some(({ others }) => others.slice(-1).some(mayNotBeBumped));
  const isBest =
    solution.clashes <= problem.separation.clashes &&
    (!routing || solutionOf(problem, routing).cuts === solution.cuts);
  return { ...result, solution, fewestCuts: isComplete && areBestRails && !mayBump && isBest };
}

export function saveCuts(result: Result, effort: Budget): Result {
  const { problem, solution, decoding } = result;
  if (!solution || effort.isSpent) return result;
  if (solution.pulls === 0 && problem.onePass)
    return saveCutsInOnePass(result, solution, problem.onePass, effort);
  const annealed = decoding && solutionOf(problem, annealToSave(decoding, effort.times(WORK.saving)));
  const saved = better(solution, annealed ?? solution);
  return { ...result, solution: saved, fewestCuts: saved.cuts === 0 };
}
