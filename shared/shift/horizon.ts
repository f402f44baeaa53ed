/** How far ahead the crews are given their orders. A plan looks further, and its later work still changes often. */
import type { Work } from '../model/shift.ts';
import { firstFrom, later, type Time, toMinutes } from '../model/time.ts';
import { USUAL_SHIFT_ENDS, type Yard } from '../model/yard.ts';
import type { PlannedDeparture } from './board.ts';
import { isBegun, isDone } from './work.ts';

/** Orders that run out sooner than this are hardly worth printing, and the next are due. */
export const NEARLY_OVER_MINUTES = 60;

export const isWithin = (work: Work, until: Time | undefined): boolean =>
  !until || !work.at || work.at < until || isBegun(work);

/** The work that begins before `until`, and the trains that need none after it. Without a time, that is all. */
export function within<Orders extends { work: Work[]; departures: PlannedDeparture[] }>(
  orders: Orders,
  until: Time | undefined,
): Orders {
  const beyond = orders.work.filter((work) => !isWithin(work, until));
  const stillMoved = new Set(beyond.flatMap(({ steps }) => steps.flatMap(({ cars }) => cars)));
  return {
    ...orders,
    work: orders.work.filter((work) => isWithin(work, until)),
    departures: orders.departures.filter(({ cars }) => !cars.some((car) => stillMoved.has(car))),
  };
}

/** The end of the shift that goes on at `time`, or of the next if that one is nearly over. */
export function shiftEndAfter(time: Time, { shiftEnds = USUAL_SHIFT_ENDS }: Yard): Time {
  const earliest = later(time, NEARLY_OVER_MINUTES + 1);
  return shiftEnds.map((end) => firstFrom(earliest, toMinutes(`1970-01-01T${end}`))).sort()[0];
}

/** The end of the shift in which the first of some work falls, or that goes on now if the work is overdue. */
export function usualHorizon(work: Work[], yard: Yard, present: Time | undefined): Time | undefined {
  const first = work.find((one) => !isDone(one))?.at;
  return first && shiftEndAfter(present && present > first ? present : first, yard);
}
