/** Shares the yard among the problems of a request: no two that meet in time have a rail in common. */
import type { Budget } from '../../../search/budget.ts';
import type { Problem } from '../1-problem/problem.ts';
import type { Rail } from '../1-problem/rails.ts';
import { saveCuts } from '../3-search/saving-cuts.ts';
import { type Result, search } from '../3-search/search.ts';
import { better, type Solution } from '../3-search/solution.ts';
import { annealTogether } from './annealing.ts';
import { Backtracking } from './backtracking.ts';
import { bestFit, neatestFit } from './best-fit.ts';
import { Component } from './component.ts';
import { quotasOf } from './knapsack.ts';

/** The pulls that each train may take beyond its quota, tried in turn where lengths spoil the count. */
const MORE_PULLS = [0, 1, 3, Infinity];
const ANNEALING_WORK = 12e6;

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
function improve(
  component: Component,
  problem: Problem,
  rails: Rail[],
  effort: Budget,
  finish = (result: Result): Result => result,
): void {
  const held = component.solutions.get(problem);
  const found =
    bestFit(component.aloneOf(problem), rails) ??
    finish(search(problem, rails, effort, held?.pulls)).solution;
  const fitted = found && bestFit(held ? better(found, held) : found, component.railsFor(problem));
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
    const outcome = new Backtracking(component, allowing(more), effort).run();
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

/** `results` are what each problem finds with the yard to itself. */
export function allocate(results: Result[], effort: Budget): Component[] {
  const components = Component.among(solutionsIn(results));
  for (const component of components) share(component, effort);
  return components;
}

/** Takes over `results` with fewer cuts, hands out spare rails and tidies up, without taking a rail from anyone. */
export function refine(components: Component[], results: Result[], effort: Budget): void {
  const alone = solutionsIn(results);
  for (const component of components) {
    component.alone = alone;
    if (fitAll(component)) continue;
    for (const [problem] of [...component.solutions].sort(([, a], [, b]) => b.pulls - a.pulls)) {
      if (!effort.isLate)
        improve(component, problem, component.railsFor(problem), effort, (result) =>
          saveCuts(result, effort),
        );
    }
    for (const [problem, solution] of component.solutions) {
      component.solutions.set(problem, neatestFit(solution, component.railsFor(problem)) ?? solution);
    }
  }
}
