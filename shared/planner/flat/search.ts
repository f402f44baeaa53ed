/** The order of the methods, and the work that each gets. */
import type { Move } from '../../model/move.ts';
import type { Budget } from '../../search/budget.ts';
import { byCost, type Cost } from '../../search/cost.ts';
import { seededRandom } from '../../search/random.ts';
import { Bound, rowsOf } from './bound.ts';
import { construct } from './construct.ts';
import { exactSearch } from './exact.ts';
import { Goals } from './goal.ts';
import { Improvement, type Round } from './improve.ts';
import type { Layout } from './layout.ts';
import { penaltyOf } from './order.ts';
import { isParticular, NONE } from './problem.ts';
import { afterReleased, priceOfChange } from './released.ts';
import { type Goal, penaltyOfGoal } from './target.ts';
import type { Units } from './units.ts';

/** Together about five seconds of a quiet core. The proof of a small yard takes the place of wide beams. */
const WORK = { beams: 90e6, proof: 90e6, bound: 15e6, released: 4e6 };
/** Yards with more units are hardly ever proven, so their bound gets less work. */
const PROVABLE_UNITS = 14;
/** The proof comes between these two lists. */
const EARLY_ROUNDS: Round[] = [
  { width: 2, beams: 2 },
  { width: 5, beams: 16 },
  { width: 20, beams: 8 },
  { width: 80, beams: 4 },
];
const LATE_ROUNDS: Round[] = [
  { width: 300, beams: 3 },
  { width: 1000, beams: 2 },
  { width: 2500, beams: 2 },
  { width: 5000, beams: 2 },
];
/** After so many late rounds without a better plan, wider beams seldom find one. */
const IDLE_ROUNDS = 3;
/** Where the bound has come to this share of the plan, the work that the beams left may complete the proof. */
const NEAR_PROOF = 0.9;
const ROUNDING_S = 1e-6;

export interface Incumbent {
  solution: Layout;
  /** The penalty, the time with the price of change, and the moves. */
  cost: Cost;
  secondsAtLeast: number;
}

/** Budgets without end, for their deadlines. */
export interface Clocks {
  limit: Budget;
  firstPlan: Budget;
}

export class Search {
  /** Infinite once it is proven that there is no plan. */
  secondsAtLeast: number;
  private readonly start: Layout;
  private readonly released: Move[];
  private readonly random = seededRandom();
  private readonly goals: Goals;
  private readonly firstGoals: Goal[];
  private readonly clocks: Clocks;
  private readonly effort: number;
  private best: Omit<Incumbent, 'secondsAtLeast'> | undefined;
  /** The least time of the plans with the least penalty, whatever they change. */
  private quickest: Cost = [Infinity, Infinity];

  /** `effort` multiplies the usual work. */
  constructor(start: Layout, units: Units, released: Move[], clocks: Clocks, effort: number) {
    this.start = start;
    this.released = released;
    this.clocks = clocks;
    this.effort = effort;
    this.goals = new Goals(start, units, this.random, clocks.firstPlan);
    this.firstGoals = [this.goals.first('quickest'), this.goals.first('shortest')];
    this.secondsAtLeast = new Bound(start).secondsLeft(rowsOf(start), start.place);
  }

  /** Yields whenever the plan or the bound may have become better. */
  *run(): Generator<Incumbent, void> {
    for (const solution of this.solutions()) {
      if (solution) this.weigh(solution);
      if (this.best) yield { ...this.best, secondsAtLeast: this.secondsAtLeast };
    }
  }

  private get isOver(): boolean {
    const [penalty, seconds] = this.quickest;
    const mayKeepMore = penalty > Math.min(...this.firstGoals.map(penaltyOfGoal));
    return this.secondsAtLeast === Infinity || (!mayKeepMore && seconds <= this.secondsAtLeast + ROUNDING_S);
  }

  private *solutions(): Generator<Layout | undefined, void> {
    const { start, goals, firstGoals, random } = this;
    if (this.isOver) return;
    const resumed = afterReleased(start, this.released);
    for (const from of [...resumed, start]) {
      yield exactSearch(from, { ceiling: Infinity, penalty: 0 }, this.budget(0)).solution;
      for (const goal of firstGoals) yield construct(from, goal);
    }
    for (const from of resumed) {
      const improvement = new Improvement(from, goals, [goals.continued(from, firstGoals[0])], random);
      const budget = this.budget(WORK.released);
      for (const round of EARLY_ROUNDS) yield* improvement.round(round, budget);
    }

    const improvement = new Improvement(start, goals, firstGoals, random);
    const isSmall = start.units.length <= PROVABLE_UNITS;
    const beams = this.budget(isSmall ? WORK.beams / 4 : WORK.beams);
    for (const round of EARLY_ROUNDS) yield* this.untilOver(improvement.round(round, beams));
    yield this.prove(isSmall || !this.best ? WORK.proof : WORK.bound);
    let idle = 0;
    for (let at = 0; idle < IDLE_ROUNDS * this.effort && !beams.isSpent && !this.isOver; at++) {
      const round = LATE_ROUNDS[Math.min(at, LATE_ROUNDS.length - 1)];
      const before = this.quickest;
      yield* this.untilOver(improvement.round(round, beams));
      idle = this.quickest === before ? idle + 1 : 0;
    }
    const isNear = this.secondsAtLeast > NEAR_PROOF * this.quickest[1];
    if (!isSmall && isNear) yield this.prove(WORK.proof * (1 - beams.progress));
  }

  private budget(work: number): Budget {
    return (this.best ? this.clocks.limit : this.clocks.firstPlan).of(work * this.effort);
  }

  private *untilOver(solutions: Iterable<Layout>): Generator<Layout, void> {
    if (this.isOver) return;
    for (const solution of solutions) {
      yield solution;
      if (this.isOver) return;
    }
  }

  private prove(work: number): Layout | undefined {
    if (this.isOver) return undefined;
    const [penalty, seconds] = this.quickest;
    // Keeping more restrictions is worth any time, so no ceiling holds for such a plan.
    const demands = [{ ceiling: seconds, penalty }];
    if (penalty > 0 && this.hasRestrictions) demands.unshift({ ceiling: Infinity, penalty: 0 });
    for (const each of demands) {
      const { solution, secondsAtLeast } = exactSearch(this.start, each, this.budget(work / demands.length));
      if (!solution && each !== demands.at(-1)) continue;
      this.secondsAtLeast = Math.max(this.secondsAtLeast, secondsAtLeast);
      return solution;
    }
    return undefined;
  }

  private get hasRestrictions(): boolean {
    const { cars, departures } = this.start.problem;
    const hasEndCars = cars.some(({ restrictions }) =>
      restrictions?.some((name) => name === 'front' || name === 'rear'),
    );
    return hasEndCars || departures.some(isParticular);
  }

  private weigh(solution: Layout): void {
    const { problem, rails, seconds, transfers } = solution;
    const penalty = rails
      .filter((row) => row.length > 0 && row[0].departure !== NONE)
      .reduce((sum, row) => sum + penaltyOf(problem, problem.departures[row[0].departure], row), 0);
    const price = this.released.length > 0 ? priceOfChange(this.released, solution.moves) : 1;
    const cost = [penalty, Math.round((seconds * price) / ROUNDING_S), transfers.length];
    if (byCost([penalty, seconds], this.quickest) < 0) this.quickest = [penalty, seconds];
    if (!this.best || byCost(cost, this.best.cost) < 0) this.best = { solution, cost };
  }
}
