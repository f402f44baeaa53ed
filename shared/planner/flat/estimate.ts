/** Rails and the lead as stacks that know how much work is left in them. The beam search is steered by that. */
import type { Goal } from './goal.ts';
import type { Layout } from './layout.ts';
import { NONE } from './problem.ts';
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
/** The rank of cars that stay in the yard, and of the buffer stop of a rail that no departure gets. */
const STAYING = 0;
const ENGINE = -2;
const NO_RANK = 2 ** 29;

/** A row with one more unit than `below`. Moves share what they leave alone, so a move costs only what it moves. */
export interface Stack {
  /** Neither is there for an empty row. */
  unit: Unit | undefined;
  below: Stack | undefined;
  size: number;
  cars: number;
  hash: number;
  rank: number;
  /** The units at the top that have this rank. */
  run: number;
  /** The run stands next to the rank that it is to meet. */
  meets: boolean;
  /** It and all below stand where they may stay. */
  settled: boolean;
  /** The first rank that is not settled. */
  least: number;
  blocks: boolean;
  points: number;
}

export class Estimate {
  readonly secondsOfPoint: number;
  readonly ranks: number;
  readonly readyPoints: number;
  private readonly weights: Weights;
  private readonly heldCarPoints: number;
  private readonly rankOf: Int32Array;
  /** By rank: its units, and its departure. */
  private readonly complete = [NO_RANK];
  private readonly departureOf = [NONE];
  /** By rail: the rank before the first that is to stand there, and the points of a move. */
  private readonly stopRank: Int32Array;
  private readonly movePoints: number[];
  private readonly remotePoints: number[];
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
    this.rankOf = new Int32Array(units.length);
    this.stopRank = new Int32Array(rails.length);
    this.load = new Float64Array(units.length);
    this.lastCut = new Float64Array(units.length).fill(POINTS);

    const full = Math.max(1, Math.min(leadCapacity, sizeOfAll(units)));
    for (const { index, size } of units) this.load[index] = Math.min(1, size / full);
    for (const { departure, rail, ranks } of goal) {
      this.complete.push(0);
      this.stopRank[rail] = this.departureOf.push(departure) - 1;
      for (const members of ranks) {
        for (const { index } of members) {
          this.rankOf[index] = this.complete.length;
          this.lastCut[index] = this.movePoints[rail];
        }
        this.complete.push(members.length);
        this.departureOf.push(departure);
      }
    }
    this.ranks = this.complete.length;
  }

  railStack(units: Unit[], rail: number): Stack {
    return units.reduce(
      (stack, unit) => this.onRail(stack, unit, rail),
      empty(this.stopRank[rail], rail + 1),
    );
  }

  leadStack(units: Unit[]): Stack {
    return units.reduceRight((stack, unit) => this.onLead(stack, unit), empty(ENGINE, 0));
  }

  /** The rank that makes a join if it is cut onto this rail; `STAYING` is as good as none. */
  awaited({ rank, run }: Stack): number {
    return run === this.complete[rank] ? rank + 1 : rank;
  }

  onRail(below: Stack, unit: Unit, rail: number): Stack {
    const stack = this.push(below, unit, 1);
    const { rank } = stack;
    if (below.settled && rank === this.awaited(below)) {
      stack.settled = true;
      stack.points = 0;
      return stack;
    }
    const { visit, haul, blocking } = this.weights;
    const { index } = unit;
    let points = haul * this.load[index] * (this.movePoints[rail] + this.lastCut[index]);
    if (below.settled) points += visit * this.movePoints[rail];
    if (stack.run === 1 && !stack.meets) points += this.remotePoints[rail];
    if (rank !== STAYING) {
      const isBehind = rank > below.least && this.departureOf[below.least] === unit.departure;
      const isOwnRail = this.departureOf[this.stopRank[rail]] === unit.departure;
      stack.blocks = isOwnRail || (stack.meets || stack.run > 1 ? below.blocks : isBehind);
      if (rank < below.least) stack.least = rank;
      if (stack.blocks) points += blocking * this.load[index] * POINTS;
    }
    stack.points += points | 0;
    return stack;
  }

  onLead(below: Stack, unit: Unit): Stack {
    const stack = this.push(below, unit, -1);
    const haul = this.weights.haul * this.load[unit.index] * this.lastCut[unit.index];
    const waiting = stack.run === 1 && !stack.meets ? this.weights.waiting * below.cars : 0;
    stack.points += (haul + this.heldCarPoints * (this.weights.held * unit.cars.length + waiting)) | 0;
    return stack;
  }

  /** Counts the joins. Ranks are to rise by `step` towards the top. */
  private push(below: Stack, unit: Unit, step: number): Stack {
    const { join, stranger, meeting } = this.weights;
    const rank = this.rankOf[unit.index];
    const goesOn = rank === below.rank;
    const run = goesOn ? below.run + 1 : 1;
    const meets = goesOn ? below.meets : rank === below.rank + step && rank !== STAYING;
    // Two ranks meet only once in the end, and a complete run is sure to be at that place.
    const sure = (1 - meeting) / 2;
    let joins = goesOn ? 0 : 1;
    if (meets && !goesOn) joins -= meeting + (below.run === this.complete[below.rank] ? sure : 0);
    if (meets && run === this.complete[rank]) joins -= sure;
    if (rank !== STAYING && below.rank > STAYING && (rank - below.rank) * step < 0)
      joins += this.weights.descent;
    const hash = Math.imul(below.hash ^ (rank * 4099 + unit.kind + 1), 0x9e3779b1);
    return {
      unit,
      below,
      size: below.size + unit.size,
      cars: below.cars + unit.cars.length,
      hash: (hash ^ (hash >>> 15)) >> 1,
      rank,
      run,
      meets,
      settled: false,
      least: below.least,
      blocks: false,
      points: below.points + ((joins * (rank === STAYING ? stranger : join) * POINTS) | 0),
    };
  }
}

const empty = (rank: number, seed: number): Stack => ({
  unit: undefined,
  below: undefined,
  size: 0,
  cars: 0,
  hash: Math.imul(seed, 0x85ebca6b) >> 1,
  rank,
  run: 0,
  meets: false,
  settled: true,
  least: NO_RANK,
  blocks: false,
  points: 0,
});
