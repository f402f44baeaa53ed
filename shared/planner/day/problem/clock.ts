import type { Day } from '../../../model/situation.ts';
import { fromMinutes, type Time, toMinutes } from '../../../model/time.ts';
import { type Times, timesOf } from '../../../model/yard.ts';

export const NEVER = 2 ** 30;
/** Departures without a time have their cut-offs from here on, until a plan says when the other work is done. */
export const AFTER_ALL = 2 ** 29;

const ROUNDING = 1e-9;

/** How long work takes and when the hump is open, in whole minutes from the start of a day. */
export class Clock {
  readonly times: Times;
  /** For so long a making-up holds its rails. */
  readonly couple: number;
  private readonly start: number;
  private readonly closures: { from: number; until: number }[];

  constructor({ yard, start }: Day) {
    this.times = timesOf(yard);
    this.couple = Math.ceil(this.times.coupleMinutes);
    this.start = toMinutes(start);
    this.closures = (yard.humpClosed ?? [])
      .map(({ from, until }) => ({ from: this.minuteOf(from), until: this.minuteOf(until) }))
      .sort((a, b) => a.from - b.from);
  }

  minuteOf(time: Time): number {
    return toMinutes(time) - this.start;
  }

  timeOf(minute: number): Time {
    return fromMinutes(this.start + minute);
  }

  /** The minutes of a pass: `fetching` its cars, and then humping them. */
  pass(cars: number, fetching: number): number {
    return Math.max(0, Math.ceil(fetching + (cars * this.times.carSeconds) / 60 - ROUNDING));
  }

  pulling(cars: number, pulls: number): number {
    return this.pass(cars, pulls * this.times.pullMinutes);
  }

  /** The first minute from `from` on at which a pass can begin and meet no closure. */
  firstStart(from: number, minutes: number): number {
    let start = from;
    for (const closure of this.closures) {
      if (start + minutes <= closure.from) break;
      start = Math.max(start, closure.until);
    }
    return start;
  }

  /** The last minute at which a pass can begin, meet no closure, and end by `until`. */
  lastStart(until: number, minutes: number): number {
    let start = until - minutes;
    for (let i = this.closures.length - 1; i >= 0; i--) {
      const closure = this.closures[i];
      if (start >= closure.until || start + minutes <= closure.from) continue;
      start = closure.from - minutes;
      // Closures may overlap, so one that begins later may still be in the way.
      i = this.closures.length;
    }
    return start;
  }
}
