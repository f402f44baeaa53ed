/** A yard's closures of the hump and of rails, as one list. */
import { type ClosedSpan, closedSpans, type Closure } from '../model/closure.ts';
import type { Hold, Time } from '../model/time.ts';
import type { Yard } from '../model/yard.ts';
import { after } from '../model/zone.ts';

export const closuresOf = ({ humpClosed = [], railsClosed = [] }: Yard): Closure[] => [
  ...humpClosed,
  ...railsClosed,
];

/** The fields of a yard that has these closures. */
export function withClosures(closures: Closure[]): Pick<Yard, 'humpClosed' | 'railsClosed'> {
  const ofHump = closures.filter(({ rail }) => rail === undefined);
  const ofRails = closures.flatMap(({ rail, ...closure }) =>
    rail === undefined ? [] : { ...closure, rail },
  );
  return {
    humpClosed: ofHump.length > 0 ? ofHump : undefined,
    railsClosed: ofRails.length > 0 ? ofRails : undefined,
  };
}

export const closedDuring = (yard: Yard, during: Hold): ClosedSpan[] =>
  closedSpans(closuresOf(yard), during, yard);

/** For a planner that knows nothing of times: a rail that is closed for part of `during` is closed for all of it. */
export function yardDuring(yard: Yard, during: Hold): Yard {
  const closed = new Set(closedSpans(yard.railsClosed, during, yard).map(({ closure }) => closure.rail));
  if (closed.size === 0) return yard;
  return {
    ...yard,
    rails: yard.rails.map((rail) => (closed.has(rail.name) ? { ...rail, closed: true } : rail)),
  };
}

export const yardAt = (yard: Yard, time: Time): Yard =>
  yardDuring(yard, { from: time, until: after(time, 1, yard) });
