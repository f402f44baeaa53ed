/** How much work is left on a rail or on the lead. The beam search is steered by the sum. */
import type { Goal } from './target.ts';
import type { Layout } from './layout.ts';
import { NONE } from './problem.ts';
import { above, emptyStack, NO_RANK, type Stack } from './stack.ts';
import { sizeOfAll, type Unit } from './units.ts';

/** What each kind of open work counts, in moves. No one setting suits all yards, so the search varies them. */
export interface Weights {
  /** A run of one rank that has yet to be joined to the units ahead of it. */
  join: number;
  /** A run of cars that stay in the yard, and are in the way. */
  stranger: number;
  /** The share of a join that is done where two ranks meet before either is complete. */
  meeting: number;
  /** A rail that the engine must pull from once more. */
  visit: number;
  /** A lead full of cars that must be pulled, or cut. */
  haul: number;
  /** A lead full of cars that stand on top of one that comes before them. */
  blocking: number;
  /** Taken off if the next move can make a join. */
  ready: number;
  /** A run on a slow rail, times what a move takes there beyond the quickest. */
  remote: number;
  /** The moves for which a car on the lead will be held. */
  held: number;
  /** The further moves for which it is held, for each run that must be cut before it. */
  waiting: number;
  /** A run that stands on one of a later rank. */
  descent: number;
}

export const USUAL_WEIGHTS: Weights = {
  join: 0.8,
  stranger: 0.8,
  meeting: 0.25,
  visit: 0.15,
  haul: 0.4,
  blocking: 0.6,
  ready: 0.5,
  remote: 0.1,
  held: 3,
  waiting: 0.5,
  descent: 0.15,
};

/** Estimates are whole numbers, which cost no allocation. A usual move has so many points. */
const POINTS = 1000;
/** The rank of cars that stay in the yard, and of the buffer stop of a rail on which they may. */
const STAYING = 0;
const ENGINE = -2;

export class Estimate {
  readonly secondsOfPoint: number;
  readonly ranks: number;
  readonly readyPoints: number;
  private readonly weights: Weights;
  private readonly heldCarPoints: number;
  private readonly rankOf: Int32Array;
  /** By rank: its units, and the rail that they are to stand on. */
  private readonly complete = [NO_RANK];
  private readonly railOf = [NONE];
  /** By rail: the rank before the first that is to stand there, and the points of a move. */
  private readonly stopRank: Int32Array;
  private readonly movePoints: number[];
  private readonly remotePoints: number[];
  /** By siding: the last rank that is to stand there, and what a move there takes beyond the quickest. */
  private readonly lastRank: Int32Array;
  private readonly tripPoints: number[];
  /** By unit: the share of the lead that it takes, and the points of the cut that settles it. */
  private readonly load: Float64Array;
  private readonly lastCut: Float64Array;

  constructor(start: Layout, goal: Goal, weights: Weights) {
    const { rails, leadCapacity, times } = start.problem;
    const { units } = start;
    const seconds = rails.map((rail) => rail.seconds + times.ladderSeconds + 2 * times.heldCarSeconds || 1);
    this.secondsOfPoint = seconds.length / seconds.reduce((sum, each) => sum + 1 / each, 0) / POINTS;
    this.movePoints = seconds.map((each) => each / this.secondsOfPoint);
    this.weights = weights;
    this.readyPoints = Math.round(weights.ready * POINTS);
    this.heldCarPoints = times.heldCarSeconds / this.secondsOfPoint;
    const cheapest = Math.min(...this.movePoints);
    this.remotePoints = this.movePoints.map((points) => weights.remote * (points - cheapest));
    this.tripPoints = this.movePoints.map((points, rail) =>
      rails[rail].customer === NONE ? 0 : Math.round(points - cheapest),
    );
    this.lastRank = new Int32Array(rails.length);
    this.rankOf = new Int32Array(units.length);
    this.stopRank = new Int32Array(rails.length);
    this.load = new Float64Array(units.length);
    this.lastCut = new Float64Array(units.length).fill(POINTS);

    const full = Math.max(1, Math.min(leadCapacity, sizeOfAll(units)));
    for (const { index, size } of units) this.load[index] = Math.min(1, size / full);
    for (const { rail, ranks } of goal) {
      this.complete.push(0);
      this.stopRank[rail] = this.railOf.push(rail) - 1;
      for (const members of ranks) {
        for (const { index } of members) {
          this.rankOf[index] = this.complete.length;
          this.lastCut[index] = this.movePoints[rail];
        }
        this.complete.push(members.length);
        this.railOf.push(rail);
      }
      this.lastRank[rail] = this.complete.length - 1;
    }
    this.ranks = this.complete.length;
  }

  railStack(units: Unit[], rail: number): Stack {
    const empty = emptyStack(this.stopRank[rail], rail + 1);
    empty.points = this.pointsToFill(empty, rail);
    return units.reduce((stack, unit) => this.onRail(stack, unit, rail), empty);
  }

  leadStack(units: Unit[]): Stack {
    return units.reduceRight((stack, unit) => this.onLead(stack, unit), emptyStack(ENGINE, 0));
  }

  /** The rank that makes a join if it is cut onto this rail; `STAYING` is as good as none. */
  awaited({ rank, run }: Stack): number {
    return run === this.complete[rank] ? rank + 1 : rank;
  }

  onRail(below: Stack, unit: Unit, rail: number): Stack {
    return this.addToRail(above(below, unit), unit, rail);
  }

  onLead(below: Stack, unit: Unit): Stack {
    return this.addToLead(above(below, unit), unit);
  }

  /** Changes the figures in place. Most moves are only looked at, and that must not allocate. */
  addToRail(stack: Stack, unit: Unit, rail: number): Stack {
    const { settled, blocks } = stack;
    const awaited = this.awaited(stack);
    this.add(stack, unit, 1);
    const { rank, least } = stack;
    if (settled && rank === awaited) {
      stack.points = this.pointsToFill(stack, rail);
      return stack;
    }
    const { visit, haul, blocking } = this.weights;
    const { index } = unit;
    const isJoined = stack.meets || stack.run > 1;
    let points = haul * this.load[index] * (this.movePoints[rail] + this.lastCut[index]);
    if (settled) points += visit * this.movePoints[rail] + this.tripPoints[rail];
    if (!isJoined) points += this.remotePoints[rail];
    stack.settled = stack.blocks = false;
    if (rank !== STAYING) {
      const isBehind = rank > least && this.railOf[least] === this.railOf[rank];
      const isOwnRail = this.railOf[rank] === rail;
      stack.blocks = isOwnRail || (isJoined ? blocks : isBehind);
      if (rank < least) stack.least = rank;
      if (stack.blocks) points += blocking * this.load[index] * POINTS;
    }
    stack.points += points | 0;
    return stack;
  }

  addToLead(stack: Stack, unit: Unit): Stack {
    const { haul, held, waiting } = this.weights;
    const behind = stack.cars;
    this.add(stack, unit, -1);
    const carMoves = held * unit.cars.length + (stack.meets || stack.run > 1 ? 0 : waiting * behind);
    stack.points +=
      (haul * this.load[unit.index] * this.lastCut[unit.index] + this.heldCarPoints * carMoves) | 0;
    return stack;
  }

  /** For a rail on which all is settled. Without this, a search would put off the long way to a siding for ever. */
  private pointsToFill(stack: Stack, rail: number): number {
    return this.awaited(stack) > this.lastRank[rail] ? 0 : this.tripPoints[rail];
  }

  /** Counts the joins. Ranks are to rise by `step` towards the top. */
  private add(stack: Stack, unit: Unit, step: number): void {
    const { join, stranger, meeting, descent } = this.weights;
    const rank = this.rankOf[unit.index];
    // Two ranks meet only once in the end, and a complete run is sure to be at that place.
    const sure = (1 - meeting) / 2;
    let joins = 0;
    if (rank !== stack.rank) {
      joins = 1;
      stack.meets = rank === stack.rank + step && rank !== STAYING;
      if (stack.meets) joins -= meeting + (stack.run === this.complete[stack.rank] ? sure : 0);
      if (rank !== STAYING && stack.rank > STAYING && (rank - stack.rank) * step < 0) joins += descent;
      stack.rank = rank;
      stack.run = 0;
    }
    if (++stack.run === this.complete[rank] && stack.meets) joins -= sure;
    stack.points += (joins * (rank === STAYING ? stranger : join) * POINTS) | 0;
    stack.size += unit.size;
    stack.cars += unit.cars.length;
    const hash = Math.imul(stack.hash ^ (rank * 4099 + unit.kind + 1), 0x9e3779b1);
    stack.hash = (hash ^ (hash >>> 15)) >> 1;
  }
}
