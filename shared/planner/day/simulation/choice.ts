/** Chooses the rail for each unit that goes over the hump: by its pin, its route, a rail kept for it, or a policy. */
import { NEVER } from '../problem/clock.ts';
import { NONE } from '../problem/problem.ts';
import type { Refused } from './outcome.ts';
import type { Rails } from './rails.ts';
import type { Released } from './strategy.ts';

/** The pass in which a policy chooses, and its last answer. */
export class Turn {
  now = 0;
  /** Cars that are to be pulled by this time need their place now. */
  dueBy = 0;
  isPull = false;
  /** The place in the order of blocks before which all have left. */
  firstPlace = 0;
  /** For each rail, whether the pass may cut onto it. */
  readonly isFree: Uint8Array;
  /** Whether the unit settles on the rail that was last chosen. */
  settles = false;
  /** For each block that is parked, when it is meant to take a rail. */
  readonly opensAt: Int32Array;

  constructor(rails: number, blocks: number) {
    this.opensAt = new Int32Array(blocks);
    this.isFree = new Uint8Array(rails);
  }
}

export interface Policy {
  /** The best of some rails, or `NONE` if none has room. It says in the turn whether the unit settles there. */
  choose(unit: number, among: number[], isKept: boolean): number;
}

export class Choice {
  policy!: Policy;
  /** Why the last unit did not go to the rail that the dispatcher wants. */
  refused?: Refused;
  private readonly rails: Rails;
  private readonly turn: Turn;
  private readonly released?: Released;
  /** For each block, where it was parked, and in which `round` of choices. */
  private readonly parkedOn: Int32Array;
  private readonly parkedIn: Float64Array;
  private round = 0;

  constructor(rails: Rails, turn: Turn, released?: Released) {
    this.rails = rails;
    this.turn = turn;
    this.released = released;
    this.parkedOn = new Int32Array(rails.loose.length);
    this.parkedIn = new Float64Array(rails.loose.length);
  }

  /** Parked blocks choose again: in a new pass, and when a block is complete and its rail can take the next. */
  reconsider(): void {
    this.round++;
  }

  /** `NONE` if no rail has room. */
  railFor(unit: number): number {
    const { rails } = this;
    const { pin, ownRails, isPinned } = rails.problem.units[unit];
    const isFirstCut = (isPinned || ownRails.length > 0) && rails.stays[unit] === this.staysAtStart(unit);
    this.refused = undefined;
    if (isFirstCut && isPinned) {
      if (pin !== NONE && this.takes(pin, unit)) return this.asRouted(unit, pin) ?? this.onto(unit, pin);
      this.refused = this.whyNot(unit, pin === NONE ? [] : [pin]);
    }
    const rail = ownRails.length === 0 ? (this.asRouted(unit) ?? this.anywhere(unit)) : this.asKept(unit);
    if (isFirstCut && !isPinned && ownRails.length > 0 && !ownRails.includes(rail))
      this.refused ??= this.whyNot(unit, ownRails);
    return rail;
  }

  private staysAtStart(unit: number): number {
    return Number(unit < this.rails.problem.standingUnits);
  }

  private takes(rail: number, unit: number): boolean {
    return this.turn.isFree[rail] === 1 && this.rails.fits(unit, rail);
  }

  private whyNot(unit: number, wanted: number[]): Refused {
    if (wanted.some((rail) => this.takes(rail, unit))) return 'order';
    if (wanted.some((rail) => this.rails.fits(unit, rail))) return 'busy';
    return wanted.length > 0 ? 'full' : 'closed';
  }

  private onto(unit: number, rail: number): number {
    this.turn.settles = this.rails.canSettle(unit, rail, this.turn.now);
    return rail;
  }

  /** The next rail of a unit's route, if it is the `only` one allowed and still serves as it was meant to. */
  private asRouted(unit: number, only?: number): number | undefined {
    const { rails, turn, released } = this;
    const stay = rails.timing.stayOf(unit, rails.stays[unit]);
    if (stay === undefined || (only ?? stay.rail) !== stay.rail || !this.takes(stay.rail, unit))
      return undefined;
    if (only === undefined && !this.mayTake(unit, stay.rail)) return undefined;
    // For another train, its old rail may be in the way of those that follow there.
    const meant =
      released && rails.timing.strategy.routes[unit] === released.routes[unit] ? released.target[unit] : NONE;
    if (meant !== NONE && meant !== rails.block[unit]) return undefined;
    const isLast = stay.until === NEVER;
    turn.settles = isLast && rails.canSettle(unit, stay.rail);
    return turn.settles || !isLast || rails.departure[rails.block[unit]] === rails.staying
      ? stay.rail
      : undefined;
  }

  /** A car goes to the rail that is kept for it, unless it would stand in the wrong place when its time has come. */
  private asKept(unit: number): number {
    const { rails, turn, policy } = this;
    const { ownRails, rails: others, isDangerous } = rails.problem.units[unit];
    const routed = this.asRouted(unit);
    if (routed !== undefined && (turn.isPull || ownRails.includes(routed))) return routed;
    const own = policy.choose(unit, ownRails, true);
    const isDue = rails.timing.strategy.pullAt[rails.block[unit]] <= turn.dueBy;
    const mayPark = !isDue && routed === undefined;
    if (own !== NONE && (turn.settles ? routed === undefined || !isDangerous : mayPark)) return own;
    if (routed !== undefined) return this.asRouted(unit) ?? routed;
    const other = policy.choose(unit, others, false);
    return own === NONE || (other !== NONE && turn.settles) ? other : this.onto(unit, own);
  }

  /** Most units follow the one before them in their block, which spares a look at every rail. */
  private anywhere(unit: number): number {
    const { rails, turn } = this;
    const block = rails.block[unit];
    const { rails: among, isDangerous } = rails.problem.units[unit];
    const home = rails.home[block];
    if (!isDangerous && rails.isOpen(block) && this.takes(home, unit) && this.mayTake(unit, home)) {
      turn.settles = true;
      return home;
    }
    const before = this.parkedIn[block] === this.round && !isDangerous ? this.parkedOn[block] : NONE;
    if (before !== NONE && rails.fits(unit, before) && this.mayTake(unit, before)) {
      turn.settles = false;
      return before;
    }
    const rail = this.policy.choose(unit, among, false);
    if (rail !== NONE && !turn.settles) {
      this.parkedOn[block] = rail;
      this.parkedIn[block] = this.round;
    }
    return rail;
  }

  /** A pin or a habit may have put the unit before it on a rail that is not for all. */
  private mayTake(unit: number, rail: number): boolean {
    const { isForAll, units } = this.rails.problem;
    return isForAll[rail] || units[unit].rails.includes(rail) || units[unit].ownRails.includes(rail);
  }
}
