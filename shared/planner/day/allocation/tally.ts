/** Counts the rails that all trains and pulls hold in each slot, and what they cost. It does not say which rails. */
import { AFTER_ALL, NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import type { Gathering, Hold, Layout, Parking } from './layout.ts';
import type { Slot } from './slots.ts';

/** Rails count as if they had one of a few lengths: those that these shares of them fall short of. */
const LENGTH_SHARES = [0, 0.3, 0.55, 0.75, 0.9];

export interface Train extends Gathering {
  /** Missing for the cars that stay. */
  departure?: number;
  /** It is made up between these times. */
  earliest: number;
  latest: number;
}

export class Tally {
  /** The lengths, from the shortest. */
  readonly lengths: number[];
  /** The extra minutes; and by how many rails, summed over the slots, cars and late trains it is over what there is. */
  minutes = 0;
  excess = 0;
  /** For each slot, the cars that its pull brings, and the rail that they hold. */
  readonly parked: Parking[][];
  readonly stacks: (Parking | undefined)[];
  private readonly problem: Problem;
  private readonly slots: Slot[];
  /** For each length and slot, how many rails of at least that length are free. */
  private readonly free: Int16Array[];
  private readonly changed = new Set<number>();

  constructor(problem: Problem, slots: Slot[]) {
    const all = problem.commonRails
      .map((rail) => problem.capacity[rail])
      .sort((a, b) => (a === b ? 0 : a - b));
    this.problem = problem;
    this.slots = slots;
    this.lengths = [...new Set(LENGTH_SHARES.map((share) => all[Math.floor(share * all.length)]))];
    this.free = this.lengths.map((least) =>
      new Int16Array(slots.length).fill(all.filter((own) => own >= least).length),
    );
    this.parked = slots.map(() => []);
    this.stacks = slots.map(() => undefined);
  }

  /** A train is made up as soon as it is complete and may be. */
  makeUpAt({ earliest, latest }: Train, { lastSlot }: Layout): number {
    return Math.min(latest, Math.max(earliest, this.slots[lastSlot].until));
  }

  /** Says until when a train holds its rails. */
  finish(train: Train, layout: Layout): Layout {
    const { slots } = this;
    const at = this.makeUpAt(train, layout);
    const until = at + this.problem.clock.makingUp(layout.holds.length, 0);
    let slot = at >= AFTER_ALL ? slots.length : layout.lastSlot + 1;
    while (slot < slots.length && slots[slot].from < until) slot++;
    for (const hold of layout.holds) hold.until = slot;
    return layout;
  }

  /** Counts a train in, or with `-1` out. `settle` must follow. */
  count(train: Train, layout: Layout, sign: number): void {
    const { holds, parkings } = layout;
    if (train.departure !== undefined)
      this.minutes += sign * (holds.length - 1) * this.problem.minutes.furtherRail;
    const endBy = this.problem.departures[train.departure ?? NONE]?.endBy ?? NEVER;
    if (
      endBy !== NEVER &&
      this.makeUpAt(train, layout) + this.problem.clock.makingUp(holds.length, 0) > endBy
    )
      this.excess += sign;
    for (const hold of holds) this.hold(hold, sign);
    for (const parking of parkings) {
      const others = this.parked[parking.until];
      if (sign > 0) others.push(parking);
      else others.splice(others.indexOf(parking), 1);
      this.changed.add(parking.until);
    }
  }

  /** Counts anew the pulls whose cars have changed. */
  settle(): void {
    for (const slot of this.changed) {
      const stack = { from: slot, until: slot, metres: 0, cars: 0 };
      for (const { from, metres, cars } of this.parked[slot]) {
        stack.from = Math.min(stack.from, from);
        stack.metres += metres;
        stack.cars += cars;
      }
      this.pull(this.stacks[slot], -1);
      this.pull((this.stacks[slot] = stack.cars > 0 ? stack : undefined), 1);
    }
    this.changed.clear();
  }

  private pull(stack: Parking | undefined, sign: number): void {
    if (!stack) return;
    const { minutes, leadM, carM } = this.problem;
    const beyond = (stack.metres - Math.min(leadM, this.lengths[this.lengths.length - 1])) / carM;
    this.minutes += sign * (minutes.pull + stack.cars * minutes.car);
    this.excess += sign * Math.max(0, Math.ceil(beyond), stack.cars - this.slots[stack.until].cars);
    this.hold(stack, sign);
  }

  private hold({ from, until, metres }: Hold, sign: number): void {
    const { lengths } = this;
    let excess = 0;
    for (
      let length = 0;
      length < lengths.length && (length === 0 || metres > lengths[length - 1]);
      length++
    ) {
      const free = this.free[length];
      if (sign > 0) for (let slot = from; slot < until; slot++) excess += --free[slot] >>> 31;
      else for (let slot = from; slot < until; slot++) excess -= free[slot]++ >>> 31;
    }
    this.excess += excess;
  }
}
