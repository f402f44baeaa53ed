/**
 * The rails while a day is decoded. A unit on a rail is either settled, so that its departure can take it from where
 * it stands, or parked, so that it must be pulled first. The settled units of one departure on one rail are a
 * segment. Segments can be coupled into a train as long as none has another's block strictly inside it.
 */
import { SLACK_M } from '../../../rules/rails.ts';
import { append, noGaps } from '../../../rules/separation.ts';
import { NEVER } from '../problem/clock.ts';
import { carsOf, NONE, type Problem } from '../problem/problem.ts';
import type { Encoding } from './encoding.ts';

/** A pull of so many cars is allowed for when a rail must be cleared before a making-up. */
const USUAL_PULL_CARS = 60;

export class Rails {
  readonly problem: Problem;
  encoding!: Encoding;
  /** All that changes during a day, so that one copy saves it. */
  readonly memory: Uint8Array;

  /** By unit. */
  readonly size: Int32Array;
  readonly length: Float64Array;
  readonly block: Int32Array;
  readonly ahead: Int32Array;
  readonly behind: Int32Array;
  /** The first block of its segment, or `NONE` if it is parked. */
  readonly segment: Int32Array;
  /** The block of the nearest settled unit, from itself towards the far end. */
  readonly base: Int32Array;
  /** When the first of the units from itself to the far end must be pulled. */
  readonly due: Int32Array;
  readonly timesCut: Int32Array;

  /** By rail. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly room: Float64Array;
  readonly busyUntil: Int32Array;
  /** No pull is tried before this time. */
  readonly restUntil: Int32Array;

  /** By block. The counts are of cars. */
  readonly departure: Int32Array;
  readonly cutOff: Int32Array;
  readonly rank: Int32Array;
  readonly total: Int32Array;
  readonly unsettled: Int32Array;
  readonly parked: Int32Array;
  /** The rail on which it last grew. */
  readonly home: Int32Array;
  private readonly segments: Int32Array;
  /** How many segments go on from it to a later block, and how many have it strictly inside. */
  private readonly continued: Int32Array;
  private readonly enclosed: Int32Array;

  /** By piece, its cars that are not settled. */
  readonly awaited: Int32Array;

  /** By departure, what its blocks hold. */
  readonly loadM: Float64Array;
  readonly loadT: Float64Array;
  /** By arrival, the time before which it is not tried again; `NEVER` once it is humped. */
  readonly waitUntil: Int32Array;

  /** The `departure` of the blocks that stay. */
  readonly staying: number;
  private readonly couple: number;
  readonly pullMinutes: number;
  private readonly isFarEnd: boolean;

  constructor(problem: Problem) {
    const { units, blocks, departures, capacity, arrivals, clock } = problem;
    this.problem = problem;
    this.staying = departures.length;
    this.couple = clock.couple;
    this.pullMinutes = clock.pulling(USUAL_PULL_CARS, 1);
    this.isFarEnd = problem.isFarEnd;
    this.size = Int32Array.from(units, ({ cars }) => cars.length);
    this.length = Float64Array.from(units, ({ metres }) => metres);
    this.departure = Int32Array.from(blocks, ({ departure }) => departure);
    this.cutOff = Int32Array.from(blocks, ({ departure }) => departures[departure]?.cutOff ?? NEVER);

    const floatCount = capacity.length + 2 * (departures.length + 1);
    const intCount = 8 * units.length + 4 * capacity.length + 8 * blocks.length + arrivals.length;
    const buffer = new ArrayBuffer(8 * floatCount + 4 * intCount);
    this.memory = new Uint8Array(buffer);
    let used = 0;
    const floats = (count: number): Float64Array =>
      new Float64Array(buffer, (used += 8 * count) - 8 * count, count);
    const ints = (count: number): Int32Array =>
      new Int32Array(buffer, (used += 4 * count) - 4 * count, count);
    this.room = floats(capacity.length);
    this.loadM = floats(departures.length + 1);
    this.loadT = floats(departures.length + 1);
    this.block = ints(units.length);
    this.ahead = ints(units.length);
    this.behind = ints(units.length);
    this.segment = ints(units.length);
    this.base = ints(units.length);
    this.due = ints(units.length);
    this.timesCut = ints(units.length);
    this.awaited = ints(units.length);
    this.first = ints(capacity.length);
    this.last = ints(capacity.length);
    this.busyUntil = ints(capacity.length);
    this.restUntil = ints(capacity.length);
    this.rank = ints(blocks.length);
    this.total = ints(blocks.length);
    this.unsettled = ints(blocks.length);
    this.parked = ints(blocks.length);
    this.home = ints(blocks.length);
    this.segments = ints(blocks.length);
    this.continued = ints(blocks.length);
    this.enclosed = ints(blocks.length);
    this.waitUntil = ints(arrivals.length);
  }

  static atStart(problem: Problem, encoding: Encoding): Rails {
    const rails = new Rails(problem);
    rails.encoding = encoding;
    rails.reset();
    return rails;
  }

  /** Sets up the start of the day. */
  reset(): void {
    const { problem, encoding } = this;
    this.memory.fill(0);
    this.room.set(problem.capacity);
    for (const none of [this.first, this.last, this.home]) none.fill(NONE);
    encoding.order.forEach((block, rank) => (this.rank[block] = rank));

    for (let unit = 0; unit < this.block.length; unit++) {
      this.block[unit] = encoding.target[unit];
      this.count(unit, 1);
    }
    problem.standing.forEach((units, rail) => this.lay(units, rail));
  }

  /** Puts a unit that is on no rail into another block. */
  retarget(unit: number, block: number): void {
    this.count(unit, -1);
    this.block[unit] = block;
    this.count(unit, 1);
  }

  private count(unit: number, sign: number): void {
    const block = this.block[unit];
    this.total[block] += sign * this.size[unit];
    this.expect(unit, sign);
    this.loadM[this.departure[block]] += sign * this.length[unit];
    this.loadT[this.departure[block]] += sign * this.problem.units[unit].tonnes;
  }

  private expect(unit: number, sign: number): void {
    this.unsettled[this.block[unit]] += sign * this.size[unit];
    const piece = this.pieceOf(unit);
    if (piece !== NONE) this.awaited[piece] += sign * this.size[unit];
  }

  /** `NONE` also for a unit that has been given to another departure. */
  pieceOf(unit: number): number {
    const { allocation } = this.encoding;
    if (!allocation) return NONE;
    const piece = allocation.pieceOf[unit];
    return piece !== NONE && allocation.pieces[piece].block === this.block[unit] ? piece : NONE;
  }

  /** When a unit is pulled if it is parked. */
  pullAt(unit: number): number {
    const { allocation, pullAt } = this.encoding;
    const piece = this.pieceOf(unit);
    return allocation && piece !== NONE ? allocation.pieces[piece].pullAt : pullAt[this.block[unit]];
  }

  /** From when a unit is to have a rail. */
  openAt(unit: number): number {
    const { allocation, openAt } = this.encoding;
    const piece = this.pieceOf(unit);
    return allocation && piece !== NONE ? allocation.pieces[piece].openAt : openAt[this.block[unit]];
  }

  /** The rail on which the allocation parks a unit, or `NONE`. */
  parkOn(unit: number): number {
    const { allocation } = this.encoding;
    const piece = this.pieceOf(unit);
    return allocation && piece !== NONE ? allocation.pieces[piece].parkOn : NONE;
  }

  stays(unit: number): boolean {
    return this.departure[this.block[unit]] === this.staying;
  }

  fits(unit: number, rail: number): boolean {
    return this.length[unit] <= this.room[rail] + SLACK_M;
  }

  /** Whether a rail ends in settled cars of a block. */
  endsIn(rail: number, block: number): boolean {
    const last = this.last[rail];
    return last !== NONE && this.block[last] === block && this.segment[last] !== NONE;
  }

  /** Whether a unit would be settled on a rail behind `ahead`, which is `NONE` at the far end. */
  canSettle(unit: number, rail: number, ahead: number): boolean {
    const block = this.block[unit];
    const departure = this.departure[block];
    if (this.enclosed[block] > 0 || (!this.problem.canCollect[rail] && departure !== this.staying))
      return false;
    if (ahead === NONE) return true;
    const base = this.base[ahead];
    const isSettled = this.segment[ahead] !== NONE;
    if (isSettled && this.departure[base] === departure) {
      if (departure === this.staying) return true;
      return (base === block || this.canFollow(ahead, block)) && !this.clashes(unit, ahead);
    }
    if (this.isFarEnd) return isSettled && this.leavesBefore(base, block);
    const leavesInTime = this.cutOff[block] + this.couple <= this.due[ahead];
    return leavesInTime && (base === NONE || this.leavesBefore(block, base));
  }

  /** Two departures share a rail only if the first is made up before the second begins. */
  private leavesBefore(one: number, other: number): boolean {
    return (
      this.departure[one] < this.departure[other] && this.cutOff[one] + this.couple <= this.cutOff[other]
    );
  }

  /** Whether a segment may go on to a later block of its departure. */
  private canFollow(ahead: number, block: number): boolean {
    const { order } = this.encoding;
    const before = this.block[ahead];
    if (this.rank[before] > this.rank[block] || this.continued[before] > 0) return false;
    if (this.segment[ahead] !== before && (this.unsettled[before] > 0 || this.segments[before] > 1))
      return false;
    for (let rank = this.rank[before] + 1; rank < this.rank[block]; rank++) {
      if (this.total[order[rank]] > 0 || this.continued[order[rank]] > 0) return false;
    }
    return true;
  }

  /** Whether a unit would stand too close to dangerous goods in its segment. */
  clashes(unit: number, ahead: number): boolean {
    const { units, bars } = this.problem;
    if (!units[unit].isDangerous) return false;
    const departure = this.departure[this.block[unit]];
    const near: number[] = [];
    let reach = Math.max(...bars.map(({ rule }) => rule.metres));
    for (let other = ahead; other !== NONE && reach > 0; other = this.ahead[other]) {
      if (this.departure[this.block[other]] !== departure) break;
      near.unshift(...units[other].cars);
      reach -= this.length[other];
    }
    const { gaps } = append(bars, noGaps(bars), carsOf(this.problem, near));
    return append(bars, gaps, carsOf(this.problem, units[unit].cars)).clashes > 0;
  }

  /** When a unit that is parked on a rail behind `ahead` must be pulled for its own sake, or for those it shuts in. */
  dueOf(unit: number, rail: number, ahead: number): number {
    const block = this.block[unit];
    const own = this.pullAt(unit);
    const base = ahead === NONE ? NONE : this.base[ahead];
    if (base === NONE) return own;
    if (!this.isFarEnd) return Math.min(own, this.encoding.pullAt[base]);
    return Math.min(own, this.clearOf(base, block), this.clearOf(this.block[this.first[rail]], block));
  }

  /** If another's making-up holds the rail until it is too late for `block`, the pull must come before it. */
  private clearOf(other: number, block: number): number {
    const from = this.cutOff[other];
    const isInTheWay =
      this.departure[other] < this.departure[block] &&
      this.cutOff[block] < from + this.couple + this.pullMinutes;
    return isInTheWay ? Math.min(this.encoding.pullAt[other], from - this.pullMinutes) : NEVER;
  }

  push(unit: number, rail: number, settles: boolean): void {
    const ahead = this.last[rail];
    const block = this.block[unit];
    this.ahead[unit] = ahead;
    this.behind[unit] = NONE;
    if (ahead === NONE) this.first[rail] = unit;
    else this.behind[ahead] = unit;
    this.last[rail] = unit;
    this.room[rail] -= this.length[unit];
    const due = ahead === NONE ? NEVER : this.due[ahead];
    if (settles) {
      this.segment[unit] = this.sharesSegment(unit, ahead) ? this.segment[ahead] : block;
      this.base[unit] = block;
      this.due[unit] = due;
      this.home[block] = rail;
      this.settle(unit, ahead, 1);
    } else {
      this.segment[unit] = NONE;
      this.base[unit] = ahead === NONE ? NONE : this.base[ahead];
      this.due[unit] = Math.min(due, this.dueOf(unit, rail, ahead));
      this.parked[block] += this.size[unit];
    }
  }

  /** Takes the unit at the hump end. Its `segment` still tells whether it was settled. */
  pop(rail: number): number {
    const unit = this.last[rail];
    const ahead = this.ahead[unit];
    if (this.segment[unit] === NONE) this.parked[this.block[unit]] -= this.size[unit];
    else this.settle(unit, ahead, -1);
    this.last[rail] = ahead;
    this.room[rail] += this.length[unit];
    if (ahead === NONE) this.first[rail] = NONE;
    else {
      this.behind[ahead] = NONE;
      const block = this.block[ahead];
      if (this.segment[ahead] !== NONE && !this.endsIn(this.home[block], block)) this.home[block] = rail;
    }
    return unit;
  }

  /** Takes the unit at the far end for its departure, whose counts no longer matter. */
  shift(rail: number): void {
    const unit = this.first[rail];
    const behind = this.behind[unit];
    this.first[rail] = behind;
    this.room[rail] += this.length[unit];
    if (behind === NONE) this.last[rail] = NONE;
    else this.ahead[behind] = NONE;
  }

  /** Takes a rail's units from `deepest` to the hump end, and returns them in that order. */
  lift(rail: number, deepest: number): number[] {
    const units = [this.pop(rail)];
    while (units[units.length - 1] !== deepest) units.push(this.pop(rail));
    return units.reverse();
  }

  /** Puts units on a rail, each settled if it can be. */
  lay(units: number[], rail: number): void {
    for (const unit of units) this.push(unit, rail, this.canSettle(unit, rail, this.last[rail]));
  }

  /** Settles the units of a rail that were parked but happen to stand right, if the deepest is due by `time`. */
  promote(rail: number, time: number): void {
    let deepest = NONE;
    for (let unit = this.last[rail]; unit !== NONE && this.due[unit] <= time; unit = this.ahead[unit])
      deepest = unit;
    if (deepest === NONE) return;
    if (this.isFarEnd) {
      while (this.ahead[deepest] !== NONE && this.segment[this.ahead[deepest]] === NONE)
        deepest = this.ahead[deepest];
      if (!this.canSettle(deepest, rail, this.ahead[deepest])) return;
    }
    this.lay(this.lift(rail, deepest), rail);
  }

  private sharesSegment(unit: number, ahead: number): boolean {
    return (
      ahead !== NONE &&
      this.segment[ahead] !== NONE &&
      this.departure[this.block[ahead]] === this.departure[this.block[unit]]
    );
  }

  private settle(unit: number, ahead: number, sign: number): void {
    const block = this.block[unit];
    this.expect(unit, -sign);
    if (ahead !== NONE && this.block[ahead] === block && this.segment[ahead] !== NONE) return;
    this.segments[block] += sign;
    if (!this.sharesSegment(unit, ahead) || this.departure[block] === this.staying) return;
    const before = this.block[ahead];
    for (let rank = this.rank[before]; rank < this.rank[block]; rank++) {
      const passed = this.encoding.order[rank];
      this.continued[passed] += sign;
      if (passed !== this.segment[ahead]) this.enclosed[passed] += sign;
    }
  }
}
