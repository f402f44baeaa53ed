/** Shares the yard among the problems of a request: no two that meet in time have a rail in common. */
import type { Budget } from '../../../search/budget.ts';
import type { Problem } from '../1-problem/problem.ts';
import type { Rail } from '../1-problem/rails.ts';
import { saveCuts } from '../3-search/saving-cuts.ts';
import { type Result, search } from '../3-search/search.ts';
import { better, type Solution } from '../3-search/solution.ts';
import { annealTogether } from './annealing.ts';
import { backtrack } from './backtracking.ts';
import { bestFit, neatestFit } from './best-fit.ts';
import { Component } from './component.ts';
import { quotasOf } from './knapsack.ts';

/** The pulls that each train may take beyond its quota, tried in turn where lengths spoil the count. */
const MORE_PULLS = [0, 1, 3, Infinity];
const ANNEALING_WORK = 12e6;

export interface Allocation {
  /** What each problem finds with the yard to itself. */
  results: Result[];
  components: Component[];
}

const solutionsIn = (results: Result[]): Map<Problem, Solution> =>
  new Map(results.flatMap(({ problem, solution }) => (solution ? [[problem, solution]] : [])));

/** Gives every problem the plan that it would have alone, if that can be done. */
function fitAll(component: Component): boolean {
  const before = component.solutions;
  const fitted = [neatestFit, bestFit].some((fit) => {
    component.solutions = new Map();
    return component.problems.every((problem) => {
      const solution = fit(component.aloneOf(problem), component.railsFor(problem));
      return solution && component.solutions.set(problem, solution);
    });
  });
  if (!fitted) component.solutions = before;
  return fitted;
}

/** Plans a problem anew on `rails`, which are its own or spare, and keeps the better plan. */
function improve(component: Component, problem: Problem, rails: Rail[], effort: Budget): void {
  const held = component.solutions.get(problem);
  function searchAnew(): Solution | undefined {
    const result = search(problem, rails, effort, held?.pulls);
    // A problem that has its rails already comes here to save cuts.
    return (held ? saveCuts(result, effort) : result).solution;
  }
  const found = bestFit(component.aloneOf(problem), rails) ?? searchAnew();
  const fitted = found && bestFit(better(found, held ?? found), component.railsFor(problem));
  if (fitted) component.solutions.set(problem, fitted);
}

/** Finds rails for as many problems as it can, with the fewest pulls. */
function share(component: Component, effort: Budget): void {
  if (fitAll(component)) return;
  const quotas = quotasOf(component, effort);
  const allowing = (more: number): Map<Problem, number> =>
    new Map([...quotas].map(([problem, { pulls }]) => [problem, pulls + more]));
  const anneal = (more: number): boolean =>
    annealTogether(component, allowing(more), effort.times(ANNEALING_WORK / (1 + more)));
  const isDone = MORE_PULLS.some((more) => {
    if (effort.isSpent) return false;
    const outcome = backtrack(component, allowing(more), effort);
    component.isOverfull = more === Infinity && outcome === 'impossible';
    return outcome === 'unknown' ? more === 0 && anneal(more) : outcome === 'done';
  });
  if (!isDone) {
    for (const [problem, { rails }] of quotas)
      improve(component, problem, component.railsFor(problem).slice(0, rails), effort);
    // Annealing takes all the pulls that it is allowed, so more of them are the last resort.
    if (component.solutions.size < quotas.size && !component.isOverfull) MORE_PULLS.slice(1, -1).some(anneal);
  }
  for (const problem of component.problems) {
    if (!component.solutions.has(problem)) improve(component, problem, component.railsFor(problem), effort);
  }
}

export function allocate(results: Result[], effort: Budget): Allocation {
  const components = Component.among(solutionsIn(results));
  for (const component of components) share(component, effort);
  return { results, components };
}

/** Takes over results with fewer cuts, hands out spare rails and tidies up, without taking a rail from anyone. */
export function refine(allocation: Allocation, effort: Budget): Allocation {
  const alone = solutionsIn(allocation.results);
  for (const component of allocation.components) {
    component.alone = alone;
    if (fitAll(component)) continue;
    for (const [problem] of [...component.solutions].sort(([, a], [, b]) => b.pulls - a.pulls)) {
      if (!effort.isLate) improve(component, problem, component.railsFor(problem), effort);
    }
    for (const [problem, solution] of component.solutions) {
      component.solutions.set(problem, neatestFit(solution, component.railsFor(problem)) ?? solution);
    }
  }
  return allocation;
}
