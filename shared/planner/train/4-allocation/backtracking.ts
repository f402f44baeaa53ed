/** Backtracks over the sets of rails that each train could have, until all have enough. */
import type { Budget } from '../../../search/budget.ts';
import { remembered } from '../../numbers.ts';
import { amplePulls, railsNeeded } from '../1-problem/bounds.ts';
import type { Problem } from '../1-problem/problem.ts';
import { longestFirst, type Rail } from '../1-problem/rails.ts';
import { selections } from '../3-search/rail-sets.ts';
import { type Result, search } from '../3-search/search.ts';
import { railsTaken, type Solution } from '../3-search/solution.ts';
import { bestFit } from './best-fit.ts';
import { Balance, type Component } from './component.ts';

const WORK = { all: 1.5e6, search: 5e4, check: 3 };
const SEARCH_SHARE = 0.1;
const MORE_RAILS = 3;

/** The likely sets first: rails of about one length, short before long. Then every other. */
function* setsAmong(free: Rail[], least: number, kindOf: (rail: Rail) => string): Generator<Rail[]> {
  for (let size = least; size <= Math.min(free.length, least + MORE_RAILS); size++) {
    for (let end = free.length; end >= size; end--) yield free.slice(end - size, end);
  }
  const kinds = [...Map.groupBy(free.toReversed(), kindOf).values()];
  for (let size = least; size <= free.length; size++) {
    for (const rails of selections(kinds, size)) yield rails.sort(longestFirst);
  }
}

/** `mostPulls` has the problems to be served, in the order of their start. When done, the component has its solutions. */
export function backtrack(
  component: Component,
  mostPulls: Map<Problem, number>,
  effort: Budget,
): 'done' | 'impossible' | 'unknown' {
  const { solutions, peaks } = component;
  const problems = [...mostPulls.keys()];
  const budget = effort.of(WORK.all);
  const results = new Map<string, Result>();
  /** False once a set of rails was given up without proof that it cannot do. */
  let isThorough = component.settingAside.length === 0;

  const pullsOf = (problem: Problem): number =>
    Math.min(mostPulls.get(problem) ?? 0, amplePulls(problem) + component.aloneOf(problem).pulls);
  const laterRivalsOf = (problem: Problem): Problem[] =>
    component.rivalsOf(problem).filter((rival) => problems.indexOf(rival) > problems.indexOf(problem));

  /** Whether counting shows that those of `some` in a peak cannot be served from what is left, less `taken`. */
  function isShort(peak: Problem[], some: Problem[], taken: Rail[]): boolean {
    const balance = new Balance();
    for (const problem of some.filter((one) => peak.includes(one))) {
      const free = component.railsFor(problem).filter((rail) => !taken.includes(rail));
      balance.add(problem, free, railsNeeded(problem, free, pullsOf(problem)));
    }
    return balance.isShort;
  }

  function leavesEnough(problem: Problem, taken: Rail[]): boolean {
    const [later, own] = [laterRivalsOf(problem), peaks.filter((peak) => peak.includes(problem))];
    budget.spend(WORK.check * later.length * own.length * problem.free.length);
    return !own.some((peak) => isShort(peak, later, taken));
  }

  function searchOn(problem: Problem, rails: Rail[]): Result {
    const pulls = pullsOf(problem);
    const result = search(problem, rails, effort.of(Math.min(1, effort.work) * SEARCH_SHARE), pulls);
    const missed = result.bound.pulls <= pulls && result.solution?.pulls !== result.bound.pulls;
    budget.spend(problem.cars.length * 20 + (missed ? WORK.search * Math.min(4, 1 + pulls) : 0));
    return result;
  }

  function* optionsOf(problem: Problem, kindOf: (rail: Rail) => string): Generator<Solution> {
    const [free, alone, pulls] = [component.railsFor(problem), component.aloneOf(problem), pullsOf(problem)];
    const asAlone = bestFit(alone, free);
    if (asAlone) yield asAlone;
    for (const rails of setsAmong(free, railsNeeded(problem, free, pulls), kindOf)) {
      if (!budget.spend(rails.length + 1)) return;
      if (railsNeeded(problem, rails, pulls) === Infinity || !leavesEnough(problem, rails)) continue;
      const lengths = rails.map(({ capacity, kind }) => Math.min(capacity, problem.metres) + kind);
      const key = `${problems.indexOf(problem)}:${lengths}`;
      const { solution, bound } = remembered(results, key, () => searchOn(problem, rails));
      const isGood = solution && solution.pulls <= pulls && solution.clashes <= alone.clashes;
      const fitted = isGood && bestFit(solution, rails);
      if (fitted) yield fitted;
      else if (bound.pulls < Infinity) isThorough = false;
    }
  }

  function serve([problem, ...rest]: Problem[]): boolean {
    if (!problem) return true;
    const later = laterRivalsOf(problem);
    // Rails are alike if they are of one kind and length, and open to the same later problems.
    const kindOf = (rail: Rail): string =>
      `${rail.capacity}${rail.kind}/${later.map(({ free }) => free.includes(rail))}`;
    const tried = new Set<string>();
    for (const solution of optionsOf(problem, kindOf)) {
      const key = railsTaken(solution).map(kindOf).sort().join();
      if (tried.has(key)) continue;
      tried.add(key);
      solutions.set(problem, solution);
      if (leavesEnough(problem, []) && serve(rest)) return true;
      solutions.delete(problem);
    }
    return false;
  }

  solutions.clear();
  if (peaks.some((peak) => isShort(peak, problems, []))) return 'impossible';
  if (serve(problems)) return 'done';
  return isThorough && !budget.isSpent ? 'impossible' : 'unknown';
}
