/**
 * What it costs to give some lots one rail. They stand on it in the order of leaving, so the lots of one block, a
 * piece, can only join it once the piece ahead is complete. Those that come sooner are parked and pulled.
 */
import { SLACK_M } from '../../../rules/rails.ts';

import { CHANGE_CARS } from '../decoder/outcome.ts';
import { NEVER } from '../problem/clock.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import type { Lot } from './lots.ts';
import type { Parking } from './parking.ts';
import { placeOf } from './rows.ts';
import type { Schedule } from './schedule.ts';

/** In re-humped cars: a piece that cannot be coupled where it is, and each of its cars. */
const FAULT = 80;
const FAULT_EACH = 12;
const COUPLE = 0.3;
/** A piece whose parked cars meet no pull in time, and each of them. */
const NO_PULL = 60;
const NO_PULL_EACH = 12;

/** When the cars of a piece join their rail. */
export interface Timing {
  lots: number[];
  /** Its first car that is not parked, or else its pull. */
  from: number;
  isParked: boolean;
  /** The pulls that can bring its parked cars, by their places in the schedule. */
  pulls: number[];
}

/** The lots of a rail, in ascending order. */
export interface Row {
  lots: number[];
  cost: number;
  /** In pairs: a pull, and a lot that goes with it. */
  pulled: number[];
}

export class Estimate {
  /** Lots looked at, as a measure of work. */
  effort = 0;
  readonly lots: Lot[];
  readonly parking: Parking;
  private readonly capacity: number[];
  private readonly couple: number;
  /** By lot, what the inner loop reads. */
  private readonly block: Int32Array;
  private readonly arrival: Int32Array;
  private readonly minutes: Int32Array;
  private readonly wanted: Int32Array;
  private readonly cars: Int32Array;
  private readonly metres: Float64Array;
  private readonly first: Float64Array;
  private readonly last: Float64Array;
  /** The cut-offs and the metres of the pieces that are still on the rail, from `head` up to `tail`. */
  private readonly cutOffs: Int32Array;
  private readonly lengths: Float64Array;
  private head = 0;
  private tail = 0;
  /** The parked lots of the piece at hand, and the `pulled` of the row. */
  private readonly waiting: Int32Array;
  private pulled: number[] = [];

  constructor({ arrivals, capacity, clock }: Problem, lots: Lot[], parking: Parking) {
    this.parking = parking;
    this.capacity = capacity;
    this.couple = clock.couple;
    this.lots = lots;
    this.block = Int32Array.from(lots, (lot) => lot.block);
    this.arrival = Int32Array.from(lots, (lot) => lot.arrival);
    this.minutes = Int32Array.from(lots, (lot) => arrivals[lot.arrival]?.minutes ?? 0);
    this.wanted = Int32Array.from(lots, (lot) => lot.wanted);
    this.cars = Int32Array.from(lots, (lot) => lot.cars);
    this.metres = Float64Array.from(lots, (lot) => lot.metres);
    this.first = Float64Array.from(lots, (lot) => lot.first);
    this.last = Float64Array.from(lots, (lot) => lot.last);
    this.cutOffs = new Int32Array(lots.length);
    this.lengths = new Float64Array(lots.length);
    this.waiting = new Int32Array(lots.length);
  }

  /** `row` is in ascending order. It stops as soon as the cost is above `most`. */
  of(row: number[], rail: number, schedule: Schedule, most = Infinity, timings?: Timing[]): Row {
    const { lots, couple } = this;
    const { pullMinutes } = this.parking;
    const capacity = this.capacity[rail] + SLACK_M;
    const humpAt = schedule.from;
    this.head = this.tail = 0;
    this.pulled = [];
    let cost = 0;
    /** When the pieces so far are complete. A fraction is a place in a pass. */
    let complete = -1;
    let mayGoOn = false;
    let at = 0;

    while (at < row.length && cost <= most) {
      const begin = at;
      const { block, departure, cutOff, forerunner, siblings } = lots[row[at]];
      const ahead = at > 0 ? lots[row[at - 1]] : undefined;
      const joins = ahead !== undefined && ahead.departure === departure;
      const stays = cutOff === NEVER;
      const isSound =
        !ahead || stays || (joins ? mayGoOn && ahead.block === forerunner : ahead.cutOff + couple <= cutOff);
      const isEmptyAt = this.head < this.tail ? this.cutOffs[this.tail - 1] + couple : 0;
      let cars = 0;
      let metres = 0;
      let parked = 0;
      let parkedM = 0;
      let waiting = 0;
      let pullFrom = Math.ceil(complete);
      let from = cutOff;
      let last = complete;
      for (; at < row.length && this.block[row[at]] === block; at++) {
        const lot = row[at];
        const arrival = this.arrival[lot];
        const start = arrival === NONE ? -1 : humpAt[arrival];
        const end = start + this.minutes[lot];
        cars += this.cars[lot];
        metres += this.metres[lot];
        const wanted = this.wanted[lot];
        if (wanted !== NONE && wanted !== rail) cost += CHANGE_CARS * this.cars[lot];
        const room = capacity - metres + parkedM;
        if (arrival === NONE && lots[lot].rail !== NONE) {
          if (lots[lot].rail !== rail || (ahead && ahead.rail !== rail)) cost += 10 * FAULT;
        } else if (
          start + this.first[lot] > complete &&
          arrival !== NONE &&
          (start >= isEmptyAt ? room >= 0 : this.isFree(start, end, room))
        ) {
          if (start < from) from = start;
          if (start + this.last[lot] > last) last = start + this.last[lot];
        } else {
          if (wanted === rail && !lots[lot].wasParked) cost += CHANGE_CARS * this.cars[lot];
          parked += this.cars[lot];
          parkedM += this.metres[lot];
          this.waiting[waiting++] = lot;
          if (end > pullFrom) pullFrom = end;
        }
      }

      if (parked > 0) {
        const pull = this.firstPull(pullFrom, cutOff, capacity - metres, schedule);
        // Cars that stay can remain where they are parked, which counts as a pull after the last.
        if (pull === NONE && stays) cost += this.carry(waiting, schedule.pulls.length, schedule) - parked;
        else if (pull === NONE) {
          cost += NO_PULL + (metres > capacity ? FAULT_EACH : NO_PULL_EACH) * parked;
          last = Math.max(last, cutOff);
        } else {
          cost += this.carry(waiting, pull, schedule);
          from = Math.min(from, schedule.pulls[pull]);
          last = Math.max(last, schedule.pulls[pull] + pullMinutes - 0.001);
        }
      }
      if (!isSound) cost += FAULT + FAULT_EACH * cars;
      if (!joins || stays) cost += COUPLE;
      if (timings) {
        const pulls = this.pullsBetween(pullFrom, cutOff, capacity - metres, schedule);
        timings.push({ lots: row.slice(begin, at), from, isParked: parked > 0, pulls });
      }

      // A block with others on both sides must be whole, and only one rail may lead from a block to the next.
      mayGoOn = lots[row[at - 1]].isLast && (!joins || at - begin === siblings);
      // Cars that stay need no order among them.
      if (!stays) complete = last;
      while (this.head < this.tail && this.cutOffs[this.head] + couple <= complete) this.head++;
      this.cutOffs[this.tail] = cutOff;
      this.lengths[this.tail++] = metres;
    }
    this.effort += at + 4;
    return { lots: row, cost, pulled: this.pulled };
  }

  /** Has a pull bring the first `waiting` lots. Returns their re-humped cars. */
  private carry(waiting: number, pull: number, { from, pulls }: Schedule): number {
    const { turn } = this.parking;
    let cars = 0;
    for (let at = 0; at < waiting; at++) {
      const lot = this.waiting[at];
      const came = this.arrival[lot] === NONE ? -1 : from[this.arrival[lot]];
      for (let other = pull; other === pull || (other >= 0 && pulls[other] > came); other -= turn) {
        cars += this.cars[lot];
        this.pulled.push(other, lot);
      }
    }
    return cars;
  }

  /** Whether a pass can use the rail, and finds at most `mostM` on it. */
  private isFree(from: number, until: number, mostM: number): boolean {
    let metres = 0;
    for (let at = this.head; at < this.tail; at++) {
      if (this.cutOffs[at] + this.couple <= from) continue;
      if (this.cutOffs[at] < until) return false;
      metres += this.lengths[at];
    }
    return metres <= mostM;
  }

  private firstPull(soonest: number, cutOff: number, mostM: number, { pulls }: Schedule): number {
    const { pullMinutes } = this.parking;
    this.effort += 2;
    for (let at = placeOf(pulls, soonest); at < pulls.length && pulls[at] + pullMinutes <= cutOff; at++) {
      if (this.isFree(pulls[at], pulls[at] + pullMinutes, mostM)) return at;
    }
    return NONE;
  }

  private pullsBetween(soonest: number, cutOff: number, mostM: number, schedule: Schedule): number[] {
    const pulls: number[] = [];
    let pull = this.firstPull(soonest, cutOff, mostM, schedule);
    for (; pull !== NONE; pull = this.firstPull(schedule.pulls[pull] + 1, cutOff, mostM, schedule))
      pulls.push(pull);
    return pulls;
  }
}
