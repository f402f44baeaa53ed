import { fromMinutes, type Hold, later, type Time, toMinutes } from '../../shared/model/time.ts';
import { instantOf, timeAt, type Zoned } from '../../shared/model/zone.ts';

export interface Timeline extends Hold {
  /** From 0 at the left edge to 100 at the right. */
  percent(time: Time): number;
  marks: Time[];
}

const HOUR = 60;
const DAY = 24 * HOUR;
const MOST_MARKS = 8;
const LEAST_SPAN = 4 * HOUR;

/** An axis of `count` marks that are `step` minutes apart, in time that really passes. */
export function timelineFrom(first: Time, count: number, yard: Zoned, step = HOUR): Timeline {
  const start = instantOf(first, yard);
  const markAt = (index: number): Time =>
    step < DAY ? timeAt(start + index * step, yard) : later(first, index * step);
  // A chart asks for the same times at each tick, and looking up a zone is slow.
  const percents = new Map<Time, number>();
  return {
    from: first,
    until: markAt(count),
    percent(time) {
      const percent = percents.get(time) ?? (100 * (instantOf(time, yard) - start)) / (count * step);
      percents.set(time, percent);
      return percent;
    },
    marks: Array.from({ length: count }, (_, index) => markAt(index)),
  };
}

/** An axis with round marks that covers all `holds`, or else the hours from `now`. */
export function timelineOf(holds: Hold[], now: Time, yard: Zoned): Timeline {
  const minutes = (holds.length ? holds.flatMap(({ from, until }) => [from, until]) : [now]).map(toMinutes);
  const first = Math.min(...minutes);
  const last = Math.max(...minutes, first + LEAST_SPAN);
  const least = (last - first) / MOST_MARKS;
  const step =
    [1, 2, 3, 6, 12].map((hours) => hours * HOUR).find((step) => step >= least) ??
    Math.ceil(least / DAY) * DAY;
  const start = Math.floor(first / step) * step;
  return timelineFrom(fromMinutes(start), Math.ceil((last - start) / step), yard, step);
}
