/** Chooses the rail for each unit that goes over the hump. */
import { DAY_MINUTES } from '../../../model/timetable.ts';
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { NONE } from '../problem/problem.ts';
import type { Allocation } from './encoding.ts';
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

/** Why a pull is made: for the cars that are due by a time. It may have `cleared` a rail for the first `block`. */
export interface Need {
  dueBy: number;
  block: number;
  cleared: number;
}

export class Choice {
  /** Whether the unit settles on the rail that was last chosen. */
  settles = false;
  private readonly rails: Rails;
  private now = 0;
  /** Blocks that are to be pulled by this time take a rail at almost any price. */
  private urgentBy = NONE;
  private isPull = false;
  private need?: Need;
  /** For each block, where it was parked, and in which `round` of choices. */
  private readonly parkedOn: Int32Array;
  private readonly parkedIn: Float64Array;
  private round = 0;

  /** Rails looked at, as a measure of work. */
  scanned = 0;

  constructor(rails: Rails) {
    this.rails = rails;
    this.parkedOn = new Int32Array(rails.total.length);
    this.parkedIn = new Float64Array(rails.total.length);
  }

  beginPass(now: number, kind: 'hump' | 'pull', need?: Need): void {
    this.now = now;
    this.isPull = kind === 'pull';
    this.need = need;
    this.urgentBy = Math.max(now, need?.dueBy ?? now);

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

    // A car goes to the rail that is kept for it, unless it would stand in the wrong place when its time has come.
    const isOverruled = wish !== NONE && (ownRails.includes(wish) || (this.isPull && !rails.stays(unit)));
    const own = ownRails.length === 0 ? NONE : this.best(unit, ownRails, true);
    const isOwnGood = own !== NONE && (this.settles || !this.isUrgent(unit));
    if (isOwnGood && !(isOverruled && this.isFree(unit, wish))) return own;
    if (wish !== NONE && this.isFree(unit, wish)) {
      this.onto(unit, wish);
      if (this.settles || !this.need || !this.isUrgent(unit)) return wish;
    }
    if (ownRails.length > 0) {
      const other = this.best(unit, others, this.isOpen(unit));
      return own === NONE || (other !== NONE && this.settles && !isOwnGood) ? other : this.onto(unit, own);
    }

    const allocated = this.allocated(unit);
    if (allocated !== NONE) return allocated;
    const parkOn = rails.parkOn(unit);
    if (parkOn !== NONE && !this.isUrgent(unit) && this.isFree(unit, parkOn)) {
      this.settles = false;
      return parkOn;
    }
    const known = this.asBefore(unit, block);
    if (known !== NONE) return known;
    const rail = this.best(unit, others, this.isOpen(unit));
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

  private isUrgent(unit: number): boolean {
    const { rails } = this;
    return (
      rails.pullAt(unit) <= this.urgentBy &&
      (this.need !== undefined || rails.cutOff[rails.block[unit]] < AFTER_ALL)
    );
  }

  /** Whether a unit may take a rail that the decoder chooses. */
  private isOpen(unit: number): boolean {
    const { rails } = this;
    // A unit that has lost its piece must not take a rail from the others.
    const isLeftToUs = (rails.encoding.allocation?.pieceOf[unit] ?? NONE) === NONE;
    return (isLeftToUs && rails.openAt(unit) <= this.now) || this.isUrgent(unit);
  }

  /** The rail of a unit's piece, if the unit can settle there now without shutting out a piece ahead. */
  private allocated(unit: number): number {
    const { rails } = this;
    const { allocation } = rails.encoding;
    const piece = rails.pieceOf(unit);
    if (!allocation || piece === NONE) return NONE;
    const { rail } = allocation.pieces[piece];
    if (!this.isFree(unit, rail) || !rails.canSettle(unit, rail, rails.last[rail])) return NONE;
    for (let ahead = piece - 1; ahead >= 0 && allocation.pieces[ahead].rail === rail; ahead--) {
      const cutOff = rails.cutOff[allocation.pieces[ahead].block];
      if (cutOff <= this.now) break;
      if (rails.awaited[ahead] > 0 && cutOff < NEVER) return NONE;
    }
    this.settles = true;
    return rail;
  }

  /** What it costs the pieces of a rail that a unit settles there, or is parked there `until` some time. */
  private displacing(unit: number, rail: number, { pieces, onRail }: Allocation, until?: number): number {
    const { rails } = this;
    const rank = rails.rank[rails.block[unit]];
    let cost = 0;
    for (const piece of onRail[rail]) {
      const { block, from } = pieces[piece];
      if (until === undefined ? rails.rank[block] >= rank : from >= until) break;
      const cars = rails.awaited[piece];
      if (cars === 0) continue;
      const lasts =
        until === undefined || rails.cutOff[block] < until
          ? 1
          : (until - this.now) / (rails.cutOff[block] - this.now + 1);
      cost += rails.encoding.weights.displace + cars * lasts;
    }
    return cost;
  }

  /** Most units follow the one before them in their block, which spares a look at every rail. */
  private asBefore(unit: number, block: number): number {
    const { rails } = this;
    const home = rails.home[block];
    if (
      home !== NONE &&
      rails.pieceOf(unit) === NONE &&
      rails.endsIn(home, block) &&
      this.isFree(unit, home) &&
      this.mayTake(unit, home)
    ) {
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
    const { rails, need } = this;
    const { weights, favourite, allocation } = rails.encoding;
    const pullAt = rails.pullAt(unit);
    const block = rails.block[unit];
    const stays = rails.departure[block] === rails.staying;
    const coming = rails.unsettled[block] - rails.parked[block];
    const parking =
      !isOpen || stays ? 0 : this.isUrgent(unit) ? MISS : weights.park + weights.parkEach * coming;
    let best = NONE;
    let least = Infinity;
    this.scanned += among.length;
    for (const rail of among) {
      if (!this.isFree(unit, rail)) continue;
      const ahead = rails.last[rail];
      const settles = (isOpen || stays) && rails.canSettle(unit, rail, ahead);
      const isStack = ahead !== NONE && rails.due[ahead] !== NEVER;
      let closing = ahead === NONE ? 0 : this.closing(rail, ahead, block);
      if (allocation && settles) closing += this.displacing(unit, rail, allocation);
      else if (allocation && !isStack)
        closing += this.displacing(unit, rail, allocation, pullAt + rails.pullMinutes);
      let score = settles
        ? closing + this.settling(unit, rail, ahead, isOpen)
        : parking + closing * weights.stackClose + this.stacking(unit, rail, ahead);
      if (rail === favourite[block] && settles === isOpen) score -= FAVOURITE;
      if (rail === need?.cleared && block !== need.block && rails.unsettled[need.block] > 0)
        score += 2 * MISS;
      if (score >= least) continue;
      best = rail;
      least = score;
      this.settles = settles;
    }
    return best;
  }

  /** What it costs the block at the end of a rail that no more of its cars can join it. */
  private closing(rail: number, ahead: number, block: number): number {
    const { rails } = this;
    const other = rails.block[ahead];
    const open = rails.unsettled[other];
    if (open === 0 || other === block || rails.segment[ahead] === NONE || rails.home[other] !== rail)
      return 0;
    if (rails.departure[other] === rails.staying || rails.pieceOf(ahead) !== NONE) return 0;
    const { weights, closeAt } = rails.encoding;
    if (this.isUrgent(ahead)) return URGENT_CAR * open;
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
        const meanwhile = this.isUrgent(unit) ? needed : needed * share;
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
    const { weights } = rails.encoding;
    const block = rails.block[unit];
    const own = rails.dueOf(unit, rail, ahead);
    const due = ahead === NONE ? NEVER : rails.due[ahead];
    const tooSoon = Math.min(due, own) < Math.min(rails.openAt(unit), rails.pullAt(unit));
    const again = tooSoon ? weights.onTooSoon : 0;
    if (due <= this.urgentBy) return this.need ? BURY : again;
    if (own <= this.urgentBy && !this.isUrgent(unit)) return BURY;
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
