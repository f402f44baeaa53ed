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

export class Backtracking {
  /** False once a set of rails was given up without proof that it cannot do. */
  private isThorough: boolean;
  private readonly component: Component;
  private readonly problems: Problem[];
  private readonly mostPulls: Map<Problem, number>;
  private readonly effort: Budget;
  private readonly budget: Budget;
  private readonly results = new Map<string, Result>();

  /** `mostPulls` has the problems to be served, in the order of their start. */
  constructor(component: Component, mostPulls: Map<Problem, number>, effort: Budget) {
    this.component = component;
    this.problems = [...mostPulls.keys()];
    this.mostPulls = mostPulls;
    this.effort = effort.of(Math.min(1, effort.work) * SEARCH_SHARE);
    this.budget = effort.of(WORK.all);
    this.isThorough = component.settingAside.length === 0;
  }

  /** On success the component has its solutions. */
  run(): 'done' | 'impossible' | 'unknown' {
    this.component.solutions.clear();
    if (
      this.component.peaks.some((peak) =>
        this.isShort(
          peak.filter((one) => this.mostPulls.has(one)),
          [],
        ),
      )
    )
      return 'impossible';
    if (this.serve(0)) return 'done';
    return this.isThorough && !this.budget.isSpent ? 'impossible' : 'unknown';
  }

  private pullsOf(problem: Problem): number {
    return Math.min(
      this.mostPulls.get(problem) ?? 0,
      amplePulls(problem) + this.component.aloneOf(problem).pulls,
    );
  }

  private laterRivals(index: number): Problem[] {
    return this.component
      .rivalsOf(this.problems[index])
      .filter((rival) => this.problems.indexOf(rival) > index);
  }

  private serve(index: number): boolean {
    const problem = this.problems[index];
    if (!problem) return true;
    const later = this.laterRivals(index);
    const kinds = new Map<Rail, string>();
    // Rails are alike if they are of one kind and length, and open to the same later problems.
    const kindOf = (rail: Rail): string =>
      remembered(
        kinds,
        rail,
        () => `${rail.capacity}${rail.kind}/${later.map(({ free }) => +free.includes(rail)).join('')}`,
      );
    const tried = new Set<string>();
    for (const solution of this.options(index, kindOf)) {
      const key = railsTaken(solution).map(kindOf).sort().join();
      if (tried.has(key)) continue;
      tried.add(key);
      this.component.solutions.set(problem, solution);
      if (this.leavesEnough(index, []) && this.serve(index + 1)) return true;
      this.component.solutions.delete(problem);
    }
    return false;
  }

  /** The likely sets first: rails of about one length, short before long. Then every other. */
  private *railSets(problem: Problem, free: Rail[], kindOf: (rail: Rail) => string): Generator<Rail[]> {
    const least = railsNeeded(problem, free, this.pullsOf(problem));
    for (let size = least; size <= Math.min(free.length, least + MORE_RAILS); size++) {
      for (let end = free.length; end >= size; end--) yield free.slice(end - size, end);
    }
    const kinds = [...Map.groupBy(free.toReversed(), kindOf).values()];
    for (let size = least; size <= free.length; size++) {
      for (const rails of selections(kinds, size)) yield rails.sort(longestFirst);
    }
  }

  private *options(index: number, kindOf: (rail: Rail) => string): Generator<Solution> {
    const problem = this.problems[index];
    const [free, alone, pulls] = [
      this.component.railsFor(problem),
      this.component.aloneOf(problem),
      this.pullsOf(problem),
    ];
    const asAlone = bestFit(alone, free);
    if (asAlone) yield asAlone;
    for (const rails of this.railSets(problem, free, kindOf)) {
      if (!this.budget.spend(rails.length + 1)) return;
      if (railsNeeded(problem, rails, pulls) === Infinity || !this.leavesEnough(index, rails)) continue;
      const { solution, bound } = this.search(index, rails);
      const fitted =
        solution && solution.pulls <= pulls && solution.clashes <= alone.clashes && bestFit(solution, rails);
      if (fitted) yield fitted;
      else if (bound.pulls < Infinity) this.isThorough = false;
    }
  }

  private search(index: number, rails: Rail[]): Result {
    const problem = this.problems[index];
    const key = `${index}:${rails.map(({ capacity, kind }) => Math.min(capacity, problem.metres) + kind)}`;
    return remembered(this.results, key, () => {
      const pulls = this.pullsOf(problem);
      const result = search(problem, rails, this.effort, pulls);
      const missed = result.bound.pulls <= pulls && result.solution?.pulls !== result.bound.pulls;
      this.budget.spend(problem.cars.length * 20 + (missed ? WORK.search * Math.min(4, 1 + pulls) : 0));
      return result;
    });
  }

  /** Whether counting shows that these cannot be served together from what is left, less `taken`. */
  private isShort(problems: Problem[], taken: Rail[]): boolean {
    const balance = new Balance();
    for (const problem of problems) {
      const free = this.component.railsFor(problem).filter((rail) => !taken.includes(rail));
      balance.add(problem, free, railsNeeded(problem, free, this.pullsOf(problem)));
    }
    return balance.isShort;
  }

  private leavesEnough(index: number, taken: Rail[]): boolean {
    const problem = this.problems[index];
    const later = this.laterRivals(index);
    const peaks = this.component.peaks.filter((peak) => peak.includes(problem));
    this.budget.spend(WORK.check * later.length * peaks.length * problem.free.length);
    return !peaks.some((peak) =>
      this.isShort(
        later.filter((rival) => peak.includes(rival)),
        taken,
      ),
    );
  }
}
