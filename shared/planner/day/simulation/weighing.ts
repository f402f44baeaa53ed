/** The planner's own policy: a unit goes where the minutes that it is likely to cause are fewest. */
import type { Weights } from '../parameters.ts';
import { HOUR, NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import type { Policy, Turn } from './choice.ts';
import { displacing, evicting, rerouting } from './claims.ts';
import type { Rails } from './rails.ts';
import type { Released } from './strategy.ts';
import type { Timing } from './timing.ts';

export class Weighing implements Policy {
  private readonly rails: Rails;
  private readonly problem: Problem;
  private readonly timing: Timing;
  private readonly turn: Turn;
  private readonly released?: Released;
  private weights!: Weights;
  /** Of the block that is choosing: its cars that are still to be placed, their metres, and a rail's price a minute. */
  private block = 0;
  private cars = 0;
  private metres = 0;
  private price = 0;
  /** When it could stand behind the block before it; and how many of its cars would be parked. */
  private joinsAt = 0;
  private parkedCars = 0;

  constructor(rails: Rails, turn: Turn, released?: Released) {
    this.rails = rails;
    this.problem = rails.problem;
    this.timing = rails.timing;
    this.turn = turn;
    this.released = released;
  }

  choose(unit: number, among: number[], isKept: boolean): number {
    const { rails, turn, timing, problem, released } = this;
    const { openAt, pullAt, weights } = timing.strategy;
    const { rule } = problem.parameters;
    const block = (this.block = rails.block[unit]);
    const expected = timing.expected(block, turn.now);
    this.weights = weights;
    this.cars = rails.loose[block] + expected;
    this.metres = rails.looseM[block] + weights.expectedRoom * expected * problem.carM;
    this.price = this.railPrice();

    const isDue = pullAt[block] <= turn.dueBy;
    const isDecided = openAt[block] !== NONE && !isDue;
    const opening = isDecided && turn.now < openAt[block] && !isKept ? rule.decided : 0;
    const insists = isDecided && opening === 0;
    const parking = isKept ? NEVER : isDue ? rule.parkDue : this.parking() + (insists ? rule.decided : 0);
    if (opening > 0) turn.opensAt[block] = Math.min(openAt[block], this.joinsAt, pullAt[block]);

    let best = NONE;
    let least = Infinity;
    for (const rail of among) {
      if (turn.isFree[rail] === 0 || !rails.fits(unit, rail)) continue;
      const closing = this.closing(rail);
      if (closing >= least) continue;
      const canSettle = rails.canSettle(unit, rail, turn.now);
      let settling = canSettle ? opening + closing + this.settling(rail) : Infinity;
      const mayPark = parking + closing < least;
      let stacking = !mayPark
        ? Infinity
        : parking + closing + (problem.canPull[rail] ? this.stacking(rail) : rule.bury);
      if (released) {
        const elsewhere = rerouting(rails, released, unit, rail);
        if (canSettle) settling += elsewhere + displacing(rails, released, unit, rail, turn.now);
        if (mayPark) stacking += elsewhere + evicting(rails, released, unit, rail, turn.now, pullAt[block]);
      }
      if (Math.min(settling, stacking) >= least) continue;
      best = rail;
      least = Math.min(settling, stacking);
      turn.settles = settling <= stacking;
    }
    return best;
  }

  /** When a block gives up its rail. Those without a time or a train are priced as if they had one. */
  private goneAt(block: number): number {
    const { end, parameters } = this.problem;
    return Math.min(this.timing.leavesAt[this.rails.departure[block]], end + parameters.rule.stayMinutes);
  }

  /** It rises as the empty rails run out, less those that earlier blocks will soon need. */
  private railPrice(): number {
    const { rails, turn, timing, problem, weights, block } = this;
    const { order } = timing.strategy;
    const soon = turn.now + weights.pressingHours * HOUR;
    let spare = rails.emptyBy(turn.now + problem.usualPass);
    for (let place = turn.firstPlace; place < timing.rank[block]; place++) {
      const other = order[place];
      if (this.goneAt(other) > soon) break;
      if (rails.loose[other] > 0 && !rails.isOpen(other)) spare -= weights.pressing;
    }
    const price = problem.hasPlenty && spare > 1 ? weights.plentyPrice : weights.railPrice;
    const scale = weights.spareScale + weights.spareShare * problem.commonRails.length;
    return ((price * problem.minutes.pull) / HOUR) * Math.exp(-spare / scale);
  }

  /** What it costs the block at the end of a rail that no more of its cars can join it. */
  private closing(rail: number): number {
    const { rails, turn, timing, problem, weights } = this;
    const last = rails.last[rail];
    const other = last === NONE ? this.block : rails.block[last];
    const { rule, guess } = problem.parameters;
    if (other === this.block) return 0;
    const isOtherTrain = rails.departure[other] !== rails.departure[this.block];
    if (problem.hasPlenty && (isOtherTrain || timing.mayGetMore(other))) return rule.decided;
    if (!rails.isSettled[last]) return 0;
    const { closeAt, pullAt } = timing.strategy;
    if (rails.home[other] !== rail || rails.room[rail] < 2 * problem.carM) return 0;
    if (closeAt[other] !== NONE && closeAt[other] <= turn.now) return 0;
    const expected = timing.expected(other, turn.now);
    if ((rails.loose[other] === 0 && expected === 0) || this.goesOnElsewhere(other, rail)) return 0;

    const chance = rails.loose[other] > 0 ? 1 : expected / (expected + guess.carsOfABlock / 2);
    const nextRail = this.price * (this.goneAt(other) - turn.now + weights.holdHours * HOUR);
    return (
      chance * (weights.close * problem.minutes.furtherRail + weights.closePrice * nextRail) +
      (closeAt[other] === NONE ? 0 : rule.decided) +
      (pullAt[other] <= turn.dueBy ? rule.closeDue : 0)
    );
  }

  /** As in the paper, a block goes on behind the one before it once that is complete, and leaves its rail to the next. */
  private goesOnElsewhere(block: number, rail: number): boolean {
    const { rails, timing, turn } = this;
    const before = rails.beside(block, -1);
    return (
      before !== NONE &&
      rails.loose[before] === 0 &&
      rails.link[before] === NONE &&
      rails.isOpen(before) &&
      rails.home[before] !== rail &&
      rails.room[rails.home[before]] >= rails.looseM[block] &&
      timing.expected(before, turn.now) + timing.expected(block, turn.now) === 0
    );
  }

  private settling(rail: number): number {
    const { rails, turn, problem, weights, block } = this;
    const { rule } = problem.parameters;
    const { furtherRail } = problem.minutes;
    const last = rails.last[rail];
    const other = last === NONE ? NONE : rails.block[last];
    if (other === block) return -rule.decided;
    const stays = rails.departure[block] === rails.staying;
    const goneAt = this.goneAt(block);
    let room = rails.room[rail];
    let score = stays ? 0 : furtherRail;

    if (other === NONE) {
      const { destination } = problem.blocks[block];
      const owner = rails.owner[rail];
      score += this.price * (goneAt - turn.now + weights.holdHours * HOUR);
      if (rails.usualRail[destination] === rail) score -= rule.ownRail;
      else if (owner !== NONE && rails.usualRail[owner] === rail) score += rule.ownRail;
    } else if (rails.departure[other] === rails.departure[block]) {
      score = stays ? problem.minutes.sharedRail : 0;
    } else {
      const between = Math.max(0, goneAt - this.goneAt(other));
      score += weights.behind * problem.minutes.sharedRail + this.price * between + this.shuttingOut(other);
      // Cars that come after those ahead have left find the whole rail.
      const later = rails.parked[block] === 0 ? between / (goneAt - turn.now + 1) : 0;
      room = Math.min(problem.capacity[rail], room / Math.max(1 - later, Number.EPSILON));
    }
    const spare = Math.min(room, problem.longestM) - this.metres;
    return (
      score + (spare < 0 ? weights.overflow * furtherRail - spare * rule.spareMetre : spare * rule.spareMetre)
    );
  }

  /** The next block of a train could have stood behind this one. */
  private shuttingOut(block: number): number {
    const { rails } = this;
    const next = rails.beside(block, 1);
    const waits = next !== NONE && rails.link[block] === NONE && rails.parked[next] > 0;
    return waits ? this.weights.shutOut * this.problem.minutes.furtherRail : 0;
  }

  /**
   * What parking the block costs on whichever rail: a second pass for its cars until it takes a rail, and that rail from
   * then on. Each train that brings it cars is tried as that moment. Behind the block before it, it needs no rail.
   */
  private parking(): number {
    const { rails, turn, timing, problem, weights, block } = this;
    const { parkedCar, furtherRail, pull, sharedRail } = problem.minutes;
    this.parkedCars = 0;
    if (rails.departure[block] === rails.staying) return sharedRail;
    const goneAt = this.goneAt(block);
    const pullAt = Math.min(timing.strategy.pullAt[block], goneAt);
    const expected = timing.expected(block, turn.now);
    this.joinsAt = this.timeToJoin();
    const brought = timing.inflow[block];
    let cars = rails.loose[block] - rails.parked[block];
    let least = Infinity;
    for (let index = brought.length, at = pullAt; at > turn.now; at = --index < 0 ? 0 : brought[index].at) {
      if (index < brought.length) cars -= brought[index].cars;
      const parked = Math.max(1, cars) + (expected * (at - turn.now)) / (pullAt - turn.now);
      const ownRail = furtherRail + this.price * (goneAt - at + weights.laterHours * HOUR);
      const cost = weights.park * parked * parkedCar + (at >= this.joinsAt ? 0 : ownRail);
      if (cost >= least) continue;
      least = cost;
      this.parkedCars = parked;
      turn.opensAt[block] = Math.min(this.joinsAt, at);
    }
    return Math.min(least, NEVER) + (rails.parked[block] === 0 ? weights.firstPark * pull : 0);
  }

  /** When the block could stand behind the one before it: once that is complete, if one rail holds both. */
  private timeToJoin(): number {
    const { rails, turn, timing, problem } = this;
    const isEmpty = (block: number): boolean =>
      rails.loose[block] + rails.spread[block] + timing.expected(block, turn.now) === 0;
    let before = rails.beside(this.block, -1);
    while (before !== NONE && isEmpty(before)) before = rails.beside(before, -1);
    if (before === NONE || rails.link[before] !== NONE) return NEVER;
    const room = rails.isOpen(before) ? rails.room[rails.home[before]] : problem.longestM;
    const needed = rails.looseM[before] + timing.expected(before, turn.now) * problem.carM + this.metres;
    return room < needed ? NEVER : timing.completeAt(before, turn.now) + 1;
  }

  /** Parked cars are best pulled once: when their block can settle, and with others. */
  private stacking(rail: number): number {
    const { rails, turn, timing, problem, weights, block } = this;
    const { pull, parkedCar, sharedRail } = problem.minutes;
    const { rule, guess } = problem.parameters;
    const own = Math.max(turn.dueBy, Math.min(timing.strategy.pullAt[block], this.goneAt(block)));
    const due = rails.dueOn(rail);
    const last = rails.last[rail];
    if (due <= turn.dueBy && turn.isPull && own > turn.dueBy) return rule.bury;
    if (due === NEVER) {
      const freeAt = last === NONE ? turn.now : this.goneAt(rails.block[last]);
      const inTheWay = last !== NONE && freeAt < own ? weights.behind * sharedRail : 0;
      const taken = 1 - Math.min(1, rails.room[rail] / Math.min(problem.leadM, problem.longestM));
      return (
        (weights.stack + weights.stackShort * taken) * pull +
        weights.stackPrice * this.price * Math.max(0, own - freeAt) +
        inTheWay
      );
    }
    const isOver = rails.parkedM[rail] + guess.carsOfABlock * problem.carM > problem.leadM;
    const score =
      (isOver ? weights.overLead * pull : 0) + (weights.apart * parkedCar * Math.abs(own - due)) / HOUR;
    if (due > own)
      return score + (rails.pullFrom[rail] > own + weights.togetherMinutes ? weights.onLater * pull : 0);
    const tooSoon =
      Math.max(0, turn.opensAt[block] - due - weights.togetherMinutes) / (weights.onSoonerHours * HOUR);
    return score + weights.onSooner * parkedCar * this.parkedCars * Math.min(tooSoon, 1);
  }
}
