/** Problems whose holds hang together in time, and what they need against what there is. */
import { overlap } from '../../../model/time.ts';
import { SLACK_M } from '../../../rules/rails.ts';
import { remembered, sum } from '../../numbers.ts';
import { amplePulls, capacityAtStart, railsNeeded } from '../1-problem/bounds.ts';
import type { Problem } from '../1-problem/problem.ts';
import type { Rail } from '../1-problem/rails.ts';
import { railsTaken, type Solution } from '../3-search/solution.ts';

const meet = (a: Problem, b: Problem): boolean => overlap(a.hold, b.hold);
const startOf = ({ hold }: Problem): string => hold?.from ?? '';

/** Cars that are set aside stay when the hold is over. */
const railsLeftOccupied = ({ rails, units, paths }: Solution): Rail[] =>
  units.flatMap(({ aside, index, source }) => (aside ? rails[paths[index].at(-1) ?? source] : []));

export class Component {
  /** In the order of their start. */
  readonly problems: Problem[];
  /** The largest sets of problems that hold rails at one moment. */
  readonly peaks: Problem[][];
  /** What each would take if it had the yard to itself. */
  alone: Map<Problem, Solution>;
  /** What each has so far. No two that meet in time have a rail in common. */
  solutions = new Map<Problem, Solution>();
  /** Proven: they cannot all be served. */
  isOverfull = false;
  readonly settingAside: Problem[];
  private readonly rivals = new Map<Problem, Problem[]>();

  static among(alone: Map<Problem, Solution>): Component[] {
    const components: Problem[][] = [];
    for (const problem of [...alone.keys()].sort((a, b) => startOf(a).localeCompare(startOf(b)))) {
      const last = components.at(-1);
      if (last?.findLast((other) => meet(problem, other) || other.asideMetres > 0)) last.push(problem);
      else components.push([problem]);
    }
    return components.map((members) => new Component(members, alone));
  }

  private constructor(problems: Problem[], alone: Map<Problem, Solution>) {
    this.alone = alone;
    this.problems = problems;
    this.settingAside = problems.filter(({ asideMetres }) => asideMetres > 0);
    let present: Problem[] = [];
    const atStarts = problems.map(
      (problem) => (present = [...present.filter((other) => meet(problem, other)), problem]),
    );
    this.peaks = atStarts.filter(({ length }, i) => length >= (atStarts[i + 1]?.length ?? 0));
  }

  aloneOf(problem: Problem): Solution {
    return this.alone.get(problem) as Solution;
  }

  rivalsOf(problem: Problem): Problem[] {
    return remembered(this.rivals, problem, () =>
      this.problems.filter((other) => other !== problem && meet(problem, other)),
    );
  }

  /** The rails that the others leave to a problem, longest first. */
  railsFor(problem: Problem): Rail[] {
    const taken = new Set<string>();
    const later = problem.asideMetres > 0 ? this.problems.slice(this.problems.indexOf(problem) + 1) : [];
    const earlier = this.settingAside.filter((one) => one !== problem && startOf(one) <= startOf(problem));
    const solutionsOf = (some: Problem[]): Solution[] => some.flatMap((one) => this.solutions.get(one) ?? []);
    for (const solution of solutionsOf([...this.rivalsOf(problem), ...later])) {
      for (const { name } of railsTaken(solution)) taken.add(name);
    }
    for (const { name } of solutionsOf(earlier).flatMap(railsLeftOccupied)) taken.add(name);
    return problem.free.slice(-problem.enough - taken.size).filter(({ name }) => !taken.has(name));
  }
}

const leastRails = new WeakMap<Problem, number>();

/** What problems that stand in the yard together need at the least, against what they can have. */
export class Balance {
  railsNeeded = 0;
  metresNeeded = 0;
  readonly free = new Set<Rail>();
  private counted?: Rail[];

  /** With all their free rails, and as many pulls as it takes. */
  static of(problems: Problem[]): Balance {
    const balance = new Balance();
    for (const problem of problems) {
      const needed = remembered(leastRails, problem, () =>
        railsNeeded(problem, problem.free, amplePulls(problem)),
      );
      balance.add(problem, problem.free, needed);
    }
    return balance;
  }

  add(problem: Problem, free: Rail[], needed: number): void {
    this.railsNeeded += needed;
    this.metresNeeded += Math.max(0, problem.metres - capacityAtStart(problem));
    if (free !== this.counted) for (const rail of free) this.free.add(rail);
    this.counted = free;
  }

  get metresFree(): number {
    return sum([...this.free].map(({ capacity }) => capacity));
  }

  get isShort(): boolean {
    return (
      this.railsNeeded > this.free.size || this.metresNeeded > this.metresFree + SLACK_M * this.free.size
    );
  }
}
