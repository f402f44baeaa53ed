/** The shift, day or month that a time falls into, or the seven days that end with its day. */
import { dateOf } from '../../shared/model/calendar.ts';
import { type Hold, later, type Time } from '../../shared/model/time.ts';
import { DAY_MINUTES } from '../../shared/model/timetable.ts';
import { USUAL_SHIFT_ENDS, type Yard } from '../../shared/model/yard.ts';

export const SPANS = ['shift', 'day', 'week', 'month'] as const;
export type Span = (typeof SPANS)[number];

const firstOfMonth = (time: Time): Time => `${time.slice(0, 'yyyy-mm'.length)}-01T00:00`;

export function periodAt(
  time: Time,
  span: Span,
  { shiftEnds = USUAL_SHIFT_ENDS }: Pick<Yard, 'shiftEnds'>,
): Hold {
  const midnight = `${dateOf(time)}T00:00`;
  const daysOn = (days: number): Time => later(midnight, days * DAY_MINUTES);
  switch (span) {
    case 'shift': {
      const ends = [-1, 0, 1]
        .flatMap((days) => shiftEnds.map((end) => `${dateOf(daysOn(days))}T${end}`))
        .sort();
      const next = ends.findIndex((end) => end > time);
      return { from: ends[next - 1], until: ends[next] };
    }
    case 'day':
      return { from: midnight, until: daysOn(1) };
    case 'week':
      return { from: daysOn(-6), until: daysOn(1) };
    case 'month':
      return { from: firstOfMonth(time), until: firstOfMonth(later(firstOfMonth(time), 31 * DAY_MINUTES)) };
  }
}
