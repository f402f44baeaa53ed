/** Chooses the rail for each unit that goes over the hump. */
import { DAY_MINUTES } from '../../../model/timetable.ts';
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { NONE } from '../problem/problem.ts';
import type { Rails } from './rails.ts';

/** Scores, in re-humped cars, of what would cost a connection or undo the pull that is being made. */
const MISS = 1000;
const BURY = 300;
const URGENT_CAR = 20;
/** Scores that only decide between rails that are otherwise as good. */
const FAVOURITE = 2.5;
const EMPTY_RAIL = 1.2;
const MIXED = 2;
const SPARE_METRE = 1e-4;
const LONGEST_SPARE_M = 2000;

export class Choice {
  /** Whether the unit settles on the rail that was last chosen. */
  settles = false;
  private readonly rails: Rails;
  private now = 0;
  /** Blocks that are to be pulled by this time take a rail at almost any price. */
  private urgentBy = NONE;
  private isNeededPull = false;
  /** A rail that was cleared for a departure. */
  private cleared = NONE;
  private clearedFor = NONE;
  /** For each block, where it was parked, and in which `round` of choices. */
  private readonly parkedOn: Int32Array;
  private readonly parkedIn: Float64Array;
  private round = 0;
  private score = 0;
  /** Rails looked at, as a measure of work. */
  scanned = 0;

  constructor(rails: Rails) {
    this.rails = rails;
    this.parkedOn = new Int32Array(rails.total.length);
    this.parkedIn = new Float64Array(rails.total.length);
  }

  /** `dueBy` is given for a pull that departures need. */
  beginPass(now: number, dueBy?: number, cleared = NONE, clearedFor = NONE): void {
    this.now = now;
    this.isNeededPull = dueBy !== undefined;
    this.urgentBy = Math.max(now, dueBy ?? now);
    this.cleared = cleared;
    this.clearedFor = clearedFor;
    this.round++;
  }

  /** `NONE` if no rail has room. */
  railFor(unit: number): number {
    const { rails } = this;
    const block = rails.block[unit];
    const { ownRails, rails: others, pin } = rails.problem.units[unit];
    const cut = rails.timesCut[unit];
    if (cut === 0 && pin !== NONE && this.isFree(unit, pin)) return this.onto(unit, pin);
    const { wishes } = rails.encoding;
    const wish = cut < wishes.length ? wishes[cut][unit] : NONE;
    if (wish !== NONE && this.isFree(unit, wish)) {
      this.onto(unit, wish);
      if (this.settles || !this.isNeededPull || !this.isUrgent(block)) return wish;
    }

    if (ownRails.length > 0) {
      const own = this.best(unit, ownRails, true);
      if (own !== NONE && (this.settles || !this.isUrgent(block))) return own;
      const other = this.best(unit, others, this.isOpen(block));
      return other !== NONE && (this.settles || own === NONE) ? other : this.best(unit, ownRails, true);
    }
    const known = this.asBefore(unit, block);
    if (known !== NONE) return known;
    const rail = this.best(unit, others, this.isOpen(block));
    if (rail !== NONE && !this.settles) {
      this.parkedOn[block] = rail;
      this.parkedIn[block] = this.round;
    }
    return rail;
  }

  /** A complete block frees its rail, so those that were parked may choose again. */
  blockIsComplete(): void {
    this.round++;
  }

  private isFree(unit: number, rail: number): boolean {
    return this.rails.busyUntil[rail] <= this.now && this.rails.fits(unit, rail);
  }

  private onto(unit: number, rail: number): number {
    this.settles = this.rails.canSettle(unit, rail, this.rails.last[rail]);
    return rail;
  }

  private isUrgent(block: number): boolean {
    const { rails } = this;
    return (
      rails.encoding.pullAt[block] <= this.urgentBy && (this.isNeededPull || rails.cutOff[block] < AFTER_ALL)
    );
  }

  private isOpen(block: number): boolean {
    return this.rails.encoding.openAt[block] <= this.now || this.isUrgent(block);
  }

  /** Most units follow the one before them in their block, which spares a look at every rail. */
  private asBefore(unit: number, block: number): number {
    const { rails } = this;
    const home = rails.home[block];
    if (home !== NONE && rails.endsIn(home, block) && this.isFree(unit, home) && this.mayTake(unit, home)) {
      if (rails.canSettle(unit, home, rails.last[home])) {
        this.settles = true;
        return this.behindForerunner(unit, block) ?? home;
      }
    }
    if (this.parkedIn[block] !== this.round || rails.problem.units[unit].isDangerous) return NONE;
    const rail = this.parkedOn[block];
    this.settles = false;
    return rails.fits(unit, rail) && this.mayTake(unit, rail) ? rail : NONE;
  }

  /** A pin or a habit may have put the unit before it on a rail that is not for all. */
  private mayTake(unit: number, rail: number): boolean {
    const { isForAll, units } = this.rails.problem;
    return isForAll[rail] || units[unit].rails.includes(rail);
  }

  /** As in the paper, a block goes on behind the one before it once that is complete, and leaves its rail to the next. */
  private behindForerunner(unit: number, block: number): number | undefined {
    const { rails } = this;
    const { order } = rails.encoding;
    const rank = rails.rank[block];
    if (rank === 0 || rank + 1 === order.length) return undefined;
    const [before, next] = [order[rank - 1], order[rank + 1]];
    if (rails.unsettled[before] > 0 || rails.unsettled[next] === 0) return undefined;
    const departure = rails.departure[block];
    if (rails.departure[before] !== departure || rails.departure[next] !== departure) return undefined;
    const rail = rails.home[before];
    if (rail === NONE || departure === rails.staying || !rails.endsIn(rail, before)) return undefined;
    const hasRoom = rails.room[rail] >= rails.unsettled[block] * rails.length[unit];
    const works = hasRoom && this.isFree(unit, rail) && this.mayTake(unit, rail);
    return works && rails.canSettle(unit, rail, rails.last[rail]) ? rail : undefined;
  }

  private best(unit: number, among: number[], isOpen: boolean): number {
    const { rails } = this;
    const { weights, favourite } = rails.encoding;
    const block = rails.block[unit];
    const stays = rails.departure[block] === rails.staying;
    const coming = rails.unsettled[block] - rails.parked[block];
    const parking =
      !isOpen || stays ? 0 : this.isUrgent(block) ? MISS : weights.park + weights.parkEach * coming;
    let best = NONE;
    this.score = Infinity;
    this.scanned += among.length;
    for (const rail of among) {
      if (!this.isFree(unit, rail)) continue;
      const ahead = rails.last[rail];
      const settles = (isOpen || stays) && rails.canSettle(unit, rail, ahead);
      const closing = ahead === NONE ? 0 : this.closing(rail, ahead, block);
      let score = settles
        ? closing + this.settling(unit, rail, ahead, isOpen)
        : parking + closing * weights.stackClose + this.stacking(unit, rail, ahead);
      if (rail === favourite[block] && settles === isOpen) score -= FAVOURITE;
      if (rail === this.cleared && !(settles && block === this.clearedFor))
        score += this.isClear() ? 2 * MISS : 0;
      if (score >= this.score) continue;
      best = rail;
      this.score = score;
      this.settles = settles;
    }
    return best;
  }

  /** The block for which a rail was cleared still needs it. */
  private isClear(): boolean {
    return this.rails.unsettled[this.clearedFor] > 0;
  }

  /** What it costs the block at the end of a rail that no more of its cars can join it. */
  private closing(rail: number, ahead: number, block: number): number {
    const { rails } = this;
    const other = rails.block[ahead];
    const open = rails.unsettled[other];
    if (open === 0 || other === block || rails.segment[ahead] === NONE || rails.home[other] !== rail)
      return 0;
    if (rails.departure[other] === rails.staying) return 0;
    const { weights, closeAt } = rails.encoding;
    if (this.isUrgent(other)) return URGENT_CAR * open;
    if (closeAt[other] <= this.now) return 0;
    return weights.close + open - (1 - weights.closeParked) * rails.parked[other];
  }

  /** Best fit: behind the departure that is nearest in time, on a rail that is just long enough. */
  private settling(unit: number, rail: number, ahead: number, isOpen: boolean): number {
    const { rails } = this;
    const block = rails.block[unit];
    const base = ahead === NONE ? NONE : rails.base[ahead];
    if (base === block) return -FAVOURITE - 1;
    if (rails.departure[block] === rails.staying) {
      if (base !== NONE && rails.departure[base] === rails.staying) return MIXED;
      return (isOpen ? 0 : rails.encoding.weights.stack) + (base === NONE ? EMPTY_RAIL : 1);
    }
    const perCar = rails.length[unit] / rails.size[unit];
    const needed = rails.unsettled[block] * perCar;
    let short = needed - rails.room[rail];
    let score = EMPTY_RAIL;
    if (base !== NONE) {
      const gap = Math.abs(rails.cutOff[block] - rails.cutOff[base]);
      score = rails.departure[base] === rails.departure[block] ? -1 : Math.min(1, gap / DAY_MINUTES);
      // Cars that come after those ahead have left find the whole rail.
      if (rails.problem.isFarEnd && gap > 0) {
        const share = (rails.cutOff[base] - this.now) / (rails.cutOff[block] - this.now);
        const meanwhile = this.isUrgent(block) ? needed : needed * share;
        short = Math.max(meanwhile - rails.room[rail], needed - rails.problem.capacity[rail]);
      }
    }
    return short > 0
      ? score + LONGEST_SPARE_M * SPARE_METRE + (rails.encoding.weights.overflow * short) / perCar
      : score + Math.min(-short, LONGEST_SPARE_M) * SPARE_METRE;
  }

  /** Parked cars are best pulled once: when their block has a rail, and with others. */
  private stacking(unit: number, rail: number, ahead: number): number {
    const { rails } = this;
    const { weights, openAt } = rails.encoding;
    const block = rails.block[unit];
    const own = rails.dueOf(unit, rail, ahead);
    const due = ahead === NONE ? NEVER : rails.due[ahead];
    const tooSoon = Math.min(due, own) < Math.min(openAt[block], rails.encoding.pullAt[block]);
    const again = tooSoon ? weights.onTooSoon : 0;
    if (due <= this.urgentBy) return this.isNeededPull ? BURY : again;
    if (own <= this.urgentBy && !this.isUrgent(block)) return BURY;
    if (due === NEVER) {
      // The rail that is of least use to others: its cars leave last.
      const wait = ahead === NONE ? 0 : rails.cutOff[rails.block[ahead]] - this.now;
      const isTight = rails.room[rail] < rails.unsettled[block] * rails.length[unit];
      return again + weights.stack - Math.min(1, wait / DAY_MINUTES) + Number(isTight);
    }
    const apart = Math.min(1, Math.abs(due - own) / DAY_MINUTES);
    return again + (due > own ? weights.onLater * (0.5 + apart) : weights.onSooner * apart);
  }
}
