/** The order of the methods, and the work that each gets. */
import type { Move } from '../../model/move.ts';
import type { Budget } from '../../search/budget.ts';
import { byCost, type Cost } from '../../search/cost.ts';
import { seededRandom } from '../../search/random.ts';
import { Bound, rowsOf } from './bound.ts';
import { construct } from './construct.ts';
import { exactSearch } from './exact.ts';
import { type Goal, Goals, penaltyOfGoal } from './goal.ts';
import { Improvement } from './improve.ts';
import type { Layout } from './layout.ts';
import { penaltyOf } from './order.ts';
import { NONE } from './problem.ts';
import { afterReleased, priceOfChange } from './released.ts';
import type { Units } from './units.ts';

/** Each is a few seconds of a quiet core. */
const WORK = { beams: 60e6, proof: 120e6, bound: 10e6, released: 4e6 };
/** Yards with more units are hardly ever proven, so their bound gets less work. */
const PROVABLE_UNITS = 14;
/** Widths, and the beams of each. The proof comes between the two lists. */
const EARLY_ROUNDS = [
  [1, 4],
  [4, 24],
  [16, 16],
];
const LATE_ROUNDS = [
  [50, 12],
  [150, 8],
  [500, 5],
  [1500, 4],
  [5000, 3],
  [15_000, 3],
];
const ROUNDING_S = 1e-6;

export interface Incumbent {
  solution: Layout;
  /** The penalty, the time with the price of change, and the moves. */
  cost: Cost;
  secondsAtLeast: number;
}

export class Search {
  /** Infinite once it is proven that there is no plan. */
  secondsAtLeast: number;
  private readonly start: Layout;
  private readonly released: Move[];
  private readonly random = seededRandom();
  private readonly goals: Goals;
  private readonly firstGoals: Goal[];
  private readonly clock: Budget;
  private readonly effort: number;
  private best: Omit<Incumbent, 'secondsAtLeast'> | undefined;
  /** The least time of the plans with the least penalty, whatever they change. */
  private quickest: Cost = [Infinity, Infinity];

  /** `clock` has the deadline, and `effort` multiplies the usual work. */
  constructor(start: Layout, units: Units, released: Move[], clock: Budget, effort: number) {
    this.start = start;
    this.released = released;
    this.clock = clock;
    this.effort = effort;
    this.goals = new Goals(start, units, this.random, clock);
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
      yield exactSearch(from, { ceiling: Infinity, penalty: 0 }, this.clock.of(0)).solution;
      for (const goal of firstGoals) yield construct(from, goal);
    }
    for (const from of resumed) {
      const improvement = new Improvement(from, goals, [goals.continued(from, firstGoals[0])], random);
      yield* this.rounds(
        improvement,
        [...EARLY_ROUNDS, LATE_ROUNDS[0]],
        this.budget(WORK.released),
        () => false,
      );
    }

    const improvement = new Improvement(start, goals, firstGoals, random);
    const beams = this.budget(WORK.beams);
    yield* this.rounds(improvement, EARLY_ROUNDS, beams);
    const isSmall = start.units.length <= PROVABLE_UNITS;
    if (isSmall) yield this.prove(WORK.proof);
    yield* this.rounds(improvement, LATE_ROUNDS, isSmall ? this.budget(WORK.beams / 4) : beams);
    if (!isSmall) yield this.prove(this.best ? WORK.bound : WORK.proof / 2);
  }

  private budget(work: number): Budget {
    return this.clock.of(work * this.effort);
  }

  private *rounds(
    improvement: Improvement,
    rounds: number[][],
    budget: Budget,
    isOver = (): boolean => this.isOver,
  ): Generator<Layout, void> {
    for (const [width, beams] of rounds) {
      if (isOver()) return;
      for (const solution of improvement.round(width, beams, budget)) {
        yield solution;
        if (isOver()) return;
      }
    }
  }

  private prove(work: number): Layout | undefined {
    if (this.isOver) return undefined;
    const [penalty, ceiling] = this.quickest;
    const budget = this.budget(work);
    // A plan that keeps every restriction is worth any time.
    const strict =
      penalty > 0 && this.hasRestrictions
        ? exactSearch(this.start, { ceiling: Infinity, penalty: 0 }, this.budget(work / 2))
        : undefined;
    const proof = strict?.solution ? strict : exactSearch(this.start, { ceiling, penalty }, budget);
    this.secondsAtLeast = Math.max(this.secondsAtLeast, proof.secondsAtLeast);
    return proof.solution;
  }

  private get hasRestrictions(): boolean {
    const { cars, departures } = this.start.problem;
    const hasEndCars = cars.some(({ restrictions }) =>
      restrictions?.some((name) => name === 'front' || name === 'rear'),
    );
    return hasEndCars || departures.some(({ bars }) => bars.length > 0);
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
