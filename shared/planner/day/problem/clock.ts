import { closedSpans } from '../../../model/closure.ts';
import type { Day } from '../../../model/situation.ts';
import { later, type Time } from '../../../model/time.ts';
import { type Times, timesOf } from '../../../model/yard.ts';
import { instantOf, timeAt, type Zoned } from '../../../model/zone.ts';

export const NEVER = 2 ** 30;
/** Departures without a time have their cut-offs from here on, until a plan says when the other work is done. */
export const AFTER_ALL = 2 ** 29;

const ROUNDING = 1e-9;
/** Closures that recur are reckoned with for so long after the last train. */
const BEYOND_MINUTES = 7 * 24 * 60;

/** How long work takes and when the hump is open, in whole minutes from the start of a day. */
export class Clock {
  readonly times: Times;
  /** For so long a making-up holds its rails. */
  readonly couple: number;
  private readonly yard: Zoned;
  private readonly start: number;
  private readonly closures: { from: number; until: number }[];

  constructor({ yard, start, arrivals, departures }: Day) {
    this.times = timesOf(yard);
    this.couple = Math.ceil(this.times.coupleMinutes);
    this.yard = yard;
    this.start = instantOf(start, yard);
    const last = [
      ...arrivals.map(({ arrival }) => arrival),
      ...departures.map(({ departure }) => departure),
    ].reduce<Time>((latest, time = start) => (time > latest ? time : latest), start);
    this.closures = closedSpans(
      yard.humpClosed,
      { from: start, until: later(last, BEYOND_MINUTES) },
      yard,
    ).map(({ from, until }) => ({ from: this.minuteOf(from), until: this.minuteOf(until) }));
  }

  minuteOf(time: Time): number {
    return instantOf(time, this.yard) - this.start;
  }

  timeOf(minute: number): Time {
    return timeAt(this.start + minute, this.yard);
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
