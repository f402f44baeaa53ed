import { fromMinutes, type Hold, type Time, toMinutes } from '../../shared/model/time.ts';

export interface Timeline {
  /** From 0 at the left edge to 100 at the right. */
  percent(time: Time): number;
  marks: Time[];
  /** The marks are whole days apart. */
  inDays: boolean;
}

const HOUR = 60;
const DAY = 24 * HOUR;
const MOST_MARKS = 8;
const LEAST_SPAN = 4 * HOUR;

/** An axis of `count` marks that are `step` minutes apart. */
export function timelineFrom(first: Time, count: number, step = HOUR): Timeline {
  const start = toMinutes(first);
  return {
    percent: (time) => (100 * (toMinutes(time) - start)) / (count * step),
    marks: Array.from({ length: count }, (_, index) => fromMinutes(start + index * step)),
    inDays: step >= DAY,
  };
}

/** An axis with round marks that covers all `holds`, or else the hours from `now`. */
export function timelineOf(holds: Hold[], now: Time): Timeline {
  const minutes = (holds.length ? holds.flatMap(({ from, until }) => [from, until]) : [now]).map(toMinutes);
  const first = Math.min(...minutes);
  const last = Math.max(...minutes, first + LEAST_SPAN);
  const least = (last - first) / MOST_MARKS;
  const step =
    [1, 2, 3, 6, 12].map((hours) => hours * HOUR).find((step) => step >= least) ??
    Math.ceil(least / DAY) * DAY;
  const start = Math.floor(first / step) * step;
  return timelineFrom(fromMinutes(start), Math.ceil((last - start) / step), step);
}
