/** What follows from a strategy before any car has moved: the order and the times of blocks and departures. */
import { NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import type { Stay, Strategy } from './strategy.ts';

export class Timing {
  strategy!: Strategy;
  /** The place of each block in the strategy's order. */
  readonly rank: Int32Array;
  /** For each departure and for the cars that stay: when making up begins, and when it has likely ended. */
  readonly leavesAt: Int32Array;
  readonly endsAt: Int32Array;
  /** The departures in the order of making up. */
  readonly turns: number[];
  /** How many of the expected trains have had their lists. */
  announced = 0;
  private readonly problem: Problem;

  constructor(problem: Problem) {
    this.problem = problem;
    this.rank = new Int32Array(problem.blocks.length);
    this.leavesAt = new Int32Array(problem.departures.length + 1).fill(NEVER);
    this.endsAt = new Int32Array(problem.departures.length + 1).fill(NEVER);
    this.turns = [...problem.departures.keys()];
  }

  follow(strategy: Strategy): void {
    const { order, makeUpAt } = strategy;
    const before: Strategy | undefined = this.strategy;
    this.strategy = strategy;
    if (order !== before?.order) order.forEach((block, place) => (this.rank[block] = place));
    if (makeUpAt === before?.makeUpAt) return;
    this.leavesAt.set(makeUpAt);
    this.problem.departures.forEach(({ minutes }, index) => (this.endsAt[index] = makeUpAt[index] + minutes));
    this.turns.sort((a, b) => makeUpAt[a] - makeUpAt[b] || a - b);
  }

  /** Whether one departure is made up before another; if `withTime`, so that its crew has left the rail by then. */
  precedes(one: number, other: number, withTime: boolean): boolean {
    const { leavesAt } = this;
    const free = withTime ? this.endsAt[one] : leavesAt[one] + this.problem.clock.couple;
    return free <= leavesAt[other] && (leavesAt[one] < leavesAt[other] || one < other);
  }

  canCollect(rail: number, departure: number): boolean {
    const { canCollect, clock } = this.problem;
    const from = this.leavesAt[departure];
    return canCollect[rail] && clock.railOpensAt(rail, from, this.endsAt[departure]) === from;
  }

  /** The cars that a block is likely to get from trains without a list. None count once its pull is due. */
  expected(block: number, now: number): number {
    const { carsATrain, firstTrain, endTrain } = this.problem.blocks[block];
    if (carsATrain === 0 || now >= this.strategy.pullAt[block]) return 0;
    return carsATrain * Math.max(0, endTrain - Math.max(firstTrain, this.announced));
  }

  /** One of the stays that a unit's route asks for. */
  stayOf(unit: number, index: number): Stay | undefined {
    const { routes } = this.strategy;
    const route = unit < routes.length ? routes[unit] : undefined;
    return route === undefined || index === NONE || index >= route.length ? undefined : route[index];
  }
}
