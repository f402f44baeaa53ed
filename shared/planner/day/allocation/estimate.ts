/**
 * What it costs to give some lots one rail. They stand on it in the order of leaving, so the lots of one block, a
 * piece, can only join it once the piece ahead is complete. Those that come sooner are parked and pulled.
 */
import { SLACK_M } from '../../../rules/rails.ts';

import { NONE, type Problem } from '../problem/problem.ts';
import type { Lot } from './lots.ts';
import { placeOf } from './rows.ts';
import type { Schedule } from './schedule.ts';

/** In re-humped cars: a piece that cannot be coupled where it is, and each of its cars. */
const FAULT = 40;
const FAULT_EACH = 6;
const COUPLE = 0.3;
/** A piece whose parked cars meet no pull in time, and each of them. */
const NO_PULL = 30;
const NO_PULL_EACH = 3;
/** A parked car takes room, and may be pulled along with others before its time. */
const PARKED_MINUTE = 1 / 1500;

/** When the cars of a piece join their rail. */
export interface Timing {
  lots: number[];
  /** Its first car that is not parked, or else its pull. */
  from: number;
  /** The pulls that can bring its parked cars. */
  pulls: number[];
}

export class Estimate {
  /** Lots looked at, as a measure of work. */
  effort = 0;
  private readonly problem: Problem;
  private readonly lots: Lot[];
  private readonly minutes: number[];
  private readonly pullMinutes: number;
  /** The departures that have cars on the rail, and their metres, from `head` up to `tail`. */
  private readonly cutOffs: Float64Array;
  private readonly metres: Float64Array;
  private head = 0;
  private tail = 0;

  constructor(problem: Problem, lots: Lot[], pullMinutes: number) {
    this.pullMinutes = pullMinutes;
    this.problem = problem;
    this.lots = lots;
    this.minutes = problem.arrivals.map(({ minutes }) => minutes);
    this.cutOffs = new Float64Array(lots.length);
    this.metres = new Float64Array(lots.length);
  }

  /** `own` is in ascending order. */
  cost(own: number[], rail: number, schedule: Schedule, timings?: Timing[]): number {
    const { lots, minutes, pullMinutes } = this;
    const { clock } = this.problem;
    const capacity = this.problem.capacity[rail] + SLACK_M;
    this.effort += own.length + 4;
    this.head = this.tail = 0;
    let cost = 0;
    /** When the pieces so far are complete. A fraction is a place in a pass. */
    let complete = -1;
    let ahead: Lot | undefined;
    let mayGoOn = false;

    for (let at = 0; at < own.length;) {
      const begin = at;
      const { block, departure, cutOff, forerunner, siblings } = lots[own[at]];
      const joins = ahead?.departure === departure;
      let isSound =
        !ahead || (joins ? mayGoOn && ahead.block === forerunner : ahead.cutOff + clock.couple <= cutOff);
      let cars = 0;
      let parked = 0;
      let parkedSince = 0;
      let metres = 0;
      let directM = 0;
      let pullFrom = Math.ceil(complete);
      let from = Infinity;
      let last = complete;
      for (; at < own.length && lots[own[at]].block === block; at++) {
        const lot = lots[own[at]];
        cars += lot.cars;
        metres += lot.metres;
        if (lot.rail !== NONE) {
          if (complete >= 0 || lot.rail !== rail) cost += 10 * FAULT;
          directM += lot.metres;
          continue;
        }
        const start = lot.arrival === NONE ? -1 : schedule.from[lot.arrival];
        const end = lot.arrival === NONE ? 0 : start + minutes[lot.arrival];
        if (
          start >= 0 &&
          start + lot.first > complete &&
          this.isFree(start, end, capacity - directM - lot.metres)
        ) {
          directM += lot.metres;
          from = Math.min(from, start);
          last = Math.max(last, start + lot.last);
        } else {
          parked += lot.cars;
          parkedSince += lot.cars * end;
          pullFrom = Math.max(pullFrom, end);
        }
      }

      if (parked > 0) {
        const pull = this.firstPull(pullFrom, cutOff, capacity - metres, schedule);
        if (pull === NONE) {
          cost += NO_PULL + (metres > capacity ? FAULT_EACH : NO_PULL_EACH) * parked;
          last = Math.max(last, cutOff);
        } else {
          cost += parked + PARKED_MINUTE * (parked * pull - parkedSince) + 1;
          from = Math.min(from, pull);
          last = Math.max(last, pull + pullMinutes - 0.001);
        }
      }
      if (!isSound) cost += FAULT + FAULT_EACH * cars;
      if (!joins) cost += COUPLE;
      if (timings) {
        const serves = (pull: number): boolean =>
          pull >= pullFrom && this.firstPull(pull, cutOff, capacity - metres, schedule) === pull;
        timings.push({ lots: own.slice(begin, at), from, pulls: schedule.pulls.filter(serves) });
      }

      ahead = lots[own[at - 1]];
      // A block with others on both sides must be whole, and only one rail may lead from a block to the next.
      mayGoOn = ahead.isLast && (!joins || at - begin === siblings);
      complete = last;
      while (this.head < this.tail && this.cutOffs[this.head] + clock.couple <= complete) this.head++;
      this.cutOffs[this.tail] = cutOff;
      this.metres[this.tail++] = metres;
    }
    return cost;
  }

  /** Whether a pass can use the rail, and finds at most `mostM` on it. */
  private isFree(from: number, until: number, mostM: number): boolean {
    const { couple } = this.problem.clock;
    let metres = 0;
    for (let at = this.head; at < this.tail; at++) {
      if (this.cutOffs[at] + couple <= from) continue;
      if (this.cutOffs[at] < until) return false;
      metres += this.metres[at];
    }
    return metres <= mostM;
  }

  private firstPull(soonest: number, cutOff: number, mostM: number, { pulls }: Schedule): number {
    const { pullMinutes } = this;
    this.effort += 2;
    for (let at = placeOf(pulls, soonest); at < pulls.length && pulls[at] + pullMinutes <= cutOff; at++) {
      if (this.isFree(pulls[at], pulls[at] + pullMinutes, mostM)) return pulls[at];
    }
    return NONE;
  }
}
