import { closedSpans, type Closure } from '../../../model/closure.ts';
import type { Day } from '../../../model/situation.ts';
import { later, type Time } from '../../../model/time.ts';
import { type Times, timesOf } from '../../../model/yard.ts';
import { instantOf, timeAt, type Zoned } from '../../../model/zone.ts';

export const HOUR = 60;
export const NEVER = 2 ** 30;
/** Departures without a time have their cut-offs from here on, until a plan says when the other work is done. */
export const AFTER_ALL = 2 ** 29;

const ROUNDING = 1e-9;
/** Closures that recur are reckoned with for so long after the last train. */
const BEYOND_MINUTES = 7 * 24 * 60;

interface Span {
  from: number;
  until: number;
}

/** How long work takes and when the hump and the rails are open, in whole minutes from the start of a day. */
export class Clock {
  readonly times: Times;
  /** A making-up from one rail takes so long. */
  readonly couple: number;
  private readonly yard: Zoned;
  private readonly start: number;
  private readonly closures: Span[];
  /** For each rail, if any of them has one. */
  private readonly railClosures: Span[][];

  constructor({ yard, start, arrivals, departures }: Day) {
    this.times = timesOf(yard);
    this.couple = Math.ceil(this.times.coupleMinutes);
    this.yard = yard;
    this.start = instantOf(start, yard);
    const last = [
      ...arrivals.map(({ arrival }) => arrival),
      ...departures.map(({ departure }) => departure),
    ].reduce<Time>((latest, time = start) => (time > latest ? time : latest), start);
    const during = { from: start, until: later(last, BEYOND_MINUTES) };
    const spansOf = (closures?: Closure[]): Span[] =>
      closedSpans(closures, during, yard).map(({ from, until }) => ({
        from: this.minuteOf(from),
        until: this.minuteOf(until),
      }));
    const { railsClosed = [] } = yard;
    this.closures = spansOf(yard.humpClosed);
    this.railClosures =
      railsClosed.length === 0
        ? []
        : yard.rails.map(({ name }) => spansOf(railsClosed.filter(({ rail }) => rail === name)));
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

  makingUp(rails: number, drawUps: number): number {
    const { coupleMinutes, furtherRailMinutes = 0, drawUpMinutes = 0 } = this.times;
    return this.pass(
      0,
      coupleMinutes + Math.max(0, rails - 1) * furtherRailMinutes + drawUps * drawUpMinutes,
    );
  }

  /** The first minute from `from` on at which a pass can begin and meet no closure. */
  firstStart(from: number, minutes: number): number {
    return firstClear(this.closures, from, minutes);
  }

  /** The last minute at which a pass can begin, meet no closure, and end by `until`. */
  lastStart(until: number, minutes: number): number {
    return lastClear(this.closures, until, minutes);
  }

  /** `from` if a rail is open up to `until`, or else the first minute from which it is open for as long. */
  railOpensAt(rail: number, from: number, until: number): number {
    return this.railClosures.length === 0 ? from : firstClear(this.railClosures[rail], from, until - from);
  }

  /** `due` if a rail can be pulled between then and `until`, or else a time before it closes. */
  lastOnRail(rail: number, due: number, until: number, minutes: number): number {
    if (
      due === NEVER ||
      this.railOpensAt(rail, due, due + minutes) + minutes <= Math.max(until, due + minutes)
    )
      return due;
    return Math.max(0, lastClear(this.railClosures[rail], due + minutes, 2 * minutes));
  }

  /** When a closed rail next opens. */
  nextOpening(now: number): number {
    let next = NEVER;
    for (const spans of this.railClosures)
      next = Math.min(next, spans.find(({ until }) => until > now)?.until ?? NEVER);
    return next;
  }
}

function firstClear(closures: Span[], from: number, minutes: number): number {
  let start = from;
  for (const closure of closures) {
    if (start + minutes <= closure.from) break;
    start = Math.max(start, closure.until);
  }
  return start;
}

function lastClear(closures: Span[], until: number, minutes: number): number {
  let start = until - minutes;
  for (let i = closures.length - 1; i >= 0; i--) {
    const closure = closures[i];
    if (start >= closure.until || start + minutes <= closure.from) continue;
    start = closure.from - minutes;
    // Closures may overlap, so one that begins later may still be in the way.
    i = closures.length;
  }
  return start;
}
