/** The times for which a rail or the hump is closed. */
import { z } from 'zod';
import { dateOf, dateSchema, runsOn } from './calendar.ts';
import { DAY_MINUTES, type Hold, later, type Time, timeSchema, toMinutes } from './time.ts';
import { minutesBetween, type Zoned } from './zone.ts';

export const closureSchema = z.strictObject({
  from: timeSchema,
  until: timeSchema,
  /** The weekdays, from 1 for Monday, on which it begins again at the same time of day. */
  days: z.array(z.int().min(1).max(7)).min(1).max(7).optional(),
  /** The last day on which it does so. */
  validUntil: dateSchema.optional(),
  /** Days on which it does not begin. */
  notOn: z.array(dateSchema).max(2000).optional(),
});
/** Without a rail, it is the hump that is closed. */
export type Closure = z.infer<typeof closureSchema> & { rail?: string };

/** One turn of a closure. */
export interface ClosedSpan extends Hold {
  closure: Closure;
}

function* turnsOf(closure: Closure, during: Hold): Generator<ClosedSpan> {
  const { from, until, days, notOn } = closure;
  if (!notOn?.includes(dateOf(from))) yield { from, until, closure };
  if (!days) return;
  const daysTo = (a: Time, b: Time): number => Math.floor((toMinutes(b) - toMinutes(a)) / DAY_MINUTES);
  for (let day = Math.max(1, daysTo(until, during.from)); day <= daysTo(from, during.until) + 1; day++) {
    const turn = { from: later(from, day * DAY_MINUTES), until: later(until, day * DAY_MINUTES), closure };
    if (runsOn(closure, dateOf(turn.from))) yield turn;
  }
}

/** The turns of some closures that meet a span of time, the earliest first. */
export const closedSpans = (closures: Closure[] | undefined, during: Hold, yard: Zoned): ClosedSpan[] =>
  (closures ?? [])
    .flatMap((closure) => [...turnsOf(closure, during)])
    .filter(
      ({ from, until }) =>
        minutesBetween(from, during.until, yard) > 0 && minutesBetween(during.from, until, yard) > 0,
    )
    .sort((a, b) => minutesBetween(b.from, a.from, yard));

/**
 * Ends one turn at `until`, or drops it if that is no later than its beginning. A closure that recurs keeps its other
 * turns.
 */
export function withTurnEnded(closures: Closure[], turn: ClosedSpan, until: Time, yard: Zoned): Closure[] {
  const { from, closure } = turn;
  const others = closure.days ? [{ ...closure, notOn: [...(closure.notOn ?? []), dateOf(from)] }] : [];
  const shorter =
    minutesBetween(from, until, yard) > 0
      ? [{ from, until, ...(closure.rail && { rail: closure.rail }) }]
      : [];
  return closures.flatMap((each) => (each === closure ? [...others, ...shorter] : each));
}
