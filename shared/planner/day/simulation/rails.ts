/**
 * Where every unit stands while a day is simulated. A unit on a rail is settled if its departure can take it from
 * there, and parked if it must be pulled first.
 */
import { SLACK_M } from '../../../rules/rails.ts';
import { append, noGaps } from '../../../rules/separation.ts';
import { NEVER } from '../problem/clock.ts';
import { carsOf, NONE, type Problem } from '../problem/problem.ts';
import type { Timing } from './timing.ts';

/** Lays typed arrays out in one buffer, so that a day can be saved and restored with one copy. */
class Memory {
  readonly bytes: Uint8Array;
  private used = 0;

  constructor(size: number) {
    this.bytes = new Uint8Array(size);
  }

  floats = (count: number): Float64Array => new Float64Array(this.bytes.buffer, this.take(8 * count), count);
  ints = (count: number): Int32Array => new Int32Array(this.bytes.buffer, this.take(4 * count), count);
  small = (count: number): Uint8Array => new Uint8Array(this.bytes.buffer, this.take(count), count);

  private take(size: number): number {
    return (this.used += size) - size;
  }
}

export class Rails {
  readonly problem: Problem;
  readonly timing: Timing;
  readonly memory: Uint8Array;
  /** The departure of the blocks that stay, and of each block. */
  readonly staying: number;
  readonly departure: Int32Array;

  /** For each unit: its block, its neighbours towards the far end and the hump, and how many stays it has begun. */
  readonly block: Int32Array;
  readonly ahead: Int32Array;
  readonly behind: Int32Array;
  readonly stays: Uint8Array;
  readonly isSettled: Uint8Array;
  /** When it, or a unit ahead of it, is first to be pulled. */
  readonly due: Float64Array;

  /** For each rail: the units at the far end and the hump end, the metres that are free, and those that are parked. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly room: Float64Array;
  readonly parkedM: Float64Array;
  /** From when all that is parked on it could be pulled and would then settle. */
  readonly pullFrom: Int32Array;
  /** Until when other work has it, and until when a pull of it is put off. */
  readonly busyUntil: Int32Array;
  readonly restUntil: Int32Array;
  /** The destination that last began on it; and for each destination, the rail that it had. */
  readonly owner: Int32Array;
  readonly usualRail: Int32Array;

  /** For each block: its known cars that are not settled, their metres, and those of them that are parked. */
  readonly loose: Int32Array;
  readonly looseM: Float64Array;
  readonly parked: Int32Array;
  /** On how many rails it is settled, the last of those, and the one on which its train goes on past it. */
  readonly spread: Int32Array;
  readonly home: Int32Array;
  readonly link: Int32Array;

  /** For each departure and for those that stay: what is still to leave with it, and whether it is made up. */
  readonly loadCars: Int32Array;
  readonly loadM: Float64Array;
  readonly loadT: Float64Array;
  readonly loadAxles: Int32Array;
  readonly hasLeft: Uint8Array;

  /** For each arrival, until when it waits; `NEVER` once it is humped. */
  readonly waitUntil: Int32Array;
  /** For each engine that makes up trains, when it is free. */
  readonly engineFree: Int32Array;
  /** One number for all that stands. */
  readonly hash: Int32Array;

  constructor(problem: Problem, timing: Timing) {
    const [units, rails, blocks] = [problem.units.length, problem.capacity.length, problem.blocks.length];
    const { arrivals, destinations, engines } = problem;
    const trains = problem.departures.length + 1;
    const floats = units + 2 * rails + blocks + 2 * trains;
    const ints =
      3 * units + 6 * rails + 5 * blocks + 2 * trains + destinations.length + arrivals.length + engines + 1;
    const memory = new Memory(8 * floats + 4 * ints + 2 * units + trains);
    this.problem = problem;
    this.timing = timing;
    this.memory = memory.bytes;
    this.staying = problem.departures.length;
    this.departure = Int32Array.from(problem.blocks, ({ departure }) => departure);
    this.due = memory.floats(units);
    this.room = memory.floats(rails);
    this.parkedM = memory.floats(rails);
    this.looseM = memory.floats(blocks);
    this.loadM = memory.floats(trains);
    this.loadT = memory.floats(trains);
    this.loadCars = memory.ints(trains);
    this.loadAxles = memory.ints(trains);
    this.block = memory.ints(units);
    this.ahead = memory.ints(units);
    this.behind = memory.ints(units);
    this.first = memory.ints(rails);
    this.last = memory.ints(rails);
    this.pullFrom = memory.ints(rails);
    this.busyUntil = memory.ints(rails);
    this.restUntil = memory.ints(rails);
    this.owner = memory.ints(rails);
    this.usualRail = memory.ints(destinations.length);
    this.loose = memory.ints(blocks);
    this.parked = memory.ints(blocks);
    this.spread = memory.ints(blocks);
    this.home = memory.ints(blocks);
    this.link = memory.ints(blocks);
    this.waitUntil = memory.ints(arrivals.length);
    this.engineFree = memory.ints(engines);
    this.hash = memory.ints(1);
    this.hasLeft = memory.small(trains);
    this.stays = memory.small(units);
    this.isSettled = memory.small(units);
  }

  /** Empties the yard. */
  clear(): void {
    this.memory.fill(0);
    for (const nothing of [this.block, this.first, this.last, this.owner, this.home, this.link])
      nothing.fill(NONE);
    this.room.set(this.problem.capacity);
    this.problem.destinations.forEach(({ rail }, destination) => {
      this.usualRail[destination] = rail;
      if (rail !== NONE) this.owner[rail] = destination;
    });
  }

  /** Counts a unit that is on no rail among the loose cars of its block, or with `-1` no longer. */
  count(unit: number, sign: number): void {
    const { size, metres, tonnes, axles } = this.problem.units[unit];
    const block = this.block[unit];
    const departure = this.departure[block];
    this.loose[block] += sign * size;
    this.looseM[block] += sign * metres;
    this.loadCars[departure] += sign * size;
    this.loadM[departure] += sign * metres;
    this.loadT[departure] += sign * tonnes;
    this.loadAxles[departure] += sign * axles;
  }

  fits(unit: number, rail: number): boolean {
    return this.problem.units[unit].metres <= this.room[rail] + SLACK_M;
  }

  dueOn(rail: number): number {
    return this.last[rail] === NONE ? NEVER : this.due[this.last[rail]];
  }

  /** How many of the rails that take any car are empty, and free by some time. */
  emptyBy(time: number): number {
    let count = 0;
    for (const rail of this.problem.commonRails)
      if (this.last[rail] === NONE && this.busyUntil[rail] <= time) count++;
    return count;
  }

  /** Whether more cars of a block can join it on the rail where it last settled. */
  isOpen(block: number): boolean {
    const last = this.home[block] === NONE ? NONE : this.last[this.home[block]];
    return last !== NONE && this.block[last] === block && this.isSettled[last] === 1;
  }

  /** The block before or after another in its train, if there is one. */
  beside(block: number, side: 1 | -1): number {
    const { rank, strategy } = this.timing;
    const place = rank[block] + side;
    const other = place < 0 || place >= rank.length ? NONE : strategy.order[place];
    const departure = this.departure[block];
    return other !== NONE && departure !== this.staying && this.departure[other] === departure ? other : NONE;
  }

  /** A train visits a rail once, so a block between two others on one rail can have no cars elsewhere. */
  isShutIn(block: number): boolean {
    const before = this.link[block] === NONE ? NONE : this.beside(block, -1);
    return before !== NONE && this.link[before] === this.link[block];
  }

  /**
   * Whether a unit's train could take it from the hump end of what is now on a rail. With `now`, it must also leave
   * the others time, and shut in no block that still gets cars.
   */
  canSettle(unit: number, rail: number, now?: number): boolean {
    const { problem, timing } = this;
    const block = this.block[unit];
    const departure = this.departure[block];
    const ahead = this.last[rail];
    if (departure !== this.staying && (this.isShutIn(block) || !timing.canCollect(rail, departure)))
      return false;
    if (ahead === NONE) return true;
    const other = this.departure[this.block[ahead]];
    const isCareful = now !== undefined;
    if (!this.isSettled[ahead]) return !problem.isFarEnd && this.due[ahead] >= timing.endsAt[departure];
    if (other === departure)
      return other === this.staying || (this.mayFollow(block, rail, now) && !this.clashes(unit, ahead));
    if (problem.isFarEnd) return timing.precedes(other, departure, isCareful);
    return timing.precedes(departure, other, isCareful) && this.due[ahead] >= timing.endsAt[departure];
  }

  /** Whether a block may go on behind the last one of its own train on a rail. */
  private mayFollow(block: number, rail: number, now?: number): boolean {
    const { timing } = this;
    const last = this.block[this.last[rail]];
    if (timing.rank[last] > timing.rank[block]) return false;
    for (let place = timing.rank[last]; place < timing.rank[block]; place++) {
      const passed = timing.strategy.order[place];
      if (this.link[passed] !== NONE) return false;
      if (passed === last && this.beginsOn(last, rail)) continue;
      if (this.spread[passed] > Number(passed === last)) return false;
      if (now !== undefined && (this.loose[passed] > 0 || timing.expected(passed, now) > 0)) return false;
    }
    return true;
  }

  /** Whether no earlier block of its train is ahead of a block on a rail. */
  beginsOn(block: number, rail: number): boolean {
    const before = this.beside(block, -1);
    return before === NONE || this.link[before] !== rail;
  }

  private clashes(unit: number, ahead: number): boolean {
    const { problem } = this;
    if (!problem.units[unit].isDangerous) return false;
    const departure = this.departure[this.block[unit]];
    const row = [...problem.units[unit].cars];
    for (let other = ahead; other !== NONE; other = this.ahead[other]) {
      if (this.departure[this.block[other]] !== departure) break;
      row.unshift(...problem.units[other].cars);
    }
    return append(problem.bars, noGaps(problem.bars), carsOf(problem, row)).clashes > 0;
  }

  /** Puts a unit at the hump end of a rail: settled if `due` is `NONE`, and else parked until then. */
  push(unit: number, rail: number, due: number): void {
    const { size, metres } = this.problem.units[unit];
    const block = this.block[unit];
    const ahead = this.last[rail];
    const dueAhead = ahead === NONE ? NEVER : this.due[ahead];
    this.ahead[unit] = ahead;
    this.behind[unit] = NONE;
    if (ahead === NONE) this.first[rail] = unit;
    else this.behind[ahead] = unit;
    this.last[rail] = unit;
    this.room[rail] -= metres;
    this.isSettled[unit] = Number(due === NONE);
    this.due[unit] = due === NONE || dueAhead < due ? dueAhead : due;
    this.hash[0] += this.hashOf(unit, rail);
    if (due !== NONE) {
      this.parked[block] += size;
      this.parkedM[rail] += metres;
      return;
    }
    this.loose[block] -= size;
    this.looseM[block] -= metres;
    this.home[block] = rail;
    if (ahead === NONE || this.block[ahead] !== block) this.noteBlock(block, ahead, 1, rail);
  }

  /** Takes the unit at the hump end of a rail. It is then loose. */
  pop(rail: number): number {
    const unit = this.last[rail];
    const { size, metres } = this.problem.units[unit];
    const block = this.block[unit];
    const ahead = this.ahead[unit];
    this.last[rail] = ahead;
    if (ahead === NONE) this.first[rail] = NONE;
    else this.behind[ahead] = NONE;
    this.room[rail] += metres;
    this.hash[0] -= this.hashOf(unit, rail);
    if (!this.isSettled[unit]) {
      this.parked[block] -= size;
      this.parkedM[rail] -= metres;
      return unit;
    }
    this.loose[block] += size;
    this.looseM[block] += metres;
    if (ahead !== NONE && this.isSettled[ahead]) this.home[this.block[ahead]] = rail;
    if (ahead === NONE || this.block[ahead] !== block) this.noteBlock(block, ahead, -1, NONE);
    return unit;
  }

  /** Takes units from the hump end down to one of them, and gives them from the far end. */
  lift(rail: number, deepest: number): number[] {
    const units = [this.pop(rail)];
    while (units[units.length - 1] !== deepest) units.push(this.pop(rail));
    return units.reverse();
  }

  /** A departure takes the settled unit at the end from which it collects. */
  collect(rail: number): void {
    const { isFarEnd, units } = this.problem;
    const unit = isFarEnd ? this.first[rail] : this.last[rail];
    const [ahead, behind] = [this.ahead[unit], this.behind[unit]];
    if (ahead === NONE) this.first[rail] = behind;
    else this.behind[ahead] = behind;
    if (behind === NONE) this.last[rail] = ahead;
    else this.ahead[behind] = ahead;
    this.room[rail] += units[unit].metres;
    this.hash[0] -= this.hashOf(unit, rail);
    this.loadCars[this.departure[this.block[unit]]] -= units[unit].size;
    this.block[unit] = NONE;
  }

  /** A block begins on a rail behind `ahead`, or with `-1` no longer does. */
  private noteBlock(block: number, ahead: number, sign: number, link: number): void {
    this.spread[block] += sign;
    const departure = this.departure[block];
    if (ahead === NONE || !this.isSettled[ahead] || departure === this.staying) return;
    if (this.departure[this.block[ahead]] !== departure) return;
    const { rank, strategy } = this.timing;
    for (let place = rank[this.block[ahead]]; place < rank[block]; place++)
      this.link[strategy.order[place]] = link;
  }

  private hashOf(unit: number, rail: number): number {
    const state = 2 * (rail + 1024 * this.block[unit]) + this.isSettled[unit];
    const mixed = Math.imul(unit + 1, 0x9e3779b1) ^ Math.imul(state, 0x85ebca6b);
    return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
  }
}
