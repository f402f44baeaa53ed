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
  /** For each block, the cars that each listed arrival brings it, in the order of time. */
  inflow: { at: number; cars: number }[][] = [];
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
    const { order, makeUpAt, target } = strategy;
    const before: Strategy | undefined = this.strategy;
    this.strategy = strategy;
    if (order !== before?.order) order.forEach((block, place) => (this.rank[block] = place));
    if (target !== before?.target) this.inflow = this.inflowOf(target);
    if (makeUpAt === before?.makeUpAt) return;
    this.leavesAt.set(makeUpAt);
    this.problem.departures.forEach(({ minutes }, index) => (this.endsAt[index] = makeUpAt[index] + minutes));
    this.turns.sort((a, b) => makeUpAt[a] - makeUpAt[b] || a - b);
  }

  private inflowOf(target: Int32Array): Timing['inflow'] {
    const { blocks, arrivals, units } = this.problem;
    const inflow: Timing['inflow'] = blocks.map(() => []);
    for (const { ready, units: own } of arrivals) {
      for (const unit of own.filter((listed) => listed < target.length)) {
        const brought = inflow[target[unit]];
        if (brought.at(-1)?.at !== ready) brought.push({ at: ready, cars: 0 });
        brought[brought.length - 1].cars += units[unit].size;
      }
    }
    return inflow;
  }

  /** When the last train is ready that may bring cars for a block. */
  completeAt(block: number, now: number): number {
    const brought = this.inflow[block];
    const { expected, blocks } = this.problem;
    const unlisted = this.expected(block, now) > 0 ? expected[blocks[block].endTrain - 1].ready : 0;
    return Math.max(unlisted, brought.length > 0 ? brought[brought.length - 1].at : 0);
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

  mayGetMore(block: number): boolean {
    const { carsATrain, firstTrain, endTrain } = this.problem.blocks[block];
    return carsATrain > 0 && endTrain > Math.max(firstTrain, this.announced);
  }

  /** One of the stays that a unit's route asks for. */
  stayOf(unit: number, index: number): Stay | undefined {
    const { routes } = this.strategy;
    const route = unit < routes.length ? routes[unit] : undefined;
    return route === undefined || index === NONE || index >= route.length ? undefined : route[index];
  }
}
