/**
 * What it costs to give some lots one rail. They stand on it in the order of leaving, so the lots of one block, a
 * piece, can only join it once the piece ahead is complete. Those that come sooner are parked and pulled.
 */
import { SLACK_M } from '../../../rules/rails.ts';
import { PULL_CARS } from '../decoder/outcome.ts';
import { NONE, type Problem } from '../problem/problem.ts';
import type { Lot } from './lots.ts';
import type { Schedule } from './schedule.ts';

/** In re-humped cars: a piece that cannot be coupled where it is, and each of its cars. */
const FAULT = 40;
const FAULT_EACH = 6;
const COUPLE = 0.3;
/** A pull that may be made at any time within so long is shared with another about every second time. */
const SHARED_MINUTES = 240;
const PULL = PULL_CARS;
/** A parked car takes room, and may be pulled along with others before its time. */
const PARKED_MINUTE = 1 / 1500;
/** A pull is taken to hold at least so many cars. */
const LEAST_PULL_CARS = 30;

/** When the cars of a piece join their rail. */
export interface Timing {
  lots: number[];
  /** Its first car that is not parked, or else its pull. */
  from: number;
  /** The first minute at which its parked cars can be pulled, and how long that takes. */
  pullFrom: number;
  pullMinutes: number;
}

export class Estimate {
  /** Lots looked at, as a measure of work. */
  effort = 0;
  private readonly problem: Problem;
  private readonly lots: Lot[];
  private readonly minutes: number[];
  /** The departures that have cars on the rail, and their metres, from `head` up to `tail`. */
  private readonly cutOffs: Float64Array;
  private readonly metres: Float64Array;
  private head = 0;
  private tail = 0;

  constructor(problem: Problem, lots: Lot[]) {
    this.problem = problem;
    this.lots = lots;
    this.minutes = problem.arrivals.map(({ minutes }) => minutes);
    this.cutOffs = new Float64Array(lots.length);
    this.metres = new Float64Array(lots.length);
  }

  /** `own` is in ascending order. */
  cost(own: number[], rail: number, schedule: Schedule, timings?: Timing[]): number {
    const { lots, minutes } = this;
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
          this.freeAt(start, end, capacity - directM - lot.metres) === start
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

      let pullMinutes = 0;
      if (parked > 0) {
        pullMinutes = clock.pulling(Math.max(parked, LEAST_PULL_CARS), 1);
        pullFrom = this.pullTime(pullFrom, pullMinutes, cutOff, capacity - metres, schedule);
        const late = pullFrom + pullMinutes - cutOff;
        if (late > 0) cost += FAULT + FAULT_EACH * parked;
        else {
          const leeway = Math.max(0, last - pullFrom);
          cost += parked + (PULL * SHARED_MINUTES) / (SHARED_MINUTES + leeway);
          cost += PARKED_MINUTE * (parked * pullFrom - parkedSince);
          if (-late < pullMinutes) cost += 10 * (1 + late / pullMinutes);
          last = Math.max(last, pullFrom + pullMinutes - 0.001);
        }
      }
      if (!isSound) cost += FAULT + FAULT_EACH * cars;
      if (!joins) cost += COUPLE;
      timings?.push({
        lots: own.slice(begin, at),
        from: parked > 0 ? Math.min(from, pullFrom) : from,
        pullFrom: parked > 0 ? pullFrom : NONE,
        pullMinutes,
      });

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

  /** `from` if a pass can use the rail and finds at most `mostM` on it, or else the next time at which it might. */
  private freeAt(from: number, until: number, mostM: number): number {
    const { couple } = this.problem.clock;
    let metres = 0;
    let next = Infinity;
    for (let at = this.head; at < this.tail; at++) {
      const left = this.cutOffs[at] + couple;
      if (left <= from) continue;
      if (this.cutOffs[at] < until) return left;
      metres += this.metres[at];
      next = Math.min(next, left);
    }
    return metres <= mostM ? from : next;
  }

  /** The first time at which the hump and the rail are both free for a pull. */
  private pullTime(
    soonest: number,
    minutes: number,
    cutOff: number,
    mostM: number,
    { sequence, from }: Schedule,
  ): number {
    let place = 0;
    for (let high = sequence.length; place < high;) {
      const middle = (place + high) >> 1;
      if (from[sequence[middle]] + this.minutes[sequence[middle]] <= soonest) place = middle + 1;
      else high = middle;
    }
    this.effort += 4;
    for (let time = soonest, before = NONE; ; before = time) {
      if (time + minutes > cutOff) return time;
      before = time;
      for (; place < sequence.length && from[sequence[place]] < time + minutes; place++) {
        time = Math.max(time, from[sequence[place]] + this.minutes[sequence[place]]);
      }
      time = this.problem.clock.firstStart(time, minutes);
      time = this.freeAt(time, time + minutes, mostM);
      if (time === before) return time;
    }
  }
}
